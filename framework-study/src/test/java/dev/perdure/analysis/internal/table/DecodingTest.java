package dev.perdure.analysis.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.analysis.file.InputFile;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecodingTest {
    private static String text(InputFile file, Decoding decoding) throws IOException {
        StringWriter text = new StringWriter();
        try (Reader reader = decoding.open(file)) {
            reader.transferTo(text);
        }
        return text.toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkSettlesItAndIsDropped(String name) throws IOException {
        InputFile file = Tables.file("\uFEFFtime,°C\n".getBytes(Charset.forName(name)));
        Decoding found = Decoding.of(file, null, List.of(), List.of());
        assertThat(found).isEqualTo(new Decoding(Charset.forName(name), false));
        assertThat(text(file, found)).isEqualTo("time,°C\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
    void wideCharactersShowWithoutAMark(String name) {
        assertThat(Decoding.of(
                                Tables.file("time,status\n1,F\n".getBytes(Charset.forName(name))),
                                null,
                                List.of(),
                                List.of())
                        .charset())
                .isEqualTo(Charset.forName(name));
    }

    @Test
    void anExpectedWordPicksTheCodePage() {
        Charset cyrillic = Charset.forName("windows-1251");
        InputFile file = Tables.file("время\n1\n".getBytes(cyrillic));
        assertThat(Decoding.of(file, null, List.of("Время"), List.of())).isEqualTo(new Decoding(cyrillic, false));
        assertThat(Decoding.of(file, null, List.of(), List.of()).guessed()).isTrue();
    }

    @Test
    void aStatedEncodingMustExistAndFit() {
        InputFile file = Tables.file("durée\n1\n".getBytes(StandardCharsets.ISO_8859_1));
        Tables.assertRefused(() -> Decoding.of(file, "runic", List.of(), List.of()), "bad-value");
        Tables.assertRefused(
                () -> Table.read(file, new Dialect("UTF-8", null, null, null, null), Tables.HINTS, Verdicts.none()),
                "bad-encoding");
    }
}
