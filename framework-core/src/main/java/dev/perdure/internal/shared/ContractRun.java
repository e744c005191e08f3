package dev.perdure.internal.shared;

import dev.perdure.Perdure;
import dev.perdure.PluginException;
import dev.perdure.api.InputException;
import dev.perdure.api.UndeterminedException;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Fit;
import dev.perdure.internal.check.Check;
import dev.perdure.internal.check.Contract;
import dev.perdure.internal.check.CriterionChecks;
import dev.perdure.internal.check.FeatureTrials;
import dev.perdure.internal.check.RelationChecks;
import dev.perdure.internal.host.CallersLoader;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.shared.guard.Blame;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.study.Choice;
import java.util.List;
import java.util.function.UnaryOperator;

/** Runs the contract on an installed extension. */
public final class ContractRun {
    private ContractRun() {}

    /** A clause's outcome. Its fault is empty where it holds, or does not apply. */
    public record Clause(String name, boolean applies, String fault) {}

    /** See {@link FeatureRun}. */
    public record Tried(String name, String ran, String refusal, String fault) {}

    public static List<Clause> clauses(Catalog catalog, Choice model) {
        return clauses(catalog, ExtensionPoint.MODEL, model);
    }

    /** Of a model, a relation or a criterion. */
    public static List<Clause> clauses(Catalog catalog, ExtensionPoint<?> point, Choice choice) {
        return Blame.on(catalog, () -> {
                    if (point.equals(ExtensionPoint.MODEL)) {
                        return Contract.of(catalog, choice);
                    }
                    return point.equals(ExtensionPoint.RELATION)
                            ? RelationChecks.of(catalog, choice)
                            : CriterionChecks.of(catalog, choice);
                })
                .stream()
                .map(check -> new Clause(
                        check.name(), check.applies(), check.applies() ? CallersLoader.during(() -> fault(check)) : ""))
                .toList();
    }

    /** Runs each of the engine's features with a model. */
    public static List<Tried> features(Perdure engine, Choice model) {
        Catalog catalog = engine.catalog();
        UnaryOperator<Fit> reopen = fit ->
                StoredFit.of(fit, Bounds.of(Bounds.Method.WALD).confidence()).restore(catalog, List.of(), "");
        try {
            return Blame.on(
                            catalog,
                            () -> FeatureTrials.of(
                                    catalog, model, reopen, new Workers(engine.threads(), engine.progress())))
                    .stream()
                    .map(run -> new Tried(run.name(), run.ran(), run.refusal(), run.fault()))
                    .toList();
        } catch (InputException | PluginException e) {
            return List.of(new Tried("any feature", "", "", "No test of it can be laid out. " + e.getMessage()));
        }
    }

    private static String fault(Check check) {
        try {
            check.body().run();
            return "";
        } catch (AssertionError | UndeterminedException | PluginException e) {
            return String.valueOf(e.getMessage());
        } catch (RuntimeException e) {
            return e.toString();
        }
    }
}
