package dev.perdure.analysis.internal.lives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NevadaColumnsTest {
    private static final List<List<String>> CHART = List.of(
            List.of("Bulan", "Jan", "Feb", "Mar"),
            List.of("Jumlah", "100", "120", "90"),
            List.of("Feb", "2", "", ""),
            List.of("Mar", "3", "1", ""),
            List.of("Apr", "1", "2", "1"),
            List.of("Catatan", "2", "see May", ""),
            List.of("Retur", "6", "3", "1"));

    @TempDir
    Path folder;

    @Test
    void anyOrderOfColumnsGivesOneFit() {
        double expected = Run.onRows(
                        folder, "fit", "from,to,count//0,1,4//1,2,5//2,3,1//3,,94//2,,117//1,,89", "model=weibull")
                .number("logLikelihood");
        Random random = new Random(8);
        for (int run = 0; run < 60; run++) {
            List<List<String>> columns = new ArrayList<>(CHART);
            Collections.shuffle(columns, random);
            String rows = IntStream.range(0, 4)
                    .mapToObj(row ->
                            columns.stream().map(column -> column.get(row)).collect(Collectors.joining(",")))
                    .collect(Collectors.joining("//"));

            assertThat(Run.onRows(folder, "fit", rows, "model=weibull data.layout=nevada")
                            .number("logLikelihood"))
                    .as(rows)
                    .isCloseTo(expected, within(1e-8));
        }
    }
}
