package dev.perdure.analysis.internal.workbook;

import dev.perdure.analysis.file.InputFile;
import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Set;

/** Tells a workbook from text, and names the files that are neither, so that nobody is told that a sound file is damaged. */
public final class OtherFormats {
    private static final int START = 512;

    private OtherFormats() {}

    /** Whether it is a zip file, as a workbook is. Refuses the other spreadsheets that its first bytes show. */
    public static boolean isZip(InputFile file) {
        String start = new String(file.head(START), StandardCharsets.ISO_8859_1);
        if (start.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            throw Notice.of(
                            "bad-workbook",
                            file.name() + " is an Excel 97-2003 workbook (xls), or one with a password.")
                    .mend("Save it as xlsx without a password, or as CSV: open it, and choose Save As.")
                    .badInput();
        }
        if (start.contains("<")) {
            refuseMarkup(file, start.toLowerCase(Locale.ROOT));
        }
        return start.startsWith("PK\u0003\u0004");
    }

    /** Test equipment often writes these under the name xls. */
    private static void refuseMarkup(InputFile file, String start) {
        if (start.matches("(?s)\\W*<\\?xml.*<office:document.*")) {
            throw refusal(file, "a flat OpenDocument spreadsheet (fods)");
        }
        if (start.matches("(?s)\\W*<\\?xml.*(<workbook|excel\\.sheet).*")) {
            throw refusal(file, "an Excel 2003 XML spreadsheet");
        }
        if (start.matches("(?s)\\W*<(!doctype html|html|table)\\b.*")) {
            throw refusal(file, "a web page (HTML)");
        }
    }

    /** By the names of a zip file's parts. */
    static void refuse(InputFile file, Set<String> parts) {
        if (parts.contains("content.xml") && parts.contains("mimetype")) {
            throw refusal(file, "an OpenDocument file (ods)");
        }
        if (parts.contains("xl/workbook.bin")) {
            throw refusal(file, "a binary Excel workbook (xlsb)");
        }
        if (parts.stream().anyMatch(part -> part.endsWith(".iwa"))) {
            throw refusal(file, "an Apple Numbers file");
        }
        if (!parts.isEmpty() && parts.stream().noneMatch(part -> part.endsWith(".xml") || part.endsWith(".rels"))) {
            throw Notice.of("bad-workbook", file.name() + " is a zip archive, and no xlsx workbook.")
                    .mend("Unpack it, and give the file that is inside.")
                    .badInput();
        }
    }

    private static InputException refusal(InputFile file, String format) {
        return Notice.of("bad-workbook", file.name() + " is " + format + ", which Perdure does not read.")
                .mend("Save it as xlsx or CSV: open it in a spreadsheet program, and choose Save As or Export.")
                .badInput();
    }
}
