package dev.perdure.analysis.internal.reading;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.file.InputFile;
import dev.perdure.analysis.internal.data.Cells;
import dev.perdure.analysis.internal.data.ChartPeriod;
import dev.perdure.analysis.internal.data.ColumnSample;
import dev.perdure.analysis.internal.data.Columns;
import dev.perdure.analysis.internal.data.DataKeys;
import dev.perdure.analysis.internal.data.Dialects;
import dev.perdure.analysis.internal.data.Needs;
import dev.perdure.analysis.internal.data.Profiles;
import dev.perdure.analysis.internal.data.Role;
import dev.perdure.analysis.internal.data.Status;
import dev.perdure.analysis.internal.data.StressColumns;
import dev.perdure.analysis.internal.data.TimeUnits;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.keys.RunKeys;
import dev.perdure.analysis.internal.keys.UnusedKeys;
import dev.perdure.analysis.internal.kinds.ObservationHandlers;
import dev.perdure.analysis.internal.observation.Dataset;
import dev.perdure.analysis.internal.observation.Layout;
import dev.perdure.analysis.internal.observation.ObservationHandler;
import dev.perdure.analysis.internal.table.Decoding;
import dev.perdure.analysis.internal.table.Dialect;
import dev.perdure.analysis.internal.table.Hints;
import dev.perdure.analysis.internal.table.Table;
import dev.perdure.api.InputException;
import dev.perdure.api.LifeModel;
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
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Reads a study's data file in its layout. */
public final class DataReader {

    /** Is shown each part of a reading as soon as it exists. */
    interface Onlooker {
        default void see(Table table) {}

        default void see(Columns columns, Cells cells) {}
    }

    private DataReader() {}

    /** Reads the data for these models; with none, for any that may suit it. */
    public static Dataset read(Study stated, List<Choice> models) {
        return read(stated, models, new Onlooker() {});
    }

    /** The study's table, with no regard to what its columns mean. */
    static Table table(Study study) {
        return Table.read(study.open(DataKeys.FILE), Dialects.ofData(study, Dialects.encoding(study)), hints(study));
    }

    static Dataset read(Study stated, List<Choice> models, Onlooker onlooker) {
        stated.get(DataKeys.FILE).need("Name the data file with ", DataKeys.FILE.setting("FILE"), ".");
        InputFile file = stated.open(DataKeys.FILE);
        List<LifeModel> created = models.stream()
                .map(choice -> stated.catalog().create(ExtensionPoint.MODEL, choice))
                .toList();
        ObservationHandler kind = ObservationHandlers.of(stated, models, created);
        Needs needs = Needs.of(stated, models, created);
        // Another core can work out the hash while the file is read.
        Supplier<String> hash = Background.start(file::sha256);

        String encoding = Dialects.encoding(stated);
        if (encoding == null && Decoding.startsAsLongAscii(file)) {
            // Nearly every such file is UTF-8 to its end, and reading it shows that as well as a pass beforehand would.
            try {
                return read(stated, file, Dialects.ofData(stated, "UTF-8"), kind, needs, hash, onlooker);
            } catch (InputException e) {
                if (Decoding.isUtf8(file)) {
                    throw e;
                }
            }
        }
        return read(stated, file, Dialects.ofData(stated, encoding), kind, needs, hash, onlooker);
    }

    private static Dataset read(
            Study stated,
            InputFile file,
            Dialect dialect,
            ObservationHandler kind,
            Needs needs,
            Supplier<String> hash,
            Onlooker onlooker) {
        Table table = Table.read(file, dialect, hints(stated));
        onlooker.see(table);
        Layout layout = kind.layout(stated);
        Columns columns = new Columns(table, stated, stated.get(ModelKeys.STRESSES), layout.stressesMayBeRows());
        Cells cells = new Cells(table, stated.isOn(DataKeys.SKIP_BAD_ROWS), RunKeys.engine(stated));
        onlooker.see(columns, cells);
        refuseUnusedRoles(columns, stated, layout);
        Study study = withUnitsOfHeaders(stated, table, columns);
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
        if (table.isTurned()) {
            cells.note("The table runs across, and was read with its rows as columns.");
        }
        if (!columns.free().isEmpty()) {
            cells.note("Not used: " + Words.list(columns.labels(columns.free())) + ".");
        }
        List<Warning> warnings = new ArrayList<>(cells.warnings());
        warnings.addAll(kind.unusedKeys(study));
        if (!columns.has(Role.END_DATE)) {
            warnings.addAll(new UnusedKeys(study)
                    .add(DataKeys.OF_DATES, "It is for times that come from a column of end dates.")
                    .warnings());
        }
        return new Dataset(
                study,
                file.name(),
                hash,
                table.sheet(),
                kind,
                observations,
                timeUnit,
                columns.used(),
                cells.notes(),
                cells.skipped(),
                warnings);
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
                Status.allWords(),
                study.choice(DataKeys.LAYOUT).equals("nevada") ? ChartPeriod::isChartHeader : cells -> false);
    }

    /** A stress called "temp" may be in a column "Temp (K)"; the study then records that unit. */
    private static Study withUnitsOfHeaders(Study stated, Table table, Columns columns) {
        Study study = stated;
        for (Stress stress : ModelKeys.stresses(stated)) {
            if (columns.lacks(stress.name())) {
                continue;
            }
            StressRules factor = new StressRules(stated.catalog(), stress);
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
