package dev.perdure.bench.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.Perdure;
import dev.perdure.bench.answers.OutsidePlugin;
import dev.perdure.fit.Bounds;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoverageTest {
    @TempDir
    Path scratch;

    /** A design whose truth is wrong would miss it in most runs. */
    @Test
    void inEveryDesignAutomaticBoundsMostlyHoldTheTruth() throws IOException {
        Perdure perdure = Perdure.load(OutsidePlugin.install(scratch)).withThreads(1);
        for (Design design : Coverage.designs()) {
            List<Boolean> held = IntStream.range(0, 5)
                    .boxed()
                    .flatMap(run -> Coverage.run(perdure, design, Bounds.Method.AUTO, 1, run).held().stream())
                    .toList();
            assertThat(Collections.frequency(held, true)).as(design.name()).isGreaterThanOrEqualTo(15);
        }
    }
}
