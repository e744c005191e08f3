package dev.perdure.internal.repairs;

import dev.perdure.api.Guess;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Parameter;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.data.RowBuilder;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.exposure.AgeingRate;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.RowTerm;
import dev.perdure.internal.regression.Response;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.random.RandomGenerator;

/**
 * A system's repairs. All but their likelihood follows from the age at the first, which is a life.
 *
 * @param model whose cumulative hazard is the mean number of repairs
 */
record RepairResponse(Response firstRepair, LifeModel model) implements Response {
    RepairResponse(Response firstRepair) {
        this(firstRepair, FromAgeZero.of(firstRepair.model()));
    }

    @Override
    public RowTerm likelihood(LifeModel law, List<Parameter> parameters) {
        return new RepairLikelihood(law, parameters);
    }

    @Override
    public Feature data() {
        return firstRepair.data();
    }

    @Override
    public boolean needsFailures() {
        return true;
    }

    @Override
    public AgeingRate.Scope clockScope(DoubleFunction<Law> speededUp, double power, int causes) {
        return firstRepair.clockScope(speededUp, power, causes);
    }

    @Override
    public String clockWords() {
        return firstRepair.clockWords();
    }

    @Override
    public double[][] information(Law law, int causes, double duration, int inspections, boolean closedForm) {
        return firstRepair.information(law, causes, duration, inspections, closedForm);
    }

    @Override
    public int rowsOfUnit(int inspections) {
        return firstRepair.rowsOfUnit(inspections);
    }

    @Override
    public boolean draw(
            Law law, List<String> causes, Schedule schedule, int unit, RandomGenerator random, RowBuilder rows) {
        return firstRepair.draw(law, causes, schedule, unit, random, rows);
    }

    @Override
    public Rows drawn(RowBuilder rows, int units) {
        return firstRepair.drawn(rows, units);
    }

    @Override
    public String groupNoun() {
        return firstRepair.groupNoun();
    }

    @Override
    public OptionalDouble logSpreadStart(int parameter, Guess guess, double[] start) {
        return firstRepair.logSpreadStart(parameter, guess, start);
    }
}
