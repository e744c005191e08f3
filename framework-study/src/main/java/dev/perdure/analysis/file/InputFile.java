package dev.perdure.analysis.file;

import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.internal.shared.text.Words;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An input file that can be read more than once; a pipe is held in memory for that. */
public final class InputFile {
    /** The code of the refusal of a file that does not exist. */
    public static final String MISSING = "no-such-file";

    private final String name;
    private final @Nullable Path path;
    private final byte[] bytes;

    private InputFile(String name, @Nullable Path path, byte[] bytes) {
        this.name = name;
        this.path = path;
        this.bytes = bytes;
    }

    /** A file on disk. */
    public static InputFile of(Path path) {
        String name = path.normalize().toString();
        if (Files.isDirectory(path)) {
            throw Notice.of("not-a-file", name + " is a folder.")
                    .mend("Name a file.")
                    .badInput();
        }
        if (!Files.exists(path)) {
            throw Notice.of(MISSING, "There is no file " + name + ".")
                    .mend(nearest(path))
                    .badInput();
        }
        try (InputStream in = Files.newInputStream(path)) {
            return Files.isRegularFile(path) ? new InputFile(name, path, new byte[0]) : of(name, in);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /** What is left in a stream, under a name for messages. */
    public static InputFile of(String name, InputStream in) {
        try {
            return new InputFile(name, null, in.readAllBytes());
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    private static String nearest(Path path) {
        try (Stream<Path> siblings =
                Files.list(Objects.requireNonNull(path.toAbsolutePath().getParent()))) {
            List<String> names = siblings.limit(2000)
                    .map(sibling -> String.valueOf(sibling.getFileName()))
                    .sorted()
                    .toList();
            return Words.nearest(String.valueOf(path.getFileName()), names)
                    .map(name -> "Did you mean " + name + "?")
                    .orElse("Check its name.");
        } catch (IOException e) {
            return "Check its folder; a path in a study is relative to the study.";
        }
    }

    /** The refusal of a file whose reading failed. */
    public static InputException unreadable(String name, Exception cause) {
        return Notice.of(
                        "unreadable",
                        name + " cannot be read: "
                                + (cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage())
                                + ".")
                .badInput(cause);
    }

    /** Its name in messages. */
    public String name() {
        return name;
    }

    /** Its path, if it is on disk. */
    public Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    /** Its content, from the start. */
    public InputStream open() throws IOException {
        return path == null ? new ByteArrayInputStream(bytes) : Files.newInputStream(path);
    }

    /** Its first bytes. */
    public byte[] head(int most) {
        try (InputStream in = open()) {
            return in.readNBytes(most);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /** Its SHA-256, in hexadecimal digits. */
    public String sha256() {
        try (InputStream in = open()) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            byte[] buffer = new byte[1 << 16];
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                digest.update(buffer, 0, read);
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException | NoSuchAlgorithmException e) {
            throw unreadable(name, e);
        }
    }
}
