package dev.perdure.app.internal.web;

import dev.perdure.analysis.file.FileAccess;
import dev.perdure.analysis.file.InputFile;
import dev.perdure.api.Notice;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** The files that the page has sent, in memory. When they outgrow their room, the longest unused go first. */
final class Uploads {
    static final int LIMIT_MB = 256;
    static final String TOO_LARGE = "upload-too-large";

    private record Held(InputFile file, long size) {}

    private final Map<String, Held> held = new LinkedHashMap<>(16, 0.75f, true);
    private final long limit;
    private final long room;

    Uploads() {
        this((long) LIMIT_MB << 20, Runtime.getRuntime().maxMemory() / 4);
    }

    Uploads(long limit, long room) {
        this.limit = limit;
        this.room = room;
    }

    long limit() {
        return limit;
    }

    /** The last part of a path from any system. A name never leads anywhere, and is only compared. */
    static String baseName(String path) {
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
                .replaceAll("\\p{Cntrl}", " ")
                .strip();
        return name.matches("[-.]*") ? "data" : name;
    }

    /**
     * Returns the file's id.
     *
     * @param declared its stated size, by which it is refused unread; negative if unknown
     */
    String add(String name, long declared, InputStream content) throws IOException {
        byte[] bytes = declared > limit ? new byte[0] : content.readNBytes((int) limit + 1);
        if (Math.max(declared, bytes.length) > limit) {
            throw Notice.of(
                            TOO_LARGE,
                            baseName(name) + " is larger than " + (limit >> 20) + " MB, which is the page's limit.")
                    .mend("The command line reads files of any size.")
                    .badInput();
        }
        return hold(new Held(InputFile.of(baseName(name), new ByteArrayInputStream(bytes)), bytes.length));
    }

    private synchronized String hold(Held file) {
        long taken = file.size + held.values().stream().mapToLong(Held::size).sum();
        for (Iterator<Held> oldest = held.values().iterator(); taken > room && oldest.hasNext(); oldest.remove()) {
            taken -= oldest.next().size;
        }
        String id = UUID.randomUUID().toString();
        held.put(id, file);
        return id;
    }

    synchronized Optional<InputFile> get(String id) {
        return Optional.ofNullable(held.get(id)).map(Held::file);
    }

    /** Access to these files by their names, and to nothing else. */
    static FileAccess only(List<InputFile> files) {
        return path -> files.stream()
                .filter(file -> file.name().equals(path.toString()))
                .findFirst()
                .orElseThrow(() -> Notice.of("file-needed", "The study needs the file " + path + ".")
                        .mend("Drop it on this page.")
                        .badInput());
    }
}
