package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.Value;
import dev.perdure.analysis.internal.keys.ImpliedStresses;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.table.Dates;
import dev.perdure.analysis.internal.table.Names;
import dev.perdure.analysis.internal.table.Numbers;
import dev.perdure.analysis.internal.table.Table;
import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.internal.shared.text.Words;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives out a table's columns: first those that the user named, then those whose headers show their role. */
public final class Columns {
    public static final int NONE = -1;

    static final List<Object> OF_GROUPS =
            List.of("If each column holds the lives of one group, give ", DataKeys.LAYOUT.setting("columns"), ".");

    private final Table table;
    private final Study study;
    private final Map<Role, Integer> roles = new EnumMap<>(Role.class);
    private final Map<String, Integer> stresses = new LinkedHashMap<>();
    private final Set<Integer> ignored = new HashSet<>();
    private final Set<Integer> taken = new HashSet<>();
    private final List<Integer> groups;
    private final Set<String> lacking = new HashSet<>();

    /** In a wide table a stress may be a row, so it needs no column. */
    public Columns(Table table, Study study, Value stressNodes, boolean stressesMayBeRows) {
        this.table = table;
        this.study = study;
        for (Role role : Role.values()) {
            Value named = study.get(role.key());
            if (named.isPresent()) {
                roles.put(role, namesNoColumn(role, named) ? NONE : find(named.text(), named));
            }
        }
        this.groups = ModelKeys.groupColumns(study).stream()
                .map(by -> find(by, study.get(ModelKeys.RANDOM_BY)))
                .toList();
        stressNodes.entries().forEach((name, node) -> {
            int column = stressesMayBeRows ? rowLabels(name) : NONE;
            if (column == NONE
                    && study.has(Profiles.KEY)
                    && Names.matches(name, table.headers()).isEmpty()) {
                lacking.add(name);
                stresses.put(name, NONE);
                return;
            }
            if (groups.stream()
                    .anyMatch(group -> Names.matches(name, table.headers()).equals(List.of(group)))) {
                throw study.get(ModelKeys.RANDOM_BY)
                        .fault(
                                "is a stress too, which leaves its groups nothing to differ in.",
                                "Keep it as a stress for these groups alone, or as groups for a new one.");
            }
            if (column == NONE && Names.matches(name, table.headers()).isEmpty() && !name.matches("\\d+")) {
                ImpliedStresses.refuseMissing(
                        study,
                        name,
                        table.name(),
                        all(table).stream().map(table::label).toList());
            }
            // A description's groups are read as a stress, and a fault in their name is one of that key.
            Value by = study.root().get("by");
            Value naming = by.text("").equals(name) ? by : node;
            stresses.put(name, column == NONE ? find(name, naming) : NONE);
        });
    }

    /** In place of a column, a key may say "none", or give one profile or one date for all rows. */
    private boolean namesNoColumn(Role role, Value named) {
        boolean isOneProfile = role == Role.PROFILE
                && study.has(Profiles.KEY)
                && Names.matches(named.text(), table.headers()).isEmpty()
                && !named.text().matches("\\d+");
        return isOneProfile
                || (role == Role.START_DATE && isOneStart(named))
                || (named.text().equals("none") && !table.headers().contains("none"));
    }

    /** The column in which a cell names the stress, unless a header does. */
    private int rowLabels(String stress) {
        return !Names.matches(stress, table.headers()).isEmpty()
                ? NONE
                : all().stream()
                        .limit(2)
                        .filter(c -> !Names.matches(stress, table.sample(c)).isEmpty())
                        .findFirst()
                        .orElse(NONE);
    }

    /** Whether the table holds nothing of a stress, which profiles must then set. */
    public boolean lacks(String stress) {
        return lacking.contains(stress);
    }

    public boolean isRow(String stress) {
        return stress(stress) == NONE && !lacks(stress);
    }

    /** The header of a stress's column, or the label of its row. */
    public String stressLabel(String name) {
        List<String> labels = stress(name) == NONE ? table.sample(rowLabels(name)) : List.of();
        return labels.isEmpty()
                ? table.label(stress(name))
                : labels.get(Names.matches(name, labels).get(0));
    }

    private int find(String name, Value node) {
        return find(table, name, node);
    }

    public static int find(Table table, String name, Value node) {
        List<Integer> found = Names.matches(name, table.headers());
        if (found.size() == 1) {
            return found.get(0);
        }
        if (found.isEmpty()
                && name.matches("[1-9]\\d{0,4}")
                && Integer.parseInt(name) <= table.headers().size()) {
            return Integer.parseInt(name) - 1;
        }
        if (found.isEmpty()) {
            throw node.fault(
                    "names the column '" + name + "', which " + table.name() + " does not have.",
                    table.hasHeader()
                            ? Words.suggest(
                                    name, all(table).stream().map(table::label).toList())
                            : "It has no header, so give the column's number, from 1.",
                    all(table).stream()
                                                    .filter(c -> table.headers()
                                                            .get(c)
                                                            .matches(".*\\d.*"))
                                                    .count()
                                            > 1
                                    && !table.isMadeUp(0)
                            ? List.of(" ", OF_GROUPS)
                            : List.of());
        }
        throw node.fault(
                "names '" + name + "', and " + table.name() + " has " + found.size() + " such columns.",
                "Rename them, or give the column's number, from 1.");
    }

    private List<Integer> all() {
        return all(table);
    }

    private static List<Integer> all(Table table) {
        return IntStream.range(0, table.headers().size())
                .filter(c ->
                        !table.headers().get(c).isEmpty() || !table.sample(c).isEmpty())
                .boxed()
                .toList();
    }

    public List<String> labels(List<Integer> columns) {
        return columns.stream().map(table::label).toList();
    }

    /** The columns that hold something and have no role yet. */
    public List<Integer> free() {
        return all().stream()
                .filter(c -> !roles.containsValue(c)
                        && !stresses.containsValue(c)
                        && !ignored.contains(c)
                        && !groups.contains(c))
                .toList();
    }

    /** Whether a column's cells bear on the data. A unit's name does only where units have several rows. */
    boolean isRead(int column) {
        return (roles.containsValue(column) && get(Role.UNIT) != column)
                || stresses.containsValue(column)
                || groups.contains(column)
                || taken.contains(column);
    }

    /** Those that play no part. */
    public List<Integer> unused() {
        return Stream.concat(
                        free().stream(), ignored.stream().filter(c -> !taken.contains(c) && !roles.containsValue(c)))
                .filter(c -> !table.selectsBy(c))
                .sorted()
                .toList();
    }

    public boolean isNamed(Role role) {
        return study.has(role.key()) && has(role);
    }

    public boolean isSettled(Role role) {
        return roles.containsKey(role);
    }

    public boolean has(Role role) {
        return get(role) != NONE;
    }

    public int get(Role role) {
        return roles.getOrDefault(role, NONE);
    }

    public int stress(String name) {
        return Objects.requireNonNull(stresses.get(name));
    }

    /** The columns of a random effect's groups, outermost first. */
    public List<Integer> groups() {
        return groups;
    }

    public List<Integer> ofStresses() {
        return stresses.values().stream().filter(column -> column != NONE).toList();
    }

    public void set(Role role, int column) {
        roles.put(role, column);
    }

    /** Takes back a guess. */
    void drop(Role role) {
        roles.remove(role);
    }

    /** For a column that is known not to matter. */
    public void ignore(int column) {
        ignored.add(column);
    }

    /** For one of several columns that a layout reads alike. */
    public void take(int column) {
        ignored.add(column);
        taken.add(column);
    }

    public List<Integer> showing(Role role) {
        // A unit's name may name its profile or its group too.
        List<Integer> shown = Stream.concat(
                        free().stream(),
                        Stream.concat(Stream.of(get(Role.PROFILE)), groups.stream())
                                .filter(c -> role == Role.UNIT && c != NONE)
                                .distinct())
                .filter(c -> role.isShownBy(table.headers().get(c)))
                .toList();
        if (!shown.isEmpty()) {
            return shown;
        }
        boolean dated = role == Role.START_DATE || role == Role.END_DATE;
        return free().stream()
                .filter(c -> role.isSuggestedBy(table.headers().get(c))
                        && (dated
                                ? DateSpans.holdsDates(table, c)
                                : table.sample(c).stream().allMatch(Numbers::isNumber)))
                .toList();
    }

    /** Settles a role by its header, unless the user did. */
    public void guess(Role role) {
        List<Integer> found = isSettled(role) ? List.of() : showing(role);
        if (found.size() > 1) {
            throw Notice.of(
                            "ambiguous-columns",
                            table.name() + " has several columns that could be the " + role.word() + ": "
                                    + Words.list(labels(found)) + ".")
                    .mend("Name one with ", role.setting(), ".")
                    .mend(role == Role.TIME ? List.of(" ", OF_GROUPS) : List.of())
                    .badInput();
        }
        found.forEach(column -> roles.put(role, column));
    }

    public List<Integer> freeNumbers() {
        return free().stream()
                .filter(c -> !table.selectsBy(c) && table.sample(c).stream().anyMatch(Numbers::isNumber))
                .toList();
    }

    /** A last resort: the one column of numbers whose header is a span of time with a word before it, such as "Run hours". */
    public void guessWordedTime() {
        List<Integer> found = freeNumbers().stream()
                .filter(
                        c -> Names.stem(table.label(c))
                                .matches(
                                        "(run|running|aged|ageing|aging|cumulative|total|engine|service|exposure|operating|test)(time|hours|hrs|days|weeks|cycles|miles|km)"))
                .toList();
        if (!isSettled(Role.TIME) && found.size() == 1) {
            roles.put(Role.TIME, found.get(0));
        }
    }

    /** Whether a column, or one date for all, says when units started. */
    public boolean hasStart() {
        return has(Role.START_DATE) || isOneStart(study.get(Role.START_DATE.key()));
    }

    private boolean isOneStart(Value named) {
        return named.isPresent()
                && Names.matches(named.text(), table.headers()).isEmpty()
                && !Numbers.isNumber(named.text())
                && !Dates.readings(named.text()).isEmpty();
    }

    /** Gives a role the only free column of numbers, if there is just one. */
    public void guessOnlyNumbers(Role role) {
        List<Integer> numeric = freeNumbers();
        if (!isSettled(role) && numeric.size() == 1) {
            roles.put(role, numeric.get(0));
        }
    }

    public InputException missing(Role role, String what, Object... otherwise) {
        boolean chart = role == Role.TIME && !study.has(DataKeys.LAYOUT) && ChartPeriod.isChartHeader(table.headers());
        if (chart) {
            return Notice.of(
                            "missing-column",
                            table.name() + " has no column of times, and looks like a chart of shipments and returns.")
                    .mend(
                            "To read it as one, give ",
                            DataKeys.LAYOUT.setting("nevada"),
                            ". Otherwise name that column with ",
                            role.setting(),
                            ".")
                    .badInput();
        }
        return Notice.of("missing-column", "No column of " + table.name() + " is known to hold " + what + ".")
                .about(role.key().name())
                .mend(otherwise)
                .mend(
                        "Name it with ",
                        role.setting(),
                        table.hasHeader()
                                ? ", one of: " + Words.list(labels(all())) + "."
                                : List.of(
                                        " and its number, from 1: the file has no header. If it is one column with decimal commas, give ",
                                        DataKeys.DECIMAL.setting("comma"),
                                        "."))
                .badInput();
    }

    /** Each role's column, by the role's key. */
    public Map<String, String> used() {
        Map<String, String> used = new LinkedHashMap<>();
        roles.forEach((role, column) -> {
            if (column != NONE && !table.isMadeUp(column)) {
                used.put(role.word(), table.label(column));
            }
        });
        return used;
    }
}
