package dev.perdure.internal.fit;

import static dev.perdure.Fits.EXPONENTIAL;
import static dev.perdure.Fits.LOGNORMAL;
import static dev.perdure.Fits.WEIBULL;
import static dev.perdure.Fits.failures;
import static dev.perdure.Fits.fit;
import static dev.perdure.Fits.undetermined;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.data.Lifetimes;
import dev.perdure.study.Model;
import dev.perdure.study.Profile;
import dev.perdure.study.RandomEffects;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each way in which a likelihood can lack a maximum is refused with its own reason. */
class DiagnosisTest {
    private static Notice refusal(Model model, Lifetimes lives) {
        return undetermined(() -> fit(model, lives));
    }

    @Test
    void failuresAtOneTimeLetTheSpreadVanish() {
        Lifetimes lives = new Lifetimes().count(3).failed(10);
        assertThat(refusal(WEIBULL, lives).cause()).endsWith("it keeps rising as shape grows without limit.");
        assertThat(refusal(LOGNORMAL, lives).cause()).endsWith("it keeps rising as sigma shrinks to 0.");
        assertThat(refusal(WEIBULL, lives).settings()).contains(Setting.of("fixed", "shape", "VALUE"));
    }

    @Test
    void oneInspectionCannotTellTwoParametersApart() {
        Notice refusal = refusal(
                WEIBULL, new Lifetimes().count(3).failedBetween(0, 10).count(7).survived(10));
        assertThat(refusal.code()).isEqualTo("no-maximum");
        assertThat(refusal.cause()).endsWith("Many values of scale and shape fit the data equally well.");
    }

    @Test
    void unitsThatHadAllFailedAtTheFirstLookSetNoLife() {
        Notice refusal = refusal(EXPONENTIAL, new Lifetimes().count(3).failedBetween(0, 10));
        assertThat(refusal.cause()).endsWith("it keeps rising as mean shrinks to 0.");
        assertThat(refusal.toString()).endsWith("Choose another model, or collect more failures, at different times.");
        assertThat(refusal(LOGNORMAL.withFixed("sigma", 1), new Lifetimes().failedBetween(0, 10))
                        .cause())
                .endsWith("mu falls without limit.");
    }

    @Test
    void aRidgeThatEndsAtALimitIsNoMaximum() {
        assertThat(refusal(
                                Model.of("limited"),
                                new Lifetimes()
                                        .count(3)
                                        .failedBetween(0, 10)
                                        .count(7)
                                        .survived(10))
                        .code())
                .isEqualTo("no-maximum");
    }

    @Test
    void aLevelWithoutFailuresLetsTheSlopeRunAway() {
        Notice refusal = refusal(
                WEIBULL.withStress("x", "linear"),
                new Lifetimes()
                        .at("x", 1)
                        .count(5)
                        .survived(100)
                        .at("x", 2)
                        .failed(20)
                        .failed(45)
                        .failed(70));
        assertThat(refusal.code()).isEqualTo("stress-undetermined");
        assertThat(refusal.cause()).contains("scale:x runs away");
    }

    @Test
    void stressesThatMoveInStepCannotBeToldApart() {
        Lifetimes lives = new Lifetimes()
                .at("x", 1)
                .at("y", 10)
                .failed(80)
                .failed(50)
                .at("x", 2)
                .at("y", 30)
                .failed(20)
                .failed(9);
        Notice refusal = refusal(EXPONENTIAL.withStress("x", "linear").withStress("y", "linear"), lives);
        assertThat(refusal.code()).isEqualTo("stress-undetermined");
        assertThat(refusal.cause()).contains("'x' and 'y'", "fit equally well");
    }

    @Test
    void oneRampCannotTellTheStressFromTheShape() {
        Lifetimes lives = new Lifetimes()
                .under(Profile.named("ramp", List.of("volts"))
                        .ramp(100, new double[] {0}, new double[] {50})
                        .build());
        DoubleStream.of(41, 55, 62, 70, 83).forEach(lives::failed);
        assertThat(refusal(WEIBULL.withStress("volts", "power"), lives).code()).isEqualTo("profile-undetermined");
    }

    @Test
    void aFailureBeforeAFixedThresholdIsImpossible() {
        assertThat(refusal(Model.of("threshold").withFixed("threshold", 5), failures(2, 8, 12))
                        .code())
                .isEqualTo("impossible-data");
    }

    /**
     * With a threshold before 10, the empty first interval costs likelihood at once. With one after 10, the second interval
     * has too few failures for the rest. Neither slope vanishes at 10.
     */
    @Test
    void aMaximumWhereLivesStartAtAnInspectionIsACorner() {
        Lifetimes lives = new Lifetimes()
                .count(30)
                .failedBetween(10, 20)
                .count(12)
                .failedBetween(20, 30)
                .count(5)
                .failedBetween(30, 40)
                .count(3)
                .survived(40);
        Notice refusal = refusal(Model.of("threshold").withFixed("shape", 1).withFixed("scale", 20), lives);
        assertThat(refusal.code()).isEqualTo("no-maximum");
        assertThat(refusal.cause()).contains("lives start exactly at an inspection");
    }

    @Test
    void groupsOfOneUnitHaveNoSpreadOfTheirOwn() {
        Lifetimes lives = new Lifetimes();
        IntStream.of(3, 8, 11, 20, 45).forEach(time -> lives.in("L" + time).failed(time));
        assertThat(refusal(LOGNORMAL.withRandom(new RandomEffects("lot", List.of())), lives)
                        .toString())
                .contains("Each lot holds one unit");
    }
}
