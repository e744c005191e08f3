package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.Field;
import dev.perdure.analysis.Key;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.Value;
import dev.perdure.analysis.internal.table.LineSet;
import dev.perdure.analysis.internal.table.Verdicts;
import dev.perdure.internal.shared.text.Words;
import java.util.List;
import java.util.stream.Stream;

/** The keys that choose and correct rows, so that nobody has to edit the original file. */
public final class EditKeys {
    public static final Key WHERE = Key.of(
                    "data.where",
                    Key.Type.PAIRS,
                    "COLUMN=VALUE[,VALUE]",
                    "Read only the rows that hold one of these values")
            .withField(Field.each(Field.Kind.NAMES, Field.Kind.VALUES))
            .titled("Only rows where");
    public static final Key EXCLUDE = Key.of(
                    "data.exclude", Key.Type.WORDS, "LINE", "Lines of the file to leave out, such as 7,12-15")
            .titled("Leave out lines");
    public static final Key KEEP = Key.of(
                    "data.keep", Key.Type.WORDS, "LINE", "Lines that are data and right, however odd they look")
            .titled("Keep lines");
    public static final Key CORRECTIONS = Key.nested(
                    "data.corrections",
                    Field.of(
                            Field.Kind.ROWS,
                            Field.of(
                                            Field.Kind.GROUP,
                                            Field.of(Field.Kind.VALUE).named("line", "line"),
                                            Field.of(Field.Kind.VALUE).named("column", "column"),
                                            Field.of(Field.Kind.VALUE).named("value", "value"))
                                    .named("", "correction")),
                    "Cells to read otherwise: each with its line, column and value")
            .titled("Corrections");

    private EditKeys() {}

    /** A line that the user has corrected is one of data. */
    public static Verdicts verdicts(Study study) {
        LineSet excluded = lines(study, EXCLUDE);
        LineSet kept = lines(study, KEEP);
        for (Value correction : study.get(CORRECTIONS).items()) {
            kept.add(line(correction), line(correction));
        }
        return new Verdicts(excluded, kept);
    }

    static int line(Value correction) {
        return (int) correction
                .allow(List.of("line", "column", "value"))
                .get("line")
                .need()
                .whole(1, Integer.MAX_VALUE - 1);
    }

    public static LineSet lines(Study study, Key key) {
        LineSet lines = new LineSet();
        for (Value item : study.get(key).items()) {
            String[] ends = item.text().split(" ?[-–] ?", -1);
            if (ends.length > 2
                    || !Stream.of(ends).allMatch(end -> end.matches("[1-9]\\d{0,8}(\\.0)?"))
                    || Double.parseDouble(ends[0]) > Double.parseDouble(ends[ends.length - 1])) {
                throw item.fault(
                        "has '" + Words.shorten(item.text()) + "', which is no line.",
                        "Give numbers from 1, or ranges such as 12-15.");
            }
            lines.add((int) Double.parseDouble(ends[0]), (int) Double.parseDouble(ends[ends.length - 1]));
        }
        return lines;
    }
}
