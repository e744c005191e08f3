package dev.perdure.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.study.Choice;
import java.util.List;
import org.junit.jupiter.api.Test;

class CatalogTest {
    private static final Catalog CATALOG = Catalog.load(List.of());

    private static Notice refusal(Choice choice) {
        return catchThrowableOfType(InputException.class, () -> CATALOG.create(ExtensionPoint.MODEL, choice))
                .notice();
    }

    @Test
    void anExtensionIsFoundByItsNameOrItsPluginsToo() {
        assertThat(CATALOG.find(ExtensionPoint.MODEL, "small:rayleigh"))
                .isEqualTo(CATALOG.find(ExtensionPoint.MODEL, "rayleigh"));
        assertThat(refusal(Choice.of("raleigh")).code()).isEqualTo(Catalog.NOT_INSTALLED);
        assertThat(refusal(Choice.of("raleigh")).advice(Setting::toString)).startsWith("Did you mean 'rayleigh'?");
    }

    @Test
    void optionsAreHeldAgainstTheirDeclaration() {
        assertThat(refusal(Choice.of("powered")).cause()).contains("needs the option 'power'");
        assertThat(refusal(Choice.of("powered").with("power", "two")).code()).isEqualTo("bad-option");
        assertThat(refusal(Choice.of("powered").with("powr", 2)).code()).isEqualTo("unknown-key");
    }
}
