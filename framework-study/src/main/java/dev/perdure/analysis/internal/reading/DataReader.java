package dev.perdure.analysis.internal.reading;

import dev.perdure.analysis.Key;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.file.InputFile;
import dev.perdure.analysis.internal.data.Cells;
import dev.perdure.analysis.internal.data.ChartPeriod;
import dev.perdure.analysis.internal.data.ColumnSample;
import dev.perdure.analysis.internal.data.Columns;
import dev.perdure.analysis.internal.data.DataKeys;
import dev.perdure.analysis.internal.data.Dialects;
import dev.perdure.analysis.internal.data.EditKeys;
import dev.perdure.analysis.internal.data.Edits;
import dev.perdure.analysis.internal.data.Needs;
import dev.perdure.analysis.internal.data.Profiles;
import dev.perdure.analysis.internal.data.Role;
import dev.perdure.analysis.internal.data.RowAccount;
import dev.perdure.analysis.internal.data.StressColumns;
import dev.perdure.analysis.internal.data.TimeUnits;
import dev.perdure.analysis.internal.data.TitleUnit;
import dev.perdure.analysis.internal.keys.ImpliedStresses;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.keys.RunKeys;
import dev.perdure.analysis.internal.keys.UnusedKeys;
import dev.perdure.analysis.internal.kinds.ObservationHandlers;
import dev.perdure.analysis.internal.observation.Dataset;
import dev.perdure.analysis.internal.observation.Layout;
import dev.perdure.analysis.internal.observation.ObservationHandler;
import dev.perdure.analysis.internal.observation.Outlier;
import dev.perdure.analysis.internal.table.Decoding;
import dev.perdure.analysis.internal.table.Dialect;
import dev.perdure.analysis.internal.table.Hints;
import dev.perdure.analysis.internal.table.Table;
import dev.perdure.analysis.internal.table.Verdicts;
import dev.perdure.api.InputException;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Location;
import dev.perdure.api.Notice;
import dev.perdure.data.Observations;
import dev.perdure.internal.shared.StressRules;
import dev.perdure.internal.shared.guard.Background;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.study.Choice;
import dev.perdure.study.Stress;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads a study's data file in its layout. */
public final class DataReader {

    /** Is shown each part of a reading as soon as it exists. */
    interface Onlooker {
        default void see(Table table) {}

        default void see(Columns columns, Cells cells) {}
    }

    private final InputFile file;
    private final ObservationHandler kind;
    private final Needs needs;
    private final Supplier<String> hash;

    private DataReader(InputFile file, ObservationHandler kind, Needs needs) {
        this.file = file;
        this.kind = kind;
        this.needs = needs;
        // Another core can work out the hash while the file is read.
        this.hash = Background.start(file::sha256);
    }

    /** Reads the data for these models; with none, for any that may suit it. */
    public static Dataset read(Study stated, List<Choice> models) {
        return read(stated, models, new Onlooker() {});
    }

    /** The study's table, with no regard to what its columns mean. */
    static Table table(Study study) {
        return Table.read(
                study.open(DataKeys.FILE),
                Dialects.ofData(study, Dialects.encoding(study)),
                hints(study),
                Verdicts.none());
    }

    static Dataset read(Study asked, List<Choice> models, Onlooker onlooker) {
        Study stated = ImpliedStresses.addTo(asked, models);
        stated.get(DataKeys.FILE).need("Name the data file with ", DataKeys.FILE.setting("FILE"), ".");
        InputFile file = stated.open(DataKeys.FILE);
        List<LifeModel> created = models.stream()
                .map(choice -> stated.catalog().create(ExtensionPoint.MODEL, choice))
                .toList();
        ObservationHandler kind = ObservationHandlers.of(stated, models, created);
        DataReader reader = new DataReader(file, kind, Needs.of(stated, models, created));
        String encoding = Dialects.encoding(stated);
        if (encoding == null && Decoding.startsAsLongAscii(file)) {
            // Nearly every such file is UTF-8 to its end, and reading it shows that as well as a pass beforehand would.
            try {
                return reader.read(stated, Dialects.ofData(stated, "UTF-8"), onlooker);
            } catch (InputException e) {
                if (Decoding.isUtf8(file)) {
                    throw e;
                }
            }
        }
        return reader.read(stated, Dialects.ofData(stated, encoding), onlooker);
    }

    private Dataset read(Study stated, Dialect dialect, Onlooker onlooker) {
        Layout layout = kind.layout(stated);
        Table written = written(stated, dialect, layout);
        onlooker.see(written);
        Edits edits = new Edits(stated);
        try {
            Table table = layout.reshaped(edits.corrected(written), stated, edits);
            onlooker.see(table);
            Columns columns = new Columns(
                    table, layout.forColumns(stated), stated.get(ModelKeys.STRESSES), layout.stressesMayBeRows());
            Cells cells = new Cells(table, stated.isOn(DataKeys.SKIP_BAD_ROWS), stated).of(columns);
            onlooker.see(columns, cells);
            refuseUnusedRoles(columns, stated, layout);
            return dataset(withUnitsOfHeaders(stated, table, columns), columns, cells, edits, dialect);
        } catch (InputException e) {
            // The sheet that was chosen, or a row that is no data, may be the very reason.
            List<Notice> doubts = new ArrayList<>(e.notice().doubts());
            written.warnings().stream()
                    .filter(warning -> warning.code().equals("several-sheets"))
                    .forEach(warning -> doubts.add(warning.notice()));
            doubts.addAll(new RowAccount(written).doubts());
            throw doubts.size() == e.notice().doubts().size()
                    ? e
                    : e.notice().withDoubts(doubts).badInput(e);
        }
    }

    private Table written(Study study, Dialect dialect, Layout layout) {
        Table table = Table.read(file, dialect, hints(study), EditKeys.verdicts(study));
        if (table.hasHeader()
                || !layout.needsHeader()
                || dialect.headerLine() != null
                || table.sample().isEmpty()) {
            return table;
        }
        Dialect headed = new Dialect(
                dialect.encoding(),
                dialect.delimiter(),
                dialect.decimal(),
                dialect.sheet(),
                table.sample().get(0).number());
        return Table.read(file, headed, hints(study), EditKeys.verdicts(study));
    }

    private Dataset dataset(Study study, Columns columns, Cells cells, Edits edits, Dialect dialect) {
        Table table = cells.table();
        Layout layout = kind.layout(study);
        Profiles profiles = Profiles.of(study);
        StressColumns stresses = new StressColumns(cells, columns, study, profiles);
        Observations observations = layout.read(cells, columns, stresses, study, needs);
        stresses.warn(study);
        profiles.warnings.forEach(warning -> cells.warn(warning.notice()));
        String timeUnit = timeUnit(study, cells, columns, layout);
        if (TimeUnits.differ(timeUnit, profiles.timeUnit)) {
            throw study.get(Profiles.KEY)
                    .fault(
                            "is in " + profiles.timeUnit + ", and the times of " + table.name() + " are in " + timeUnit
                                    + ".",
                            "Write both in one unit.");
        }
        table.notes().forEach(cells::note);
        if (!columns.unused().isEmpty()) {
            cells.note("Not used: " + Words.list(columns.labels(columns.unused())) + ".");
        }
        RowAccount account = new RowAccount(table);
        account.titles().ifPresent(cells::note);
        account.doubts().forEach(cells::warn);
        if (!study.has(EditKeys.WHERE)) {
            account.missingUnits(observations.counts().units()).ifPresent(cells::warn);
        }
        Edits.bias(table, columns).ifPresent(cells::warn);
        List<Warning> warnings = new ArrayList<>(cells.warnings());
        warnings.addAll(kind.unusedKeys(study));
        warnings.addAll(kind.unusedQuestions(study));
        if (!columns.has(Role.END_DATE)) {
            warnings.addAll(new UnusedKeys(study)
                    .add(DataKeys.OF_DATES, "It is for times that come from a column of end dates.")
                    .warnings());
        }
        return new Dataset(
                ImpliedStresses.withReferences(
                        study, StressRules.references(study.catalog(), ModelKeys.stresses(study), observations)),
                file.name(),
                hash,
                table.sheet(),
                kind,
                observations,
                timeUnit,
                columns.used(),
                cells.notes(),
                Stream.of(edits.made(), account.leftOut().stream().toList(), cells.edits())
                        .flatMap(List::stream)
                        .toList(),
                cells.slip()
                        .map(slip -> new Outlier(
                                new Location(table.name(), slip.line(), table.label(slip.column())),
                                slip.finding(),
                                () -> read(without(study, slip), dialect, new Onlooker() {})
                                        .observations())),
                cells.skipped(),
                warnings);
    }

    private static Study without(Study study, Cells.Slip slip) {
        Key key = slip.isWholeRow() ? EditKeys.EXCLUDE : EditKeys.CORRECTIONS;
        List<Object> items = new ArrayList<>(study.get(key).items());
        items.add(
                slip.isWholeRow()
                        ? slip.line()
                        : Map.of("line", slip.line(), "column", Integer.toString(slip.column() + 1), "value", ""));
        return study.with(key.name(), items);
    }

    /** A role that the layout has no use for would be ignored in silence. */
    private static void refuseUnusedRoles(Columns columns, Study study, Layout layout) {
        Set<Role> used = EnumSet.of(Role.TIME, Role.SITE, Role.PROFILE);
        used.addAll(layout.roles());
        for (Role role : Role.values()) {
            if (columns.isNamed(role) && !used.contains(role)) {
                throw study.get(role.key()).fault("has no meaning for " + layout.title() + ".", layout.mendFor(role));
            }
        }
    }

    /** Nothing is converted, so two understood units that differ are refused. */
    private static String timeUnit(Study study, Cells cells, Columns columns, Layout layout) {
        String unit = cells.timeUnit();
        for (Role role : layout.clocks()) {
            String own =
                    columns.has(role) ? TimeUnits.of(cells.table().headers().get(columns.get(role))) : "";
            if (TimeUnits.differ(unit, own)) {
                throw Notice.of(
                                "contradiction",
                                "The times of " + cells.table().name() + " are in " + unit + ", and '"
                                        + cells.table().label(columns.get(role)) + "' is in " + own + ".")
                        .about(role.key().name())
                        .mend("Write both in one unit.")
                        .badInput();
            }
            unit = unit.isEmpty() && (role == Role.TIME || role == Role.TO || TimeUnits.isKnown(own)) ? own : unit;
        }
        if (cells.timeUnit().isEmpty()) {
            unit = withTitles(unit, cells);
        }
        String stated = study.get(RunKeys.TIME_UNIT).text(unit);
        if (TimeUnits.differ(unit, stated)) {
            throw study.get(RunKeys.TIME_UNIT)
                    .fault(
                            "is " + stated + ", and the times of "
                                    + cells.table().name() + " are in " + unit + ".",
                            "It names the unit and converts nothing. Drop it",
                            columns.has(Role.END_DATE)
                                    ? List.of(", and give ", DataKeys.DATE_UNIT.setting(stated), ".")
                                    : ".");
        }
        return stated;
    }

    private static String withTitles(String ofHeader, Cells cells) {
        List<String> titles = Stream.concat(
                        cells.table().titles().stream(), new RowAccount(cells.table()).notes().stream())
                .toList();
        TitleUnit.stated(titles)
                .filter(stated -> TimeUnits.differ(stated, ofHeader))
                .ifPresent(stated -> cells.warn(Notice.of(
                                "mixed-units",
                                "A line above or below the table speaks of " + stated
                                        + ", and the times were taken to be in " + ofHeader + ", as the header says.")
                        .mend("If the header is wrong, change it.")));
        return TitleUnit.before(ofHeader, titles);
    }

    private static Hints hints(Study study) {
        List<String> named =
                new ArrayList<>(study.get(ModelKeys.STRESSES).entries().keySet());
        Arrays.stream(Role.values())
                .forEach(role -> named.addAll(study.get(role.key()).texts()));
        named.remove("none");
        List<String> codes = new ArrayList<>(study.get(DataKeys.CENSORED).texts());
        codes.addAll(study.get(DataKeys.FAILED).texts());
        codes.addAll(study.get(DataKeys.LEFT).texts());
        return new Hints(
                named,
                codes,
                Role.allHeaders(),
                ObservationHandlers.ofLayout(study.choice(DataKeys.LAYOUT)).statusWords(),
                study.choice(DataKeys.LAYOUT).equals("nevada") ? ChartPeriod::isChartHeader : cells -> false);
    }

    /** A stress called "temp" may be in a column "Temp (K)"; the study then records that unit. */
    private static Study withUnitsOfHeaders(Study stated, Table table, Columns columns) {
        Study study = stated;
        for (Stress stress : ModelKeys.stresses(stated)) {
            if (columns.lacks(stress.name())) {
                continue;
            }
            StressRules factor = ImpliedStresses.rules(stated, stress);
            String header = columns.stressLabel(stress.name());
            List<String> sample = table.sample(columns.stress(stress.name()));
            Optional<Stress.Unit> shown = sample.stream().noneMatch(cell -> cell.endsWith("%"))
                    ? factor.unitIn(header)
                    : Optional.of(Stress.Unit.PERCENT)
                            .filter(unit -> !factor.isCategory() && usesPoints(stated, stress, sample));
            if (stress.unit().isEmpty() && shown.isPresent()) {
                study = study.with(
                        List.of(ModelKeys.STRESSES.name(), stress.name(), "unit"),
                        shown.get().name().toLowerCase(Locale.ROOT));
            }
        }
        return study;
    }

    /** Whether the use condition is written like 50 beside cells like 65%, which are read as 0.65. */
    private static boolean usesPoints(Study study, Stress stress, List<String> cells) {
        double largest = cells.stream()
                .mapToDouble(ColumnSample::number)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return study.root().get("use").entries().entrySet().stream()
                .anyMatch(use -> ModelKeys.stressName(study, use.getKey()).equals(stress.name())
                        && use.getValue().number() > Math.max(1, 3 * largest));
    }
}
