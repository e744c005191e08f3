package dev.perdure.internal.versus;

import dev.perdure.api.InputException;
import dev.perdure.api.UndeterminedException;
import dev.perdure.fit.RatioTest;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.host.CorePlugin;
import dev.perdure.internal.numeric.Statistics;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.study.Model;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Likelihood-ratio tests of separate fits against fits that the groups share. A test whose shared fit has no maximum is left out. */
final class PooledTests {
    /** A greatest log-likelihood, and the coefficients that it took. */
    private record Height(double value, int coefficients) {}

    private PooledTests() {}

    /** The function fits a model to the rows of all these groups. */
    static List<RatioTest> of(Model model, String by, List<Estimation> fits, Function<Model, Estimation> pooled) {
        if (fits.size() < 2 || !fits.stream().allMatch(fit -> fit.estimates().isLikelihood)) {
            return List.of();
        }
        Optional<Height> apart = Optional.of(new Height(
                fits.stream().mapToDouble(Estimation::logLikelihood).sum(),
                fits.stream().mapToInt(fit -> fit.estimates().free().length).sum()));
        Optional<Height> alike = height(model, pooled);
        Optional<Height> scaled = height(model.withStress(by, "core:" + CorePlugin.CATEGORY), pooled);
        return Stream.of(
                        test("any", "one law for all groups", apart, alike),
                        test("shape", "groups that differ in the length of life alone", apart, scaled),
                        test("scale", "one length of life, given the same shape", scaled, alike))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Height> height(Model model, Function<Model, Estimation> pooled) {
        try {
            Estimation fit = pooled.apply(model);
            return Optional.of(new Height(fit.logLikelihood(), fit.estimates().free().length));
        } catch (InputException | UndeterminedException noSuchFit) {
            return Optional.empty();
        }
    }

    private static Optional<RatioTest> test(
            String name, String hypothesis, Optional<Height> wider, Optional<Height> narrower) {
        if (wider.isEmpty() || narrower.isEmpty()) {
            return Optional.empty();
        }
        double gain = wider.get().value - narrower.get().value;
        int df = wider.get().coefficients - narrower.get().coefficients;
        double statistic = Math.max(0, 2 * gain);
        return df > 0 && gain > -Tolerances.SAME_HEIGHT
                ? Optional.of(new RatioTest(name, hypothesis, statistic, df, Statistics.chiSquareTail(statistic, df)))
                : Optional.empty();
    }
}
