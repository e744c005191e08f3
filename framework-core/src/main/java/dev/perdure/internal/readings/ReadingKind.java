package dev.perdure.internal.readings;

import dev.perdure.api.LifeModel;
import dev.perdure.curve.FitCurves;
import dev.perdure.data.Observations;
import dev.perdure.describe.Description;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.combination.Combinations;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.data.RowBuilder;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.DataCurves;
import dev.perdure.internal.fit.Evidence;
import dev.perdure.internal.fit.FitView;
import dev.perdure.internal.fit.FutureEvents;
import dev.perdure.internal.fit.Inquiry;
import dev.perdure.internal.fit.ObservationKind;
import dev.perdure.internal.fit.OwnAnswers;
import dev.perdure.internal.fit.RandomWeights;
import dev.perdure.internal.fit.Redrawing;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.quantity.LifeQuantities;
import dev.perdure.internal.regression.DesignMatrix;
import dev.perdure.internal.regression.Regression;
import dev.perdure.study.Model;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The part of an {@link ObservationKind} that is the same for all readings. */
public abstract class ReadingKind {
    /** A tenth of the smallest share that is usually asked about. */
    private static final double NOTABLE_SHARE = 1e-3;

    /** How the rows of a fit and its laws show as wear. */
    protected abstract WearView view(Regression regression, Rows rows);

    public Model study(Model stated, Rows data) {
        return stated.withGauge(data.particulars().gauge());
    }

    public final boolean isRegular(LifeModel model) {
        return true;
    }

    public final String moreData() {
        return "more readings";
    }

    public final Optional<ObservationKind.Subjects> subjects(Rows rows) {
        return rows.particulars().gauge().destructive()
                ? Optional.empty()
                : Optional.of(new ObservationKind.Subjects("unit", rows.units()));
    }

    public final long observations(Observations.Counts counts) {
        return counts.increments();
    }

    public final ObservationKind.Events events(Observations.Counts counts, Bounds.Method method) {
        return method == Bounds.Method.BOOTSTRAP && counts.units() >= RandomWeights.ENOUGH_SUBJECTS
                ? new ObservationKind.Events(counts.units(), "unit")
                : new ObservationKind.Events(counts.increments(), "reading");
    }

    public final double[] randomWeights(Rows rows, RandomGenerator random) {
        boolean byUnit = rows.units().size() >= RandomWeights.ENOUGH_SUBJECTS;
        return RandomWeights.factors(rows, random, row -> byUnit && rows.unit(row) == rows.unit(row - 1));
    }

    public final Redrawing redrawing(DesignMatrix design) {
        Rows rows = design.rows();
        ReadingResponse response = (ReadingResponse) design.regression().response();
        DoubleSummaryStatistics seen =
                IntStream.range(0, rows.size()).mapToDouble(rows::change).summaryStatistics();
        DoublePredicate isReadable = value -> value >= seen.getMin() && value <= seen.getMax();
        return (laws, random) -> {
            RowBuilder drawn = new RowBuilder("");
            for (int row = 0; row < rows.size(); row++) {
                drawn.like(rows, row);
                response.drawRow(
                        laws.apply(row), rows.unit(row), rows.start(row), rows.time(row), isReadable, random, drawn);
            }
            return drawn.build(rows.units());
        };
    }

    public final Supplier<OwnAnswers> ask(Inquiry inquiry) {
        Supplier<OwnAnswers> life = inquiry.aboutLife();
        List<Supplier<Answers.RemainingLife>> remaining = inquiry.fit
                .evidence()
                .map(Evidence::solved)
                .filter(problem -> subjects(problem.sample()).isPresent())
                .map(problem ->
                        new RemainingLives(inquiry, problem, view(inquiry.fit.regression(), problem.sample())).all())
                .orElse(List.of());
        Optional<Supplier<Estimate>> fromNew = failedFromNew(inquiry).map(inquiry::ask);
        return () -> life.get().with(Inquiry.got(remaining)).withFailedFromNew(fromNew.map(Supplier::get));
    }

    /** Normal noise always leaves some share past failure, so it is given only where it bears on an answer. */
    private static Optional<Quantity> failedFromNew(Inquiry inquiry) {
        if (!inquiry.hasUse()) {
            return Optional.empty();
        }
        double share = inquiry.use().law(inquiry.fit.estimates().coefficients).failedFromNew();
        return share >= NOTABLE_SHARE || inquiry.questions.quantiles().stream().anyMatch(p -> p <= share)
                ? Optional.of(LifeQuantities.probability(
                        inquiry.fit.regression().model(), inquiry.use(), Tolerances.TINY, true))
                : Optional.empty();
    }

    public final DataCurves curves(FitView view) {
        return new DataCurves() {
            @Override
            public Optional<FitCurves.Wear> wear() {
                return view.fit
                        .evidence()
                        .map(Evidence::problem)
                        .map(problem -> new WearCurves(view, problem, view(view.regression, problem.sample())).all());
            }
        };
    }

    public Description describe(Rows rows, Bounds bounds, Workers workers) {
        throw Combinations.refusal(Feature.DESCRIPTION, Set.of(Feature.READINGS))
                .orElseThrow();
    }

    public FutureEvents future(Regression regression) {
        throw Combinations.refusal(Feature.FORECAST, regression.features()).orElseThrow();
    }

    /** Whether the life that is left after a row can be worked out. */
    public static boolean hasFuture(DesignMatrix design, int row) {
        return design.place(row).from(design.rows().time(row)).hasLife();
    }

    /** The first row of each unit, and then the number of rows. */
    public static int[] firstRows(Rows rows) {
        return IntStream.rangeClosed(0, rows.size())
                .filter(row -> row == 0 || row == rows.size() || rows.unit(row) != rows.unit(row - 1))
                .toArray();
    }
}
