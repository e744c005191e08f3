package dev.perdure.analysis.internal.table;

import dev.perdure.analysis.file.InputFile;
import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * A file's character set.
 *
 * @param charset the character set
 * @param guessed whether nothing in the file or from the user settled it
 */
public record Decoding(Charset charset, boolean guessed) {
    private static final int HEAD = 1 << 16;
    private static final List<String> CODE_PAGES = List.of(
            "windows-1252",
            "x-windows-949",
            "windows-31j",
            "GB18030",
            "x-windows-950",
            "EUC-JP",
            "windows-1250",
            "windows-1251",
            "x-MacRoman",
            "IBM850");

    /** Detectors name the standards; Windows writes these supersets of them. */
    private static final Map<String, String> SUPERSETS = Map.of(
            "EUC-KR",
            "x-windows-949",
            "CP949",
            "x-windows-949",
            "SHIFT_JIS",
            "windows-31j",
            "CP932",
            "windows-31j",
            "GB18030",
            "GB18030",
            "BIG5",
            "x-windows-950",
            "EUC-JP",
            "EUC-JP");

    /**
     * Settles the character set.
     *
     * @param stated what the user said, or null
     * @param named text that the user expects in the file, such as the names of columns
     * @param known words that such files often hold
     */
    public static Decoding of(
            InputFile source, @Nullable String stated, Collection<String> named, Collection<String> known) {
        byte[] head = source.head(HEAD);
        Charset marked = marked(head);
        if (stated != null) {
            Charset charset = named(stated);
            return new Decoding(marked != null && marked.name().startsWith(charset.name()) ? marked : charset, false);
        }
        if (marked != null) {
            return new Decoding(marked, false);
        }
        if (isUtf8(source)) {
            return new Decoding(StandardCharsets.UTF_8, false);
        }
        List<Charset> possible = CODE_PAGES.stream()
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .filter(page -> decodes(source, page))
                .toList();
        for (Collection<String> hints : List.of(named, known)) {
            Optional<Charset> best = possible.stream()
                    .filter(page -> found(head, page, hints) > 0)
                    .max(Comparator.comparingLong(page -> found(head, page, hints)));
            if (best.isPresent()) {
                return new Decoding(best.get(), false);
            }
        }
        return new Decoding(
                detected(head)
                        .filter(possible::contains)
                        .orElse(possible.isEmpty() ? StandardCharsets.ISO_8859_1 : possible.get(0)),
                true);
    }

    public static boolean isUtf8(InputFile source) {
        return decodes(source, StandardCharsets.UTF_8);
    }

    /** Whether the file is long, and its first part has plain characters alone. */
    public static boolean startsAsLongAscii(InputFile source) {
        byte[] head = source.head(HEAD);
        int plain = 0;
        while (plain < head.length && head[plain] > 0) {
            plain++;
        }
        return plain == HEAD;
    }

    private static Charset named(String name) {
        try {
            return Charset.forName(SUPERSETS.getOrDefault(name.toUpperCase(Locale.ROOT), name));
        } catch (IllegalArgumentException e) {
            throw Notice.of("bad-value", "'" + name + "' is no known encoding.")
                    .about("data.encoding")
                    .mend("Try UTF-8, UTF-16, windows-1252, cp949, shift_jis, gb18030 or big5.")
                    .badInput(e);
        }
    }

    /** By a byte-order mark, or by the zero bytes that wide characters put beside plain letters. */
    private static @Nullable Charset marked(byte[] head) {
        String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName(start.startsWith("ff") ? "UTF-32LE" : "UTF-32BE");
        }
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (start.startsWith("fffe") || (zeros[1] > head.length / 4 && zeros[0] < zeros[1] / 4)) {
            return StandardCharsets.UTF_16LE;
        }
        if (start.startsWith("feff") || (zeros[0] > head.length / 4 && zeros[1] < zeros[0] / 4)) {
            return StandardCharsets.UTF_16BE;
        }
        return start.startsWith("efbbbf") ? StandardCharsets.UTF_8 : null;
    }

    private static boolean decodes(InputFile source, Charset charset) {
        try (Reader reader = new InputStreamReader(source.open(), charset.newDecoder())) {
            return reader.skip(Long.MAX_VALUE) >= 0;
        } catch (CharacterCodingException e) {
            return false;
        } catch (IOException e) {
            throw InputFile.unreadable(source.name(), e);
        }
    }

    private static long found(byte[] head, Charset charset, Collection<String> hints) {
        String text = new String(head, charset).toLowerCase(Locale.ROOT);
        return hints.stream()
                .filter(hint -> hint.chars().anyMatch(c -> c > 127) && text.contains(hint.toLowerCase(Locale.ROOT)))
                .count();
    }

    /** The detector is trusted for East Asian text only: on a few accented letters it guesses wildly. */
    private static Optional<Charset> detected(byte[] head) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(head, 0, head.length);
        detector.dataEnd();
        return Optional.ofNullable(detector.getDetectedCharset())
                .map(SUPERSETS::get)
                .map(Charset::forName);
    }

    /** The text without its byte-order mark. Reading it fails at bytes that the character set does not allow. */
    public Reader open(InputFile source) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(source.open(), charset.newDecoder()), 1 << 16);
        do {
            reader.mark(1);
        } while (reader.read() == '\uFEFF');
        reader.reset();
        return reader;
    }

    public InputException fault(InputFile source, Exception cause) {
        boolean coding =
                cause instanceof CharacterCodingException || cause.getCause() instanceof CharacterCodingException;
        return coding
                ? Notice.of("bad-encoding", source.name() + " is not valid " + charset + " text.")
                        .mend("Name its encoding with ", Setting.of("data.encoding"), ", or save it as UTF-8.")
                        .badInput(cause)
                : InputFile.unreadable(source.name(), cause);
    }
}
