package dev.perdure.workbench;

import dev.perdure.Perdure;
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

/** How a model, a relation or a criterion did in the contract checks. Immutable. */
public final class Verdict {
    private final Catalog catalog;
    private final String model;
    private final Plugin plugin;
    private final List<ContractRun.Clause> clauses;
    private final List<ContractRun.Tried> features;

    Verdict(Perdure engine, ExtensionPoint<?> point, Choice choice) {
        this.catalog = engine.catalog();
        this.model = choice.name();
        this.plugin = catalog.find(point, model).plugin();
        this.clauses = ContractRun.clauses(catalog, point, choice);
        this.features = point.equals(ExtensionPoint.MODEL) ? ContractRun.features(engine, choice) : List.of();
    }

    /** Whether every check holds, and every feature that ran came out right. */
    public boolean passed() {
        return clauses.stream().allMatch(clause -> clause.fault().isEmpty())
                && features.stream().allMatch(feature -> feature.fault().isEmpty());
    }

    /** As plain text. */
    public String summary() {
        StringBuilder text = new StringBuilder();
        for (ContractRun.Clause clause : clauses) {
            text.append(Text.wrap(line(clause), "      "));
        }
        List<ContractRun.Clause> run =
                clauses.stream().filter(ContractRun.Clause::applies).toList();
        text.append(Text.wrap(
                "'" + model + "' of the plugin '" + plugin.name() + "' passes "
                        + run.stream()
                                .filter(clause -> clause.fault().isEmpty())
                                .count() + " of " + run.size() + " checks."
                        + (run.size() < clauses.size()
                                ? " The others are of parts that it does not have, or leaves to the engine."
                                : ""),
                ""));
        text.append(features.isEmpty() ? "" : "\nRun on data that it drew itself, it can have:\n");
        features.forEach(feature -> text.append(Text.wrap(line(feature), "      ")));
        return text.toString();
    }

    private static String line(ContractRun.Tried feature) {
        if (!feature.fault().isEmpty()) {
            return "FAIL  " + feature.name() + ": " + feature.fault();
        }
        return feature.refusal().isEmpty()
                ? "yes   " + feature.name() + ": " + feature.ran()
                : "no    " + feature.name() + ". " + feature.refusal();
    }

    private static String line(ContractRun.Clause clause) {
        if (!clause.applies()) {
            return "-     does not apply: " + clause.name();
        }
        return clause.fault().isEmpty() ? "ok    " + clause.name() : "FAIL  " + clause.name() + ": " + clause.fault();
    }

    /** As JSON. */
    public String json() {
        List<Map<String, Object>> checks = clauses.stream()
                .map(clause -> Tree.map(
                        "name",
                        clause.name(),
                        "passed",
                        clause.fault().isEmpty(),
                        "applies",
                        clause.applies(),
                        "fault",
                        clause.fault()))
                .toList();
        return Json.of(Tree.worded(
                Outcome.envelope(
                        "check-model",
                        Tree.map(
                                "model",
                                model,
                                "checks",
                                checks,
                                "features",
                                features.stream()
                                        .map(each -> Tree.map(
                                                "name",
                                                each.name(),
                                                "possible",
                                                !each.ran().isEmpty(),
                                                "reason",
                                                each.refusal() + each.fault(),
                                                "ran",
                                                each.ran(),
                                                "passed",
                                                each.fault().isEmpty()))
                                        .toList()),
                        catalog.warnings(),
                        Tree.map(
                                "version",
                                Provenance.productVersion(),
                                "plugins",
                                Map.of(plugin.name(), plugin.version()))),
                Setting::toString));
    }
}
