package dev.perdure.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JavadocTest {
    @Test
    void everyPublicTypeSaysWhichReleaseBroughtIt() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/main/java/dev/perdure/api"))) {
            for (Path file : files.toList()) {
                String source = Files.readString(file);
                int type = source.indexOf("\npublic ");
                if (type >= 0) {
                    assertThat(source.substring(0, type)).as(file.toString()).containsPattern("@since 1\\.\\d");
                }
            }
        }
    }
}
