package dev.perdure.analysis.file;

import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;

/** Writes the files of one run, each whole or not at all, and never over an input or one another. Not thread-safe. */
public final class OutputFiles {
    private static final int MOST_LINKS = 40;

    private final List<Path> taken = new ArrayList<>();

    /** Starts with no inputs. */
    public OutputFiles() {}

    /** Keeps outputs off this file. */
    public void protect(Path input) {
        taken.add(input);
    }

    /** Refuses, before any work is done, what {@link #write} would refuse after it; also a file that is named twice. */
    public void check(List<Path> targets) {
        List<Path> others = new ArrayList<>(taken);
        for (Path target : targets) {
            refuseTaken(target, others);
            if (!isStream(target)) {
                tryFolder(target, Objects.requireNonNull(real(target).getParent()));
                others.add(target);
            }
        }
    }

    /** Refuses a folder in which no file can be written. It need not exist yet. */
    public void checkFolder(Path folder, List<Path> otherOutputs) {
        if (otherOutputs.stream()
                .anyMatch(file -> folder.toAbsolutePath()
                        .normalize()
                        .startsWith(file.toAbsolutePath().normalize()))) {
            throw Notice.of("bad-output", folder + " would have to be a folder and a file at once.")
                    .mend("Choose another name.")
                    .badInput();
        }
        tryFolder(folder, folder.toAbsolutePath());
    }

    /** Writes a file, with any folders that it needs. One that it replaces keeps its permissions. */
    public void write(Path target, String text) {
        refuseTaken(target, taken);
        try {
            if (isStream(target)) {
                Files.writeString(target, text, StandardOpenOption.APPEND);
                return;
            }
            Path real = real(target);
            Path folder = Objects.requireNonNull(real.getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Path draft = draftIn(folder);
            try {
                create(draft, real);
                Files.write(
                        draft,
                        text.getBytes(StandardCharsets.UTF_8),
                        StandardOpenOption.SYNC,
                        StandardOpenOption.WRITE);
                copyAccess(real, draft);
                Files.move(draft, real, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
            taken.add(real);
        } catch (IOException e) {
            throw unwritable(target, e);
        }
    }

    private static boolean hasPermissions(Path file) {
        return Files.exists(file)
                && file.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    /** The draft of a replacement is private until it is whole, since what it replaces may be. */
    private static void create(Path draft, Path replaced) throws IOException {
        if (hasPermissions(replaced)) {
            Files.createFile(draft, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        } else {
            Files.createFile(draft);
        }
    }

    private static void copyAccess(Path replaced, Path draft) throws IOException {
        if (!hasPermissions(replaced)) {
            return;
        }
        PosixFileAttributes old = Files.readAttributes(replaced, PosixFileAttributes.class);
        PosixFileAttributeView fresh = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        Set<PosixFilePermission> permissions = new HashSet<>(old.permissions());
        try {
            fresh.setGroup(old.group());
            fresh.setOwner(old.owner());
        } catch (FileSystemException notOurs) {
            // Only a privileged user can give a file away; another group must not inherit the old one's rights.
            if (!fresh.readAttributes().group().equals(old.group())) {
                permissions.removeAll(PosixFilePermissions.fromString("---rwx---"));
            }
        }
        fresh.setPermissions(permissions);
    }

    private static Path draftIn(Path folder) {
        return folder.resolve(".perdure-" + Long.toHexString(new SplittableRandom().nextLong()) + ".tmp");
    }

    private static void tryFolder(Path target, Path folder) {
        Path existing = folder;
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing)) {
            throw Notice.of("bad-output", target + " cannot be written: " + existing + " is not a folder.")
                    .mend("Choose another place.")
                    .badInput();
        }
        try {
            Files.delete(Files.createFile(draftIn(existing)));
        } catch (IOException e) {
            throw unwritable(target, e);
        }
    }

    private static void refuseTaken(Path target, List<Path> others) {
        if (Files.isDirectory(target)) {
            throw Notice.of("bad-output", target + " is a folder.")
                    .mend("Name a file to write.")
                    .badInput();
        }
        for (Path other : others) {
            if (isSame(other, target)) {
                throw Notice.of(
                                "bad-output",
                                target
                                        + " is an input of this run, or already one of its outputs, and is not overwritten.")
                        .mend("Choose another name.")
                        .badInput();
            }
        }
    }

    private static boolean isSame(Path a, Path b) {
        try {
            if (Files.exists(a) && Files.exists(b)) {
                return Files.isRegularFile(b) && Files.isSameFile(a, b);
            }
            return real(a).normalize().equals(real(b).normalize());
        } catch (IOException e) {
            throw unwritable(b, e);
        }
    }

    private static Path real(Path target) {
        try {
            return Files.isRegularFile(target) ? target.toRealPath() : target.toAbsolutePath();
        } catch (IOException e) {
            throw unwritable(target, e);
        }
    }

    /** A device, a pipe, or a file that this process was handed open. None can be replaced, only added to. */
    private static boolean isStream(Path target) {
        if (!Files.isRegularFile(target)) {
            return Files.exists(target);
        }
        try {
            Path step = target.toAbsolutePath();
            for (int links = 0; links < MOST_LINKS; links++) {
                Path folder = Objects.requireNonNull(step.getParent()).toRealPath();
                if (folder.toString().matches("/dev/fd|/proc/.*/fd")) {
                    return true;
                }
                if (!Files.isSymbolicLink(step)) {
                    break;
                }
                step = folder.resolve(Files.readSymbolicLink(step));
            }
            return false;
        } catch (IOException e) {
            throw unwritable(target, e);
        }
    }

    private static InputException unwritable(Path target, IOException fault) {

        return Notice.of("bad-output", target + " cannot be written: " + reason(fault) + ".")
                .mend("Choose another place.")
                .badInput(fault);
    }

    private static String reason(IOException fault) {
        if (fault instanceof AccessDeniedException) {
            return "permission denied";
        }
        return fault instanceof FileSystemException system
                ? Objects.requireNonNullElse(system.getReason(), "its folder takes no new file")
                : String.valueOf(fault.getMessage());
    }
}
