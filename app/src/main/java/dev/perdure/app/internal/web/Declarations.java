package dev.perdure.app.internal.web;

import dev.perdure.analysis.Analysis;
import dev.perdure.analysis.Key;
import dev.perdure.api.CompetingModel;
import dev.perdure.api.DegradationModel;
import dev.perdure.api.Option;
import dev.perdure.api.PathModel;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.plugin.Offer;
import dev.perdure.study.Choice;
import dev.perdure.workbench.Workbench;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the page builds its forms from: the analyses' keys, and the installed extensions with their options. */
final class Declarations {
    /** The commonest questions come first. Any other analysis follows them. */
    private static final List<String> ORDER = List.of(
            "fit",
            "compare",
            "versus",
            "describe",
            "forecast",
            "maintain",
            "plan",
            "demonstrate",
            "accelerate",
            "simulate");

    private Declarations() {}

    static List<Analysis<?>> questions() {
        return Workbench.analyses().stream()
                .sorted(Comparator.comparingInt(
                        analysis -> Math.floorMod(ORDER.indexOf(analysis.name()), ORDER.size() + 1)))
                .toList();
    }

    static Map<String, Object> of(Catalog catalog) {
        Map<String, Object> extensions = new LinkedHashMap<>();
        ExtensionPoint.ALL.forEach(point -> extensions.put(point.noun(), extensions(catalog, point)));
        return Map.of(
                "version",
                Workbench.version(),
                "questions",
                questions().stream().map(Declarations::question).toList(),
                "sections",
                PageWords.SECTIONS,
                "extensions",
                extensions);
    }

    private static Map<String, Object> question(Analysis<?> analysis) {
        return Map.of(
                "name", analysis.name(),
                "words", analysis.question(),
                "summary", analysis.summary(),
                "input", analysis.input(),
                "main", analysis.mainKeys(),
                "exports", analysis.exports(),
                "keys", analysis.keys().stream().map(Declarations::key).toList());
    }

    private static Map<String, Object> key(Key key) {
        return Map.of(
                "name",
                key.name(),
                "title",
                key.title(),
                "type",
                key.type(),
                "isTime",
                List.of("T", "AGE").contains(key.label()),
                "meaning",
                key.meaning(),
                "fallback",
                key.fallback(),
                "words",
                key.words(),
                "required",
                key.isRequired(),
                "point",
                key.point().map(ExtensionPoint::noun),
                "field",
                key.field());
    }

    private static <T> List<Map<String, Object>> extensions(Catalog catalog, ExtensionPoint<T> point) {
        return catalog.offers(point).stream()
                .map(offer -> Map.<String, Object>of(
                        "name", catalog.nameOf(point, offer),
                        "summary", offer.extension().summary(),
                        "kind", point.equals(ExtensionPoint.MODEL) ? kind(offer) : "",
                        "options",
                                offer.extension().options().stream()
                                        .map(Declarations::option)
                                        .toList()))
                .toList();
    }

    private static Map<String, Object> option(Option option) {
        return Map.of(
                "name",
                option.name(),
                "type",
                option.type(),
                "fallback",
                option.fallback(),
                "words",
                option.words(),
                "meaning",
                option.meaning());
    }

    private static String kind(Offer<?> offer) {
        try {
            Object model = offer.create(Choice.of(offer.extension().name()));
            if (model instanceof PathModel) {
                return "paths";
            }
            if (model instanceof DegradationModel) {
                return "wear";
            }
            return model instanceof CompetingModel ? "causes" : "lives";
        } catch (RuntimeException | LinkageError needsOptionsOrIsBroken) {
            // Choosing it gives the reason.
            return "other";
        }
    }
}
