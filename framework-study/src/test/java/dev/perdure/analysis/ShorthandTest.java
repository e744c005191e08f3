package dev.perdure.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.perdure.api.InputException;
import dev.perdure.api.Location;
import dev.perdure.api.Notice;
import dev.perdure.workbench.Workbench;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each key's shorthand means what a study would write. */
class ShorthandTest {
    private static Study lay(Study study, String name, String... lines) {
        Key key = Workbench.analyses().stream()
                .flatMap(analysis -> analysis.keys().stream())
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        return study.withShorthand(key, List.of(lines), "the form");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "confidence§0.8;0.9§confidence: 0.9",
                "quantiles§0.1, 0.2;0.5§quantiles: [0.1, 0.2, 0.5]",
                "fixed§shape=2,scale:v=-1;mu=0§fixed: {shape: 2, 'scale:v': -1, mu: 0}",
                "fixed§correlation[rate,span]=0.5§fixed: {'correlation[rate,span]': 0.5}",
                "model§gamma-process,time=power§model: {name: gamma-process, time: power}",
                "estimator§pseudo-ml,warranty.age=12§estimator: {name: pseudo-ml, warranty: {age: 12}}",
                "models§gamma-process,time=power,wiener-process§models: [{name: gamma-process, time: power}, wiener-process]",
                "stresses§t=arrhenius,unit=kelvin,v=power§stresses: {t: {relation: arrhenius, unit: kelvin}, v: power}",
                "stresses§v=power,affects=scale+shape§stresses: {v: {relation: power, affects: [scale, shape]}}"
            })
    void linesGiveTheValuesOfAStudy(String key, String lines, String yaml) {
        assertThat(lay(Run.BENCH.blank(), key, lines.split(";")).root().plain())
                .isEqualTo(Run.yaml(yaml).plain());
    }

    @Test
    void pairsAreAddedToThoseOfTheStudyAndListsReplaceIts() {
        Study study = Run.BENCH.blank().with("use", Map.of("a", 1, "b", 2)).with("times", List.of(5, 6));
        assertThat(lay(lay(study, "use", "b=3"), "times", "7").root().plain())
                .isEqualTo(Run.yaml("{use: {a: 1, b: 3}, times: [7]}").plain());
    }

    @Test
    void halfAPairIsRefusedAtItsSource() {
        Notice notice = catchThrowableOfType(InputException.class, () -> lay(Run.BENCH.blank(), "fixed", "shape="))
                .notice();
        assertThat(notice.key()).contains("fixed");
        assertThat(notice.place()).contains(new Location("the form", 0));
    }
}
