package dev.perdure.analysis.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Failure_Time (h)|failuretimeh|failuretime",
                "Ｔｅｍｐ（Ｃ）|tempc|temp",
                "(hours)|hours|hours",
                "Größe [mm]|größemm|größe"
            })
    void aKeyDropsSignsAndAStemTheBrackets(String name, String key, String stem) {
        assertThat(Names.key(name)).isEqualTo(key);
        assertThat(Names.stem(name)).isEqualTo(stem);
    }

    @Test
    void theClosestKindOfMatchWins() {
        List<String> names = List.of("Temp (C)", "TEMP", "temp", "Volts (kV)", "Volts (V)", "load");
        assertThat(Names.matches("temp", names)).containsExactly(2);
        assertThat(Names.matches("Temp", names)).containsExactly(1, 2);
        assertThat(Names.matches("volts", names)).containsExactly(3, 4);
        assertThat(Names.matches("Load (N)", names)).containsExactly(5);
        assertThat(Names.matches("tem", names)).isEmpty();
    }

    @Test
    void aNameOfSignsAloneMustMatchExactly() {
        assertThat(Names.matches("%", List.of("#", "", "%"))).containsExactly(2);
        assertThat(Names.matches("%", List.of("#", ""))).isEmpty();
    }
}
