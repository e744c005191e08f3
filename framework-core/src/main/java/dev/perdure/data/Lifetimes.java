package dev.perdure.data;

import dev.perdure.api.Notice;
import dev.perdure.api.Sample;
import dev.perdure.internal.data.RowBuilder;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.data.Watch;
import dev.perdure.internal.repairs.RepairRows;
import dev.perdure.study.Profile;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Collects failure and censoring times; identical rows merge. Not thread-safe.
 *
 * <p>{@link #at} holds until it is changed. The other details hold for the next row alone, which one of
 * {@link #failed}, {@link #survived} and {@link #failedBetween} adds:
 *
 * <pre>{@code
 * new Lifetimes().at("celsius", 190).failed(408).failed(1344).count(5).survived(1680).build()
 * }</pre>
 */
public final class Lifetimes {
    private final RowBuilder rows;
    private final Map<String, Integer> systems = new LinkedHashMap<>();
    private final Map<Integer, Double> ends = new HashMap<>();
    private int system = -1;
    private boolean isOnlyALog;

    /** Starts with no rows. */
    public Lifetimes() {
        this("");
    }

    /** Starts with no rows, and names the file they come from in error messages. */
    public Lifetimes(String source) {
        rows = new RowBuilder(source);
    }

    /** Says about how many rows will come, which makes a long table quicker to collect. */
    public Lifetimes expecting(long count) {
        rows.expect(count);
        return this;
    }

    /** Sets a stress for the rows that follow. */
    public Lifetimes at(String stress, double value) {
        rows.stress(stress, value);
        return this;
    }

    /** Sets a category, or the {@code site}, for the rows that follow. */
    public Lifetimes at(String stress, String level) {
        rows.stress(stress, level);
        return this;
    }

    /** The rows that follow were under a profile, which sets the stresses that it has. */
    public Lifetimes under(Profile profile) {
        rows.under(profile);
        return this;
    }

    /** The rows that follow were under no profile, and need every stress set anew. */
    public Lifetimes steady() {
        rows.under(null);
        return this;
    }

    /** The rows that follow are of this group, such as a lot, for a model with random effects. */
    public Lifetimes in(String group) {
        return in(List.of(group));
    }

    /** The same for groups within groups, outermost first. An inner name need be unique only within its outer group. */
    public Lifetimes in(List<String> groups) {
        rows.groups(groups);
        return this;
    }

    /** For {@link #buildRepairs}: the rows that follow are of this system. Without a name there is one. */
    public Lifetimes ofSystem(String name) {
        system = systems.computeIfAbsent(name, key -> systems.size());
        return this;
    }

    /** For {@link #buildRepairs}: the present system was watched to this age, unless a row says when that ended. */
    public Lifetimes watchedTo(double age) {
        ends.merge(Math.max(0, system), age, Math::max);
        return this;
    }

    /** The next row stands for this many units; 0 adds nothing. */
    public Lifetimes count(long units) {
        return detail(Rows.Field.COUNT, (double) units);
    }

    /** The next row's cause of failure. */
    public Lifetimes cause(String cause) {
        rows.cause(cause);
        return this;
    }

    /** The next row was seen only because it lived past this time. */
    public Lifetimes entry(double time) {
        return detail(Rows.Field.ENTRY, time);
    }

    /** The next row was seen only because it failed by this time. */
    public Lifetimes limit(double time) {
        return detail(Rows.Field.LIMIT, time);
    }

    /** The next row's calendar age, where its time is usage. */
    public Lifetimes age(double age) {
        return detail(Rows.Field.AGE, age);
    }

    /** The next row's line in its file, for error messages. */
    public Lifetimes line(int line) {
        rows.line(line);
        return this;
    }

    /** Adds a failure at a known time. */
    public Lifetimes failed(double time) {
        return add(Sample.Kind.EXACT, 0, time);
    }

    /** Adds a unit that still worked at that time. */
    public Lifetimes survived(double time) {
        return add(Sample.Kind.RIGHT, 0, time);
    }

    /** For {@link #buildRepairs}: ends the watching of a system that has left service, and so has no part in a forecast. */
    public Lifetimes retired(double time) {
        return detail(Rows.Field.WATCH, Watch.RETIRED.code()).survived(time);
    }

    /** For {@link #buildRepairs}: watching of the present system begins at this age, or goes on after a gap. */
    public Lifetimes watchedFrom(double age) {
        isOnlyALog = true;
        return detail(Rows.Field.WATCH, Watch.STARTS.code()).survived(age);
    }

    /**
     * For {@link #buildRepairs}: so many systems of the present name were watched from one age to another, and had so many repairs in
     * all. A log has such rows alone, or none. Each cause has its own row for an interval, with the same number of systems.
     */
    public Lifetimes repairedBetween(double from, double to, long repairs, long systems) {
        isOnlyALog = true;
        rows.set(Rows.Field.UNIT, system);
        rows.addTally(from, to, repairs, systems);
        return this;
    }

    /** For {@link #buildRepairs}: what each of the next row's repairs cost. Give it for all repairs, or for none. */
    public Lifetimes cost(double amount) {
        return detail(Rows.Field.COST, amount);
    }

    /** Adds a failure after one time and by another. From 0 it is left-censored; to infinity, a survivor. */
    public Lifetimes failedBetween(double from, double to) {
        if (from == to) {
            return failed(to);
        }
        if (to == Double.POSITIVE_INFINITY) {
            return survived(from);
        }
        return add(from == 0 ? Sample.Kind.LEFT : Sample.Kind.INTERVAL, from, to);
    }

    /** The rows so far. */
    public Observations build() {
        if (isOnlyALog) {
            throw Notice.of(
                            "bad-row",
                            "The rows hold starts of watching or counts of repairs, which lives do not have.")
                    .mend("Build them as a log of repairs.")
                    .badInput();
        }
        return rows.build(List.of());
    }

    /** The rows so far, as a log of repairs: a failure is a repair at that age, and a survivor's row ends the watching of its system. Without one, that ended at its last repair. A row's entry is the age from which its system was watched up to it. A model's cumulative hazard is then the mean number of repairs. */
    public Observations buildRepairs() {
        Rows log = rows.build(List.of());
        if (!systems.isEmpty() && log.unit(0) < 0) {
            throw Notice.of("bad-row", "the row has no system, and later ones do.")
                    .at(log.place(0))
                    .mend("Name one before the first row.")
                    .badInput();
        }
        return RepairRows.of(log, systems.isEmpty() ? List.of("") : List.copyOf(systems.keySet()), ends);
    }

    private Lifetimes detail(Rows.Field field, double value) {
        rows.set(field, value);
        return this;
    }

    private Lifetimes add(Sample.Kind kind, double from, double to) {
        rows.set(Rows.Field.UNIT, system);
        rows.addLife(kind, from, to);
        return this;
    }
}
