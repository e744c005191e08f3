package dev.perdure.analysis;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    @TempDir
    Path folder;

    private Run fit(byte[] bytes, String settings) throws IOException {
        return Run.on("fit", Files.write(folder.resolve("data.csv"), bytes), "model=exponential " + settings);
    }

    private Run fit(String rows, String settings) throws IOException {
        return fit(rows.replace("//", "\n").getBytes(StandardCharsets.UTF_8), settings == null ? "" : settings);
    }

    @Test
    void everyLimitHasAClearRefusal() throws IOException {
        fit("hours" + ",x".repeat(20_000) + "//1" + ",1".repeat(20_000), "").refuses("too-large", "16,384 columns");
        fit("hours,note//1," + "x".repeat(40_000), "").refuses("too-large", "32,767 characters");
        fit(
                        "hours,lot"
                                + IntStream.range(0, 300)
                                        .mapToObj(i -> "//5,L" + i)
                                        .collect(Collectors.joining()),
                        "stresses.lot=category")
                .refuses("too-large", "more than 200");
        fit(new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0, 0, 0}, "")
                .refuses("bad-workbook", "Save it as xlsx");
        Run.on("fit", Run.write(folder, "big.yaml", "# " + "x".repeat(2 << 20))).refuses("too-large", "1 MB");
        Run.on("fit", Run.write(folder, "deep.yaml", "use: " + "[".repeat(40) + "]".repeat(40)))
                .refuses("too-large", "nested");
        Run.on("simulate", Run.EXAMPLES.resolve("adhesive-plan.yaml"), "simulation.runs=1e9")
                .refuses("bad-value", "1,000,000");
    }
}
