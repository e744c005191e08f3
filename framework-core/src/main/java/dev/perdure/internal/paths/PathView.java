package dev.perdure.internal.paths;

import dev.perdure.curve.Curve;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.ResidualLife;
import dev.perdure.internal.readings.WearView;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.regression.Regression;
import dev.perdure.study.Model;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A path's rows as the readings that they are. */
record PathView(Regression regression, PathResponse response, Rows rows) implements WearView {
    @Override
    public boolean showsReadings() {
        return true;
    }

    @Override
    public Curve values(int first, int next) {
        return Curve.of(
                IntStream.range(first, next).mapToDouble(rows::time).toArray(),
                IntStream.range(first, next).mapToDouble(rows::change).toArray());
    }

    @Override
    public double mean(Law unit, double time) {
        return response.reading(unit, time, 0);
    }

    @Override
    public double residual(Law unit, int row) {
        return response.model().response(rows.change(row)) - response.truth(unit, rows.time(row));
    }

    @Override
    public double failure(Law unit) {
        Model study = regression.study();
        if (study.failureShare().isPresent()) {
            return mean(unit, 0) * study.failureShare().getAsDouble();
        }
        return study.failureLevel()
                .orElseGet(() -> mean(unit, 0)
                        + (study.gauge().falling() ? -1 : 1) * study.threshold().orElseThrow());
    }

    /** A unit has failed once its true path is more likely past failure than not. */
    @Override
    public Standing standing(int first, int next, LinearPredictor place, Supplier<double[]> own) {
        double time = rows.time(next - 1);
        double[] coefficients = own.get();
        Law unit = place.unitLaw(coefficients);
        boolean works = place.law(coefficients).cdf(time) < 0.5;
        return new Standing(
                Math.abs(mean(unit, time) - mean(unit, 0)),
                works ? Optional.of(ResidualLife.of(regression.model(), time)) : Optional.empty(),
                place);
    }
}
