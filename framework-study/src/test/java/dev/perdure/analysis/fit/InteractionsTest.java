package dev.perdure.analysis.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InteractionsTest {
    @TempDir
    Path folder;

    private Run fit(String rows, String settings) {
        return Run.onRows(folder, "fit", rows, settings);
    }

    @Test
    void aSquareEqualsAColumnOfSquaresAndNeedsAThirdLevelInAPlan() {
        String rows = "hours,v,q//90,1,1//130,1,1//50,2,4//77,2,4//9,3,9//20,3,9//4,4,16";
        assertThat(fit(rows, "model=weibull stresses.v=linear interactions=v*v use.v=0.5")
                        .number("quantiles/0/lower"))
                .isCloseTo(
                        fit(rows, "model=weibull stresses.v=linear stresses.q=linear use.v=0.5 use.q=0.25")
                                .number("quantiles/0/lower"),
                        withinPercentage(1e-6));
        Path study = Run.write(
                folder,
                "s.yaml",
                "{model: exponential, stresses: {v: linear}, interactions: [[v, v]], use: {v: -2}, criterion: d-optimal,"
                        + " assume: {coefficients: {'mean:intercept': 0, 'mean:v': -0.1, 'mean:v*v': -0.1}}, test: {units: 300, duration: 900, range: {v: [-1, 1]}}}");
        assertThat(Run.on("plan", study).at("levels").items())
                .hasSize(3)
                .allSatisfy(level -> assertThat(level.get("fraction").number()).isCloseTo(1.0 / 3, within(1e-3)));
        assertThat(Run.on("simulate", study, "simulation.runs=200")
                        .number("analyses/exponential/coefficients/mean:v*v/mean"))
                .isCloseTo(-0.1, within(0.035));
        fit(rows, "model=weibull stresses.v=linear interactions=v*w").refuses("unknown-name", "'w'");
    }
}
