package dev.perdure.workbench;

import dev.perdure.analysis.Text;
import dev.perdure.analysis.internal.output.Json;
import dev.perdure.analysis.internal.output.Outcome;
import dev.perdure.analysis.internal.output.Provenance;
import dev.perdure.analysis.internal.output.Tree;
import dev.perdure.api.Plugin;
import dev.perdure.api.Setting;
import dev.perdure.internal.shared.ContractRun;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.study.Choice;
import java.util.List;
import java.util.Map;

/** How a model did in the contract checks. Immutable. */
public final class Verdict {
    private final Catalog catalog;
    private final String model;
    private final Plugin plugin;
    private final Map<String, String> faults;

    Verdict(Catalog catalog, Choice choice) {
        this.catalog = catalog;
        this.model = choice.name();
        this.plugin = catalog.find(ExtensionPoint.MODEL, model).plugin();
        this.faults = ContractRun.faults(catalog, choice);
    }

    /** Whether every check holds. */
    public boolean passed() {
        return faults.values().stream().allMatch(String::isEmpty);
    }

    /** As plain text. */
    public String summary() {
        StringBuilder text = new StringBuilder();
        faults.forEach((check, fault) ->
                text.append(Text.wrap(fault.isEmpty() ? "ok    " + check : "FAIL  " + check + ": " + fault, "      ")));
        return text
                + Text.wrap(
                        "'" + model + "' of the plugin '" + plugin.name() + "' passes "
                                + faults.values().stream()
                                        .filter(String::isEmpty)
                                        .count() + " of " + faults.size() + " checks.",
                        "");
    }

    /** As JSON. */
    public String json() {
        List<Map<String, Object>> checks = faults.entrySet().stream()
                .map(check -> Tree.map(
                        "name", check.getKey(), "passed", check.getValue().isEmpty(), "fault", check.getValue()))
                .toList();
        return Json.of(Tree.worded(
                Outcome.envelope(
                        "check-model",
                        Tree.map("model", model, "checks", checks),
                        catalog.warnings(),
                        Tree.map(
                                "version",
                                Provenance.productVersion(),
                                "plugins",
                                Map.of(plugin.name(), plugin.version()))),
                Setting::toString));
    }
}
