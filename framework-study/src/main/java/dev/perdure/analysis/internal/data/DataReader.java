package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.Value;
import dev.perdure.analysis.file.InputFile;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.table.Dialect;
import dev.perdure.analysis.internal.table.Hints;
import dev.perdure.analysis.internal.table.Table;
import dev.perdure.data.Observations;
import dev.perdure.internal.shared.StressRules;
import dev.perdure.internal.shared.guard.Background;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Choice;
import dev.perdure.study.Stress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads a study's data file in its layout. */
public final class DataReader {
    private static final Map<String, Character> DELIMITERS =
            Map.of("comma", ',', "semicolon", ';', "tab", '\t', "\\t", '\t', "space", ' ', "pipe", '|');

    private DataReader() {}

    /** Reads the data for these models; with none, for any that may suit it. */
    public static Dataset read(Study stated, List<Choice> models) {
        stated.get(DataKeys.FILE).need("Name the data file: data: {file: tests.csv}.");
        InputFile file = stated.open(DataKeys.FILE);
        Needs needs = Needs.of(stated, models);
        // Another core can work out the hash while the file is read.
        Supplier<String> hash = Background.start(file::sha256);
        Table table = Table.read(file, dialect(stated), hints(stated));
        Columns columns = new Columns(table, stated, stated.get(ModelKeys.STRESSES), needs.degradation());
        refuseUnusedRoles(columns, stated, needs);
        Study study = withUnitsOfHeaders(stated, table, columns);
        Cells cells = new Cells(
                table, study.isOn(DataKeys.SKIP_BAD_ROWS), study.engine().progress());
        Observations observations = study.choice(DataKeys.LAYOUT).equals("nevada")
                ? new NevadaReader(cells, columns, study).read()
                : needs.degradation()
                        ? new WearReader(cells, columns, study).read()
                        : new LifeReader(cells, columns, study, needs).read();
        if (!columns.free().isEmpty()) {
            cells.note("Not used: " + Words.list(columns.labels(columns.free())) + ".");
        }
        return new Dataset(
                study,
                file.name(),
                hash,
                table.sheet(),
                observations,
                columns.used(),
                cells.notes(),
                cells.skipped(),
                cells.warnings());
    }

    /** A role that the layout has no use for would be ignored in silence. */
    private static void refuseUnusedRoles(Columns columns, Study study, Needs needs) {
        boolean nevada = study.choice(DataKeys.LAYOUT).equals("nevada");
        for (Role role : Role.values()) {
            boolean used = role == Role.TIME
                    || role == Role.SITE
                    || (nevada ? role == Role.COUNT : !needs.degradation() || role == Role.UNIT || role == Role.VALUE);
            if (columns.isNamed(role) && !used) {
                throw study.get(role.key())
                        .fault(
                                "has no meaning for " + (nevada ? "a Nevada chart" : "degradation readings") + ".",
                                "Drop it.");
            }
        }
    }

    private static Dialect dialect(Study study) {
        return new Dialect(
                study.get(DataKeys.ENCODING).optional().map(Value::text).orElse(null),
                study.get(DataKeys.DELIMITER)
                        .optional()
                        .map(DataReader::delimiter)
                        .orElse(null),
                study.get(DataKeys.DECIMAL)
                        .optional()
                        .map(node -> List.of("point", ".").contains(node.choice(List.of("point", "comma", ".", ",")))
                                ? '.'
                                : ',')
                        .orElse(null),
                study.get(DataKeys.SHEET).optional().map(Value::text).orElse(null),
                study.has(DataKeys.HEADER) ? Integer.valueOf((int) study.whole(DataKeys.HEADER)) : null);
    }

    private static char delimiter(Value node) {
        String text = node.text();
        if (!DELIMITERS.containsKey(text) && (text.length() != 1 || "\"\r\n".contains(text))) {
            throw node.fault("is '" + text + "'.", "Give comma, semicolon, tab, space, pipe or one character.");
        }
        return DELIMITERS.getOrDefault(text, text.charAt(0));
    }

    private static Hints hints(Study study) {
        List<String> named =
                new ArrayList<>(study.get(ModelKeys.STRESSES).entries().keySet());
        Arrays.stream(Role.values())
                .forEach(role -> named.addAll(study.get(role.key()).texts()));
        named.remove("none");
        List<String> codes = new ArrayList<>(study.get(DataKeys.CENSORED).texts());
        codes.addAll(study.get(DataKeys.FAILED).texts());
        return new Hints(
                named,
                codes,
                Role.allHeaders(),
                Statuses.allWords(),
                study.choice(DataKeys.LAYOUT).equals("nevada") ? NevadaReader::isHeader : cells -> false);
    }

    /** A stress called "temp" may be in a column "Temp (K)"; the study then records that unit. */
    private static Study withUnitsOfHeaders(Study stated, Table table, Columns columns) {
        Study study = stated;
        for (Stress stress : ModelKeys.stresses(stated)) {
            StressRules factor = new StressRules(stated.catalog(), stress);
            String header = columns.stressLabel(stress.name());
            Optional<Stress.Unit> shown = factor.unitIn(header);
            boolean cellsArePercent =
                    table.sample(columns.stress(stress.name())).stream().anyMatch(cell -> cell.endsWith("%"));
            if (stress.unit().isEmpty() && shown.isPresent() && !cellsArePercent) {
                Value declared = stated.get(ModelKeys.STRESSES).get(stress.name());
                List<String> key = List.of(ModelKeys.STRESSES.name(), stress.name());
                study = (declared.isMap() ? study : study.with(key, Map.of("relation", declared)))
                        .with(
                                List.of(key.get(0), key.get(1), "unit"),
                                shown.get().name().toLowerCase(Locale.ROOT));
            }
        }
        return study;
    }
}
