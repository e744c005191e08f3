package dev.perdure.analysis.internal.table;

import dev.perdure.analysis.file.InputFile;
import dev.perdure.analysis.internal.workbook.Cell;
import dev.perdure.analysis.internal.workbook.Workbook;
import dev.perdure.analysis.internal.workbook.Worksheet;
import dev.perdure.api.Location;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One sheet of an xlsx workbook. */
final class SheetGrid implements Grid {
    private static final int MOST_LISTED = 100;

    /** In rows. */
    private static final int SHORT = 5000;

    private final String file;
    private final List<Warning> warnings = new ArrayList<>();
    private final Workbook.Tab tab;
    private final Worksheet sheet;

    SheetGrid(InputFile source, @Nullable String wanted, Hints hints, Verdicts verdicts) {
        this.file = source.name();
        Workbook book = new Workbook(source);
        this.tab = wanted == null ? firstWithData(book, hints) : named(book, wanted);
        this.sheet = book.open(tab).surveyed();
        List<Integer> hidden = sheet.hiddenRows().stream()
                .filter(row ->
                        !verdicts.excluded().contains(row) && !verdicts.kept().contains(row))
                .toList();
        if (!hidden.isEmpty()) {
            warnings.add(Warning.of(Notice.of(
                            "hidden-rows",
                            (hidden.size() == 1
                                            ? "this row is"
                                            : "this row and " + Digits.whole(hidden.size() - 1L) + " more are")
                                    + " hidden or filtered out, and hidden rows are read like the others.")
                    .at(new Location(file, hidden.get(0)))
                    .mend(
                            "To leave them out, give ",
                            Setting.of(
                                    "data.exclude",
                                    hidden.size() > MOST_LISTED
                                            ? "LINES"
                                            : LineSet.of(hidden).asValue()),
                            ".")));
        }
        if (sheet.firstDoubtfulFormula() > 0) {
            warnings.add(Warning.of(Notice.of(
                            "formulas-not-computed",
                            "a formula has the stored value 0, and the workbook asks to be recalculated, so that may not be its value.")
                    .at(new Location(file, sheet.firstDoubtfulFormula()))
                    .mend("Open the workbook in a spreadsheet program, and save it again.")));
        }
    }

    private Workbook.Tab named(Workbook book, String wanted) {
        List<String> names = book.tabs().stream().map(Workbook.Tab::name).toList();
        List<Integer> found = Names.matches(wanted, names);
        if (found.isEmpty() && wanted.matches("[1-9]\\d{0,3}") && Integer.parseInt(wanted) <= names.size()) {
            return book.tabs().get(Integer.parseInt(wanted) - 1);
        }
        if (found.size() != 1) {
            throw Notice.of("unknown-name", file + " has no sheet '" + wanted + "'.")
                    .about("data.sheet")
                    .mend(Words.suggest(wanted, names))
                    .badInput();
        }
        return book.tabs().get(found.get(0));
    }

    private Workbook.Tab firstWithData(Workbook book, Hints hints) {
        Map<Workbook.Tab, SheetKind> kinds = new LinkedHashMap<>();
        book.tabs().stream()
                .filter(Workbook.Tab::visible)
                .forEach(each -> kinds.put(each, kind(book.open(each), hints)));
        Workbook.Tab chosen = Stream.of(SheetKind.TABLE, SheetKind.LIST, SheetKind.COVER)
                .flatMap(kind -> kinds.keySet().stream().filter(each -> kinds.get(each) == kind))
                .findFirst()
                .orElse(book.tabs().get(0));
        List<String> filled = kinds.keySet().stream()
                .filter(each -> kinds.get(each) != SheetKind.EMPTY
                        && (kinds.get(each) != SheetKind.COVER || kinds.get(chosen) == SheetKind.COVER))
                .map(Workbook.Tab::name)
                .toList();
        if (filled.size() > 1) {
            warnings.add(
                    Warning.of(Notice.of("several-sheets", file + " has data on the sheets " + Words.list(filled) + ".")
                            .mend("'" + chosen.name() + "' was read; ", Setting.of("data.sheet"), " picks another.")));
        }
        return chosen;
    }

    private SheetKind kind(Worksheet candidate, Hints hints) {
        List<Line> head = new ArrayList<>();
        scan(candidate, line -> line.isEmpty() || (head.add(line.copy()) && head.size() < SheetKind.LINES));
        return SheetKind.of(head, hints);
    }

    @Override
    public boolean isShort() {
        return sheet.lastRow() <= SHORT;
    }

    @Override
    public char delimiter() {
        return '\0';
    }

    @Override
    public String sheet() {
        return tab.name();
    }

    @Override
    public List<Warning> warnings() {
        return warnings;
    }

    @Override
    public void scan(Predicate<Line> visitor) {
        scan(sheet, visitor);
    }

    private void scan(Worksheet which, Predicate<Line> visitor) {
        Line line = new Line(file);
        which.scan(row -> {
            line.begin(row.number());
            for (Cell cell : row.cells()) {
                line.add(
                        cell.text(),
                        new Line.Origin(
                                row.number(),
                                cell,
                                row.repeated().contains(line.size()),
                                row.fromAbove().contains(line.size()),
                                ""));
            }
            return visitor.test(line);
        });
    }
}
