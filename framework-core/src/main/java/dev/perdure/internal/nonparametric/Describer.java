package dev.perdure.internal.nonparametric;

import dev.perdure.api.Link;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.describe.Description;
import dev.perdure.describe.Fleet;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.data.Variable;
import dev.perdure.internal.numeric.Statistics;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** From rows to each group's reliability, with bounds on the logit scale. */
public final class Describer {
    private static final int MOST_GROUPS = 50;
    private static final int FEW_SYSTEMS = 10;

    private final Rows rows;
    private final Bounds bounds;
    private final List<Warning> warnings = new ArrayList<>();

    private Describer(Rows rows, Bounds bounds) {
        this.rows = rows;
        this.bounds = bounds;
    }

    public static Description of(Rows rows, Bounds bounds, Workers workers) {
        if (rows.isDegradation()) {
            throw Notice.of(
                            "unsuited-data",
                            "A description is of failure times, and the data holds degradation readings.")
                    .mend("'perdure fit' plots the readings with a model.")
                    .badInput();
        }
        Describer describer = new Describer(rows, bounds);
        if (rows.isRepairs()) {
            return describer.ofRepairs();
        }
        List<Spells> all = new ArrayList<>();
        List<Description.Cohort> groups = new ArrayList<>();
        for (int[] members : describer.groups()) {
            workers.stopIfCancelled();
            Spells spells = new Spells(members.length);
            Arrays.stream(members).forEach(row -> spells.add(rows, row, (double) rows.count(row), true, time -> time));
            all.add(spells);
            groups.add(describer.group(members, spells));
        }
        boolean comparable = all.stream().allMatch(Spells::isPlain);
        Optional<Description.LogRankTest> test = all.size() > 1 && comparable ? LogRank.of(all) : Optional.empty();
        if (all.size() > 1 && test.isEmpty()) {
            describer.warn(
                    "no-log-rank",
                    comparable
                            ? "No failure came while two groups were at risk, so there is no log-rank test."
                            : "The log-rank test needs exact failure times that no limit selected, so there is none. To test the groups, fit a model with them as a category.");
        }
        return new Description(groups, test, List.copyOf(describer.warnings), List.of());
    }

    private Description ofRepairs() {
        List<int[]> groups = groups();
        List<Rows> logs = groups.stream().map(rows::select).toList();
        List<Fleet> fleets = IntStream.range(0, logs.size())
                .mapToObj(g -> MeanCumulativeFunction.of(name(groups.get(g)), logs.get(g), bounds))
                .toList();
        if (fleets.stream().anyMatch(fleet -> fleet.units() < FEW_SYSTEMS)) {
            warn(
                    "few-systems",
                    "The bounds come from the differences between systems: with fewer than " + FEW_SYSTEMS
                            + " they are too narrow, and one alone has none. 'perdure fit' gives bounds from a model.");
        }
        if (fleets.stream().anyMatch(Describer::hasUnwatchedAges)) {
            warn("conditional", "At some ages no system was watched, and the mean leaves out the repairs at those.");
        }
        return new Description(
                List.of(),
                fleets.size() > 1 ? LawlessNadeauTest.of(logs) : Optional.empty(),
                List.copyOf(warnings),
                fleets);
    }

    private static boolean hasUnwatchedAges(Fleet fleet) {
        double reached = 0;
        for (Fleet.Log log : fleet.systems().stream()
                .sorted(Comparator.comparingDouble(Fleet.Log::from))
                .toList()) {
            if (log.from() > reached) {
                return true;
            }
            reached = Math.max(reached, log.to());
        }
        return false;
    }

    private void warn(String code, String cause) {

        if (warnings.stream().noneMatch(known -> known.code().equals(code))) {
            warnings.add(Warning.of(Notice.of(code, cause)));
        }
    }

    private List<int[]> groups() {
        TreeMap<double[], IntStream.Builder> found = new TreeMap<>(Arrays::compare);
        Variable[] variables = rows.variables().values().toArray(new Variable[0]);
        for (int row = 0; row < rows.size(); row++) {
            double[] codes = new double[variables.length];
            for (int v = 0; v < codes.length; v++) {
                codes[v] = variables[v].values().get(row);
            }
            found.computeIfAbsent(codes, key -> IntStream.builder()).add(row);
            if (found.size() > MOST_GROUPS) {
                throw Notice.of("too-large", "The data has more than " + MOST_GROUPS + " groups, which is the limit.")
                        .about("by")
                        .mend("Name a column with fewer values: ", Setting.of("by", "COLUMN"), ".")
                        .badInput();
            }
        }
        return found.values().stream().map(members -> members.build().toArray()).toList();
    }

    private String name(int[] members) {
        String name = rows.variables().values().stream()
                .map(variable -> variable.get(members[0]))
                .filter(value -> !value.equals(Double.NaN) && !value.equals(""))
                .map(value -> value instanceof Double number ? Digits.exact(number) : value.toString())
                .collect(Collectors.joining(", "));
        return name.isEmpty() ? "all" : name;
    }

    private Description.Cohort group(int[] members, Spells spells) {
        List<Step> steps = spells.isPlain() ? KaplanMeier.of(spells) : turnbull(spells);
        if (spells.earliestEntry() > 0 || Double.isFinite(spells.latestLimit())) {
            warn(
                    "conditional",
                    "Units were seen only if they outlived their entry and failed by their limit, so these reliabilities are among such units alone.");
        }
        if (steps.stream().limit(Math.max(0, steps.size() - 1)).anyMatch(step -> step.after() >= 1)) {
            warn(
                    "empty-risk-set",
                    "All units at risk failed before others had entered, so the reliability falls to 0 too early. A fitted model uses the later units too.");
        }
        return new Description.Cohort(
                name(members),
                spells.isPlain() ? "kaplan-meier" : "turnbull",
                Arrays.stream(members).mapToLong(rows::count).sum(),
                Arrays.stream(members)
                        .filter(rows::isFailure)
                        .mapToLong(rows::count)
                        .sum(),
                Arrays.stream(members).mapToDouble(rows::time).max().orElseThrow(),
                steps.stream()
                        .filter(step -> step.after() >= 0.5 - 1e-9)
                        .mapToDouble(Step::time)
                        .findFirst()
                        .orElse(Double.NaN),
                steps.stream()
                        .map(step -> new Description.Fall(
                                step.time(), step.exact(), step.atRisk(), step.failures(), reliability(step)))
                        .toList());
    }

    private List<Step> turnbull(Spells spells) {
        Turnbull turnbull = new Turnbull(spells);
        if (turnbull.isWidened()) {
            warn(
                    "intervals-widened",
                    "The data has over 1,000 distinct times, so Turnbull's estimate is on a grid of 500 of them.");
        }
        return turnbull.settled();
    }

    private Estimate reliability(Step step) {
        double surviving = Math.max(0, 1 - step.after());
        double z = Statistics.criticalZ(bounds.confidence(), bounds.sided() == Bounds.Sided.TWO);
        double logit = -Link.LOGIT.apply(step.after());
        double reach = surviving > 0 ? z * Math.sqrt(step.variance()) / (surviving * step.after()) : Double.NaN;
        return new Estimate(
                surviving,
                bounds.sided() == Bounds.Sided.UPPER ? Double.NaN : Link.LOGIT.invert(logit - reach),
                bounds.sided() == Bounds.Sided.LOWER ? Double.NaN : Link.LOGIT.invert(logit + reach));
    }
}
