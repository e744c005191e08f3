package dev.perdure.internal.lives;

import dev.perdure.api.Derivatives;
import dev.perdure.api.Guess;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.api.Sample;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.data.RowBuilder;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.exposure.AgeingRate;
import dev.perdure.internal.law.Causes;
import dev.perdure.internal.law.Censoring;
import dev.perdure.internal.law.FailureQuadrature;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.RowTerm;
import dev.perdure.internal.law.ScoreSquares;
import dev.perdure.internal.law.TimeScale;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.regression.Response;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** One unit's time of failure. */
record LifeResponse(LifeModel model) implements Response {
    @Override
    public Feature data() {
        return Feature.FAILURE_TIMES;
    }

    @Override
    public boolean needsFailures() {
        return true;
    }

    @Override
    public RowTerm likelihood(LifeModel law, List<Parameter> parameters) {
        return new Censoring(law, parameters);
    }

    @Override
    public AgeingRate.Scope clockScope(DoubleFunction<Law> speededUp, double power, int causes) {
        Law law = speededUp.apply(1);
        Law faster = speededUp.apply(STRETCH);
        boolean isScaled = !model.plainTime()
                && TimeScale.probes(law)
                        .map(law::quantile)
                        .allMatch(time -> Tolerances.agree(faster.logSurvival(time), law.logSurvival(time * STRETCH))
                                && IntStream.range(0, causes)
                                        .filter(cause -> Causes.share(faster, cause, time) != 0)
                                        .allMatch(cause -> Tolerances.agree(
                                                Causes.share(faster, cause, time),
                                                Causes.share(law, cause, time * STRETCH))));
        return isScaled ? AgeingRate.Scope.WHOLE : AgeingRate.Scope.NONE;
    }

    @Override
    public String clockWords() {
        return "scale of time";
    }

    /** Without inspections, failure times are seen exactly. */
    @Override
    public double[][] information(Law law, int causes, double duration, int inspections, boolean closedForm) {
        Optional<double[][]> known =
                closedForm && inspections == 0 ? law.model().information(duration, law.point()) : Optional.empty();
        return known.orElseGet(() -> squaredScores(law, causes, duration, inspections));
    }

    private static double[][] squaredScores(Law law, int causes, double duration, int inspections) {
        ScoreSquares squares = new ScoreSquares(law.size());
        Derivatives out = squares.out;
        Censoring censoring = new Censoring(law.model());
        int[] told = causes > 1 ? IntStream.range(0, causes).toArray() : new int[] {-1};
        double failed = law.cdf(duration);
        if (inspections == 0) {
            FailureQuadrature.visit(law, Double.NEGATIVE_INFINITY, duration, (time, weight) -> {
                for (int cause : told) {
                    censoring.density(cause, time, law.variables(), out);
                    squares.add(failed * weight * (cause < 0 ? 1 : Math.exp(out.value() - law.logDensity(time))));
                }
            });
        }
        for (int k = 0; k < inspections; k++) {
            for (int cause : told) {
                censoring.between(
                        cause,
                        k == 0 ? Double.NEGATIVE_INFINITY : duration * k / inspections,
                        duration * (k + 1) / inspections,
                        law.variables(),
                        out);
                squares.add(Math.exp(out.value()));
            }
        }
        censoring.between(-1, duration, Double.POSITIVE_INFINITY, law.variables(), out);
        squares.add(Math.exp(out.value()));
        return squares.sum;
    }

    @Override
    public int rowsOfUnit(int inspections) {
        return 1;
    }

    @Override
    public boolean draw(
            Law law, List<String> causes, Schedule schedule, int unit, RandomGenerator random, RowBuilder rows) {
        double duration = schedule.duration();
        int inspections = schedule.inspections();
        double life = law.sample(random, duration);
        if (!Double.isFinite(life)) {
            rows.add(Sample.Kind.RIGHT, 0, duration);
            return !Double.isNaN(life);
        }
        life = law.model().plainTime() ? life : Math.max(life, Double.MIN_NORMAL);
        if (!causes.isEmpty()) {
            rows.cause(causes.get(Causes.sample(law, causes.size(), life, random)));
        }
        if (inspections == 0) {
            rows.add(Sample.Kind.EXACT, 0, life);
        } else {
            double k = Linear.clamp(Math.ceil(life / duration * inspections), 1, inspections);
            rows.add(
                    k == 1 ? Sample.Kind.LEFT : Sample.Kind.INTERVAL,
                    duration * (k - 1) / inspections,
                    duration * k / inspections);
        }
        return true;
    }

    @Override
    public Rows drawn(RowBuilder rows, int units) {
        return rows.build(List.of());
    }

    @Override
    public String groupNoun() {
        return "group";
    }

    /** About half of what moves life by its own spread. */
    @Override
    public OptionalDouble logSpreadStart(int parameter, Guess guess, double[] start) {
        Parameter declared = model.parameters().get(parameter);
        if (model.plainTime() && declared.link() == Link.IDENTITY) {
            return OptionalDouble.of(Math.log(guess.life() * guess.spread() / 2));
        }
        return declared.acceleration() == Parameter.Acceleration.LOG_LIFE
                ? OptionalDouble.of(Math.log(guess.spread() / 2))
                : OptionalDouble.empty();
    }
}
