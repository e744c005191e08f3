package dev.perdure.internal.fit;

import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.regression.DesignMatrix;
import dev.perdure.internal.regression.Regression;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Where a model says that its searches should start, and how large a step in each parameter is. */
public final class StartingValues {
    private StartingValues() {}

    /** As coefficients of the centred terms. */
    static List<double[]> starts(DesignMatrix design, List<StartingGuess> guesses) {
        LifeModel model = design.regression().model();
        return Stream.of(
                        guesses.stream().map(model::start),
                        model.otherStarts(guesses.get(0)).stream(),
                        CauseStarts.of(design, guesses.get(0)).stream())
                .flatMap(each -> each)
                // Guesses differ in things that a model may not go by.
                .filter(new TreeSet<double[]>(Arrays::compare)::add)
                .map(linked -> centredStart(design, linked))
                .toList();
    }

    private static double[] centredStart(DesignMatrix design, double[] linked) {
        Regression regression = design.regression();
        if (linked.length != regression.parameters().size()) {
            throw regression.blame("gave " + linked.length + " starting values for "
                    + regression.parameters().size() + " parameters");
        }
        double[] centred = design.terms().starts.clone();
        for (int p = 0; p < linked.length; p++) {
            centred[regression.intercept(p)] = linked[p] - design.terms().typicalOffset(p);
        }
        return centred;
    }

    /** A parameter without a link may be in any unit; how far its start moves with the guessed life shows which. */
    public static double[] units(Regression regression, StartingGuess guess) {
        double[] here = regression.model().start(guess);
        double[] there = regression.model().start(guess.times(1 + guess.spread()));
        double[] units = new double[here.length];
        for (int p = 0; p < units.length; p++) {
            double moved = Math.abs(there[p] - here[p]);
            units[p] = regression.parameters().get(p).link() == Link.IDENTITY
                            && moved > Tolerances.SUM_ROUNDING * Math.abs(here[p])
                            && Double.isFinite(moved)
                    ? moved
                    : 1;
        }
        regression.response().adjustUnits(here, units);
        return units;
    }
}
