package dev.perdure.internal.check;

import dev.perdure.api.DegradationModel;
import dev.perdure.internal.law.Law;
import dev.perdure.plugin.Catalog;
import dev.perdure.study.Choice;
import java.util.ArrayList;
import java.util.List;

/** The contract of a process: that of its life, and then of its increments. */
final class ProcessContract extends LifeContract {
    private final DegradationModel process;

    ProcessContract(Catalog catalog, Choice choice) {
        super(catalog, choice);
        this.process = (DegradationModel) model;
    }

    @Override
    List<Check> checks() {
        List<Check> checks = new ArrayList<>(super.checks());
        checks.add(forEachLaw(
                "increments have the right derivatives, density and mean",
                law -> new IncrementChecks(process, law).run()));
        return checks;
    }

    @Override
    boolean fitsLives() {
        return false;
    }

    @Override
    int inspections() {
        return 4;
    }

    @Override
    boolean hasOwnInformation(Law law) {
        return process.incrementInformation(0, GUESSES.get(0).life(), law.variables())
                .isPresent();
    }

    @Override
    TestDesign test(KnownTruth known) {
        return test(known, 200, 10);
    }
}
