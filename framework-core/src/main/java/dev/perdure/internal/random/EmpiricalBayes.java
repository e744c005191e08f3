package dev.perdure.internal.random;

import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.random.ConditionalEffects.Node;
import dev.perdure.internal.search.Coordinates;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One group's coefficients as a function of the fit's: its effects' means are in the intercepts, and the spreads are what its data
 * leaves open. It remembers the last ones, which several quantities ask for in turn.
 */
final class EmpiricalBayes {
    /** The step of a third difference, in deviations of the effects: good to 1% of a correction, and far above a law's noise. */
    private static final double STEP = 0.1;

    /** Less skewness than this is rounding, as where a start is random and its effect exactly normal. */
    private static final double LEAST_SKEWNESS = 1e-6;

    private final UnaryOperator<double[]> solver;
    private final Function<double[], List<Node>> nodes;
    private final MarginalLikelihood.Level level;
    private final Coordinates coordinates;
    private double[] at = {};
    private double[] own = {};
    private double @Nullable [][] slopes;

    /** The solver leaves the spreads at that level. */
    EmpiricalBayes(
            UnaryOperator<double[]> solver,
            Function<double[], List<Node>> nodes,
            MarginalLikelihood.Level level,
            Coordinates coordinates) {
        this.solver = solver;
        this.nodes = keepingLast(nodes);
        this.level = level;
        this.coordinates = coordinates;
    }

    synchronized double[] at(double[] coefficients) {
        if (!Arrays.equals(coefficients, at)) {
            at = coefficients.clone();
            own = solver.apply(at);
            slopes = null;
        }
        return own;
    }

    /** The same quantity for this group. Its variance takes in what the group's data leaves open of its own effects (Kass and Steffey). */
    Quantity of(Quantity quantity) {
        Function<double[], double[]> gradient = keepingLast(fit -> quantity.gradient(at(fit)));
        Function<double[], Double> value = keepingLast(fit -> {
            double normal = quantity.value(at(fit));
            return quantity.isQuantile() && Double.isFinite(normal)
                    ? skewed(quantity, normal, fit, gradient.apply(fit))
                    : normal;
        });
        return new Quantity(value::apply, fit -> Linear.times(slopes(fit), gradient.apply(fit)), quantity::natural)
                .withOwnVariance(fit -> variance(at(fit), gradient.apply(fit)));
    }

    private static <T> Function<double[], T> keepingLast(Function<double[], T> function) {
        AtomicReference<Map.Entry<double[], T>> last = new AtomicReference<>();
        return argument -> {
            Map.Entry<double[], T> known = last.get();
            if (known == null || !Arrays.equals(known.getKey(), argument)) {
                known = Map.entry(argument.clone(), function.apply(argument));
                last.set(known);
            }
            return known.getValue();
        };
    }

    /**
     * A group's law takes its effects as normal, but few readings leave them skewed. Edgeworth's first term adds a sixth of their
     * skewness times the third derivative of the share failed, and here moves their mean so as to add as much.
     */
    private double skewed(Quantity life, double normal, double[] fit, double[] gradient) {
        List<Node> all = nodes.apply(fit);
        double[] inEffects =
                Arrays.stream(level.intercepts()).mapToDouble(c -> gradient[c]).toArray();
        double[] mean = new double[inEffects.length];
        all.forEach(node -> Linear.add(mean, node.share(), node.effects()));
        double deviation = Math.sqrt(variance(at(fit), gradient));
        // How the effects move with one deviation of the sum of them that life depends on.
        double[] way = new double[fit.length];
        double skewness = 0;
        for (Node node : all) {
            double[] off = Linear.plus(node.effects(), -1, mean);
            double z = Linear.dot(inEffects, off) / deviation;
            skewness += node.share() * z * z * z;
            IntStream.range(0, off.length).forEach(a -> way[level.intercepts()[a]] += node.share() * z * off[a]);
        }
        if (!(Math.abs(skewness) > LEAST_SKEWNESS)) {
            return normal;
        }
        Quantity failed = life.failedBy(normal);
        DoubleUnaryOperator share = step -> failed.natural(failed.value(Linear.plus(at(fit), step, way)));
        double near = share.applyAsDouble(STEP) - share.applyAsDouble(-STEP);
        double thirdOverFirst =
                ((share.applyAsDouble(2 * STEP) - share.applyAsDouble(-2 * STEP)) / near - 2) / (STEP * STEP);
        // Further out in a tail, the series would put quantiles out of order.
        double most = 9 / (skewness * skewness);
        return Double.isFinite(thirdOverFirst)
                ? life.value(Linear.plus(at(fit), skewness / 6 * Linear.clamp(thirdOverFirst, -most, most), way))
                : normal;
    }

    /** By differences, each a small part of that coefficient's working unit. */
    private synchronized double[][] slopes(double[] coefficients) {
        double[] here = at(coefficients);
        if (slopes == null) {
            double[][] found = new double[at.length][at.length];
            for (int i = 0; i < coordinates.size(); i++) {
                int c = coordinates.coefficient(i);
                double step = Tolerances.FORWARD_STEP * coordinates.gradient(Linear.axis(at.length, c))[i];
                double[] moved = at.clone();
                moved[c] += step;
                double[] there = Double.isFinite(at[c]) ? solver.apply(moved) : here;
                Arrays.setAll(found[c], d -> Double.isFinite(here[d]) ? (there[d] - here[d]) / step : 0);
            }
            slopes = found;
        }
        return slopes;
    }

    private double variance(double[] ofGroup, double[] gradient) {
        NormalEffects.Mixing mixing = level.effects().mixing(level.own(ofGroup), 0);
        double[] inZ = new double[2];
        for (int effect = 0; effect < level.intercepts().length; effect++) {
            Linear.add(inZ, gradient[level.intercepts()[effect]], new double[] {
                mixing.effect(effect, 1, 0), mixing.effect(effect, 0, 1)
            });
        }
        return Linear.dot(inZ, inZ);
    }
}
