package dev.perdure.bench.answers;

import dev.perdure.bench.answers.Ledger.Rigour;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Lives, shares, means, factors and remaining lives. */
final class LifeChecks {

    /** Of a share, where a unit's own effect spans only a few points of the grid. */
    private static final double GRID_ERROR = 0.01;

    private final Scenario scenario;
    private final Experiment experiment;
    private final Estimates estimates;
    private final Ledger ledger;
    private final Json fit;

    LifeChecks(Scenario scenario, Estimates estimates) {
        this.scenario = scenario;
        this.estimates = estimates;
        experiment = scenario.experiment();
        ledger = estimates.ledger;
        fit = ledger.result;
    }

    /** Simulates each batch once. */
    private static Function<Batch, Sample> kept(Function<Batch, Sample> lives) {
        Map<Batch, Sample> samples = new HashMap<>();
        return batch -> samples.computeIfAbsent(batch, lives);
    }

    void run(Optional<GroupPosterior> posterior) {
        Function<Batch, Sample> lives = batch -> batch.lives(experiment.use, scenario.age());
        quantiles(fit).forEach(printed -> estimates.life(printed, lives, experiment.use));
        for (int i = 0; i < scenario.times().size(); i++) {
            double time = scenario.times().get(i);
            for (String key : List.of("failProbabilities", "reliabilities")) {
                ledger.equal(fit.get(key).get(i).get("time"), time);
                estimates.check(
                        fit.get(key).get(i),
                        batch -> lives.apply(batch).share(time),
                        experiment.mechanism.paper(),
                        key.equals("reliabilities"));
            }
        }
        // A path that levels off may leave a few units, too few to simulate, that never fail; in a posterior, at some
        // draws.
        boolean endless = fit.text("meanLifeIsInfinite").equals("true") || experiment.hasPriors();
        if (!(scenario.has(Level.SATURATING) && endless)) {
            estimates.check(fit.get("meanLife"), batch -> lives.apply(batch).mean(), Scale.LOG);
        }
        if (fit.get("failedFromNew").isPresent()) {
            estimates.check(
                    fit.get("failedFromNew"),
                    batch -> batch.lives(experiment.use, 0).share(0),
                    experiment.mechanism.paper());
        }
        factors();
        for (int cause = 0; scenario.has(Level.CAUSES) && cause < Failures.CAUSES.size(); cause++) {
            cause(cause);
        }
        remainingLives(posterior);
    }

    private List<Json> quantiles(Json holder) {
        List<Json> all = new ArrayList<>();
        for (double p : Scenario.QUANTILES) {
            all.add(holder.get("quantiles").get(all.size()));
            ledger.equal(all.get(all.size() - 1).get("p"), p);
        }
        return all;
    }

    /** Under a cycle a factor is that of the mean rate of ageing, which a process need not have. */
    private void factors() {
        if (experiment.use.repeats() && experiment.mechanism instanceof Processes) {
            return;
        }
        Schedule use = experiment.use.blurred();
        Function<Batch, Sample> atUse = batch -> batch.lives(use, 0);
        List<Json> factors = fit.get("accelerationFactors").items();
        // A process is slow to simulate, so only the mildest and the harshest level are.
        boolean ends = experiment.mechanism instanceof Processes && factors.size() > 2;
        for (Json factor : ends ? List.of(factors.get(0), factors.get(factors.size() - 1)) : factors) {
            Json at = factor.get("at");
            double volts = scenario.has(Level.TWO_STRESSES) ? at.number("volts") : Experiment.VOLTS;
            Schedule level = Schedule.constant(at.number("celsius"), volts);
            at.numbers().forEach(stress -> ledger.claim(stress, Rigour.CHECKED));
            ToDoubleFunction<Batch> ratio = batch ->
                    atUse.apply(batch).quantile(0.5) / batch.lives(level, 0).quantile(0.5);
            if (use.isConstant()) {
                estimates.check(factor, ratio, Scale.LOG);
            } else {
                estimates.checkTurning(factor, ratio, Scale.LOG);
            }
        }
    }

    private void cause(int cause) {
        Json printed = fit.get("causes").get(Failures.CAUSES.get(cause));
        Function<Batch, Sample> alone = kept(batch -> batch.livesBy(cause, experiment.use, scenario.age()));
        quantiles(printed).forEach(life -> estimates.life(life, alone, experiment.use));
        estimates.check(
                printed.get("share"), batch -> batch.shareOf(cause, experiment.use, scenario.age()), Scale.LOGIT);
    }

    /** Simulates one unit at each tested condition. */
    private void remainingLives(Optional<GroupPosterior> posterior) {
        boolean independent = experiment.sharing.columns().isEmpty();
        Set<Schedule> simulated = new HashSet<>();
        for (Json printed : fit.get("remainingLife").items()) {
            Unit unit =
                    experiment.units.get(Integer.parseInt(printed.text("unit").substring(1)));
            ledger.equal(printed.get("time"), unit.last().time());
            boolean process = experiment.mechanism instanceof Processes;
            if (process) {
                ledger.equal(printed.get("change"), Wear.START - unit.last().value());
            }
            boolean crossed = process && unit.events().stream().anyMatch(reading -> reading.value() <= Wear.LEVEL);
            boolean known = independent || posterior.isPresent();
            // Where stress is no pure change of the clock, a life under a profile may be left out.
            boolean leftOut = process
                    && unit.schedule().repeats()
                    && !printed.get("quantiles").get(0).get("estimate").isPresent();
            if (crossed || leftOut || !known || !simulated.add(unit.schedule())) {
                continue;
            }
            DoubleFunction<Effects> own = independent
                    ? uniform -> Effects.NONE
                    : posterior.orElseThrow().ofUnit(unit);
            Function<Batch, Sample> left = kept(batch -> batch.after(unit, own));
            for (Json life : printed.get("quantiles").items()) {
                ledger.claim(life.get("p"), Rigour.CHECKED);
                // Unless it is taken to have crossed, the answer is for a unit that still works.
                Function<Batch, Sample> asked = life.number("estimate") == 0 ? left : left.andThen(Sample::alive);
                estimates.lifeEstimate(life, asked, independent ? 0 : GRID_ERROR);
            }
        }
    }
}
