package dev.perdure.model.classic.internal;

import dev.perdure.api.Derivatives;
import dev.perdure.api.Guess;
import dev.perdure.api.Jet;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.api.Notice;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.api.Setting;
import dev.perdure.api.Special;
import dev.perdure.api.SpecialCase;
import dev.perdure.api.StandardDistribution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;

/** A fraction of the units follows one Weibull law, and the rest another with a larger scale. */
final class WeibullMixture implements LifeModel {
    private static final int FRACTION = 4;
    /** A part that is this many times narrower than the other has closed on a few failures that happen to lie together. */
    private static final double SPIKE = 25;

    private static final int FEW_FAILURES = 200;
    private static final int MANY_FAILURES = 20_000;
    private static final int CLUSTERS = 20;

    private enum Asked {
        SURVIVAL,
        CDF,
        DENSITY
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.of("scale1", Link.LOG, Parameter.Acceleration.LOG_LIFE),
                Parameter.of("shape1", Link.LOG),
                Parameter.of("scale2", Link.LOG, Parameter.Acceleration.LOG_LIFE),
                Parameter.of("shape2", Link.LOG),
                Parameter.of("fraction", Link.LOGIT));
    }

    /** One part's logarithm with its share's, and its derivatives in its own scale and shape. */
    private static final class Part {
        final int scale;
        final double value;
        final double[] slope = new double[2];
        final double byScaleTwice;
        final double byBoth;
        final double byShapeTwice;

        Part(int part, Asked function, double logTime, Point at, Derivatives room) {
            scale = 2 * part;
            double shape = at.value(scale + 1);
            double z = Math.min(300, (logTime - at.linked(scale)) * shape);
            switch (function) {
                case SURVIVAL -> StandardDistribution.SMALLEST_EXTREME_VALUE.logSurvival(z, room);
                case CDF -> StandardDistribution.SMALLEST_EXTREME_VALUE.logCdf(z, room);
                case DENSITY -> StandardDistribution.SMALLEST_EXTREME_VALUE.logDensity(z, room);
            }
            double first = room.first(0);
            double mixed = first + room.second(0, 0) * z;
            boolean density = function == Asked.DENSITY;
            // The odds of the fraction are in the first part, and what the two have in common is left to the sum.
            value = room.value()
                    + (density ? at.linked(scale + 1) - logTime : 0)
                    + (part == 0 ? at.linked(FRACTION) : 0);
            slope[0] = -first * shape;
            slope[1] = first * z + (density ? 1 : 0);
            byScaleTwice = room.second(0, 0) * shape * shape;
            byBoth = -shape * mixed;
            byShapeTwice = z * mixed;
        }

        /** Writes its own derivatives, where it has this weight in the sum and the other part the rest. */
        void write(double weight, double rest, Derivatives out) {
            double spread = weight * rest;
            for (int i = 0; i < 2; i++) {
                out.setFirst(scale + i, weight * slope[i]);
                out.setSecond(FRACTION, scale + i, (scale == 0 ? spread : -spread) * slope[i]);
            }
            out.setSecond(scale, scale, weight * byScaleTwice + spread * slope[0] * slope[0]);
            out.setSecond(scale + 1, scale, weight * byBoth + spread * slope[0] * slope[1]);
            out.setSecond(scale + 1, scale + 1, weight * byShapeTwice + spread * slope[1] * slope[1]);
        }
    }

    /** The derivatives are written out, since each part has only two of the five parameters. */
    private static void write(Asked function, double time, Point at, Derivatives out) {
        double logTime = Math.log(time);
        Part weak = new Part(0, function, logTime, at, out);
        Part strong = new Part(1, function, logTime, at, out);
        double ratio = Math.exp(-Math.abs(weak.value - strong.value));
        double ofWeak = (weak.value > strong.value ? 1 : ratio) / (1 + ratio);
        double ofStrong = (weak.value > strong.value ? ratio : 1) / (1 + ratio);
        double fraction = at.value(FRACTION);
        double odds = at.linked(FRACTION);
        out.set(Math.min(
                function == Asked.DENSITY ? Double.POSITIVE_INFINITY : 0,
                Math.max(weak.value, strong.value)
                        - Math.max(odds, 0)
                        + Math.log((1 + ratio) * Math.max(fraction, 1 - fraction))));
        weak.write(ofWeak, ofStrong, out);
        strong.write(ofStrong, ofWeak, out);
        for (int i = 0; i < 2; i++) {
            for (int j = 0; j < 2; j++) {
                out.setSecond(2 + j, i, -ofWeak * ofStrong * weak.slope[i] * strong.slope[j]);
            }
        }
        out.setFirst(FRACTION, ofWeak - fraction);
        out.setSecond(FRACTION, FRACTION, ofWeak * ofStrong - fraction * (1 - fraction));
    }

    /** Next to 1 a tail's sum has lost the digits that the other tail keeps. */
    private static void writeTail(Asked tail, Asked other, double time, Point at, Derivatives out) {
        write(tail, time, at, out);
        if (out.value() > -1e-3) {
            write(other, time, at, out);
            out.logComplement();
        }
    }

    @Override
    public void logSurvival(double time, Point at, Derivatives out) {
        writeTail(Asked.SURVIVAL, Asked.CDF, time, at, out);
    }

    @Override
    public void logCdf(double time, Point at, Derivatives out) {
        writeTail(Asked.CDF, Asked.SURVIVAL, time, at, out);
    }

    @Override
    public void logDensity(double time, Point at, Derivatives out) {
        write(Asked.DENSITY, time, at, out);
    }

    /** The places are in spreads from the guessed life, and the shapes in multiples of the guessed one. */
    private static double[] start(
            Guess guess, double weakPlace, double weakShape, double strongPlace, double strongShape, double fraction) {
        double life = Math.log(guess.life());
        double spread = guess.spread();
        return new double[] {
            life + weakPlace * spread,
            Math.log(weakShape / spread),
            life + strongPlace * spread,
            Math.log(strongShape / spread),
            Link.LOGIT.apply(fraction)
        };
    }

    @Override
    public double[] start(Guess guess) {
        return start(guess, -1.8, 1.5, 0.3, 2, 0.3);
    }

    @Override
    public List<double[]> otherStarts(Guess guess) {
        List<double[]> starts =
                new ArrayList<>(List.of(start(guess, -3.5, 1.5, 0, 2, 0.05), start(guess, -0.8, 3, 0.8, 3, 0.6)));
        if (guess.failures() < MANY_FAILURES) {
            starts.addAll(List.of(
                    start(guess, -2.5, 1, 0, 5, 0.15),
                    start(guess, -0.5, 0.7, 0.1, 3, 0.4),
                    start(guess, -0.5, 3, 0.3, 0.7, 0.5),
                    start(guess, -0.3, 1.5, 1.2, 4, 0.85)));
        }
        // Among few failures, any cluster can be a narrow part of its own.
        double first = Math.log(guess.firstFailure() / guess.life()) / guess.spread();
        for (int i = 0; i <= CLUSTERS && guess.failures() < FEW_FAILURES; i++) {
            double place = 1.2 + (first - 1.2) * Math.pow((double) i / CLUSTERS, 1.5);
            starts.add(start(guess, place, 6, 0, 1, 0.2));
            starts.add(start(guess, place, 15, 0, 1, 0.15));
        }
        return starts;
    }

    @Override
    public Optional<UnaryOperator<double[]>> relabelling(Point at) {
        return at.linked(0) <= at.linked(2)
                ? Optional.empty()
                : Optional.of(linked -> new double[] {linked[2], linked[3], linked[0], linked[1], -linked[FRACTION]});
    }

    @Override
    public boolean hasSpikes() {
        return true;
    }

    @Override
    public Optional<Notice> spike(Point at, Guess guess) {
        String narrow = at.linked(1) > at.linked(3) ? "shape1" : "shape2";
        return Math.abs(at.linked(1) - at.linked(3)) < Math.log(SPIKE)
                        && Math.max(at.value(1), at.value(3)) * guess.spread() < 1e4
                ? Optional.empty()
                : Optional.of(Notice.of(
                                "unbounded-likelihood",
                                "The likelihood is unbounded: it grows without limit as " + narrow
                                        + " does, with that part closing on one time, and has no maximum away from there.")
                        .mend(
                                "Use a single law (",
                                Setting.of("model", "weibull"),
                                "), fix that shape (",
                                Setting.of("fixed", narrow, "VALUE"),
                                "), or collect more failures."));
    }

    @Override
    public List<SpecialCase> specialCases() {
        return List.of(new SpecialCase("classic:weibull", false));
    }

    private static double mean(int scale, Point at) {
        return Math.exp(at.linked(scale)
                + Special.logGamma(Jet.constant(1 + 1 / at.value(scale + 1))).value());
    }

    @Override
    public OptionalDouble mean(Point at) {
        return OptionalDouble.of(at.value(FRACTION) * mean(0, at) + (1 - at.value(FRACTION)) * mean(2, at));
    }

    @Override
    public OptionalDouble sample(Point at, RandomGenerator random) {
        int scale = random.nextDouble() < at.value(FRACTION) ? 0 : 2;
        return OptionalDouble.of(at.value(scale) * Math.pow(random.nextExponential(), 1 / at.value(scale + 1)));
    }
}
