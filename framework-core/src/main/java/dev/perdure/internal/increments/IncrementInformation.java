package dev.perdure.internal.increments;

import dev.perdure.api.Notice;
import dev.perdure.api.Point;
import dev.perdure.internal.law.Exposure;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.ModelForm;
import dev.perdure.internal.law.ScoreSquares;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.shared.text.Digits;
import java.util.Optional;

/** The expected information of a unit's increments. */
final class IncrementInformation {

    /** A rule that gives the density's mass to this gives its moments to the digits that a plan shows. */
    private static final double MASS_TOLERANCE = 1e-8;

    private final ProcessResponse response;
    private final Law law;
    private final Exposure exposure;
    private final ScoreSquares squares;

    IncrementInformation(ProcessResponse response, Law law) {
        this.response = response;
        this.law = law;
        this.exposure = ModelForm.exposure(law.model());
        this.squares = new ScoreSquares(law.size());
    }

    double[][] total() {
        return squares.sum;
    }

    void add(double from, double to, boolean closedForm) {
        exposure.checkIncrement(from, to);
        Point at = exposure.over(from, to, law.variables());
        if (at != null) {
            Optional<double[][]> known =
                    closedForm ? response.model().incrementInformation(from, to, at) : Optional.empty();
            known.ifPresentOrElse(
                    matrix -> Linear.add(squares.sum, 1, exposure.chain(matrix)), () -> integrate(from, to));
        }
    }

    private void integrate(double from, double to) {
        double mass = IncrementQuadrature.visit(
                response, law, from, to, squares.out, (change, weight) -> squares.add(weight));
        if (!(Math.abs(mass - 1) < MASS_TOLERANCE)) {
            throw Notice.of(
                            "no-information",
                            "The information of an increment could not be integrated: its density adds up to "
                                    + Digits.of(mass, 7) + ".")
                    .about("test.inspections")
                    .mend("Use fewer inspections, or a model that gives its information in closed form.")
                    .undetermined();
        }
    }
}
