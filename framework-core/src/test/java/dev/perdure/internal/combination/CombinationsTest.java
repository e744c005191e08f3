package dev.perdure.internal.combination;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.Fits;
import dev.perdure.api.Notice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class CombinationsTest {
    @Test
    void theDocsShowTheTable() throws IOException {
        assertThat(Files.readAllLines(Path.of("..", "docs", "combinations.md")).stream()
                        .filter(line -> line.startsWith("| "))
                        .skip(1)
                        .collect(Collectors.joining("\n")))
                .isEqualTo(
                        Combinations.TABLE.stream().map(CombinationsTest::row).collect(Collectors.joining("\n")));
    }

    private static String row(Combinations.Conflict conflict) {
        return "| " + conflict.feature().words() + " | "
                + conflict.against().stream().map(Feature::words).collect(Collectors.joining("; ")) + " | "
                + conflict.reason() + " | `" + conflict.refusal().code() + "` |";
    }

    @Test
    void eachConflictIsRefusedWithItsReasonAndTheNamesAsText() {
        for (Combinations.Conflict conflict : Combinations.TABLE) {
            for (Feature other : conflict.against()) {
                Notice notice = Fits.badInput(
                        () -> Combinations.check(conflict.feature(), Set.of(other), "5%d", "b", "c", "d"));
                assertThat(notice.code()).isEqualTo(conflict.refusal().code());
                assertThat(notice.cause()).doesNotContain("%s").endsWith(".");
                assertThat(Combinations.reason(conflict.feature(), Set.of(other)))
                        .isEqualTo(conflict.reason());
            }
        }
    }

    @Test
    void whatIsNotListedGoesTogether() {
        assertThat(Combinations.refusal(Feature.FORECAST, Set.of(Feature.LIFE_MODEL, Feature.PROFILES, Feature.PRIORS)))
                .isEmpty();
    }
}
