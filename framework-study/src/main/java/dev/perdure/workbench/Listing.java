package dev.perdure.workbench;

import dev.perdure.PluginException;
import dev.perdure.analysis.Text;
import dev.perdure.analysis.internal.output.Json;
import dev.perdure.analysis.internal.output.Outcome;
import dev.perdure.analysis.internal.output.Provenance;
import dev.perdure.analysis.internal.output.Tree;
import dev.perdure.api.Extension;
import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.api.Option;
import dev.perdure.api.Parameter;
import dev.perdure.api.Plugin;
import dev.perdure.api.Setting;
import dev.perdure.internal.shared.guard.Blame;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.plugin.Offer;
import dev.perdure.study.Choice;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The installed plugins and what they bring, in words and as JSON. Immutable. */
public final class Listing {
    private final Catalog catalog;
    private final StringBuilder text = new StringBuilder();
    private final List<Object> plugins = new ArrayList<>();

    Listing(Catalog catalog, String wanted) {
        this.catalog = catalog;
        Set<String> names = new LinkedHashSet<>();
        for (Plugin plugin : catalog.plugins()) {
            Map<String, Object> entry =
                    Tree.map("name", plugin.name(), "version", plugin.version(), "apiVersion", plugin.apiVersion());
            StringBuilder lines = new StringBuilder();
            names.add(plugin.name());
            for (ExtensionPoint<?> point : ExtensionPoint.ALL) {
                List<Object> described = new ArrayList<>();
                for (Extension<?> extension : catalog.offers(point).stream()
                        .filter(offer -> offer.plugin().equals(plugin))
                        .map(Offer::extension)
                        .toList()) {
                    names.add(extension.name());
                    if (List.of("", plugin.name(), extension.name(), plugin.name() + ":" + extension.name())
                            .contains(wanted)) {
                        described.add(describe(point, plugin, extension, !wanted.isEmpty(), lines));
                    }
                }
                entry.put(point.plural(), described);
            }
            if (!lines.isEmpty() || wanted.isEmpty()) {
                text.append(text.isEmpty() ? "" : "\n")
                        .append("Plugin ")
                        .append(plugin.name())
                        .append(' ')
                        .append(plugin.version())
                        .append('\n')
                        .append(lines);
                plugins.add(entry);
            }
        }
        if (plugins.isEmpty()) {
            throw Notice.of("unknown-name", "Nothing installed is called '" + wanted + "'.")
                    .mend(Words.suggest(wanted, names))
                    .badInput();
        }
    }

    /** As plain text. */
    public String summary() {
        return Text.harmless(text.toString());
    }

    /** As JSON. */
    public String json() {
        return Json.of(Tree.worded(
                Outcome.envelope(
                        "models",
                        Tree.map("plugins", plugins),
                        catalog.warnings(),
                        Tree.map("version", Provenance.productVersion())),
                Setting::toString));
    }

    private Map<String, Object> describe(
            ExtensionPoint<?> point, Plugin plugin, Extension<?> extension, boolean inFull, StringBuilder lines) {
        lines.append(line("  " + pad(point.noun(), 10) + extension.name(), extension.summary()));
        List<Object> options = new ArrayList<>();
        for (Option option : extension.options()) {
            String values = option.words().isEmpty() ? "" : " (" + String.join(", ", option.words()) + ")";
            String fallback =
                    option.fallback().map(value -> "; default " + value).orElse("");
            lines.append(line(" ".repeat(14) + "option " + option.name(), option.meaning() + values + fallback));
            options.add(Tree.map(
                    "name",
                    option.name(),
                    "type",
                    option.type(),
                    "default",
                    option.fallback(),
                    "words",
                    option.words(),
                    "meaning",
                    option.meaning()));
        }
        Map<String, Object> entry =
                Tree.map("name", extension.name(), "summary", extension.summary(), "options", options);
        if (point.equals(ExtensionPoint.MODEL)) {
            List<Object> parameters = new ArrayList<>();
            for (Parameter parameter : parameters(plugin.name() + ":" + extension.name())) {
                boolean accelerated = parameter.acceleration() != Parameter.Acceleration.NONE;
                parameters.add(
                        Tree.map("name", parameter.name(), "link", parameter.link(), "accelerated", accelerated));
                String limit = parameter.limit().isPresent()
                        ? "; may reach " + Digits.exact(parameter.limit().getAsDouble()) + " ("
                                + parameter.limitMeaning() + ")"
                        : "";
                if (inFull) {
                    lines.append(line(
                            " ".repeat(14) + "parameter " + parameter.name(),
                            Tree.of(parameter.link()) + " link" + (accelerated ? "; moved by stress" : "") + limit));
                }
            }
            entry.put("parameters", parameters);
        }
        return entry;
    }

    /** None for a model that cannot be built without options, or at all: the list must still show. */
    private List<Parameter> parameters(String model) {
        try {
            return Blame.on(
                    catalog,
                    () -> catalog.create(ExtensionPoint.MODEL, Choice.of(model)).parameters());
        } catch (InputException | PluginException e) {
            return List.of();
        }
    }

    private static String pad(String text, int width) {
        return text + " ".repeat(Math.max(1, width - text.length()));
    }

    private static String line(String left, String right) {
        String start = pad(left, 38);
        return start
                + Text.wrap("x".repeat(start.length() - 1) + " " + right, " ".repeat(38))
                        .substring(start.length());
    }
}
