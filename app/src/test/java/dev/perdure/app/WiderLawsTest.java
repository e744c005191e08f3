package dev.perdure.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Thresholds, mixtures, the generalized gamma, rank regression and interactions, with the other features. */
class WiderLawsTest {
    private final SplittableRandom random = new SplittableRandom(3);

    @TempDir
    Path folder;

    private Run fit(String rows, String flags) {
        return Run.onRows(folder, "fit", rows, flags + " --json");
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
                "--model generalized-gamma --at-time 0.01,0.4,1,2.5,9 --fixed sigma=1,mu=0,lambda=" + lambda);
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
        Run simple = fit(rows, "--model " + law);
        assertThat(fit(rows, "--model generalized-gamma --fixed lambda=" + lambda)
                        .number("quantiles/0/lower"))
                .isCloseTo(simple.number("quantiles/0/lower"), withinPercentage(1e-4));
        Run wide = fit(rows, "--model generalized-gamma");
        assertThat(wide.at("checks").items())
                .filteredOn(check -> check.get("name").text().equals("contains:" + law))
                .singleElement()
                .satisfies(check -> assertThat(check.get("statistic").number())
                        .isCloseTo(2 * (wide.number("logLikelihood") - simple.number("logLikelihood")), within(1e-6)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"weibull-3p", "lognormal-3p"})
    void aThresholdAndItsBoundsFollowTheUnitOfTime(String model) {
        String flags = "--model " + model + " --stress v=linear --use v=0 --intervals likelihood";
        String rows = lives(1, false);
        Run hours = fit(rows, flags);
        for (String unit : new String[] {"e-9", "e12"}) {
            Run other = fit(rows.replaceAll("(\\d),(\\d)", "$1" + unit + ",$2"), flags);
            assertThat(other.warnings()).isEqualTo(hours.warnings());
            assertThat(other.number("quantiles/0/lower") / Double.parseDouble("1" + unit))
                    .isCloseTo(hours.number("quantiles/0/lower"), withinPercentage(1e-3));
        }
    }

    @Test
    void aFixedThresholdShiftsThePlainLaw() {
        assertThat(fit("hours//100.000001//103//120//190", "--model weibull-3p --fixed threshold=100")
                        .number("quantiles/1/estimate"))
                .isCloseTo(
                        100
                                + fit("hours//0.000001//3//20//90", "--model weibull")
                                        .number("quantiles/1/estimate"),
                        within(1e-6));
    }

    @Test
    void aThresholdOfZeroIsNoMaximumWhereTheProfileRisesFromIt() {
        fit("hours//5002.9//5004//5009//5016//5025//5041//5060//5088//5130//5260", "--model weibull-3p")
                .refuses(3, "unbounded");
    }

    @Test
    void aNarrowClusterCanBeTheWeakPart() {
        // The value is SciPy's.
        Run run = fit(
                "hours,status,count//5.138,F,1//37.54,F,1//43.952,F,1//48.619,F,1//52.083,F,1//174.971,F,1//195.787,F,1//234.14,F,1//280.566,F,1//292.33,F,1//307.837,S,5",
                "--model weibull-mixture");
        assertThat(run.number("logLikelihood")).isCloseTo(-63.0981, within(1e-4));
    }

    @Test
    void anUnboundedLikelihoodIsNotBlamedOnAStress() {
        Run run = fit(
                "hours,v//100.1,0//100.5,0//103,0//150,0//900,0//100.3,1//101,1//109,1//400,1",
                "--model weibull-3p --stress v=linear");
        run.refuses(3, "unbounded", "threshold", "--model weibull");
        assertThat(run.err()).doesNotContain("'v'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"wald", "likelihood", "bootstrap --resamples 100", "calibrated --resamples 100"})
    void aMixturesWeakPartComesFirstUnderEveryKindOfBound(String method) {
        Run run = fit(lives(1, true), "--model weibull-mixture --stress v=linear --use v=0 --intervals " + method);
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
                "weibull --interaction v*w --stress w=category --use w=b"
            })
    void aSavedFitGivesTheSameAnswersAndPlansATest(String model) {
        String rows = lives(1, model.endsWith("mixture"))
                .replace("hours,v", "hours,v,w")
                .replaceAll("([0-4],\\d)(?=/|$)", "$1,a")
                .replaceAll("([5-9],\\d)(?=/|$)", "$1,b");
        Run run =
                fit(rows, "--stress v=linear --use v=-0.2 --report " + folder.resolve("r.html") + " --model " + model);
        assertThat(run.warnings().contains("threshold-estimated"))
                .isEqualTo(model.endsWith("3p") && !run.warnings().contains("boundary"));
        Path saved = Run.write(folder, "fit.json", run.out());
        assertThat(Run.of("predict", saved, "--json").number("quantiles/0/upper"))
                .isCloseTo(run.number("quantiles/0/upper"), withinPercentage(1e-9));
        String range = "{v: [0, 1]" + (model.contains("*") ? ", w: [a, b]}" : "}");
        Path study = Run.write(
                folder,
                "plan.yaml",
                "{assume: {fit: fit.json}, test: {units: 400, duration: 300, range: " + range + "}}");
        assertThat(Run.of("plan", study, "--json").number("quantile"))
                .isCloseTo(run.number("quantiles/0/estimate"), withinPercentage(1e-7));
    }

    @Test
    void aSquareEqualsAColumnOfSquaresAndNeedsAThirdLevelInAPlan() {
        String rows = "hours,v,q//90,1,1//130,1,1//50,2,4//77,2,4//9,3,9//20,3,9//4,4,16";
        assertThat(fit(rows, "--model weibull --stress v=linear --interaction v*v --use v=0.5")
                        .number("quantiles/0/lower"))
                .isCloseTo(
                        fit(rows, "--model weibull --stress v=linear,q=linear --use v=0.5,q=0.25")
                                .number("quantiles/0/lower"),
                        withinPercentage(1e-6));
        Path study = Run.write(
                folder,
                "s.yaml",
                "{model: exponential, stresses: {v: linear}, interactions: [[v, v]], use: {v: -2}, criterion: d-optimal,"
                        + " assume: {coefficients: {'mean:intercept': 0, 'mean:v': -0.1, 'mean:v*v': -0.1}}, test: {units: 300, duration: 900, range: {v: [-1, 1]}}}");
        assertThat(Run.of("plan", study, "--json").at("levels").items())
                .hasSize(3)
                .allSatisfy(level -> assertThat(level.get("fraction").number()).isCloseTo(1.0 / 3, within(1e-3)));
        assertThat(Run.on("simulate", study, "--json --runs 200")
                        .number("analyses/exponential/coefficients/mean:v*v/mean"))
                .isCloseTo(-0.1, within(0.035));
        fit(rows, "--model weibull --stress v=linear --interaction v*w").refuses(2, "'w'");
    }

    @Test
    void compareTakesTheWiderLawsOnlyOnRequest() {
        Path fans = Run.EXAMPLES.resolve("generator-fans.csv");
        assertThat(Run.on("compare", fans, "--json").at("models").items()).hasSize(9);
        assertThat(Run.on("compare", fans, "--json --models all").at("models").items())
                .hasSize(13);
    }

    @ParameterizedTest
    @ValueSource(strings = {"time", "probability"})
    void failuresAtTheirMedianRanksLieOnTheLine(String regress) {
        String rows = IntStream.rangeClosed(1, 9)
                .mapToObj(rank -> {
                    double low = 0;
                    for (double step = 0.5; step > 1e-15; step /= 2) {
                        low += RegularizedBeta.value(low + step, rank, 10 - rank) < 0.5 ? step : 0;
                    }
                    return Double.toString(Math.exp(3 - 0.4 * Math.sqrt(2) * InverseErfc.value(2 * low)));
                })
                .collect(Collectors.joining("//", "hours//", ""));
        Run run = fit(rows, "--model lognormal --estimator rank-regression,positions=exact,regress=" + regress);
        assertThat(run.number("parameters/mu/estimate")).isCloseTo(3, within(1e-9));
        assertThat(run.number("parameters/sigma/estimate")).isCloseTo(0.4, within(1e-9));
        assertThat(run.number("statistics/rSquared")).isCloseTo(1, within(1e-12));
    }

    @Test
    void rankRegressionNamesItsBoundsAndRefusesWhatItCannotRank() {
        String flags = "--model weibull --estimator rank-regression";
        String rows = "hours,status,v//10,F,1//10,F,1//10,S,1//30,F,2//45,F,2//70,F,1//80,S,2";
        Run run = fit(rows, flags);
        assertThat(run.number("quantiles/0/estimate"))
                .isCloseTo(
                        fit(rows.replace("10,F,1//10,F,1//10,S", "10.0000001,S,1//9.9999999,F,1//10,F"), flags)
                                .number("quantiles/0/estimate"),
                        withinPercentage(1e-5));
        assertThat(Run.of("predict", Run.write(folder, "f.json", run.out())).out())
                .contains("Fisher matrix");
        assertThat(fit(rows, flags + " --intervals bootstrap --resamples 200").number("quantiles/0/lower"))
                .isBetween(0.0, run.number("quantiles/0/estimate"));
        // One failure of two, at Benard's position 0.7/2.4.
        assertThat(fit("hours,status//10,F//20,S", flags + " --fixed shape=2").number("parameters/scale/estimate"))
                .isCloseTo(10 / Math.sqrt(-Math.log(1.7 / 2.4)), within(1e-9));
        fit(rows, flags + " --stress v=linear").refuses(2, "stresses", "--estimator ml");
        fit(rows, flags + " --intervals likelihood").refuses(2, "likelihood");
        fit(rows, "--model gamma --estimator rank-regression").refuses(2, "does not suit");
        fit("start,end//0,5//5,9//7,7", flags).refuses(2, "line 2", "not exact");
        fit("hours//5//5", flags).refuses(3, "two different times");
    }
}
