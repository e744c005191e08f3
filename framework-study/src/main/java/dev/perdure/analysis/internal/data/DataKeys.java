package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.Key;
import dev.perdure.analysis.Study;
import dev.perdure.study.Gauge;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** How a data file is read. The keys that name columns are declared by their {@link Role}. */
public final class DataKeys {
    public static final Key BY = Key.of(
                    "by",
                    Key.Type.COLUMN,
                    "COLUMN",
                    "The column whose values are the groups (default: the study's stresses)")
            .titled("Group by");

    public static final Key FILE = Key.of(
                    "data.file", Key.Type.FILE, "FILE", "The data: CSV, TSV, aligned text or xlsx")
            .titled("Data file");
    public static final Key LAYOUT = Key.choice(
            "data.layout",
            List.of("long", "wide", "nevada", "readout", "one-shot", "destructive", "repairs", "columns"),
            "A row for each unit or reading; a column for each unit; shipments and returns; a row for each inspection; units looked at once; one reading of wear for each unit; a row for each repair of a system; a column of lives for each group");

    /** The reader needs it too: a chart's blank cells may mean that the warranty was over. */
    public static final Key WARRANTY = Key.of(
                    "forecast.warranty",
                    Key.Type.NUMBER,
                    "AGE",
                    "The age at which claims stop, for a forecast or a Nevada chart")
            .titled("Warranty length");

    public static final Key CENSORED = Key.of(
                    "data.censored", Key.Type.WORDS, "CODE", "The status codes that mean censored")
            .titled("Still-working codes");
    public static final Key FAILED = Key.of("data.failed", Key.Type.WORDS, "CODE", "The status codes that mean failed")
            .titled("Failed codes");
    public static final Key LEFT = Key.of(
                    "data.left",
                    Key.Type.WORDS,
                    "CODE",
                    "The status codes that mean left-censored: failed before its time")
            .titled("Failed-earlier codes");
    public static final Key DIRECTION = Key.choice(
                    "data.direction", List.of("up", "down"), "Degradation: the way that wear moves the readings")
            .withDefault("up")
            .titled("Wear goes");
    public static final Key INITIAL = Key.of(
                    "data.initial",
                    Key.Type.NUMBER,
                    "VALUE",
                    "Degradation: where a unit with no reading at time 0 starts")
            .withDefault("0")
            .titled("Starting value");
    public static final Key AS_OF = Key.of(
                    "data.asOf", Key.Type.TEXT, "DATE", "The date up to which units with no end date have worked")
            .titled("Records run up to");
    static final Key DATE_ORDER =
            Key.choice("data.dateOrder", List.of("dmy", "mdy", "ymd"), "The order of day, month and year");
    public static final Key DATE_UNIT = Key.choice(
                    "data.dateUnit",
                    List.of("hours", "days", "weeks", "months", "years"),
                    "The unit of times that come from dates")
            .withDefault("days")
            .titled("Count dates in");
    static final Key SHEET = Key.of("data.sheet", Key.Type.TEXT, "NAME", "A workbook's sheet, by name or number");
    static final Key ENCODING = Key.of(
                    "data.encoding", Key.Type.TEXT, "NAME", "The file's character set, such as cp949")
            .titled("Character set");
    static final Key DELIMITER =
            Key.of("data.delimiter", Key.Type.TEXT, "NAME", "comma, semicolon, tab, space or pipe");
    static final Key DECIMAL = Key.of("data.decimal", Key.Type.TEXT, "point|comma", "The decimal mark")
            .titled("Decimal mark");
    static final Key HEADER = Key.whole("data.header", 0, 200, "The header's line number; 0 for none")
            .titled("Header line");
    public static final Key SKIP_BAD_ROWS =
            Key.of("data.skipBadRows", Key.Type.SWITCH, "", "Leave out rows that cannot be used, and count them");

    public static final List<Key> ALL = Stream.of(
                    Stream.of(FILE, LAYOUT),
                    Arrays.stream(Role.values()).map(Role::key),
                    Stream.of(
                            CENSORED,
                            FAILED,
                            LEFT,
                            DIRECTION,
                            INITIAL,
                            WARRANTY,
                            AS_OF,
                            DATE_ORDER,
                            DATE_UNIT,
                            SHEET,
                            ENCODING,
                            DELIMITER,
                            DECIMAL,
                            HEADER,
                            EditKeys.WHERE,
                            EditKeys.EXCLUDE,
                            EditKeys.KEEP,
                            EditKeys.CORRECTIONS,
                            SKIP_BAD_ROWS))
            .flatMap(keys -> keys)
            .toList();

    /** Those that mean something only where times come from dates. */
    public static final List<Key> OF_DATES = List.of(AS_OF, DATE_ORDER, DATE_UNIT);

    private DataKeys() {}

    /** How wear is read, where no data shows it. */
    public static Gauge gauge(Study study) {
        return new Gauge(
                study.choice(DIRECTION).equals("down"),
                study.choice(LAYOUT).equals("destructive"),
                study.number(INITIAL));
    }
}
