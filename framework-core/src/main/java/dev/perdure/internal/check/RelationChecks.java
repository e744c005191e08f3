package dev.perdure.internal.check;

import dev.perdure.api.Covariate;
import dev.perdure.api.Jet;
import dev.perdure.api.RelationPoint;
import dev.perdure.api.StressRelation;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.study.Choice;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The contract of a stress relation. */
public final class RelationChecks {
    /** Stresses are tried from 10⁻³ to 10⁴, at so many steps, or else at as many temperatures in kelvin. */
    private static final int STEPS = 57;

    /** Each parameter is moved off its start by multiples of this, since a wrong formula can be right at a round value. */
    private static final double NUDGE = 0.13;

    private final StressRelation relation;
    private final double[] stresses;

    private RelationChecks(StressRelation relation) {
        this.relation = relation;
        boolean isHeat = relation.domain() == StressRelation.Domain.TEMPERATURE;
        this.stresses = IntStream.range(0, STEPS)
                .mapToDouble(i -> isHeat ? 200 + 10.3 * i : Math.pow(10, i / 8.0 - 3.01))
                .filter(stress -> Double.isFinite(relation.term(stress)))
                .toArray();
    }

    public static List<Check> of(Catalog catalog, Choice choice) {
        StressRelation relation = catalog.create(ExtensionPoint.RELATION, choice);
        boolean isNumber = relation.domain() != StressRelation.Domain.CATEGORY;
        return List.of(
                new Check("the term is monotonic where it is finite", () -> new RelationChecks(relation).monotonic())
                        .onlyIf(isNumber),
                new Check("any factor on life is finite there", () -> new RelationChecks(relation).factor())
                        .onlyIf(isNumber),
                new Check(
                                "the term of a row is a number, with the right derivatives in the relation's parameters",
                                () -> new RelationChecks(relation).rows())
                        .onlyIf(!relation.parameters().isEmpty()
                                || !relation.covariates().isEmpty()));
    }

    private void monotonic() {
        if (stresses.length < 3) {
            throw new AssertionError(
                    "the term is finite at " + Words.count(stresses.length, "value") + " of the " + STEPS + " tried");
        }
        double sign = Math.signum(relation.term(stresses[stresses.length - 1]) - relation.term(stresses[0]));
        for (int i = 1; i < stresses.length; i++) {
            if (sign == 0 || sign * (relation.term(stresses[i]) - relation.term(stresses[i - 1])) < 0) {
                throw new AssertionError("the term is level, or turns back at " + Digits.of(stresses[i]));
            }
        }
    }

    private void factor() {
        for (double stress : stresses) {
            if (!Double.isFinite(relation.logLifeFactor(stress))) {
                throw new AssertionError(
                        "logLifeFactor at " + Digits.of(stress) + " is " + relation.logLifeFactor(stress));
            }
        }
    }

    /** For tests over a few neighbouring stresses at a time. */
    private void rows() {
        for (int i = 4; i < stresses.length; i += 4) {
            double[] start = relation.start(stresses[i - 4], stresses[i]);
            Check.close(start.length, relation.parameters().size(), 0, "the number of starting values");
            if (!Double.isFinite(term(stresses[i - 4], start).value()
                    + term(stresses[i], start).value())) {
                throw new AssertionError("at its start for stresses from " + Digits.of(stresses[i - 4]) + " to "
                        + Digits.of(stresses[i]) + ", the term is not finite");
            }
            double[] uneven = start.clone();
            Arrays.setAll(uneven, p -> start[p] + NUDGE * (p + 1) * size(start[p]));
            derivatives(stresses[i - 1], start);
            derivatives(stresses[i - 1], uneven);
        }
    }

    private static double size(double parameter) {
        return parameter == 0 ? 1 : Math.abs(parameter);
    }

    private void derivatives(double stress, double[] at) {
        Jet here = term(stress, at);
        for (int i = 0; i < at.length && !Double.isInfinite(here.value()); i++) {
            double step = Tolerances.CENTRAL_STEP * size(at[i]);
            Jet above = term(stress, Linear.plus(at, step, Linear.axis(at.length, i)));
            Jet below = term(stress, Linear.plus(at, -step, Linear.axis(at.length, i)));
            String what = " derivative at " + Digits.of(stress) + " in "
                    + relation.parameters().get(i);
            agree(here.first(i), above.value(), below.value(), step, "the" + what);
            for (int j = 0; j < at.length; j++) {
                agree(here.second(i, j), above.first(j), below.first(j), step, "a second" + what);
            }
        }
    }

    private static void agree(double given, double above, double below, double step, String what) {
        double slope = (above - below) / (2 * step);
        Check.close(
                given,
                slope,
                Check.BY_DIFFERENCE * Math.abs(slope) + Tolerances.SUM_ROUNDING * Math.abs(above) / step,
                what);
    }

    private Jet term(double own, double[] parameters) {
        return relation.term(new RelationPoint() {
            @Override
            public double stress() {
                return own;
            }

            @Override
            public double covariate(int index) {
                Covariate covariate = relation.covariates().get(index);
                return (covariate.low() + covariate.high()) / 2;
            }

            @Override
            public Jet parameter(int index) {
                return Jet.variable(parameters[index], index, parameters.length);
            }
        });
    }
}
