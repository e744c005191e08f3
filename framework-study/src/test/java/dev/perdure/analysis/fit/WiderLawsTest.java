package dev.perdure.analysis.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Thresholds, mixtures and the generalized gamma, with the other features. */
class WiderLawsTest {
    @TempDir
    Path folder;

    private final SplittableRandom random = new SplittableRandom(3);

    private Run fit(String rows, String settings) {
        return Run.onRows(folder, "fit", rows, settings);
    }

    /** Lives that start at 50, at two stresses; a third of them are weak if asked. */
    private String lives(double unit, boolean mixed) {
        return IntStream.range(0, 160)
                .mapToObj(i -> {
                    double life =
                            (mixed && i % 3 == 0 ? 12 : 100) * (1 + i % 2) * Math.pow(random.nextExponential(), 0.35);
                    return unit * ((mixed ? 0 : 50) + life) + "," + i % 2;
                })
                .collect(Collectors.joining("//", "hours,v//", ""));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-2, -0.26, -0.051, -0.049, -0.004, 0.001, 0.03, 0.24, 1, 3})
    void theGeneralizedGammaIsTheIncompleteGammaFunction(double lambda) {
        Run run = fit(
                "hours//1//2",
                "model=generalized-gamma times=0.01,0.4,1,2.5,9 fixed.sigma=1 fixed.mu=0 fixed.lambda=" + lambda);
        double k = 1 / (lambda * lambda);
        for (int i = 0; i < 5; i++) {
            double x = k * Math.pow(run.number("failProbabilities/" + i + "/time"), lambda);
            assertThat(run.number("failProbabilities/" + i + "/estimate") + 1e-300)
                    .isCloseTo(
                            (lambda > 0 ? RegularizedGamma.P.value(k, x) : RegularizedGamma.Q.value(k, x)) + 1e-300,
                            withinPercentage(1e-7));
        }
    }

    @ParameterizedTest
    @CsvSource({"0, lognormal", "1, weibull"})
    void theGeneralizedGammaIsTestedAgainstTheLawsThatItContains(double lambda, String law) {
        String rows = lives(1, false);
        Run simple = fit(rows, "model=" + law);
        assertThat(fit(rows, "model=generalized-gamma fixed.lambda=" + lambda).number("quantiles/0/lower"))
                .isCloseTo(simple.number("quantiles/0/lower"), withinPercentage(1e-4));
        Run wide = fit(rows, "model=generalized-gamma");
        assertThat(wide.at("checks").items())
                .filteredOn(check -> check.get("name").text().equals("contains:" + law))
                .singleElement()
                .satisfies(check -> assertThat(check.get("statistic").number())
                        .isCloseTo(2 * (wide.number("logLikelihood") - simple.number("logLikelihood")), within(1e-6)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"weibull-3p", "lognormal-3p"})
    void aThresholdAndItsBoundsFollowTheUnitOfTime(String model) {
        String settings = "model=" + model + " stresses.v=linear use.v=0 intervals=likelihood";
        String rows = lives(1, false);
        Run hours = fit(rows, settings);
        for (String unit : new String[] {"e-9", "e12"}) {
            Run other = fit(rows.replaceAll("(\\d),(\\d)", "$1" + unit + ",$2"), settings);
            assertThat(other.warnings()).isEqualTo(hours.warnings());
            assertThat(other.number("quantiles/0/lower") / Double.parseDouble("1" + unit))
                    .isCloseTo(hours.number("quantiles/0/lower"), withinPercentage(1e-3));
        }
    }

    @Test
    void aFixedThresholdShiftsThePlainLaw() {
        assertThat(fit("hours//100.000001//103//120//190", "model=weibull-3p fixed.threshold=100")
                        .number("quantiles/1/estimate"))
                .isCloseTo(
                        100 + fit("hours//0.000001//3//20//90", "model=weibull").number("quantiles/1/estimate"),
                        within(1e-6));
    }

    @Test
    void aThresholdOfZeroIsNoMaximumWhereTheProfileRisesFromIt() {
        fit("hours//5002.9//5004//5009//5016//5025//5041//5060//5088//5130//5260", "model=weibull-3p")
                .cannotDetermine("unbounded-likelihood", "unbounded");
    }

    @Test
    void aNarrowClusterCanBeTheWeakPart() {
        // The value is SciPy's.
        Run run = fit(
                "hours,status,count//5.138,F,1//37.54,F,1//43.952,F,1//48.619,F,1//52.083,F,1//174.971,F,1//195.787,F,1//234.14,F,1//280.566,F,1//292.33,F,1//307.837,S,5",
                "model=weibull-mixture");
        assertThat(run.number("logLikelihood")).isCloseTo(-63.0981, within(1e-4));
    }

    @Test
    void anUnboundedLikelihoodIsNotBlamedOnAStress() {
        Run run = fit(
                "hours,v//100.1,0//100.5,0//103,0//150,0//900,0//100.3,1//101,1//109,1//400,1",
                "model=weibull-3p stresses.v=linear");
        run.cannotDetermine("unbounded-likelihood", "unbounded", "threshold").advises("model: weibull");
        assertThat(run.messages()).doesNotContain("'v'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"wald", "likelihood", "bootstrap resamples=100", "calibrated resamples=100"})
    void aMixturesWeakPartComesFirstUnderEveryKindOfBound(String method) {
        Run run = fit(lives(1, true), "model=weibull-mixture stresses.v=linear use.v=0 intervals=" + method);
        assertThat(run.number("parameters/scale1/lower")).isBetween(8.0, run.number("parameters/scale1/estimate"));
        assertThat(run.number("parameters/scale1/upper")).isLessThan(17);
        assertThat(run.number("parameters/fraction/estimate")).isCloseTo(1.0 / 3, within(0.05));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "weibull-3p",
                "lognormal-3p",
                "generalized-gamma",
                "weibull-mixture",
                "weibull interactions=v*w stresses.w=category use.w=b"
            })
    void aSavedFitGivesTheSameAnswersAndPlansATest(String model) {
        String rows = lives(1, model.endsWith("mixture"))
                .replace("hours,v", "hours,v,w")
                .replaceAll("([0-4],\\d)(?=/|$)", "$1,a")
                .replaceAll("([5-9],\\d)(?=/|$)", "$1,b");
        Run run = fit(rows, "stresses.v=linear use.v=-0.2 model=" + model);
        assertThat(run.result().report()).contains("<svg");
        assertThat(run.warnings().contains("threshold-estimated"))
                .isEqualTo(model.endsWith("3p") && !run.warnings().contains("boundary"));
        Path saved = Run.write(folder, "fit.json", run.result().json());
        assertThat(Run.on("predict", saved).number("quantiles/0/upper"))
                .isCloseTo(run.number("quantiles/0/upper"), withinPercentage(1e-9));
        String range = "{v: [0, 1]" + (model.contains("*") ? ", w: [a, b]}" : "}");
        Path study = Run.write(
                folder,
                "plan.yaml",
                "{assume: {fit: fit.json}, test: {units: 400, duration: 300, range: " + range + "}}");
        assertThat(Run.on("plan", study).number("quantile"))
                .isCloseTo(run.number("quantiles/0/estimate"), withinPercentage(1e-7));
    }
}
