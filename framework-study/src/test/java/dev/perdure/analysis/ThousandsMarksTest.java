package dev.perdure.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThousandsMarksTest {
    @TempDir
    Path folder;

    @Test
    void thousandsMarksAreCaughtInAStudysLists() {
        Run.write(folder, "d.csv", "hours\n5\n9\n");
        for (String list : List.of("[5,000]", "[1,500, 2,500]")) {
            Run.on("fit", Run.write(folder, "s.yaml", "model: weibull\ndata: d.csv\ntimes: " + list))
                    .refuses("thousands-mark", "line 3", "thousands mark");
        }
        assertThat(Run.on("fit", Run.write(folder, "s.yaml", "model: weibull\ndata: d.csv\ntimes: [1,500]"))
                        .warnings())
                .contains("thousands-mark");
        assertThat(Run.on("fit", Run.write(folder, "s.yaml", "model: weibull\ndata: d.csv\ntimes: [1, 500]"))
                        .warnings())
                .doesNotContain("thousands-mark");
    }
}
