package dev.perdure.analysis.internal.fits;

import dev.perdure.analysis.Key;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.Value;
import dev.perdure.analysis.file.InputFile;
import dev.perdure.analysis.internal.data.Profiles;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.kinds.ObservationHandlers;
import dev.perdure.analysis.internal.observation.AnsweredFit;
import dev.perdure.analysis.internal.output.Edit;
import dev.perdure.analysis.internal.output.Outcome;
import dev.perdure.analysis.internal.output.Tree;
import dev.perdure.analysis.internal.questions.QuestionKeys;
import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.data.Observations;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.internal.shared.StoredFit;
import dev.perdure.internal.shared.guard.Blame;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.plugin.Offer;
import dev.perdure.study.Gauge;
import dev.perdure.study.Model;
import dev.perdure.study.RandomEffects;
import dev.perdure.study.Warning;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A fit in a file, format 1: the result of the fit analysis, whose {@code fitted} key holds what answers need beyond
 * the coefficients, their covariance and the resolved study.
 *
 * @param fit the fit, without its data
 * @param study the study that it was made from
 * @param file the file's name
 * @param timeUnit the unit of time, or an empty string
 * @param dataSha256 the hash of the data that it was made from
 * @param edits how its rows differed from those of the file
 * @param warnings what spoke against it then
 */
public record SavedFit(
        Fit fit,
        Study study,
        String file,
        String timeUnit,
        String dataSha256,
        List<Edit> edits,
        List<Warning> warnings) {
    private static final int LARGEST = 1 << 27;
    private static final String AGAIN = "Make one by saving the JSON result of 'perdure fit'.";

    /** The value of the {@code fitted} key. */
    public static Map<String, Object> describe(Catalog catalog, AnsweredFit answered) {
        Fit fit = answered.fit();
        Questions questions = answered.questions();
        String timeUnit = answered.unit();
        double confidence = questions.bounds().confidence();
        StoredFit stored = Blame.on(catalog, () -> StoredFit.of(fit, confidence));
        Map<String, String> relations = new LinkedHashMap<>();
        fit.model()
                .stresses()
                .forEach(stress -> relations.put(
                        stress.name(),
                        catalog.find(ExtensionPoint.RELATION, stress.relation().name())
                                .plugin()
                                .name()));
        Map<String, Object> fitted = Tree.map(
                "plugin",
                catalog.find(ExtensionPoint.MODEL, fit.model().choice().name())
                        .plugin()
                        .name(),
                "causes",
                stored.causes(),
                "levels",
                stored.levels(),
                "tested",
                stored.tested(),
                "timeUnit",
                timeUnit,
                "edgeConfidence",
                confidence,
                "edges",
                stored.edges(),
                "checksum",
                Checksums.ofEstimates(fit),
                "relations",
                relations,
                "modelChecksum",
                Checksums.ofModel(catalog, stored, timeUnit));
        List<Map<String, Object>> inner = catalog.modelsIn(fit.model().choice()).entrySet().stream()
                .map(each -> Tree.map(
                        "path",
                        each.getKey(),
                        "plugin",
                        catalog.find(ExtensionPoint.MODEL, each.getValue().name())
                                .plugin()
                                .name()))
                .toList();
        if (!inner.isEmpty()) {
            fitted.put("models", inner);
        }
        if (!fit.model().gauge().equals(Gauge.USUAL)) {
            fitted.put("gauge", Tree.of(fit.model().gauge()));
        }
        fit.model()
                .random()
                .map(RandomEffects::within)
                .filter(levels -> !levels.isEmpty())
                .ifPresent(levels -> fitted.put("within", levels));
        fitted.putAll(ObservationHandlers.of(fit).words(answered).savedKeys(stored));
        stored.posterior().ifPresent(posterior -> fitted.put("posterior", Tree.of(posterior)));
        questions.use().profile().ifPresent(profile -> fitted.put("profiles", Profiles.asKeys(profile)));
        return fitted;
    }

    /** Opens the file that one of a study's keys names. */
    public static SavedFit read(Study owner, Key key) {
        InputFile file = owner.open(key);
        Value root = Value.read(file, LARGEST);
        if (root.has("format") && root.get("format").number() > Outcome.FORMAT) {
            throw Notice.of(
                            "newer-format",
                            file.name() + " is in format " + root.get("format").text()
                                    + ", from a newer Perdure; this release reads format " + Outcome.FORMAT + ".")
                    .mend("Upgrade Perdure.")
                    .badInput();
        }
        if (!root.has("format") || !root.get("command").text("").equals("fit")) {
            throw Notice.of("not-a-fit", file.name() + " is not a saved fit.")
                    .mend(AGAIN)
                    .badInput();
        }
        String plugin = root.get("fitted").get("plugin").text("");
        Value version = root.get("provenance").get("plugins").get(plugin);
        if (version.isPresent()
                && owner.catalog().plugins().stream()
                        .noneMatch(each -> each.name().equals(plugin))) {
            throw Notice.of(
                            Catalog.NOT_INSTALLED,
                            file.name() + " is a fit of '" + root.get("model").text() + "', from the plugin '" + plugin
                                    + "' " + version.text() + ", which is not installed.")
                    .mend("Install it, or load the folder that holds it.")
                    .badInput();
        }
        try {
            return Blame.on(owner.catalog(), () -> restore(owner, root, file.name()));
        } catch (InputException e) {
            throw e.notice().code().equals(Catalog.NOT_INSTALLED)
                    ? e
                    : Notice.of(
                                    "damaged-fit",
                                    file.name() + " is damaged: " + e.notice().cause())
                            .mend(AGAIN)
                            .badInput(e);
        }
    }

    private static SavedFit restore(Study owner, Value root, String file) {
        Value fitted = root.get("fitted").need();
        Study stated = owner.withRoot(root.get("provenance").get("study").need())
                .with(QuestionKeys.USE.name(), root.get("use"))
                .without(ModelKeys.ESTIMATOR.name());
        // A table of profiles is not kept, so its use condition's own profile stands in for it.
        stated = stated.get(Profiles.KEY).isMap() ? stated : stated.with(Profiles.KEY.name(), fitted.get("profiles"));
        Study study = pinned(
                stated,
                ExtensionPoint.MODEL,
                List.of(ModelKeys.MODEL.name()),
                "name",
                fitted.get("plugin").text());
        for (Map.Entry<String, Value> plugin : fitted.get("relations").entries().entrySet()) {
            study = pinned(
                    study,
                    ExtensionPoint.RELATION,
                    List.of(ModelKeys.STRESSES.name(), plugin.getKey()),
                    "relation",
                    plugin.getValue().text());
        }
        for (Value inner : fitted.get("models").items()) {
            study = pinned(
                    study,
                    ExtensionPoint.MODEL,
                    Stream.concat(Stream.of(ModelKeys.MODEL.name()), inner.get("path").texts().stream())
                            .toList(),
                    "name",
                    inner.get("plugin").text());
        }
        StoredFit stored = stored(study, root);
        // Files of the first release have no checksum of their model.
        if (!bare(stored.model().choice().name()).equals(bare(root.get("model").text()))
                || (fitted.has("modelChecksum")
                        && !fitted.get("modelChecksum")
                                .text()
                                .equals(Checksums.ofModel(
                                        owner.catalog(),
                                        stored,
                                        fitted.get("timeUnit").text(""))))) {
            throw Notice.of(
                            "damaged-fit",
                            "its model has changed since it was saved, so its numbers are those of another.")
                    .badInput();
        }
        List<Warning> outdated =
                ObservationHandlers.of(owner.catalog(), stored).outdated(owner.catalog(), stored, root);
        List<Warning> warnings = Stream.concat(FitWarnings.lasting(warnings(root)).stream(), outdated.stream())
                .toList();
        Fit fit = stored.restore(
                owner.catalog(),
                FitWarnings.remembered(warnings),
                root.get("covarianceSource").text(""));
        if (!Checksums.ofEstimates(fit).equals(fitted.get("checksum").text())) {
            throw Notice.of("damaged-fit", "its numbers have changed since it was saved.")
                    .badInput();
        }
        return new SavedFit(
                fit,
                study,
                file,
                fitted.get("timeUnit").text(""),
                root.get("provenance").get("dataSha256").text(""),
                root.get("provenance").get("edits").items().stream()
                        .map(SavedFit::edit)
                        .toList(),
                warnings);
    }

    private static Edit edit(Value kept) {
        return new Edit(
                kept.get("action").text(),
                (long) kept.get("rows").number(),
                kept.get("lines").items().stream()
                        .map(line -> (int) line.number())
                        .toList(),
                kept.get("text").text());
    }

    private static String bare(String name) {
        return name.substring(name.lastIndexOf(':') + 1);
    }

    /** Another plugin may have brought an extension of the same name since. */
    private static <T> Study pinned(
            Study study, ExtensionPoint<T> point, List<String> path, String nameKey, String plugin) {
        Value chosen = study.root();
        for (String name : path) {
            chosen = chosen.get(name);
        }
        Offer<T> offer = study.catalog()
                .find(point, plugin + ":" + bare((chosen.isMap() ? chosen.get(nameKey) : chosen).text()));
        return study.with(
                chosen.isMap()
                        ? Stream.concat(path.stream(), Stream.of(nameKey)).toList()
                        : path,
                study.catalog().nameOf(point, offer));
    }

    private static StoredFit stored(Study study, Value root) {
        Value fitted = root.get("fitted");
        long[] counts = Stream.of("units", "exact", "rightCensored", "leftCensored", "intervalCensored", "increments")
                .mapToLong(key -> (long) root.get("data").get(key).number(0))
                .toArray();
        Map<String, Double> coefficients = new LinkedHashMap<>();
        root.get("coefficients")
                .entries()
                .forEach((name, value) ->
                        coefficients.put(name, value.get("estimate").number(Double.NaN)));
        Map<String, List<String>> levels = new LinkedHashMap<>();
        fitted.get("levels").entries().forEach((name, value) -> levels.put(name, value.texts()));
        Value gauge = fitted.get("gauge");
        Model stated = Fitting.model(study);
        // The data may have added a level that the study does not name.
        Model model = stated.random()
                .map(random -> stated.withRandom(new RandomEffects(
                        random.by(), random.affects(), fitted.get("within").texts())))
                .orElse(stated);
        return new StoredFit(
                model.withGauge(
                        gauge.isPresent()
                                ? new Gauge(
                                        gauge.get("falling").text().equals("true"),
                                        gauge.get("destructive").text().equals("true"),
                                        gauge.get("initial").number())
                                : Gauge.USUAL),
                root.get("estimator").text(),
                new Observations.Counts(counts[0], counts[1], counts[2], counts[3], counts[4], counts[5]),
                root.get("logLikelihood").number(Double.NaN),
                root.has("aic"),
                coefficients,
                matrix(root.get("covariance")),
                fitted.get("causes").texts(),
                levels,
                fitted.get("tested").need().items().stream()
                        .map(at -> ModelKeys.condition(study, at))
                        .toList(),
                fitted.get("edgeConfidence").number(),
                matrix(fitted.get("edges")),
                fitted.get("posterior")
                        .optional()
                        .map(kept -> new StoredFit.Posterior(
                                kept.get("effectiveDraws").number(),
                                Arrays.stream(kept.get("centre").numbers())
                                        .boxed()
                                        .toList(),
                                kept.get("draws").text())),
                fitted.get("repairsWatchedTo").number(Double.NaN));
    }

    private static List<List<Double>> matrix(Value rows) {
        return rows.items().stream()
                .map(row -> row.items().stream()
                        .map(entry -> entry.number(Double.NaN))
                        .toList())
                .toList();
    }

    private static List<Warning> warnings(Value root) {
        return root.get("warnings").items().stream()
                .map(each -> Warning.of(
                        Notice.of(each.get("code").text(), each.get("message").text())
                                .about(each.get("key").text(""))))
                .toList();
    }
}
