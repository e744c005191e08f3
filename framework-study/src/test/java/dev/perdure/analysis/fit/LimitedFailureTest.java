package dev.perdure.analysis.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.Perdure;
import dev.perdure.analysis.Run;
import dev.perdure.api.Jet;
import dev.perdure.api.Special;
import dev.perdure.data.Lifetimes;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Warning;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A population of which only a fraction can fail. */
class LimitedFailureTest {
    private static final Perdure PERDURE = Perdure.load();
    private static final String OVENS =
            "hours,status,celsius//4100,F,100//5200,F,100//6000,S,100//6000,S,100//1500,F,125//2100,F,125//2900,F,125"
                    + "//6000,S,125//410,F,150//520,F,150//760,F,150//1300,F,150";
    private static final String ARRHENIUS = " stresses.celsius=arrhenius use.celsius=60";

    @TempDir
    Path folder;

    private Run fit(String rows, String settings) {
        return Run.onRows(folder, "fit", rows, settings);
    }

    @Test
    void aFractionThatWantsToPassOneStopsThereWithALowerBound() {
        Lifetimes lives =
                new Lifetimes().failed(10).failed(25).failed(31).failed(48).failed(70);
        Fit fit = PERDURE.fit(Model.of("weibull-limited"), lives.build());
        Answers answers = fit.predict(Questions.at(Condition.NONE));
        assertThat(fit.logLikelihood())
                .isCloseTo(PERDURE.fit(Model.of("weibull"), lives.build()).logLikelihood(), within(1e-9));
        assertThat(answers.parameters().get("fraction").estimate()).isEqualTo(1);
        assertThat(answers.parameters().get("fraction").lower())
                .isCloseTo(Math.exp(-Math.pow(1.6448536269514722, 2) / 10), within(1e-6));
        assertThat(answers.warnings()).extracting(Warning::code).contains("boundary");
    }

    @Test
    void aRidgeThatReachesALimitIsRefused() {
        fit("start,end,count//0,100,4//100,300,9//300,,37", "model=weibull-limited")
                .cannotDetermine("no-maximum", "fraction");
    }

    @Test
    void aBoundReachesTheBranchOnWhichEveryUnitCanFail() {
        String rows = "hours,status,count//15,F,1//40,F,1//70,F,1//160,S,60";
        String settings = " intervals=likelihood times=9000";
        Run limited = fit(rows, "model=weibull-limited" + settings);
        Run plain = fit(rows, "model=weibull" + settings);
        // The plain model is the limited one at its limit, and has that much less of the drop left.
        double left =
                Math.sqrt(3.841458820694124 - 2 * (limited.number("logLikelihood") - plain.number("logLikelihood")));
        double there = fit(
                        rows,
                        "model=weibull" + settings + " confidence="
                                + (2
                                                * Math.exp(Special.logNormalCdf(Jet.constant(left))
                                                        .value())
                                        - 1))
                .number("failProbabilities/0/upper");
        assertThat(limited.number("failProbabilities/0/upper")).isGreaterThan(there - 1e-6);
    }

    @Test
    void anEndlessLifeHasTheLowerBoundAtWhichItsShareBecomesPossible() {
        String rows = "hours,status,count//12,F,2//25,F,3//41,F,2//66,F,1//400,S,14";
        double lower = fit(rows, "model=weibull-limited intervals=likelihood quantiles=0.5")
                .number("quantiles/0/lower");
        assertThat(fit(rows, "model=weibull-limited intervals=likelihood times=" + lower)
                        .number("failProbabilities/0/upper"))
                .isCloseTo(0.5, within(1e-4));
    }

    @Test
    void bootstrapBoundsOfAccelerationExistWhereTheMedianMayNot() {
        Run run = fit(
                OVENS + "//6000,S,150//6000,S,150//6000,S,125",
                "model=weibull-limited intervals=bootstrap resamples=200" + ARRHENIUS);
        assertThat(run.number("accelerationFactors/0/estimate"))
                .isStrictlyBetween(
                        run.number("accelerationFactors/0/lower"), run.number("accelerationFactors/0/upper"));
    }
}
