package dev.perdure.bench.answers;

import dev.perdure.bench.answers.Ledger.Rigour;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code Judge FOLDER SEED [COUNT [FIRST]]}: runs a seed's studies, and writes the flagged and unanswered ones to the folder. */
public final class Judge {
    private static final Duration LIMIT = Duration.ofSeconds(Long.getLong("limit", 120));

    private final Map<Rigour, Map<String, Integer>> counts = new EnumMap<>(Rigour.class);
    private final Set<Set<Level>> drawn = new HashSet<>();
    private final Set<Set<Level>> answered = new HashSet<>();
    private int studies;
    private int refused;
    private int undetermined;
    private int flagged;

    private Judge() {}

    public static void main(String[] arguments) throws IOException {
        long seed = Long.parseLong(arguments[1]);
        CoveringDesign covering = new CoveringDesign(Level.named(System.getProperty("without", "")));
        String only = System.getProperty("only", "");
        List<Set<Level>> design = only.isEmpty()
                ? covering.studies(seed)
                : Stream.of(only.split("/"))
                        .map(Level::named)
                        .map(covering::plainest)
                        .toList();
        int first = arguments.length > 3 ? Integer.parseInt(arguments[3]) : 0;
        int end =
                arguments.length > 2 ? Math.min(design.size(), first + Integer.parseInt(arguments[2])) : design.size();
        Library library = new Library(
                LIMIT,
                Path.of(arguments[0]),
                Stream.ofNullable(System.getProperty("plugins")).map(Path::of).toArray(Path[]::new));
        Judge judge = new Judge();
        for (int index = first; index < end; index++) {
            double start = seconds();
            long own = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            Trial trial = new Trial(library, design.get(index), 1000 * seed + 10L * index).run();
            System.out.printf(
                    Locale.ROOT,
                    "%d (%.1f s, %.1f to judge): %s%n",
                    index,
                    seconds() - start,
                    (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - own) / 1e9,
                    labels(design.get(index)));
            judge.record(trial, Path.of(arguments[0], seed + "-" + index));
        }
        judge.summarise(covering.pairs(), only.isEmpty() && end - first == design.size());
        System.exit(judge.flagged == 0 ? 0 : 1);
    }

    private static double seconds() {
        return ProcessHandle.current()
                        .info()
                        .totalCpuDuration()
                        .orElse(Duration.ZERO)
                        .toMillis()
                / 1e3;
    }

    private static String labels(Set<Level> levels) {
        return levels.stream().map(Level::label).collect(Collectors.joining(" "));
    }

    private void record(Trial trial, Path folder) throws IOException {
        List<Set<Level>> pairs = CoveringDesign.pairsOf(trial.scenario.experiment().levels);
        studies++;
        drawn.addAll(pairs);
        if (trial.isAnswered()) {
            answered.addAll(pairs);
        } else if (trial.faults.isEmpty()) {
            boolean byTable = trial.notes.get(0).contains(Trial.BY_TABLE);
            refused += byTable ? 1 : 0;
            undetermined += byTable ? 0 : 1;
        }
        trial.ledgers.forEach(ledger -> ledger.count(counts));
        trial.notes.forEach(note -> System.out.println("    " + note));
        trial.faults.forEach(fault -> System.out.println("    FAULT " + fault));
        flagged += trial.faults.isEmpty() ? 0 : 1;
        if (!trial.faults.isEmpty() || !trial.isAnswered()) {
            Files.createDirectories(folder);
            Files.write(folder.resolve("faults.txt"), trial.faults);
            for (Map.Entry<String, String> file : trial.files.entrySet()) {
                Files.writeString(folder.resolve(file.getKey()), file.getValue());
            }
        }
    }

    private void summarise(Set<Set<Level>> pairs, boolean whole) {
        System.out.printf(
                Locale.ROOT,
                "%nOf %d pairs, %d were drawn and %d answered.%n",
                pairs.size(),
                pairs.stream().filter(drawn::contains).count(),
                pairs.stream().filter(answered::contains).count());
        if (whole) {
            System.out.println("Not answered: "
                    + pairs.stream()
                            .filter(pair -> !answered.contains(pair))
                            .map(Judge::labels)
                            .toList());
        }
        counts.forEach((rigour, keys) -> System.out.printf(
                Locale.ROOT,
                "%s: %d numbers %s%n",
                rigour.name().toLowerCase(Locale.ROOT),
                keys.values().stream().mapToInt(Integer::intValue).sum(),
                rigour == Rigour.CHECKED ? "" : keys));
        System.out.printf(
                Locale.ROOT,
                "%d studies in %.0f s of processor time: %d refused, %d not determined, %d flagged.%n",
                studies,
                seconds(),
                refused,
                undetermined,
                flagged);
    }
}
