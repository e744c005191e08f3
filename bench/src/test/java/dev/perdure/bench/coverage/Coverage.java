package dev.perdure.bench.coverage;

import dev.perdure.Perdure;
import dev.perdure.api.UndeterminedException;
import dev.perdure.bench.answers.OutsidePlugin;
import dev.perdure.data.Observations;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.internal.numeric.Parallel;
import dev.perdure.internal.numeric.Streams;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code Coverage SEED [RUNS [METHODS [PATTERN]]]}: how often each side's 95% bound holds the truth, in the designs whose names match. */
public final class Coverage {
    /** A calibrated bound's level is the same with more; only its noise is less. */
    private static final int RESAMPLES = 199;

    /**
     * One run by one method.
     *
     * @param held for each answer and side; empty where Perdure refuses
     */
    record Outcome(List<Boolean> held, Bounds.Method taken) {}

    private Coverage() {}

    public static void main(String[] words) throws IOException {
        long seed = Long.parseLong(words[0]);
        int runs = words.length > 1 ? Integer.parseInt(words[1]) : 4000;
        List<Bounds.Method> methods = Stream.of((words.length > 2 ? words[2] : "wald,likelihood,auto").split(","))
                .map(name -> Bounds.Method.valueOf(name.toUpperCase(Locale.ROOT)))
                .toList();
        Perdure perdure = Perdure.load(OutsidePlugin.install(Path.of("bench", "target", "coverage")))
                .withThreads(1);
        System.out.println("| Test | Runs | " + methods + " | Taken |");
        for (Design design : designs()) {
            if (words.length < 4
                    || Pattern.compile(words[3]).matcher(design.name()).find()) {
                System.out.println(line(perdure, design, methods, design.isSlow() ? runs / 4 : runs, seed));
            }
        }
    }

    static List<Design> designs() {
        return Stream.concat(LifeDesigns.all().stream(), WearDesigns.all().stream())
                .toList();
    }

    private static String line(Perdure perdure, Design design, List<Bounds.Method> methods, int runs, long seed) {
        StringBuilder line = new StringBuilder();
        List<Outcome> answered = List.of();
        for (Bounds.Method method : methods) {
            answered = Parallel.map(
                            runs,
                            Runtime.getRuntime().availableProcessors(),
                            run -> run(perdure, design, method, seed, run))
                    .stream()
                    .filter(outcome -> !outcome.held().isEmpty())
                    .toList();
            for (int i = 0; i < 2 * design.asked().size(); i++) {
                int side = i;
                double share = answered.stream()
                        .mapToInt(outcome -> outcome.held().get(side) ? 1 : 0)
                        .average()
                        .orElseThrow();
                line.append(String.format(
                        Locale.ROOT,
                        List.of(" %.1f,", " %.1f;", " %.1f,", " %.1f |").get(i),
                        100 * share));
            }
        }
        return "| " + design.name() + " | " + answered.size() + " |" + line + " "
                + answered.stream().collect(Collectors.groupingBy(Outcome::taken, TreeMap::new, Collectors.counting()))
                + " |";
    }

    /** A bound that is not given holds. */
    static Outcome run(Perdure perdure, Design design, Bounds.Method method, long seed, int run) {
        RandomGenerator random = Streams.of(1000 * seed + design.name().hashCode() % 1000, run);
        Observations data = design.draw().apply(random);
        Bounds bounds =
                Bounds.of(method).withConfidence(0.9).withResamples(RESAMPLES).withSeed(random.nextInt(1 << 30));
        List<Boolean> held = new ArrayList<>();
        try {
            Fit fit = perdure.fit(design.model(), data);
            for (Design.Asked asked : design.asked()) {
                Estimate found = asked.answer().apply(fit, asked.questions().apply(bounds));
                held.addAll(List.of(!(found.lower() > asked.truth()), !(found.upper() < asked.truth())));
            }
            return new Outcome(held, fit.choose(bounds).method());
        } catch (UndeterminedException refused) {
            return new Outcome(List.of(), method);
        }
    }
}
