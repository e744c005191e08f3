package dev.perdure.app.internal.data;

import dev.perdure.app.internal.file.Source;
import dev.perdure.app.internal.study.Node;
import dev.perdure.app.internal.study.Study;
import dev.perdure.app.internal.table.Dialect;
import dev.perdure.app.internal.table.Hints;
import dev.perdure.app.internal.table.Table;
import dev.perdure.data.Observations;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.regression.Factor;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Stress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Reads a study's data file in its layout. */
public final class DataReader {
    private static final Map<String, Character> DELIMITERS =
            Map.of("comma", ',', "semicolon", ';', "tab", '\t', "\\t", '\t', "space", ' ', "pipe", '|');

    private DataReader() {}

    public static Dataset read(Study stated, Source source, Needs needs) {
        source.startHash();
        Node data = stated.get("data");
        Table table = Table.read(source, dialect(data), hints(stated));
        Columns columns = new Columns(table, data, stated.get("stresses"), needs.degradation());
        refuseUnusedRoles(columns, data, needs);
        Study study = withUnitsOfHeaders(stated, table, columns);
        Cells cells = new Cells(table, data.get("skipBadRows").isOn());
        Observations observations = layout(data).equals("nevada")
                ? new NevadaReader(cells, columns, study).read()
                : needs.degradation()
                        ? new WearReader(cells, columns, study).read()
                        : new LifeReader(cells, columns, study, needs).read();
        if (!columns.free().isEmpty()) {
            cells.note("Not used: " + Words.list(columns.labels(columns.free())) + ".");
        }
        return new Dataset(
                study,
                source,
                table.sheet(),
                Rows.of(observations),
                columns.used(),
                cells.notes(),
                cells.skipped(),
                cells.warnings());
    }

    /** A role that the layout has no use for would be ignored in silence. */
    private static void refuseUnusedRoles(Columns columns, Node data, Needs needs) {
        boolean nevada = layout(data).equals("nevada");
        for (Role role : Role.values()) {
            boolean used = role == Role.TIME
                    || role == Role.SITE
                    || (nevada ? role == Role.COUNT : !needs.degradation() || role == Role.UNIT || role == Role.VALUE);
            if (columns.isNamed(role) && !used) {
                throw data.get(role.key())
                        .fault("has no meaning for " + (nevada ? "a Nevada chart" : "degradation readings")
                                + ". Drop it.");
            }
        }
    }

    static String layout(Node data) {
        return data.has("layout") ? data.get("layout").choice(List.of("long", "wide", "nevada")) : "";
    }

    private static Dialect dialect(Node data) {
        return new Dialect(
                data.get("encoding").optional().map(Node::text).orElse(null),
                data.get("delimiter").optional().map(DataReader::delimiter).orElse(null),
                data.get("decimal")
                        .optional()
                        .map(node -> List.of("point", ".").contains(node.choice(List.of("point", "comma", ".", ",")))
                                ? '.'
                                : ',')
                        .orElse(null),
                data.get("sheet").optional().map(Node::text).orElse(null),
                data.get("header")
                        .optional()
                        .map(node -> (int) node.whole(0, 200))
                        .orElse(null));
    }

    private static char delimiter(Node node) {
        String text = node.text();
        if (!DELIMITERS.containsKey(text) && (text.length() != 1 || "\"\r\n".contains(text))) {
            throw node.fault("is '" + text + "'. Give comma, semicolon, tab, space, pipe or one character.");
        }
        return DELIMITERS.getOrDefault(text, text.charAt(0));
    }

    private static Hints hints(Study study) {
        Node data = study.get("data");
        List<String> named = new ArrayList<>(study.get("stresses").entries().keySet());
        Arrays.stream(Role.values())
                .forEach(role -> named.addAll(data.get(role.key()).texts()));
        named.remove("none");
        List<String> codes = new ArrayList<>(data.get("censored").texts());
        codes.addAll(data.get("failed").texts());
        return new Hints(
                named,
                codes,
                Role.allHeaders(),
                Statuses.allWords(),
                layout(data).equals("nevada") ? NevadaReader::isHeader : cells -> false);
    }

    /** A stress called "temp" may be in a column "Temp (K)"; the study then records that unit. */
    private static Study withUnitsOfHeaders(Study stated, Table table, Columns columns) {
        Study study = stated;
        for (Stress stress : stated.stresses()) {
            Factor factor = stated.factor(stress);
            String header = columns.stressLabel(stress.name());
            Optional<Stress.Unit> shown = factor.unitIn(header);
            boolean cellsArePercent =
                    table.sample(columns.stress(stress.name())).stream().anyMatch(cell -> cell.endsWith("%"));
            if (stress.unit().isEmpty() && shown.isPresent() && !cellsArePercent) {
                Node node = stated.get("stresses").get(stress.name());
                Node full = node.isMap() ? node : Node.map("stresses", "", Map.of("relation", node));
                study = study.with(
                        List.of("stresses", stress.name()),
                        full.with(
                                List.of("unit"),
                                Node.scalar("unit", "", shown.get().name().toLowerCase(Locale.ROOT), true)));
            }
        }
        return study;
    }
}
