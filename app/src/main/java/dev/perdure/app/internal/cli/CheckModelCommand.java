package dev.perdure.app.internal.cli;

import com.google.inject.Inject;
import dev.perdure.PluginException;
import dev.perdure.api.Plugin;
import dev.perdure.api.UndeterminedException;
import dev.perdure.app.internal.output.Json;
import dev.perdure.app.internal.output.Outcome;
import dev.perdure.app.internal.output.PlainText;
import dev.perdure.app.internal.output.Provenance;
import dev.perdure.app.internal.output.Tree;
import dev.perdure.app.internal.study.Node;
import dev.perdure.app.internal.study.Study;
import dev.perdure.internal.check.Check;
import dev.perdure.internal.check.Contract;
import dev.perdure.internal.host.Catalog;
import dev.perdure.internal.host.ExtensionPoint;
import dev.perdure.study.Choice;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** {@code perdure check-model}. */
final class CheckModelCommand implements Command {
    private final Console console;
    private final Catalog catalog;

    @Inject
    CheckModelCommand(Console console, Catalog catalog) {
        this.console = console;
        this.catalog = catalog;
    }

    @Override
    public int run(Arguments arguments) {
        Study study = new Study(
                Flags.MODEL.apply(Node.map("", "", Map.of()), List.of(arguments.operand())), Path.of(""), catalog);
        Choice model = study.model().choice();
        List<Map<String, Object>> results = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        int failed = 0;
        for (Check check : new Contract(catalog, model).checks()) {
            String fault = fault(check);
            failed += fault.isEmpty() ? 0 : 1;
            results.add(Tree.map("name", check.name(), "passed", fault.isEmpty(), "fault", fault));
            text.append(PlainText.wrap(
                    fault.isEmpty() ? "ok    " + check.name() : "FAIL  " + check.name() + ": " + fault, "      "));
        }
        Plugin plugin = catalog.find(ExtensionPoint.MODEL, model.name()).plugin();
        text.append(PlainText.wrap(
                "'" + model.name() + "' of the plugin '" + plugin.name() + "' passes " + (results.size() - failed)
                        + " of " + results.size() + " checks.",
                ""));
        console.out()
                .print(
                        arguments.has("--json")
                                ? Json.of(Outcome.json(
                                        "check-model",
                                        Tree.map("model", model.name(), "checks", results),
                                        catalog.warnings(),
                                        Tree.map(
                                                "version",
                                                Provenance.version(),
                                                "plugins",
                                                Map.of(plugin.name(), plugin.version()))))
                                : text);
        return failed == 0 ? 0 : 1;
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
