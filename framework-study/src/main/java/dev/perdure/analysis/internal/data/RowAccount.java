package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.internal.output.Edit;
import dev.perdure.analysis.internal.table.Line;
import dev.perdure.analysis.internal.table.LineSet;
import dev.perdure.analysis.internal.table.Names;
import dev.perdure.analysis.internal.table.Stray;
import dev.perdure.analysis.internal.table.Table;
import dev.perdure.api.Location;
import dev.perdure.api.Notice;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Names every line of a file that did not become data, and doubts those that may be none. */
public final class RowAccount {
    /** Further rows are named by their lines alone. */
    private static final int MOST_QUOTED = 6;

    private static final int LONGEST_TITLE = 100;

    private final Table table;
    private final List<Stray> strays;

    /** Once the table has been read. */
    public RowAccount(Table table) {
        this.table = table;
        this.strays = table.strays();
    }

    private static LineSet lines(List<Stray> rows) {
        return LineSet.of(rows.stream().map(Stray::line).toList());
    }

    private List<Stray> those(Predicate<Stray> test) {
        return strays.stream().filter(test).toList();
    }

    /** The titles are quoted, since they may say what the times count. */
    public Optional<String> titles() {
        List<String> titles = table.titles();
        if (titles.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("Above the table, on "
                + LineSet.of(table.titleLines().stream().map(Line::number).toList())
                        .inWords() + ": "
                + titles.stream()
                        .limit(MOST_QUOTED)
                        .map(title -> "'"
                                + (title.length() > LONGEST_TITLE ? title.substring(0, LONGEST_TITLE) + "..." : title)
                                + "'")
                        .collect(Collectors.joining(", "))
                + (titles.size() > MOST_QUOTED ? " and more." : "."));
    }

    private static boolean isText(Stray row) {
        return row.doubt() == Stray.Doubt.NO_DATA && !row.isStatistic();
    }

    /** The text of the rows that were left out and are no statistics. */
    public List<String> notes() {
        return those(RowAccount::isText).stream().map(Stray::label).toList();
    }

    /** A title may count more units than the table has, which then lacks the survivors. */
    public Optional<Notice> missingUnits(long units) {
        for (Line title : table.titleLines()) {
            Matcher stated = Pattern.compile(
                            "(?i)(?:\\bn ?= ?|(?:sample size|units on test|units tested)\\W{1,3})(\\d{1,9})\\b|\\b(\\d{1,9}) (?:units|samples|pieces|pcs|parts|specimens|devices)\\b")
                    .matcher(String.join(
                            ": ",
                            title.cells().stream()
                                    .filter(cell -> !cell.isEmpty())
                                    .toList()));
            long count =
                    stated.find() ? Long.parseLong(Objects.requireNonNullElse(stated.group(1), stated.group(2))) : 0;
            if (count > units) {
                return Optional.of(Notice.of(
                                "no-survivors",
                                "this line speaks of " + Words.count(count, "unit") + ", and " + Digits.whole(units)
                                        + " were read.")
                        .at(title.place())
                        .mend(
                                "If the others still worked, add a row with their time and their count. Otherwise confirm that with ",
                                EditKeys.EXCLUDE.setting(Integer.toString(title.number())),
                                "."));
            }
        }
        return Optional.empty();
    }

    public Optional<Edit> leftOut() {
        List<Stray> out = those(Stray::isLeftOut);
        if (out.isEmpty()) {
            return Optional.empty();
        }
        String quoted = out.stream()
                .limit(MOST_QUOTED)
                .map(row -> "line " + row.line() + ", '" + Words.shorten(row.label()) + "', which " + row.reason())
                .collect(Collectors.joining("; "));
        String rest = out.size() > MOST_QUOTED
                ? "; " + lines(out.subList(MOST_QUOTED, out.size())).inWords()
                : "";
        return Optional.of(Edit.of("stray", lines(out).lines(), "Left out: " + quoted + rest + "."));
    }

    public List<Notice> doubts() {
        List<Notice> doubts = new ArrayList<>();
        List<Stray> unlikely = those(row -> row.doubt() == Stray.Doubt.UNLIKELY);
        if (!unlikely.isEmpty()) {
            doubts.add(about(unlikely, "left out"));
        }
        List<Stray> odd = those(row -> row.doubt() == Stray.Doubt.ODD);
        if (!odd.isEmpty()) {
            doubts.add(about(odd, "not left out"));
        }
        those(row -> isText(row) && speaksOfSurvivors(row.label())).stream()
                .limit(1)
                .forEach(note -> doubts.add(Notice.of(
                                "no-survivors",
                                "this note seems to speak of units that still worked, and it was not used.")
                        .at(new Location(table.name(), note.line()))
                        .mend(
                                "If the table lacks them, add their rows. Otherwise confirm that with ",
                                EditKeys.EXCLUDE.setting(Integer.toString(note.line())),
                                ".")));
        aboveTheHeader().ifPresent(doubts::add);
        return doubts;
    }

    private static boolean speaksOfSurvivors(String note) {
        return note.matches("(?s).*(?<![\\d.=])\\b([2-9]|\\d{2,}) ?\\p{L}.*|(?is).*\\b(all|other|rest|remaining)\\b.*")
                && (HeaderHints.OF_SURVIVAL.matcher(Names.key(note)).matches()
                        || Names.key(note).matches(".*(notfail|unfailed|stillwork|running|passed).*"));
    }

    private Notice about(List<Stray> rows, String fate) {
        String lines = lines(rows).asValue();
        boolean isOne = rows.size() == 1;
        return Notice.of(
                        rows.get(0).isStatistic() ? "summary-row" : "odd-row",
                        (isOne ? "A row does" : Digits.whole(rows.size()) + " rows do") + " not look like data, and "
                                + (isOne ? "was " : "were ") + fate + ":")
                .withDetails(rows.stream()
                        .limit(MOST_QUOTED)
                        .map(row -> Notice.of("odd-row", "'" + Words.shorten(row.label()) + "' " + row.reason() + ".")
                                .at(new Location(table.name(), row.line())))
                        .toList())
                .mend(
                        isOne ? "If it is no data, give " : "If they are no data, give ",
                        EditKeys.EXCLUDE.setting(lines),
                        isOne ? "; if it is, " : "; if they are, ",
                        EditKeys.KEEP.setting(lines),
                        ".");
    }

    /** The header that was found may be that of a second table. */
    private Optional<Notice> aboveTheHeader() {
        if (table.sample().isEmpty() || table.titleLines().size() < 3) {
            return Optional.empty();
        }
        Line usual = table.sample().get(0);
        int[] numbers =
                IntStream.range(0, usual.size()).filter(usual::startsWithDigit).toArray();
        List<Integer> alike = table.titleLines().stream()
                .filter(line -> numbers.length > 0
                        && (line.startsWithDigit(0) || line.size() > 2)
                        && IntStream.range(0, usual.size())
                                .allMatch(c -> line.startsWithDigit(c) == usual.startsWithDigit(c)))
                .map(Line::number)
                .toList();
        return alike.size() < 2
                ? Optional.empty()
                : Optional.of(Notice.of(
                                "odd-row",
                                "Rows above the header look like data, and were left out: "
                                        + LineSet.of(alike).inWords() + ".")
                        .mend(
                                "If they are, give their header's line with ",
                                DataKeys.HEADER.setting("LINE"),
                                "; if not, ",
                                EditKeys.EXCLUDE.setting(LineSet.of(alike).asValue()),
                                "."));
    }
}
