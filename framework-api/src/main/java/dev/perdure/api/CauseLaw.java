package dev.perdure.api;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * One cause's law among the parameters of several.
 *
 * @param label what follows its parameters' names
 * @param first where they start
 * @param columns the places of its covariates among all
 */
record CauseLaw(String label, LifeModel law, List<Parameter> own, int first, List<Integer> columns) {
    List<Parameter> labelled() {
        return own.stream().map(parameter -> parameter.labelled(label)).toList();
    }

    /** Its own part of a point. */
    Point at(Point whole) {
        boolean slopes = whole.linkedJet(first).first(first) != 0;
        return new Point() {
            @Override
            public double value(int parameter) {
                return whole.value(first + parameter);
            }

            @Override
            public double linked(int parameter) {
                return whole.linked(first + parameter);
            }

            @Override
            public Jet jet(int parameter) {
                Jet wide = whole.jet(first + parameter);
                int place = first + parameter;
                return slopes
                        ? linkedJet(parameter).apply(wide.value(), wide.first(place), wide.second(place, place))
                        : wide;
            }

            @Override
            public Jet linkedJet(int parameter) {
                return slopes
                        ? Jet.variable(linked(parameter), parameter, own.size())
                        : Jet.constant(linked(parameter));
            }

            @Override
            public int site() {
                return 0;
            }

            @Override
            public double covariate(int index) {
                return whole.covariate(columns.get(index));
            }
        };
    }

    /** Writes the derivatives of its ln f, or else its ln S, in their places, and returns the value. */
    double write(boolean failed, double time, Point whole, Derivatives out) {
        Derivatives term = new Derivatives(own.size());
        if (failed) {
            law.logDensity(time, at(whole), term);
        } else {
            law.logSurvival(time, at(whole), term);
        }
        for (int i = 0; i < own.size(); i++) {
            out.setFirst(first + i, term.first(i));
            for (int j = 0; j <= i; j++) {
                out.setSecond(first + i, first + j, term.second(i, j));
            }
        }
        return term.value();
    }

    /** All link-scale values, with its own replaced. */
    double[] placed(double[] values, double[] whole) {
        double[] changed = whole.clone();
        System.arraycopy(values, 0, changed, first, own.size());
        return changed;
    }

    Optional<UnaryOperator<double[]>> relabelling(Point whole) {
        return law.relabelling(at(whole))
                .map(map -> all -> placed(map.apply(Arrays.copyOfRange(all, first, first + own.size())), all));
    }
}
