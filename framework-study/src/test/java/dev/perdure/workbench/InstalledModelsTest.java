package dev.perdure.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perdure.analysis.Run;
import dev.perdure.api.InputException;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstalledModelsTest {
    @ParameterizedTest
    @CsvSource({
        "weibull,''",
        "normal,stress that changes",
        "weibull-3p,stress that changes;random effects",
        "saturating-path,repairs and forecasts"
    })
    void aCheckNamesTheFeaturesThatAModelLacks(String model, String lacking) {
        assertThat(Run.json(Run.BENCH.check(model).json()).get("features").items().stream()
                        .filter(each -> each.get("possible").text().equals("false"))
                        .map(each -> each.get("name").text())
                        .filter(name -> !name.startsWith("causes"))
                        .collect(Collectors.joining(";")))
                .isEqualTo(lacking);
    }

    @Test
    void everyExtensionThatTheFirstReleaseLackedGivesWay() {
        String released =
                "ml em profile pseudo-ml arrhenius eyring power linear reciprocal logit category quantile fail-probability coefficient d-optimal"
                        + " competing-exponential competing-weibull exponential frailty-gamma frailty-lab-field frailty-none frailty-stable gamma-process gamma"
                        + " inverse-gaussian-process logistic loglogistic lognormal normal sev weibull-limited weibull wiener-process";
        Catalog catalog = Catalog.load(List.of());
        assertThat(ExtensionPoint.ALL.stream()
                        .flatMap(point -> catalog.offers(point).stream())
                        .filter(offer -> !offer.extension().yields())
                        .map(offer -> offer.extension().name()))
                .containsExactlyInAnyOrder(released.split(" "));
    }

    @Test
    void oneModelIsListedWithItsParametersAndAllWithout() {
        assertThat(Run.BENCH.list("weibull").summary())
                .contains("Plugin classic", "parameter scale", "moved by stress")
                .doesNotContain("lognormal");
        assertThat(Run.BENCH.list("").summary())
                .contains("lognormal", "arrhenius", "linear-path")
                .doesNotContain("parameter scale");
        assertThatThrownBy(() -> Run.BENCH.list("weibul"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Did you mean 'weibull'");
    }
}
