package dev.perdure.analysis.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Groups that differ, against closed forms and brute force. */
class RandomEffectsTest {
    private static final Path RELAYS = Run.EXAMPLES.resolve("relay-lots.yaml");
    private static final String LOTS = "random.by=lot quantiles=0.1 model=";
    private static final double Z10 = -1.281_551_565_544_6;

    @TempDir
    Path folder;

    /** Balanced lots, as logarithms of lives. */
    private static double[][] lots(int lots, int each, double between) {
        Random random = new Random(7);
        return Stream.generate(() -> {
                    double lot = 5 + between * random.nextGaussian();
                    return DoubleStream.generate(() -> lot + 0.3 * random.nextGaussian())
                            .limit(each)
                            .toArray();
                })
                .limit(lots)
                .toArray(double[][]::new);
    }

    private Run fit(double[][] lots, DoubleUnaryOperator life, String settings) {
        StringBuilder rows = new StringBuilder("hours,lot");
        for (int lot = 0; lot < lots.length; lot++) {
            for (double y : lots[lot]) {
                rows.append("//").append(life.applyAsDouble(y)).append(",L").append(lot);
            }
        }
        return Run.onRows(folder, "fit", rows.toString(), settings);
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    private static double squares(double[] values) {
        double mean = mean(values);
        return Arrays.stream(values).map(y -> (y - mean) * (y - mean)).sum();
    }

    static double overNormal(DoubleUnaryOperator f) {
        return IntStream.rangeClosed(-800, 800)
                .mapToDouble(k -> k * 0.01)
                .map(z -> f.applyAsDouble(z) * Math.exp(-z * z / 2) * 0.01 / Math.sqrt(2 * Math.PI))
                .sum();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1.2})
    void aNormalModelHasTheClosedFormOfBalancedLots(double between) {
        double[][] lots = lots(8, 5, between);
        double[] means =
                Arrays.stream(lots).mapToDouble(RandomEffectsTest::mean).toArray();
        double within =
                Arrays.stream(lots).mapToDouble(RandomEffectsTest::squares).sum() / 32;
        double ofLot = 5 * squares(means) / 8;
        double variance = (ofLot - within) / 5;
        Run run = fit(lots, y -> y, LOTS + "normal");
        assertThat(run.number("logLikelihood"))
                .isCloseTo(
                        -20 * Math.log(2 * Math.PI) - 16 * Math.log(within) - 4 * Math.log(ofLot) - 20, within(1e-7));
        assertThat(run.number("parameters/sd[mu]/estimate")).isCloseTo(Math.sqrt(variance), withinPercentage(1e-3));
        assertThat(run.number("coefficients/mu:intercept/se")).isCloseTo(Math.sqrt(ofLot / 40), withinPercentage(0.01));
        assertThat(run.number("quantiles/0/estimate"))
                .isCloseTo(mean(means) + Z10 * Math.sqrt(within + variance), within(1e-5));
        assertThat(run.number("groups/2/effect"))
                .isCloseTo(5 * variance / ofLot * (means[2] - mean(means)), within(1e-5));
        Run logarithms = fit(lots, Math::exp, LOTS + "lognormal");
        assertThat(Math.log(logarithms.number("meanLife/estimate")))
                .isCloseTo(mean(means) + (within + variance) / 2, within(1e-5));
        assertThat(logarithms.number("spreads/0/estimate"))
                .isCloseTo(Math.exp(Math.sqrt(variance)), withinPercentage(1e-3));
    }

    @Test
    void censoredWeibullLotsHaveTheLikelihoodOfAFineGrid() throws IOException {
        Run run = Run.on("fit", RELAYS);
        double shape = run.number("parameters/shape/estimate");
        double sd = run.number("parameters/sd[scale]/estimate");
        double intercept = run.number("coefficients/scale:intercept/estimate");
        double slope = run.number("coefficients/scale:amps/estimate");
        Map<String, List<String[]>> lots = Files.readAllLines(Run.EXAMPLES.resolve("relay-lots.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .collect(Collectors.groupingBy(cells -> cells[0]));
        double sum = 0;
        for (List<String[]> lot : lots.values()) {
            sum += Math.log(overNormal(z -> Math.exp(lot.stream()
                    .mapToDouble(cells -> {
                        double time = Double.parseDouble(cells[2]);
                        double w = shape
                                * (Math.log(time)
                                        - intercept
                                        - slope * Math.log(Double.parseDouble(cells[1]))
                                        - sd * z);
                        return (cells[3].equals("failed") ? w + Math.log(shape / time) : 0) - Math.exp(w);
                    })
                    .sum())));
        }
        assertThat(run.number("logLikelihood")).isCloseTo(sum, within(5e-4));
        double life = run.number("quantiles/0/estimate") / run.number("parameters/scale/estimate");
        assertThat(overNormal(z -> -Math.expm1(-Math.pow(life * Math.exp(-sd * z), shape))))
                .isCloseTo(0.1, within(1e-8));
    }

    @Test
    void lotsThatDoNotDifferGiveThePlainFitAndAnUpperBound() {
        double[][] same = Stream.generate(() -> new double[] {4.2, 4.9, 5.1, 5.6})
                .limit(6)
                .toArray(double[][]::new);
        Run run = fit(same, Math::exp, LOTS + "weibull");
        Run plain = fit(same, Math::exp, "quantiles=0.1 model=weibull");
        assertThat(run.number("parameters/sd[scale]/estimate")).isZero();
        assertThat(run.number("parameters/sd[scale]/upper")).isBetween(0.05, 0.5);
        assertThat(run.number("quantiles/0/lower"))
                .isCloseTo(plain.number("quantiles/0/lower"), withinPercentage(1e-4));
        assertThat(fit(same, Math::exp, "random.by=lot model=weibull").summary())
                .contains("scale shows no spread");
    }

    @ParameterizedTest
    @CsvSource({"weibull,shape,true", "lognormal,sigma,true", "gamma,shape,false"})
    void anEffectOnAShapeCanMakeTheMeanInfiniteHoweverSmall(String model, String shape, boolean infinite) {
        Run run = fit(
                lots(5, 4, 0.1),
                Math::exp,
                LOTS + model + " random.affects=" + shape + " fixed.sd[" + shape + "]=0.05");
        assertThat(run.at("meanLifeIsInfinite").text()).isEqualTo(Boolean.toString(infinite));
        if (!infinite) {
            assertThat(run.number("meanLife/estimate"))
                    .isCloseTo(
                            run.number("parameters/scale/estimate")
                                    * run.number("parameters/shape/estimate")
                                    * Math.exp(0.05 * 0.05 / 2),
                            withinPercentage(1e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"likelihood", "bootstrap", "calibrated"})
    void everyKindOfBoundsIsNearWaldsWithManyLots(String method) {
        double[][] lots = lots(30, 3, 0.5);
        Run wald = fit(lots, y -> y, LOTS + "normal");
        double width = wald.number("quantiles/0/upper") - wald.number("quantiles/0/lower");
        assertThat(fit(lots, y -> y, LOTS + "normal resamples=100 intervals=" + method)
                        .number("quantiles/0/lower"))
                .isCloseTo(wald.number("quantiles/0/lower"), within(0.3 * width));
    }

    @Test
    void aConstantProfileChangesNothingForLots() throws IOException {
        String study = Files.readString(RELAYS)
                .replace(
                        "relay-lots.csv",
                        "'" + Run.EXAMPLES.resolve("relay-lots.csv").toAbsolutePath() + "', profile: amps")
                .replace(
                        "use: {amps: 2}",
                        "use: {profile: 2}\nprofiles: {2: [{for: 9, amps: 2}], 4: [{for: 9, amps: 4}], 6: [{for: 9, amps: 6}], 8: [{for: 9, amps: 8}]}");
        Run.write(
                folder,
                "d.csv",
                Files.readString(Run.EXAMPLES.resolve("relay-lots.csv")).replace("amps", "load"));
        Run under = Run.on(
                "fit", Run.write(folder, "s.yaml", study.replaceFirst("'.*', profile: amps", "d.csv, profile: load")));
        assertThat(under.number("quantiles/0/lower"))
                .isCloseTo(Run.on("fit", RELAYS).number("quantiles/0/lower"), withinPercentage(0.01));
    }

    @Test
    void aProcessWithItsOwnPaceForEachUnitLosesTheWarningThatNamesIt() {
        Path drift = Run.EXAMPLES.resolve("resistor-drift.csv");
        String settings = "model=wiener-process data.value=drift threshold=2 stresses.celsius=arrhenius use.celsius=55";
        assertThat(Run.on("fit", drift, settings).messages()).contains("random.affects: drift");
        assertThat(Run.on("fit", drift, settings + " random.affects=drift").warnings())
                .doesNotContain("units-differ");
    }

    @Test
    void whatCannotBeDoneSaysWhy() {
        fit(lots(1, 6, 0.3), Math::exp, LOTS + "weibull").cannotDetermine("few-groups", "lot");
        fit(lots(9, 1, 0.3), Math::exp, LOTS + "lognormal").cannotDetermine("no-maximum", "lot");
        fit(lots(5, 3, 0.3), Math::exp, "model=weibull random.affects=scale")
                .refuses("missing-key")
                .advises("random.by");
        fit(lots(5, 3, 0.3), Math::exp, LOTS + "weibull random.affects=slope").refuses("unknown-name", "scale, shape");
        Run.on(
                        "plan",
                        Run.write(
                                folder,
                                "s.yaml",
                                "{model: weibull, random: {}, assume: {parameters: {scale: 9, shape: 3, 'sd[scale]': 0.4}}, test: {units: 9, duration: 9}}"))
                .refuses("unplannable", "random effects", "simulate");
    }
}
