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
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One sheet of an xlsx workbook. */
final class SheetGrid implements Grid {
    private final String file;
    private final List<Warning> warnings = new ArrayList<>();
    private final Workbook.Tab tab;
    private final Worksheet sheet;

    SheetGrid(InputFile source, @Nullable String wanted) {
        this.file = source.name();
        Workbook book = new Workbook(source);
        this.tab = wanted == null ? firstWithData(book) : named(book, wanted);
        this.sheet = book.open(tab).surveyed();
        List<Integer> hidden = sheet.hiddenRows();
        if (!hidden.isEmpty()) {
            warnings.add(Warning.of(Notice.of(
                            "hidden-rows",
                            (hidden.size() == 1
                                            ? "this row is"
                                            : "this row and " + Digits.whole(hidden.size() - 1L) + " more are")
                                    + " hidden or filtered out, and hidden rows are read like the others.")
                    .at(new Location(file, hidden.get(0)))
                    .mend("To leave them out, copy the visible rows to a new sheet.")));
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

    private Workbook.Tab firstWithData(Workbook book) {
        List<Workbook.Tab> filled = book.tabs().stream()
                .filter(each -> each.visible() && hasData(book.open(each)))
                .toList();
        if (filled.size() > 1) {
            warnings.add(Warning.of(Notice.of(
                            "several-sheets",
                            file + " has data on the sheets "
                                    + Words.list(filled.stream()
                                            .map(Workbook.Tab::name)
                                            .toList()) + ".")
                    .mend("The first was read; ", Setting.of("data.sheet"), " picks another.")));
        }
        return filled.isEmpty() ? book.tabs().get(0) : filled.get(0);
    }

    private boolean hasData(Worksheet candidate) {
        int[] numericRows = {0};
        scan(candidate, line -> {
            numericRows[0] += IntStream.range(0, line.size()).anyMatch(line::startsWithDigit) ? 1 : 0;
            return numericRows[0] < 2;
        });
        return numericRows[0] >= 2;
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
                                row.fromAbove().contains(line.size())));
            }
            return visitor.test(line);
        });
    }
}
