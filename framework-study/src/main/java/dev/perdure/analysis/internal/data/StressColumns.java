package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.keys.ImpliedStresses;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.table.Line;
import dev.perdure.api.Notice;
import dev.perdure.data.Lifetimes;
import dev.perdure.data.Readings;
import dev.perdure.internal.shared.BuiltIn;
import dev.perdure.internal.shared.StressRules;
import dev.perdure.study.Profile;
import dev.perdure.study.Stress;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Reads each row's stresses, profile, group and site. */
public final class StressColumns {
    private final Cells cells;
    private final List<StressRules> factors;
    private final int[] columns;
    private final boolean[] inPercent;
    private final int site;
    private final List<Integer> groups;
    private List<String> groupNames = List.of();
    private final double[] numbers;
    private final String[] levels;

    private final UnitProfiles profiles;
    private final boolean[] lacking;
    // Looked up once, since a long file needs them for every row.
    private final String[] names;
    private final boolean[] isCategory;
    private Optional<Profile> profile = Optional.empty();

    public StressColumns(Cells cells, Columns named, Study study, Profiles known) {
        this.profiles = new UnitProfiles(known, cells, named, study);
        this.cells = cells;
        this.factors = ModelKeys.stresses(study).stream()
                .map(stress -> ImpliedStresses.rules(study, stress))
                .toList();
        this.columns =
                factors.stream().mapToInt(factor -> named.stress(factor.name())).toArray();
        this.site = named.get(Role.SITE);
        this.groups = named.groups();
        this.numbers = new double[columns.length];
        this.levels = new String[columns.length + 1];
        Arrays.fill(numbers, Double.NaN);
        this.inPercent = new boolean[columns.length];
        this.lacking = new boolean[columns.length];
        this.names = factors.stream().map(StressRules::name).toArray(String[]::new);
        this.isCategory = new boolean[columns.length];
        List<Stress> stresses = ModelKeys.stresses(study);
        for (int f = 0; f < columns.length; f++) {
            inPercent[f] = stresses.get(f).unit().equals(Optional.of(Stress.Unit.PERCENT));
            isCategory[f] = factors.get(f).isCategory();
            lacking[f] = named.lacks(stresses.get(f).name());
            if (!inPercent[f]) {
                cells.notePercent(columns[f]);
            }
        }
    }

    /** Reads and checks the stresses that have columns; {@link #passTo} then hands the values on. */
    public void read(Line line) {
        read(line, false);
    }

    /** A unit that has not aged met no stress, so a blank there may stand for any tested value. */
    public void read(Line line, boolean isNew) {
        profile = profiles.of(line);
        if (!groups.isEmpty()) {
            groupNames = groups.stream().map(column -> cells.name(line, column)).toList();
        }
        for (int f = 0; f < columns.length; f++) {
            if (isSetByProfile(f)) {
                numbers[f] = Double.NaN;
            } else if (lacking[f]) {
                throw Notice.of(
                                "missing-column",
                                "the unit has no value of '" + factors.get(f).name() + "': no column holds it, and "
                                        + profile.map(own -> "its profile '" + own + "' does not set it.")
                                                .orElse("the unit has no profile."))
                        .at(line.place())
                        .about("stresses")
                        .mend("Add it to one of the two, or check its name.")
                        .badInput();
            } else if (columns[f] != Columns.NONE) {
                int column = columns[f];
                read(
                        f,
                        isNew && cells.isMissing(line, column)
                                ? cells.table().sample().stream()
                                        .filter(other -> !cells.isMissing(other, column))
                                        .findFirst()
                                        .orElse(line)
                                : line,
                        column);
            }
        }
        if (site != Columns.NONE) {
            levels[columns.length] = cells.name(line, site);
        }
    }

    private boolean isSetByProfile(int stress) {
        return profile.isPresent()
                && profile.get().stresses().contains(factors.get(stress).name());
    }

    /** 65% is 0.65, and a stress that is in percent would be divided by 100 once more. */
    public static double number(Cells cells, Line line, int column, boolean inPercent) {
        double value = cells.number(line, column);
        return inPercent && line.text(column).endsWith("%")
                ? BigDecimal.valueOf(value).movePointRight(2).doubleValue()
                : value;
    }

    /** Reads one stress from any cell. */
    public void read(int stress, Line line, int column) {
        if (isCategory[stress]) {
            levels[stress] = cells.name(line, column);
            return;
        }
        double value = number(cells, line, column, inPercent[stress]);
        if (value != numbers[stress] && !factors.get(stress).allows(value)) {
            throw cells.bad(line, column, "is impossible.", factors.get(stress).requirement());
        }
        numbers[stress] = value;
    }

    /** The values last read, by which like rows are told. */
    public List<Object> values() {
        List<Object> values = new ArrayList<>(Arrays.asList(levels));
        Arrays.stream(numbers).forEach(values::add);
        values.add(profile);
        values.add(groupNames);
        return values;
    }

    public void passTo(Lifetimes lives) {
        if (profiles.isAny()) {
            profile.ifPresentOrElse(lives::under, lives::steady);
        }
        if (!groups.isEmpty()) {
            lives.in(groupNames);
        }
        passTo(lives, Lifetimes::at, Lifetimes::at);
    }

    public void passTo(Readings readings) {
        if (profiles.isAny()) {
            profile.ifPresentOrElse(readings::under, readings::steady);
        }
        readings.in(groupNames);
        passTo(readings, Readings::at, Readings::at);
    }

    /** Takes its target as an argument, so that no object is made for each row. */
    private interface Setter<T> {
        void set(T target, String name, double value);
    }

    private interface Namer<T> {
        void set(T target, String name, String level);
    }

    private <T> void passTo(T target, Setter<T> number, Namer<T> level) {
        for (int f = 0; f < columns.length; f++) {
            if (isSetByProfile(f)) {
                continue;
            }
            if (isCategory[f]) {
                level.set(target, names[f], levels[f]);
            } else {
                number.set(target, names[f], numbers[f]);
            }
        }
        if (site != Columns.NONE) {
            level.set(target, BuiltIn.SITE, levels[columns.length]);
        }
    }

    /** Once every row has been read. */
    public void warn(Study study) {
        profiles.warnOfUnused(study);
    }
}
