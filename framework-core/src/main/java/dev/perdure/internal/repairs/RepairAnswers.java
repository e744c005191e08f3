package dev.perdure.internal.repairs;

import dev.perdure.fit.Answers;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Questions;
import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.Inquiry;
import dev.perdure.internal.fit.PositiveQuantity;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** What is asked of a fit to repairs. */
final class RepairAnswers {
    /** Under a power law the trend is the same at these shares of today's age, but for rounding. */
    private static final double[] EARLIER = {0.03, 0.4};

    private static final double SAME_TREND = 1e-9;

    /** A smaller standard error is that of the differences, in a trend that does not depend on the coefficients. */
    private static final double NO_ERROR = 1e-7;

    private final Inquiry inquiry;
    private final Estimation fit;
    private final NhppMean means;

    RepairAnswers(Inquiry inquiry) {
        this.inquiry = inquiry;
        this.fit = inquiry.fit;
        this.means = new NhppMean(fit.regression(), inquiry.use());
    }

    private Supplier<Estimate> ask(ToDoubleFunction<double[]> value) {
        return inquiry.ask(PositiveQuantity.of(fit.estimates(), value));
    }

    Quantity timeBetweenFailures(double age) {
        return PositiveQuantity.of(fit.estimates(), at -> 1 / means.rate(at, age));
    }

    /** The supplier works once what was asked has its bounds. */
    Supplier<Answers.Repairs> all() {
        Questions questions = inquiry.questions;
        double today = fit.watchedTo();
        List<Supplier<Answers.RepairsBy>> asked = questions.times().stream()
                .map(time -> by(questions.age(), time))
                .toList();
        Supplier<Answers.RepairsBy> now = by(0, today);
        double[] at = fit.estimates().coefficients;
        boolean isPowerLaw = fit.hasEstimate()
                && DoubleStream.of(EARLIER)
                        .allMatch(share ->
                                Math.abs(means.trend(at, share * today) / means.trend(at, today) - 1) < SAME_TREND);
        // A rate that the model holds constant has no trend to bound.
        boolean isSettled = !fit.hasEstimate()
                || (isPowerLaw
                        && fit.estimates()
                                        .standardError(
                                                PositiveQuantity.of(fit.estimates(), each -> means.trend(each, today)))
                                < NO_ERROR);
        double settled = fit.hasEstimate() ? means.trend(at, today) : Double.NaN;
        Supplier<Estimate> trend =
                isSettled ? () -> new Estimate(settled, Double.NaN, Double.NaN) : ask(each -> means.trend(each, today));
        Supplier<Estimate> both =
                isSettled || questions.bounds().sided() == Bounds.Sided.TWO ? trend : withOtherSide(today, trend);
        boolean hasGrowthRate = isPowerLaw && !isSettled;
        Supplier<Optional<Answers.Target>> target = target(today);
        return () -> new Answers.Repairs(
                Inquiry.got(asked),
                now.get(),
                trend.get(),
                hasGrowthRate ? Optional.of(growthRate(both.get())) : Optional.empty(),
                Answers.Verdict.of(both.get()),
                target.get());
    }

    /** The trend with each of its one-sided bounds: the one that was not asked for is that of its inverse. */
    private Supplier<Estimate> withOtherSide(double today, Supplier<Estimate> trend) {
        Supplier<Estimate> inverse = ask(each -> 1 / means.trend(each, today));
        return () -> inquiry.questions.bounds().sided() == Bounds.Sided.LOWER
                ? new Estimate(
                        trend.get().estimate(),
                        trend.get().lower(),
                        1 / inverse.get().lower())
                : new Estimate(
                        trend.get().estimate(),
                        1 / inverse.get().upper(),
                        trend.get().upper());
    }

    private Estimate growthRate(Estimate trend) {
        Bounds.Sided sided = inquiry.questions.bounds().sided();
        return new Estimate(
                1 - trend.estimate(),
                sided == Bounds.Sided.UPPER ? Double.NaN : 1 - trend.upper(),
                sided == Bounds.Sided.LOWER ? Double.NaN : 1 - trend.lower());
    }

    private Supplier<Optional<Answers.Target>> target(double today) {
        double wanted = inquiry.questions.targetMtbf();
        if (Double.isNaN(wanted) || !fit.hasEstimate()) {
            return Optional::empty;
        }
        TargetAge age = new TargetAge(fit.estimates(), means, today, wanted);
        Supplier<Estimate> reached = inquiry.ask(age.quantity());
        return () -> Optional.of(new Answers.Target(wanted, age.isFalling, reached.get()));
    }

    private Supplier<Answers.RepairsBy> by(double age, double time) {
        Supplier<Estimate> count = ask(at -> means.count(at, age, age + time));
        Supplier<Estimate> rate = ask(at -> means.rate(at, age + time));
        Supplier<Estimate> between = inquiry.ask(timeBetweenFailures(age + time));
        return () -> new Answers.RepairsBy(time, count.get(), rate.get(), between.get());
    }
}
