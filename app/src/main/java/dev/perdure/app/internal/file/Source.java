package dev.perdure.app.internal.file;

import dev.perdure.api.InputException;
import dev.perdure.internal.numeric.Background;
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
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An input file that can be read more than once; a pipe is held in memory for that. */
public final class Source {
    private final String name;
    private final @Nullable Path path;
    private final byte[] bytes;
    private Supplier<String> hash = this::computeHash;

    private Source(String name, @Nullable Path path, byte[] bytes) {
        this.name = name;
        this.path = path;
        this.bytes = bytes;
    }

    public static Source of(Path path) {
        String name = path.normalize().toString();
        if (Files.isDirectory(path)) {
            throw new InputException(name + " is a folder. Name a file.");
        }
        if (!Files.exists(path)) {
            throw new InputException("There is no file " + name + "." + nearest(path));
        }
        try (InputStream in = Files.newInputStream(path)) {
            return Files.isRegularFile(path) ? new Source(name, path, new byte[0]) : of(name, in);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    public static Source of(String name, InputStream in) {
        try {
            return new Source(name, null, in.readAllBytes());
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
                    .map(name -> " Did you mean " + name + "?")
                    .orElse(" Check its name.");
        } catch (IOException e) {
            return " Check its folder; a path in a study is relative to the study.";
        }
    }

    public static InputException unreadable(String name, Exception cause) {
        return new InputException(
                name + " cannot be read: "
                        + (cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage()) + ".",
                cause);
    }

    public String name() {
        return name;
    }

    public Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    public InputStream open() throws IOException {
        return path == null ? new ByteArrayInputStream(bytes) : Files.newInputStream(path);
    }

    public byte[] head(int most) {
        try (InputStream in = open()) {
            return in.readNBytes(most);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /** Starts on the hash, which another core can work out while the file is read. */
    public void startHash() {
        hash = Background.start(this::computeHash);
    }

    public String sha256() {
        return hash.get();
    }

    private String computeHash() {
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
