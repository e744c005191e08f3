package dev.perdure.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScreensTest {
    @ParameterizedTest
    @CsvSource({
        "Windows 11,cp850,,true,IBM850",
        "Windows 11,cp65001,,true,UTF-8",
        "Windows 11,,,false,",
        "Windows 11,,cp437,false,IBM437",
        "Windows 11,,Cp1252,false,",
        "Windows 11,,Cp1252,true,windows-1252",
        "Linux,ANSI_X3.4-1968,,true,"
    })
    void onlyAWindowsConsoleHasACharacterSetOfItsOwn(
            String system, String older, String newer, boolean interactive, String expected) {
        Map<String, String> properties = new HashMap<>(Map.of("os.name", system, "native.encoding", "Cp1252"));
        properties.put("sun.stdout.encoding", older);
        properties.put("stdout.encoding", newer);
        assertThat(Screens.windowsConsole("stdout", properties::get, () -> interactive)
                        .map(Charset::name))
                .isEqualTo(Optional.ofNullable(expected));
    }

    @ParameterizedTest
    @CsvSource({"IBM437,85 °C x 2 ?", "US-ASCII,85 deg C x 2 ?"})
    void whatAConsoleCannotShowHasAStandIn(String charset, String expected) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Screens.printing(bytes, Optional.of(Charset.forName(charset))).println("85 °C × 2 時");
        assertThat(bytes.toString(Charset.forName(charset)).strip()).isEqualTo(expected);
    }
}
