package dev.perdure.analysis.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.perdure.analysis.Run;
import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
    private final OutputFiles files = new OutputFiles();

    @TempDir
    Path folder;

    private static void assertRefused(Runnable writing, String words) {
        Notice notice = catchThrowableOfType(InputException.class, writing::run).notice();
        assertThat(notice.code()).isEqualTo("bad-output");
        assertThat(notice.cause()).contains(words);
    }

    @Test
    void aFileGetsItsFoldersAndLeavesNoDraft() {
        files.write(folder.resolve("a/b/out.txt"), "text");
        assertThat(folder.resolve("a/b/out.txt")).hasContent("text");
        assertThat(folder.resolve("a/b").toFile().list()).containsExactly("out.txt");
    }

    @Test
    void neitherAnInputNorAnEarlierOutputIsReplaced() throws IOException {
        Path input = Run.write(folder, "in.csv", "data");
        files.protect(input);
        files.write(folder.resolve("out.txt"), "first");
        Path detour = Files.createDirectory(folder.resolve("sub")).resolve("../in.csv");
        assertRefused(() -> files.write(detour, "lost"), "not overwritten");
        assertRefused(() -> files.write(folder.resolve("out.txt"), "second"), "not overwritten");
        assertThat(input).hasContent("data");
        assertThat(folder.resolve("out.txt")).hasContent("first");
    }

    @Test
    void aCheckRefusesWhatCannotBeWrittenAndWritesNothing() {
        Path file = Run.write(folder, "file", "");
        Path fresh = folder.resolve("new/x");
        files.check(List.of(fresh));
        assertRefused(() -> files.check(List.of(folder)), "is a folder");
        assertRefused(() -> files.check(List.of(file.resolve("x"))), "is not a folder");
        assertRefused(() -> files.check(List.of(fresh, fresh)), "already one of its outputs");
        assertRefused(() -> files.checkFolder(fresh.resolve("plots"), List.of(fresh)), "a folder and a file at once");
        assertThat(folder.toFile().list()).containsExactly("file");
    }
}
