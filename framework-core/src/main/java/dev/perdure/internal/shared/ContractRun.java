package dev.perdure.internal.shared;

import dev.perdure.PluginException;
import dev.perdure.api.UndeterminedException;
import dev.perdure.internal.check.Check;
import dev.perdure.internal.check.Contract;
import dev.perdure.internal.host.CallersLoader;
import dev.perdure.internal.shared.guard.Blame;
import dev.perdure.plugin.Catalog;
import dev.perdure.study.Choice;
import java.util.LinkedHashMap;
import java.util.Map;

/** Runs the contract on an installed model. */
public final class ContractRun {
    private ContractRun() {}

    /** Each clause with its fault; an empty one where it holds. */
    public static Map<String, String> faults(Catalog catalog, Choice model) {
        Map<String, String> faults = new LinkedHashMap<>();
        Blame.on(catalog, () -> new Contract(catalog, model).checks())
                .forEach(check -> faults.put(check.name(), CallersLoader.during(() -> fault(check))));
        return faults;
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
