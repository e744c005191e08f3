package dev.perdure.internal.shared;

import dev.perdure.PluginException;
import dev.perdure.api.UndeterminedException;
import dev.perdure.internal.check.Abilities;
import dev.perdure.internal.check.Check;
import dev.perdure.internal.check.Contract;
import dev.perdure.internal.host.CallersLoader;
import dev.perdure.internal.shared.guard.Blame;
import dev.perdure.plugin.Catalog;
import dev.perdure.study.Choice;
import java.util.List;
import java.util.Map;

/** Runs the contract on an installed model. */
public final class ContractRun {
    private ContractRun() {}

    /** A clause's outcome. Its fault is empty where it holds, or does not apply. */
    public record Clause(String name, boolean applies, String fault) {}

    public static List<Clause> clauses(Catalog catalog, Choice model) {
        return Blame.on(catalog, () -> Contract.of(catalog, model)).stream()
                .map(check -> new Clause(
                        check.name(), check.applies(), check.applies() ? CallersLoader.during(() -> fault(check)) : ""))
                .toList();
    }

    /** For each of the engine's features, why the model cannot have it; empty if it can. */
    public static Map<String, String> features(Catalog catalog, Choice model) {
        return Blame.on(catalog, () -> Abilities.of(catalog, model));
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
