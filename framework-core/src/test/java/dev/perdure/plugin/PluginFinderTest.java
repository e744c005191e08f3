package dev.perdure.plugin;

import static dev.perdure.study.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.SmallModels;
import dev.perdure.api.Extension;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Plugin;
import dev.perdure.study.Choice;
import dev.perdure.study.Warning;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginFinderTest {
    @TempDir
    Path folder;

    /** Made for a later release. */
    public static final class TooNew extends ExtraPlugins.Empty {
        @Override
        public int apiVersion() {
            return API_VERSION + 1;
        }
    }

    /** Fails when it is asked what it brings. */
    public static final class Broken extends ExtraPlugins.Empty {
        @Override
        public List<Extension<LifeModel>> models() {
            throw new IllegalStateException("no models today");
        }
    }

    /** Brings a name that is taken. */
    public static final class Rival extends ExtraPlugins.Empty {
        @Override
        public List<Extension<LifeModel>> models() {
            return List.of(Extension.of("rayleigh", "", SmallModels.CONSTANT_RATE));
        }
    }

    private void jar(String name, String entry, String text) throws IOException {
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            out.putNextEntry(new JarEntry(entry));
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    @Test
    void aPluginThatCannotBeUsedIsReportedAndTheRestLoad() {
        Catalog catalog = ExtraPlugins.load(folder, TooNew.class, Broken.class, ExtraPlugins.Empty.class, Rival.class)
                .catalog();

        assertThat(catalog.plugins()).extracting(Plugin::name).containsOnlyOnce("core", "small", "extra");
        assertThat(catalog.warnings())
                .extracting(Warning::message)
                .satisfiesExactly(
                        first -> assertThat(first).contains("Upgrade Perdure"),
                        second -> assertThat(second).contains("no models today"),
                        third -> assertThat(third).contains("already loaded"));
    }

    @Test
    void aNameThatTwoPluginsBringNeedsItsPluginsToo() {
        Catalog catalog = ExtraPlugins.load(folder, Rival.class).catalog();

        assertRefused("ambiguous-name", "", () -> catalog.find(ExtensionPoint.MODEL, "rayleigh"));
        assertThat(catalog.create(ExtensionPoint.MODEL, Choice.of("extra:rayleigh")))
                .isSameAs(SmallModels.CONSTANT_RATE);
        assertThat(catalog.nameOf(ExtensionPoint.MODEL, catalog.find(ExtensionPoint.MODEL, "small:rayleigh")))
                .isEqualTo("small:rayleigh");
    }

    @Test
    void eachJarThatIsNoPluginGetsOneWarning() throws IOException {
        Files.writeString(folder.resolve("a.jar"), "half a download");
        jar("b.jar", "library.txt", "");
        // A plugin's loader does not show it the host's classes.
        jar("c.jar", ExtraPlugins.SERVICES, Rival.class.getName());
        Files.writeString(folder.resolve("notes.txt"), "");

        assertThat(Catalog.load(List.of(folder, folder, folder.resolve("absent")))
                        .warnings())
                .extracting(Warning::message)
                .satisfiesExactly(
                        corrupt -> assertThat(corrupt).contains("a.jar", "not a readable jar"),
                        library -> assertThat(library).contains("b.jar", "lists no class"),
                        hidden -> assertThat(hidden).contains("c.jar", "not found"),
                        absent -> assertThat(absent).contains("cannot be read as a folder"));
    }
}
