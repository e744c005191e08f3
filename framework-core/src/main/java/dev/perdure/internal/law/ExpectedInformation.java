package dev.perdure.internal.law;

import dev.perdure.api.DegradationModel;
import dev.perdure.api.Derivatives;
import dev.perdure.api.Notice;
import dev.perdure.api.PathModel;
import dev.perdure.internal.numeric.GaussRules;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Streams;
import dev.perdure.internal.shared.text.Digits;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/** The expected information of one unit in the link-scale parameters. */
public final class ExpectedInformation {
    private final Law law;
    private final double[][] sum;
    private final Derivatives out;
    private final double[] score;

    private ExpectedInformation(Law law) {
        this.law = law;
        this.sum = new double[law.size()][law.size()];
        this.out = new Derivatives(law.size());
        this.score = new double[law.size()];
    }

    /** By the model's closed form where it has one. Without inspections, failure times are seen exactly. */
    public static double[][] of(Law law, int causes, double duration, int inspections) {
        return of(law, causes, duration, inspections, true);
    }

    /** From the likelihood alone. */
    public static double[][] general(Law law, int causes, double duration, int inspections) {
        return of(law, causes, duration, inspections, false);
    }

    private static double[][] of(Law law, int causes, double duration, int inspections, boolean closedForm) {
        ExpectedInformation information = new ExpectedInformation(law);
        Optional<PathModel> path = ReadingLaw.pathOf(law.model());
        if (path.isPresent()) {
            // The squared score is of the fourth degree in the noise, so three nodes are exact.
            for (double[] node : GaussRules.normal(3)) {
                ReadingLaw.logDensity(
                        law.model(),
                        path.get(),
                        duration,
                        ReadingLaw.reading(law, duration, node[0]),
                        law.variables(),
                        information.out);
                information.add(node[1]);
            }
            return information.sum;
        }
        if (law.model() instanceof DegradationModel process) {
            for (int k = 0; k < inspections; k++) {
                double from = duration * k / inspections;
                double to = duration * (k + 1) / inspections;
                Optional<double[][]> known =
                        closedForm ? process.incrementInformation(from, to, law.variables()) : Optional.empty();
                known.ifPresentOrElse(
                        matrix -> Linear.add(information.sum, 1, matrix),
                        () -> information.addIncrement(process, from, to));
            }
            return information.sum;
        }
        Optional<double[][]> known =
                closedForm && inspections == 0 ? law.model().information(duration, law.point()) : Optional.empty();
        return known.orElseGet(() -> information.ofLife(causes, duration, inspections));
    }

    private double[][] ofLife(int causes, double duration, int inspections) {
        Censoring censoring = new Censoring(law.model());
        int firstCause = causes > 1 ? 0 : -1;
        int lastCause = causes > 1 ? causes - 1 : -1;
        double failed = law.cdf(duration);
        if (inspections == 0) {
            FailureQuadrature.visit(law, Double.NEGATIVE_INFINITY, duration, (time, weight) -> {
                for (int cause = firstCause; cause <= lastCause; cause++) {
                    censoring.density(cause, time, law.variables(), out);
                    add(failed * weight * (cause < 0 ? 1 : Math.exp(out.value() - law.logDensity(time))));
                }
            });
        }
        for (int k = 0; k < inspections; k++) {
            for (int cause = firstCause; cause <= lastCause; cause++) {
                censoring.between(
                        cause,
                        k == 0 ? Double.NEGATIVE_INFINITY : duration * k / inspections,
                        duration * (k + 1) / inspections,
                        law.variables(),
                        out);
                add(Math.exp(out.value()));
            }
        }
        censoring.between(-1, duration, Double.POSITIVE_INFINITY, law.variables(), out);
        add(Math.exp(out.value()));
        return sum;
    }

    /** Adds the squared score in {@code out}. */
    private void add(double weight) {
        if (weight != 0) {
            for (int i = 0; i < score.length; i++) {
                score[i] = out.first(i);
            }
            Linear.addOuter(sum, weight, score);
        }
    }

    /** A few seeded draws locate the increment; the trapezoid rule under a sinh substitution then covers its tails. */
    private void addIncrement(DegradationModel process, double from, double to) {
        RandomGenerator random = Streams.of(0, 0);
        double[] draws = DoubleStream.generate(() -> process.sampleIncrement(from, to, law.point(), random))
                .limit(31)
                .sorted()
                .toArray();
        boolean positive = process.objection(-Math.abs(draws[30])).isPresent();
        DoubleUnaryOperator scale = change -> positive ? Math.log(Math.max(change, Double.MIN_NORMAL)) : change;
        double centre = scale.applyAsDouble(draws[23]);
        double spread = (scale.applyAsDouble(draws[29]) - scale.applyAsDouble(draws[15])) / 2;
        double step = 1.0 / 24;
        double mass = 0;
        for (int k = (int) (-6 / step); k <= 6 / step; k++) {
            double y = centre + spread * Math.sinh(k * step);
            if (!positive || Math.abs(y) < Law.REACH) {
                process.logIncrementDensity(from, to, positive ? Math.exp(y) : y, law.variables(), out);
                double weight = Math.exp(out.value() + (positive ? y : 0)) * spread * Math.cosh(k * step) * step;
                mass += weight > 1e-200 ? weight : 0;
                add(weight > 1e-200 ? weight : 0);
            }
        }
        if (!(Math.abs(mass - 1) < 1e-8)) {
            throw Notice.of(
                            "no-information",
                            "The information of an increment could not be integrated: its density adds up to "
                                    + Digits.of(mass, 7) + ".")
                    .about("test.inspections")
                    .mend("Use fewer inspections, or a model that gives its information in closed form.")
                    .undetermined();
        }
    }
}
