package dev.perdure.analysis.file;

import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Which files a study may open, and what is in them. It is the caller's to say, never the study's. */
@FunctionalInterface
public interface FileAccess {
    /** Opens a file, or throws an {@link InputException} that says why not. */
    InputFile open(Path path);

    /** Any file that this process can read. */
    static FileAccess any() {
        return InputFile::of;
    }

    /** The files in a folder and below it. A link that leads out of it is refused. */
    static FileAccess within(Path folder) {
        return path -> {
            if (!resolved(path).startsWith(resolved(folder))) {
                throw refusal(path);
            }
            return InputFile.of(path);
        };
    }

    /** These contents alone, by the names that a study gives them. Nothing on disk is opened. */
    static FileAccess of(Map<String, byte[]> contents) {
        Map<Path, InputFile> files = new HashMap<>();
        contents.forEach((name, bytes) ->
                files.put(Path.of(name).normalize(), InputFile.of(name, new ByteArrayInputStream(bytes))));
        return path -> Optional.ofNullable(files.get(path.normalize())).orElseThrow(() -> refusal(path));
    }

    /** With every link followed, as far as the path exists. */
    private static Path resolved(Path path) {
        Path absolute = path.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException missing) {
            Path parent = absolute.getParent();
            return parent == null
                    ? absolute
                    : resolved(parent).resolve(absolute.getFileName()).normalize();
        }
    }

    private static InputException refusal(Path path) {
        return Notice.of("file-not-allowed", path + " is not among the files that this study may open.")
                .mend("Name one that came with it.")
                .badInput();
    }
}
