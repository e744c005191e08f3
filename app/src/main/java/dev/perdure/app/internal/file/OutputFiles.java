package dev.perdure.app.internal.file;

import dev.perdure.api.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;

/** Writes files whole or not at all, and never over an input. */
public final class OutputFiles {
    private final List<Path> taken = new ArrayList<>();

    public void protect(Path input) {
        taken.add(input);
    }

    /** Refuses early what {@link #write} would refuse after the work is done. */
    public void check(Path target) {
        for (Path input : taken) {
            try {
                if (Files.exists(target) && Files.isSameFile(input, target)) {
                    throw new InputException(
                            target
                                    + " is an input of this run, or already one of its outputs, and is not overwritten. Choose another name.");
                }
            } catch (IOException e) {
                throw Source.unreadable(target.toString(), e);
            }
        }
        if (Files.isDirectory(target)) {
            throw new InputException(target + " is a folder. Name a file to write.");
        }
    }

    public void write(Path target, String text) {
        check(target);
        try {
            if (Files.exists(target) && !Files.isRegularFile(target)) {
                // A device or a pipe cannot be replaced, only written to.
                Files.writeString(target, text);
                return;
            }
            Path real = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
            Path folder = Objects.requireNonNull(real.getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Path draft = folder.resolve(".perdure-" + Long.toHexString(new SplittableRandom().nextLong()) + ".tmp");
            try {
                Files.write(
                        draft,
                        text.getBytes(StandardCharsets.UTF_8),
                        StandardOpenOption.CREATE_NEW,
                        StandardOpenOption.SYNC);
                Files.move(draft, real, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
            taken.add(real);
        } catch (IOException e) {
            throw new InputException(
                    target + " cannot be written (" + e.getClass().getSimpleName() + ": " + e.getMessage()
                            + "). Choose another place.",
                    e);
        }
    }
}
