package dev.perdure.bench.answers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A pairwise covering array, built greedily as in AETG (Cohen, Dalal, Fredman and Patton). */
final class CoveringDesign {
    private static final int CANDIDATES = 6;
    private static final List<List<Level>> FEATURES = Level.byFeature();
    private static final Set<Level> SLOW = EnumSet.of(
            Level.LIKELIHOOD, Level.BOOTSTRAP, Level.CALIBRATED, Level.PRIOR, Level.ENERGY_PRIOR, Level.NESTED);
    private static final BiPredicate<Level, Level> MIXES =
            (one, other) -> one.goesWith(other) && !one.standsApartFrom(other) && !other.standsApartFrom(one);

    private final Set<Level> levels;

    /** Of all levels but these. A threshold that is never reached leaves little to pair with, so it has one study. */
    CoveringDesign(Set<Level> without) {
        levels = EnumSet.complementOf(EnumSet.of(Level.NEVER_REACHED));
        levels.removeAll(without);
    }

    /** Every pair of levels that some study can hold. */
    Set<Set<Level>> pairs() {
        return pairs(Level::goesWith);
    }

    private Set<Set<Level>> pairs(BiPredicate<Level, Level> allowed) {
        return pairsOf(levels).stream()
                .filter(pair ->
                        pair.stream().allMatch(one -> pair.stream().allMatch(other -> allowed.test(one, other))))
                .filter(pair -> complete(pair, allowed, (held, level) -> 0).isPresent())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    static List<Set<Level>> pairsOf(Set<Level> study) {
        List<Set<Level>> pairs = new ArrayList<>();
        for (Level first : study) {
            for (Level second : study) {
                if (first.compareTo(second) < 0 && first.goesWith(second)) {
                    pairs.add(EnumSet.of(first, second));
                }
            }
        }
        return pairs;
    }

    /** Studies that mix many levels, then plain ones for the pairs that stand apart, and last the one that may hang. */
    List<Set<Level>> studies(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Set<Set<Level>> open = pairs(MIXES);
        List<Set<Level>> studies = new ArrayList<>();
        while (!open.isEmpty()) {
            Set<Level> best = Stream.generate(() -> candidate(open, random))
                    .limit(CANDIDATES)
                    .max(Comparator.comparingLong(study ->
                            pairsOf(study).stream().filter(open::contains).count()))
                    .orElseThrow();
            pairsOf(best).forEach(open::remove);
            studies.add(best);
        }
        for (Set<Level> pair : pairs()) {
            if (studies.stream().noneMatch(study -> study.containsAll(pair))) {
                studies.add(plainest(pair));
            }
        }
        complete(EnumSet.of(Level.NEVER_REACHED), MIXES, (held, level) -> 0).ifPresent(studies::add);
        return studies;
    }

    /** These levels, and the plainest of every other feature. */
    Set<Level> plainest(Set<Level> given) {
        return complete(given, MIXES, (held, level) -> 0)
                .or(() -> complete(given, Level::goesWith, (held, level) -> 0))
                .orElseThrow();
    }

    private Set<Level> candidate(Set<Set<Level>> open, SplittableRandom random) {
        Set<Level> start = List.copyOf(open).get(random.nextInt(open.size()));
        return complete(start, MIXES, (held, level) -> {
                    long gain = held.stream()
                            .filter(other -> open.contains(EnumSet.of(other, level)))
                            .count();
                    // A slow level is taken only for pairs that need it.
                    return gain + (SLOW.contains(level) ? -1 : random.nextDouble());
                })
                .orElseThrow();
    }

    private Optional<Set<Level>> complete(
            Set<Level> held, BiPredicate<Level, Level> allowed, ToDoubleBiFunction<Set<Level>, Level> worth) {
        Optional<List<Level>> next = FEATURES.stream()
                .filter(feature -> Collections.disjoint(feature, held))
                .findFirst();
        if (next.isEmpty()) {
            return Optional.of(held);
        }
        Map<Level, Double> choices = new EnumMap<>(Level.class);
        next.get().stream()
                .filter(level -> levels.contains(level) && held.stream().allMatch(other -> allowed.test(level, other)))
                .forEach(level -> choices.put(level, worth.applyAsDouble(held, level)));
        for (Level level : choices.keySet().stream()
                .sorted(Comparator.comparing(choices::get, Comparator.reverseOrder()))
                .toList()) {
            Set<Level> more = EnumSet.copyOf(held);
            more.add(level);
            Optional<Set<Level>> study = complete(more, allowed, worth);
            if (study.isPresent()) {
                return study;
            }
        }
        return Optional.empty();
    }
}
