package dev.perdure.internal.random;

import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.internal.law.ParameterValues;
import dev.perdure.internal.numeric.Linear;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Normal effects on one or two of a model's link-scale parameters. Their standard deviations, and for two their correlation,
 * follow the model's own parameters. Immutable.
 */
final class NormalEffects {
    private final int[] affected;
    private final int first;
    private final List<Parameter> parameters;

    NormalEffects(List<Parameter> own, int[] affected) {
        this(own, affected, "");
    }

    /** A level within other groups has its name in those of its parameters. */
    NormalEffects(List<Parameter> before, int[] affected, String level) {
        this.affected = affected.clone();
        this.first = before.size();
        String suffix = level.isEmpty() ? "]" : "|" + level + "]";
        List<String> names =
                Arrays.stream(affected).mapToObj(p -> before.get(p).name()).toList();
        List<Parameter> all = new ArrayList<>(before);
        names.forEach(name -> all.add(Parameter.of("sd[" + name + suffix, Link.LOG)
                .withLimit(0, "no spread in " + name + (level.isEmpty() ? "" : " by " + level))));
        if (affected.length == 2) {
            all.add(Parameter.of("correlation[" + String.join(",", names) + suffix, Link.FISHER));
        }
        this.parameters = List.copyOf(all);
    }

    /** The model's own, and then those of the effects. */
    List<Parameter> parameters() {
        return parameters;
    }

    /** The number of effects. */
    int count() {
        return affected.length;
    }

    /** The parameter that an effect is on. */
    int affected(int effect) {
        return affected[effect];
    }

    /** The place of the first standard deviation. */
    int first() {
        return first;
    }

    boolean isDeviation(int parameter) {
        return parameter >= first && parameter < first + affected.length;
    }

    /** The number of its standard deviations and correlations. */
    int size() {
        return parameters.size() - first;
    }

    /** At link-scale values of the effects' own parameters, which end the array. */
    Mixing mixing(double[] values, int inner) {
        return new Mixing(Arrays.copyOfRange(values, values.length - size(), values.length), inner);
    }

    /** The effects as a function of two independent standard normal variables. One effect, the inner one, alone moves with the second. */
    final class Mixing {
        final int inner;
        final int outer;
        private final double[] deviations;
        private final double correlation;
        private final double rest;

        private Mixing(double[] linked, int inner) {
            this.inner = inner;
            this.outer = affected.length == 2 ? 1 - inner : -1;
            this.deviations = new double[affected.length];
            Arrays.setAll(deviations, effect -> Math.exp(linked[effect]));
            this.correlation = outer < 0 ? 0 : Math.tanh(linked[2]);
            this.rest = outer < 0 ? 1 : 1 / Math.cosh(linked[2]);
        }

        double deviation(int effect) {
            return deviations[effect];
        }

        boolean isZero() {
            return Linear.largest(deviations) == 0;
        }

        /** Whether the outer variable matters. */
        boolean isPlane() {
            return outer >= 0 && deviations[outer] > 0;
        }

        double effect(int effect, double zOuter, double zInner) {
            return deviations[effect] * (effect == inner ? correlation * zOuter + rest * zInner : zOuter);
        }

        /** The derivative of the inner effect in the correlation's link-scale value. */
        double turn(double zOuter, double zInner) {
            return deviations[inner] * rest * (rest * zOuter - correlation * zInner);
        }

        /** And the derivative of that. */
        double bend(double zOuter, double zInner) {
            return deviations[inner]
                    * rest
                    * (-2 * correlation * rest * zOuter + (correlation * correlation - rest * rest) * zInner);
        }

        /** Sets a unit's parameters to the typical ones plus these effects. */
        void place(ParameterValues unit, Point typical, double zOuter, double zInner) {
            for (int effect = 0; effect < affected.length; effect++) {
                unit.set(affected[effect], typical.linked(affected[effect]) + effect(effect, zOuter, zInner));
            }
        }

        /** Adds a multiple of a unit's gradient, carried on to the effects' parameters. */
        void addGradient(double factor, IntToDoubleFunction slope, double zOuter, double zInner, double[] gradient) {
            for (int p = 0; p < first; p++) {
                gradient[p] += factor * slope.applyAsDouble(p);
            }
            for (int effect = 0; effect < affected.length; effect++) {
                gradient[first + effect] +=
                        factor * slope.applyAsDouble(affected[effect]) * effect(effect, zOuter, zInner);
            }
            if (outer >= 0) {
                gradient[first + 2] += factor * slope.applyAsDouble(affected[inner]) * turn(zOuter, zInner);
            }
        }
    }
}
