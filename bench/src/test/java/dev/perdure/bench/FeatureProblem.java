package dev.perdure.bench;

import dev.perdure.data.Lifetimes;
import dev.perdure.data.Observations;
import dev.perdure.data.Readings;
import dev.perdure.internal.numeric.Streams;
import dev.perdure.study.Model;
import dev.perdure.study.Profile;
import dev.perdure.study.RandomEffects;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Data drawn under profiles, random lots, paths or repairs, with its log-likelihood as a textbook writes it. */
final class FeatureProblem {
    static final List<String> PATHS = List.of("linear-path", "saturating-path");

    final RandomGenerator random;
    final Textbook law;
    Model model;
    Observations data;

    /** In the order of the fit's coefficients. */
    double[] truth;

    ToDoubleFunction<double[]> logLikelihood;

    private final double location;
    private final double sigma;
    private final double slope;

    FeatureProblem(long seed, int number) {
        random = Streams.of(seed, 1_000_000L + number);
        law = Textbook.values()[random.nextInt(3)];
        location = random.nextDouble(-8, 20);
        sigma = Math.exp(random.nextDouble(-2, 0.5));
        slope = -random.nextDouble(0.3, 2);
        model = Model.of(law.model).withStress("x", "linear");
        truth = new double[] {location, slope, law.spread(Math.log(sigma))};
        switch (number % 5) {
            case 0 -> steps();
            case 1 -> lots();
            case 2 -> repairs();
            case 3 -> lines();
            default -> destructive();
        }
    }

    private double draw() {
        return law.whereHazardIs(random.nextExponential());
    }

    private double sigma(double[] at) {
        return Math.exp(law.spread(at[2]));
    }

    private static double sum(List<double[]> rows, ToDoubleFunction<double[]> term) {
        return rows.stream().mapToDouble(term).sum();
    }

    private static double overNormal(double step, DoubleUnaryOperator logarithm) {
        double[] values = IntStream.rangeClosed((int) (-8 / step), (int) (8 / step))
                .mapToDouble(k -> logarithm.applyAsDouble(k * step) - k * step * k * step / 2)
                .toArray();
        double top = Arrays.stream(values).max().orElseThrow();
        return top
                + Math.log(Arrays.stream(values)
                                .map(value -> Math.exp(value - top))
                                .sum()
                        * step
                        / Math.sqrt(2 * Math.PI));
    }

    /** Two profiles of three equal steps, at x = 0, 1 and 2 or the reverse. */
    private void steps() {
        double length = Math.exp(location + slope + random.nextDouble(-2, 0.5));
        Lifetimes lives = new Lifetimes();
        List<double[]> rows = new ArrayList<>();
        for (int unit = random.nextInt(5, 120); unit > 0; unit--) {
            int first = 2 * (unit % 2);
            lives.under(Profile.named("p" + first, List.of("x"))
                    .hold(length, first)
                    .hold(length, 1)
                    .hold(length, 2 - first)
                    .build());
            double left = Math.exp(sigma * draw());
            double time = 0;
            for (int step = 0; step < 3 && left > 0; step++) {
                double life = Math.exp(location + slope * Math.abs(first - step));
                time += Math.min(length, left * life);
                left -= length / life;
            }
            lives.failedBetween(time, left > 0 ? Double.POSITIVE_INFINITY : time);
            rows.add(new double[] {time, left > 0 ? 0 : 1, first});
        }
        data = lives.build();
        logLikelihood = at -> sum(rows, row -> {
            double worn = 0;
            double pace = 0;
            for (int step = 0; step < 3 && row[0] > step * length; step++) {
                pace = Math.exp(-at[0] - at[1] * Math.abs(row[2] - step));
                worn += pace * Math.min(length, row[0] - step * length);
            }
            return law.term(worn, row[1] == 1, 0, sigma(at)) + row[1] * Math.log(pace);
        });
    }

    private void lots() {
        double between = random.nextInt(4) == 0 ? 0 : sigma * random.nextDouble(0.2, 2);
        double end = Math.exp(location + slope / 2 + sigma * random.nextDouble(-1, 3));
        Lifetimes lives = new Lifetimes();
        List<List<double[]>> lots = new ArrayList<>();
        for (int lot = random.nextInt(3, 12); lot > 0; lot--) {
            double own = location + between * random.nextGaussian();
            lots.add(IntStream.range(0, random.nextInt(2, 7))
                    .mapToObj(unit ->
                            new double[] {Math.min(end, Math.exp(own + slope * (unit % 2) + sigma * draw())), unit % 2})
                    .toList());
            lives.in("L" + lot);
            lots.get(lots.size() - 1)
                    .forEach(row -> lives.at("x", row[1])
                            .failedBetween(row[0], row[0] < end ? row[0] : Double.POSITIVE_INFINITY));
        }
        data = lives.build();
        model = model.withRandom(new RandomEffects("lot", List.of()));
        truth = new double[] {location, slope, truth[2], Math.log(between + 0.1 * sigma)};
        // Further apart, lots are too narrow for the grid.
        logLikelihood = at -> Math.exp(at[3]) > 10 * sigma(at)
                ? Double.NaN
                : lots.stream()
                        .mapToDouble(lot -> overNormal(
                                Math.min(0.25, 0.2 * sigma(at) / Math.exp(at[3])),
                                z -> sum(
                                        lot,
                                        row -> law.term(
                                                row[0],
                                                row[0] < end,
                                                at[0] + at[1] * row[1] + Math.exp(at[3]) * z,
                                                sigma(at)))))
                        .sum();
    }

    private void repairs() {
        double most = Math.exp(random.nextDouble(-1, 3.5));
        Lifetimes log = new Lifetimes();
        List<double[]> rows = new ArrayList<>();
        for (int system = random.nextInt(2, 20); system > 0; system--) {
            int x = system % 2;
            DoubleUnaryOperator age = hazard -> Math.exp(location + slope * x + sigma * law.whereHazardIs(hazard));
            double last = most * random.nextDouble(0.3, 1);
            double hazard = random.nextInt(3) == 0 ? last * random.nextDouble() : 0;
            double entry = hazard == 0 ? 0 : age.applyAsDouble(hazard);
            log.ofSystem("S" + system).at("x", x).entry(entry).survived(age.applyAsDouble(last));
            rows.add(new double[] {age.applyAsDouble(last), x, 0, entry});
            for (hazard += random.nextExponential(); hazard < last; hazard += random.nextExponential()) {
                log.failed(age.applyAsDouble(hazard));
                rows.add(new double[] {age.applyAsDouble(hazard), x, 1, age.applyAsDouble(hazard)});
            }
        }
        data = log.buildRepairs();
        logLikelihood = at -> sum(rows, row -> {
            double before = row[3] > 0 ? law.term(row[3], false, at[0] + at[1] * row[1], sigma(at)) : 0;
            return before < -1e6
                    ? Double.NaN
                    : law.term(row[0], row[2] == 1, at[0] + at[1] * row[1], sigma(at)) - before;
        });
    }

    private void lines() {
        double between = random.nextInt(4) == 0 ? 0 : random.nextDouble(0.05, 0.7);
        double noise = random.nextDouble(0.05, 0.5);
        double end = Math.exp(location);
        Readings readings = new Readings();
        List<List<double[]>> units = new ArrayList<>();
        for (int unit = random.nextInt(3, 14); unit > 0; unit--) {
            double rate = Math.exp(between * random.nextGaussian());
            String name = "U" + unit;
            units.add(IntStream.rangeClosed(0, 4)
                    .mapToObj(k -> new double[] {end * k / 4, 3 + rate * k / 4 + noise * random.nextGaussian()})
                    .toList());
            units.get(units.size() - 1).forEach(row -> readings.add(name, row[0], row[1]));
        }
        data = readings.build();
        model = Model.of(PATHS.get(0)).withThreshold(2);
        truth = new double[] {-location, 3, Math.log(noise), Math.log(between + 0.05)};
        logLikelihood = at -> at[3] > 1 || at[2] < -4.5
                ? Double.NaN
                : units.stream()
                        .mapToDouble(unit -> overNormal(
                                Math.min(0.2, 0.1 * Math.exp(at[2] - at[3])),
                                z -> sum(
                                        unit,
                                        row -> reading(
                                                row[1] - at[1] - Math.exp(at[0] + Math.exp(at[3]) * z) * row[0],
                                                at[2]))))
                        .sum();
    }

    private static double reading(double gap, double logNoise) {
        return Textbook.LOGNORMAL.logDensity(gap / Math.exp(logNoise)) - logNoise;
    }

    private void destructive() {
        double noise = random.nextDouble(0.01, 0.2);
        double end = Math.exp(location + random.nextDouble(-1, 1.5));
        Readings readings = new Readings().destructive();
        List<double[]> rows = IntStream.range(0, random.nextInt(10, 100))
                .mapToObj(unit -> {
                    double time = end * (unit % 5) / 4;
                    return new double[] {
                        time,
                        unit % 2,
                        3 - Math.expm1(-time * Math.exp(-location - slope * (unit % 2))) + noise * random.nextGaussian()
                    };
                })
                .toList();
        IntStream.range(0, rows.size())
                .forEach(unit ->
                        readings.at("x", rows.get(unit)[1]).add("U" + unit, rows.get(unit)[0], rows.get(unit)[2]));
        data = readings.build();
        model = Model.of(PATHS.get(1)).withStress("x", "linear").withThreshold(0.5);
        truth = new double[] {-location, -slope, 0, 3, Math.log(noise)};
        logLikelihood = at -> sum(
                rows,
                row -> reading(
                        row[2] - at[3] + Math.exp(at[2]) * Math.expm1(-row[0] * Math.exp(at[0] + at[1] * row[1])),
                        at[4]));
    }
}
