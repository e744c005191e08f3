package dev.perdure.internal.increments;

import dev.perdure.api.DegradationModel;
import dev.perdure.api.Estimator;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Notice;
import dev.perdure.internal.combination.Combinations;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.FitProblem;
import dev.perdure.internal.fit.ObservationKind;
import dev.perdure.internal.fit.ShareCheck;
import dev.perdure.internal.fit.StartingGuess;
import dev.perdure.internal.readings.ReadingKind;
import dev.perdure.internal.readings.WearView;
import dev.perdure.internal.regression.DesignMatrix;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.regression.Response;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Model;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/** Each row is a unit's change between two readings. */
public final class IncrementKind extends ReadingKind implements ObservationKind.Increments {
    /** Starts that range over more than this share of the way to failure give lives that differ visibly. */
    private static final double STARTS_DIFFER = 0.2;

    /** Readings are looked at once at each condition. */
    private static final double MISFIT_LEVEL = 0.05;

    /** A guessed drift is at least the readings' whole movement over this, and a variance at least this share of the drift's own square. */
    private static final double LEAST_DRIFT = 100;

    private static final double LEAST_VARIANCE = 1e-8;

    private static ProcessResponse response(Regression regression) {
        return (ProcessResponse) regression.response();
    }

    @Override
    public Response response(LifeModel plain, Model study, List<String> causes) {
        return new ProcessResponse((DegradationModel) plain, study);
    }

    @Override
    public Rows rows(Regression regression, Rows rows, Estimator estimator) {
        if (rows.particulars().readings() == null) {
            Combinations.check(Feature.SINGLE_READINGS, regression.features(), regression.name());
        }
        for (int row = 0; row < rows.size(); row++) {
            Optional<String> objection = response(regression).model().objection(rows.change(row));
            if (objection.isPresent()) {
                throw Notice.of(
                                "impossible-change",
                                "unit " + rows.units().get(rows.unit(row))
                                        + (rows.change(row) < 0 ? " goes back by " : " changes by ")
                                        + Digits.of(Math.abs(rows.change(row)), 6) + " between times "
                                        + Digits.exact(rows.start(row)) + " and " + Digits.exact(rows.time(row)) + ".")
                        .at(rows.place(row))
                        .about("model")
                        .mend(objection.get())
                        .badInput();
            }
        }
        return rows;
    }

    @Override
    public List<Warning> examine(DesignMatrix design) {
        List<Warning> warnings = new ArrayList<>(unlikeStarts(design));
        long unknown = Arrays.stream(firstRows(design.rows()))
                .skip(1)
                .filter(next -> !hasFuture(design, next - 1))
                .count();
        if (unknown > 0) {
            warnings.add(Warning.of(Notice.of(
                            "no-remaining-life",
                            "The remaining life of " + Words.count(unknown, "unit")
                                    + " is left out: the profile goes on changing, and in '"
                                    + design.regression().name()
                                    + "' stress speeds up the mean wear and not its scatter.")
                    .about("model")));
        }
        return warnings;
    }

    private static List<Warning> unlikeStarts(DesignMatrix design) {
        DoubleSummaryStatistics starts = design.rows().particulars().origins().stream()
                .mapToDouble(origin -> origin)
                .summaryStatistics();
        ProcessResponse response = response(design.regression());
        if (!(Math.abs(response.distanceFrom(starts.getMax()) - response.distanceFrom(starts.getMin()))
                > STARTS_DIFFER * response.distance)) {
            return List.of();
        }
        return List.of(Warning.of(Notice.of(
                        "starts-differ",
                        "Units start between " + Digits.of(starts.getMin()) + " and " + Digits.of(starts.getMax())
                                + ", and lives are those of one that starts at their mean.")
                .about("model")
                .mend("A path with a random effect on its start allows for that.")));
    }

    @Override
    public List<StartingGuess> guesses(DesignMatrix design) {
        Rows rows = design.rows();
        double time = 0;
        double change = 0;
        double size = 0;
        for (int row = 0; row < rows.size(); row++) {
            time += rows.time(row) - rows.start(row);
            change += rows.change(row);
            size += Math.abs(rows.change(row));
        }
        double drift = Math.max(Math.max(change, size / LEAST_DRIFT), Double.MIN_NORMAL) / time;
        double squares = 0;
        for (int row = 0; row < rows.size(); row++) {
            double gap = rows.change(row) - drift * (rows.time(row) - rows.start(row));
            squares += gap * gap;
        }
        double span = time / rows.size();
        double variance = Math.max(squares / time, LEAST_VARIANCE * drift * drift * span);
        return List.of(
                new StartingGuess(time, 1, StartingGuess.MOST, drift, variance),
                new StartingGuess(time, 1, StartingGuess.MOST, drift, 10 * variance + drift * drift * span));
    }

    @Override
    protected WearView view(Regression regression, Rows rows) {
        return new ProcessView(regression, response(regression), rows);
    }

    @Override
    public List<Notice> misfit(Estimation fit, FitProblem problem) {
        ProcessView view = new ProcessView(fit.regression(), response(fit.regression()), problem.sample());
        return ShareCheck.applies(fit, problem.design())
                ? ShareCheck.worst(fit, problem.design(), view::crossed, MISFIT_LEVEL)
                : List.of();
    }

    @Override
    public List<Notice> misfitOfIndependentUnits(Estimation fit, FitProblem problem) {
        return fit.isOfLikelihood() ? UnitHeterogeneityTest.of(fit, problem.design()) : List.of();
    }
}
