package dev.perdure.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressLineTest {
    @Test
    @Timeout(60)
    void workThatReportsNoStepsIsShownAndThenCleared() throws InterruptedException {
        ByteArrayOutputStream shown = new ByteArrayOutputStream();
        PrintStream err = new PrintStream(shown, true, StandardCharsets.UTF_8);
        ProgressLine line = new ProgressLine(new Console(InputStream.nullInputStream(), err, err, Map.of(), true));
        while (shown.size() == 0) {
            Thread.sleep(50);
        }
        line.close();
        assertThat(shown.toString(StandardCharsets.UTF_8)).contains("Working").endsWith(" \r");
    }
}
