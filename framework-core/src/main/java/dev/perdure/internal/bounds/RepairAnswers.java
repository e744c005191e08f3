package dev.perdure.internal.bounds;

import dev.perdure.fit.Answers;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Questions;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.regression.LinearPredictor;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** What is asked of a fit to repairs. */
final class RepairAnswers {
    private final Estimation fit;
    private final NhppMean means;
    private final Function<Quantity, Supplier<Estimate>> ask;

    RepairAnswers(Estimation fit, LinearPredictor use, Function<Quantity, Supplier<Estimate>> ask) {
        this.fit = fit;
        this.means = new NhppMean(fit.regression(), use);
        this.ask = ask;
    }

    private Supplier<Estimate> ask(ToDoubleFunction<double[]> value) {
        return ask.apply(NhppMean.positive(fit.estimates(), value));
    }

    Supplier<Estimate> timeBetweenFailures(double age) {
        return ask(at -> 1 / means.rate(at, age));
    }

    /** The supplier works once what was asked has its bounds. */
    Supplier<Answers.Repairs> all(Questions questions) {
        double today = fit.watchedTo();
        List<Supplier<Answers.RepairsBy>> asked = questions.times().stream()
                .map(time -> by(questions.age(), time))
                .toList();
        Supplier<Answers.RepairsBy> now = by(0, today);
        double[] at = fit.estimates().coefficients;
        boolean isPowerLaw = fit.hasEstimate()
                && DoubleStream.of(0.03, 0.4)
                        .allMatch(share ->
                                Math.abs(means.trend(at, share * today) / means.trend(at, today) - 1) < 1e-9);
        // A rate that the model holds constant has no trend to bound.
        boolean isSettled = !fit.hasEstimate()
                || (isPowerLaw
                        && fit.estimates()
                                        .standardError(
                                                NhppMean.positive(fit.estimates(), each -> means.trend(each, today))
                                                        .gradient(at))
                                < 1e-7);
        Supplier<Estimate> trend = isSettled
                ? () -> new Estimate(fit.hasEstimate() ? means.trend(at, today) : Double.NaN, Double.NaN, Double.NaN)
                : ask(each -> means.trend(each, today));
        return () -> new Answers.Repairs(
                asked.stream().map(Supplier::get).toList(),
                now.get(),
                trend.get(),
                isPowerLaw && !isSettled
                        ? Optional.of(new Estimate(
                                1 - trend.get().estimate(),
                                1 - trend.get().upper(),
                                1 - trend.get().lower()))
                        : Optional.empty());
    }

    private Supplier<Answers.RepairsBy> by(double age, double time) {
        Supplier<Estimate> count = ask(at -> means.count(at, age, age + time));
        Supplier<Estimate> rate = ask(at -> means.rate(at, age + time));
        Supplier<Estimate> between = timeBetweenFailures(age + time);
        return () -> new Answers.RepairsBy(time, count.get(), rate.get(), between.get());
    }
}
