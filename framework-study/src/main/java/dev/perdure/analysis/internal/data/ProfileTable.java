package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.keys.ImpliedStresses;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.table.Hints;
import dev.perdure.analysis.internal.table.Line;
import dev.perdure.analysis.internal.table.Names;
import dev.perdure.analysis.internal.table.Numbers;
import dev.perdure.analysis.internal.table.Table;
import dev.perdure.analysis.internal.table.Verdicts;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.internal.shared.StressRules;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Profile;
import dev.perdure.study.Stress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads profiles from a table with a row for each step, such as a chamber's or a fleet's log. */
final class ProfileTable {
    /** Logged times have about seven digits, so a smaller share of the time is no gap. */
    private static final double ROUNDING = 1e-6;

    private static final List<String> LENGTHS =
            List.of("for", "duration", "length", "dwell", "dwelltime", "hold", "holdtime", "steptime", "steplength");
    private static final List<String> ENDS = List.of("until", "end", "endtime", "to", "stop", "segmentend");
    private static final List<String> STARTS = List.of("from", "start", "starttime", "segmentstart");
    private static final List<String> NAMES = List.of("profile", "profiles", "name");

    /** One profile so far. A stress whose cell is blank in its first row is left to its units. */
    private static final class Open {
        final Profile.Builder steps;
        final int[] stresses;
        double end;
        boolean repeats;

        Open(Profile.Builder steps, int[] stresses) {
            this.steps = steps;
            this.stresses = stresses;
        }
    }

    private final Table table;
    private final Cells cells;
    private final List<Stress> stresses = new ArrayList<>();
    /** For each of those stresses: its column, and that of a ramp's end. */
    private final List<int[]> columns = new ArrayList<>();

    private final Map<String, Open> open = new LinkedHashMap<>();
    private final int name;
    private final int length;
    private final int until;
    private final int start;
    private final int repeat;

    ProfileTable(Study study) {
        List<String> expected = Stream.concat(
                        Stream.of("profile", "for"), study.get(ModelKeys.STRESSES).entries().keySet().stream())
                .toList();
        Set<String> usual = Stream.of(
                        LENGTHS, ENDS, NAMES, expected.stream().map(Names::key).toList())
                .flatMap(List::stream)
                .collect(Collectors.toSet());
        this.table = Table.read(
                study.open(Profiles.KEY),
                Dialects.ofProfiles(study),
                new Hints(List.of(), List.of(), usual, Set.of(), header -> false),
                Verdicts.none());
        this.cells = new Cells(table, false, study).ofRealUnits();
        for (Stress stress : ModelKeys.stresses(study)) {
            List<Integer> found = Names.matches(stress.name(), table.headers());
            if (!found.isEmpty()) {
                checkUnit(ImpliedStresses.rules(study, stress), table.label(found.get(0)));
                stresses.add(stress);
                columns.add(new int[] {
                    found.get(0),
                    column(Stream.of("to", "end")
                            .map(word -> Names.stem(stress.name()) + word)
                            .toList())
                });
            }
        }
        this.length = column(LENGTHS);
        this.until = length == Columns.NONE ? column(ENDS) : Columns.NONE;
        this.start = column(STARTS);
        this.repeat = column(List.of("repeat", "repeats"));
        this.name = Stream.of(
                        column(NAMES),
                        column(List.of(Names.stem(study.get(Role.PROFILE.key()).text("")))),
                        first(Role.UNIT::isShownBy))
                .filter(c -> c != Columns.NONE)
                .findFirst()
                .orElse(Columns.NONE);
        if (stresses.isEmpty() || (length == Columns.NONE && until == Columns.NONE)) {
            throw Notice.of(
                            "missing-column",
                            table.name() + " has the columns " + Words.list(table.headers()) + ", and none is "
                                    + (stresses.isEmpty()
                                            ? "a stress of this model."
                                            : "known to hold the steps' lengths."))
                    .about(Profiles.KEY.name())
                    .mend(
                            stresses.isEmpty()
                                    ? List.of("Declare each with ", Setting.of("stresses"), ", under its header.")
                                    : "Head it 'for' if it says how long each step lasts, or 'until' if it says when each ends.")
                    .badInput();
        }
        if (name == Columns.NONE) {
            refuseUnknownNames();
        }
    }

    private int first(Predicate<String> header) {
        return IntStream.range(0, table.headers().size())
                .filter(c -> header.test(table.headers().get(c)))
                .findFirst()
                .orElse(Columns.NONE);
    }

    private int column(List<String> stems) {
        return first(header -> !header.isEmpty() && stems.contains(Names.stem(header)));
    }

    /** Without names all rows are one profile, which would be wrong if another column tells units apart. */
    private void refuseUnknownNames() {
        for (int c = 0; c < table.headers().size(); c++) {
            int column = c;
            if (!List.of(length, until, start, repeat).contains(c)
                    && !Names.stem(table.label(c)).equals("step")
                    && table.sample(c).size() > 1
                    && columns.stream().noneMatch(own -> own[0] == column || own[1] == column)) {
                throw Notice.of(
                                "missing-column",
                                "No column of " + table.name() + " is known to hold the profiles' names, and '"
                                        + table.label(c) + "' is not used.")
                        .about(Profiles.KEY.name())
                        .mend("Head it 'profile' if it does, or else remove it.")
                        .badInput();
            }
        }
    }

    private void checkUnit(StressRules rules, String header) {
        rules.unitIn(header)
                .filter(shown -> shown != rules.unit().orElse(Stress.Unit.CELSIUS))
                .ifPresent(shown -> {
                    String word = shown.name().toLowerCase(Locale.ROOT);
                    throw Notice.of(
                                    "contradiction",
                                    "The column '" + header + "' of " + table.name() + " is in " + word
                                            + ", and the stress '" + rules.name() + "' is not.")
                            .mend(
                                    "Say so with ",
                                    new Setting("stresses", List.of(rules.name(), "unit"), word),
                                    ", and write all its values that way.")
                            .badInput();
                });
    }

    Profiles read() {
        cells.forEachRow(this::read);
        Map<String, Profile> all = new LinkedHashMap<>();
        open.forEach((key, each) -> all.put(key, each.repeats ? each.steps.repeating() : each.steps.build()));
        if (all.isEmpty()) {
            throw Notice.of("bad-profile", table.name() + " holds no steps.")
                    .about(Profiles.KEY.name())
                    .badInput();
        }
        String unit = TimeUnits.of(table.label(length == Columns.NONE ? until : length)
                .replaceFirst("(?i)^(for|until|dwell|hold|step|length)", "time"));
        return new Profiles(all, TimeUnits.isKnown(unit) ? unit : cells.timeUnit(), cells.warnings());
    }

    private void read(Line line) {
        String key = name == Columns.NONE ? "table" : cells.name(line, name);
        Open profile = open.get(key);
        if (profile == null) {
            int[] filled = IntStream.range(0, columns.size())
                    .filter(s -> !line.isBlank(columns.get(s)[0]))
                    .toArray();
            if (filled.length == 0) {
                throw cells.bad(line, columns.get(0)[0], "a number is needed.");
            }
            profile = new Open(
                    Profile.named(
                            key,
                            Arrays.stream(filled)
                                    .mapToObj(s -> stresses.get(s).name())
                                    .toList()),
                    filled);
        }
        double[] from = new double[profile.stresses.length];
        double[] to = new double[from.length];
        for (int s = 0, own = 0; s < columns.size(); s++) {
            int[] pair = columns.get(s);
            if (own < from.length && profile.stresses[own] == s) {
                from[own] = value(line, s, pair[0]);
                to[own] = cells.isMissing(line, pair[1]) ? from[own] : value(line, s, pair[1]);
                own++;
            } else if (!line.isBlank(pair[0])) {
                throw cells.bad(
                        line,
                        pair[0],
                        "is in a profile whose first step has none.",
                        "Give it in every step of a profile, or in none.");
            }
        }
        double lasts = lasts(line, profile);
        if (lasts > 0) {
            profile.steps.ramp(lasts, from, to);
            profile.repeats |= !cells.isMissing(line, repeat) && repeats(line);
            open.put(key, profile);
        }
    }

    private boolean repeats(Line line) {
        String word = Names.key(line.text(repeat));
        if (!List.of("yes", "true", "y", "x", "no", "false", "n").contains(word)) {
            throw cells.bad(line, repeat, "is neither yes nor no.", "A cycle repeats without end.");
        }
        return List.of("yes", "true", "y", "x").contains(word);
    }

    private double lasts(Line line, Open profile) {
        double begins = profile.end;
        double lasts = until == Columns.NONE ? cells.time(line, length) : cells.time(line, until) - begins;
        profile.end += lasts;
        if (lasts < 0) {
            throw cells.bad(line, until, "is before the end of the step above.", "Sort each profile's steps by time.");
        }
        if (!cells.isMissing(line, start)
                && Numbers.isNumber(line.text(start))
                && Math.abs(cells.time(line, start) - begins) > ROUNDING * profile.end) {
            profile.end = cells.time(line, until, cells.time(line, start) + lasts);
            throw cells.bad(
                    line,
                    start,
                    "is not where the profile had got to, " + Digits.of(begins, 6) + ".",
                    "Steps start at 0 and follow one another, so give a pause a row of its own.");
        }
        return lasts;
    }

    private double value(Line line, int stress, int column) {
        return StressColumns.number(
                cells, line, column, stresses.get(stress).unit().orElse(null) == Stress.Unit.PERCENT);
    }
}
