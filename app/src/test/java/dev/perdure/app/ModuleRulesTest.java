package dev.perdure.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the dependency rules in the poms cannot see. */
class ModuleRulesTest {
    @ParameterizedTest
    @ValueSource(strings = {"../framework-core/src/main/java", "../framework-study/src/main/java", "src/main/java"})
    void coreAndAppNameNoModel(String folder) throws IOException {
        Catalog catalog = Catalog.load(List.of());
        List<String> names = catalog.offers(ExtensionPoint.MODEL).stream()
                .map(offer -> '"' + offer.extension().name() + '"')
                .toList();
        assertThat(names).isNotEmpty();
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readString(file))
                        .as(file.toString())
                        .doesNotContain(names)
                        .doesNotContain("dev.perdure.model");
            }
        }
    }
}
