package dev.perdure.app.internal.study;

import dev.perdure.api.InputException;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Parameter;
import dev.perdure.app.internal.file.Source;
import dev.perdure.app.internal.output.Outcome;
import dev.perdure.app.internal.output.Tree;
import dev.perdure.data.Observations;
import dev.perdure.internal.fit.Estimates;
import dev.perdure.internal.fit.Fitted;
import dev.perdure.internal.fit.Remembered;
import dev.perdure.internal.host.Catalog;
import dev.perdure.internal.host.ExtensionPoint;
import dev.perdure.internal.host.Offer;
import dev.perdure.internal.regression.Factor;
import dev.perdure.internal.regression.Regression;
import dev.perdure.study.Condition;
import dev.perdure.study.Warning;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * A fit in a file, format 1: the result of {@code perdure fit}, whose {@code fitted} key holds what answers need beyond
 * the coefficients, their covariance and the resolved study.
 *
 * @param fit the fit, without its data
 * @param study the study that it was made from
 * @param timeUnit the unit of time, or an empty string
 * @param dataSha256 the hash of the data that it was made from
 */
public record SavedFit(Fitted fit, Study study, String timeUnit, String dataSha256) {
    private static final int LARGEST = 1 << 27;

    /** Warnings that are about the fit itself, and so still hold for other questions. */
    private static final Set<String> LASTING = Set.of(
            "temperature-unit",
            "rows-skipped",
            "no-status",
            "no-count",
            "initial-value",
            "few-failures-of-cause",
            "common-shape",
            "stress-relation",
            "stress-lengthens-life");

    /** The value of the {@code fitted} key. */
    public static Map<String, Object> describe(Fitted fit, double confidence, String timeUnit) {
        Map<String, Object> levels = new LinkedHashMap<>();
        fit.regression().factors().stream()
                .filter(Factor::isCategory)
                .forEach(factor -> levels.put(factor.name(), factor.levels()));
        return Tree.map(
                "plugin",
                fit.regression().plugin().name(),
                "causes",
                fit.regression().causes(),
                "levels",
                levels,
                "tested",
                fit.tested(),
                "timeUnit",
                timeUnit,
                "edgeConfidence",
                confidence,
                "edges",
                fit.edges(confidence),
                "checksum",
                checksum(fit));
    }

    /** Over the values and not their text, so that reformatting the file does no harm. */
    private static String checksum(Fitted fit) {
        CRC32 sum = new CRC32();
        DoubleStream.concat(
                        fit.coefficients().values().stream().mapToDouble(value -> value),
                        Arrays.stream(fit.covariance()).flatMapToDouble(Arrays::stream))
                .filter(Double::isFinite)
                .forEach(value -> sum.update(
                        ByteBuffer.allocate(Double.BYTES).putDouble(value + 0.0).array()));
        return "crc32:" + Long.toHexString(sum.getValue());
    }

    public static SavedFit read(Source source, Catalog catalog) {
        Node root = TreeReader.read(source, LARGEST);
        String again = " Make one with 'perdure fit ... --save FILE.json'.";
        if (root.has("format") && root.get("format").number() > Outcome.FORMAT) {
            throw new InputException(source.name() + " is in format "
                    + root.get("format").text() + ", from a newer Perdure; this release reads format " + Outcome.FORMAT
                    + ". Upgrade Perdure.");
        }
        if (!root.has("format") || !root.get("command").text("").equals("fit")) {
            throw new InputException(source.name() + " is not a saved fit." + again);
        }
        root.get("provenance").get("plugins").entries().forEach((name, version) -> {
            if (catalog.plugins().stream().noneMatch(plugin -> plugin.name().equals(name))
                    && name.equals(root.get("fitted").get("plugin").text(""))) {
                throw new InputException(source.name() + " is a fit of '"
                        + root.get("model").text() + "', from the plugin '" + name + "' " + version.text()
                        + ", which is not installed. Install it, or name its folder with --plugins.");
            }
        });
        try {
            return restore(root, catalog);
        } catch (InputException e) {
            throw String.valueOf(e.getMessage()).contains("No installed plugin")
                    ? e
                    : new InputException(source.name() + " is damaged: " + e.getMessage() + again, e);
        }
    }

    private static SavedFit restore(Node root, Catalog catalog) {
        Node fitted = root.get("fitted").need("");
        Study study = new Study(root.get("provenance").get("study").need(""), Path.of(""), catalog)
                .with(List.of("use"), root.get("use"));
        // Another plugin may have brought a model of the same name since.
        List<String> nameKey = study.get("model").isMap() ? List.of("model", "name") : List.of("model");
        Offer<LifeModel> offer = catalog.find(
                ExtensionPoint.MODEL,
                fitted.get("plugin").text() + ":" + root.get("model").text().replaceFirst(".*:", ""));
        study = study.with(nameKey, Node.scalar("model", "", catalog.nameOf(ExtensionPoint.MODEL, offer), true))
                .with(List.of("estimator"), Node.absent("", ""));
        Regression regression = new Regression(
                catalog,
                study.model(),
                fitted.get("causes").texts(),
                name -> fitted.get("levels").get(name).need("").texts());
        Estimates estimates = estimates(root, regression);
        List<double[]> edges = new ArrayList<>();
        for (Node edge : fitted.get("edges").items()) {
            List<Node> values = sized(edge, regression.size());
            edges.add(IntStream.range(0, values.size())
                    .mapToDouble(c -> values.get(c).number(estimates.coefficients[c]))
                    .toArray());
        }
        List<Condition> tested = fitted.get("tested").need("").items().stream()
                .map(study::condition)
                .toList();
        List<Warning> warnings = root.get("warnings").items().stream()
                .map(each ->
                        new Warning(each.get("code").text(), each.get("message").text()))
                .filter(each -> LASTING.contains(each.code()))
                .toList();
        Fitted fit = Fitted.restored(
                catalog,
                estimates,
                new Remembered(tested, fitted.get("edgeConfidence").number(), edges),
                warnings);
        if (!checksum(fit).equals(fitted.get("checksum").text())
                || tested.isEmpty()
                || (!fit.hasEstimate() && edges.size() != 2)) {
            throw new InputException("its numbers have changed since it was saved.");
        }
        return new SavedFit(
                fit,
                study,
                fitted.get("timeUnit").text(""),
                root.get("provenance").get("dataSha256").text(""));
    }

    private static List<Node> sized(Node list, int size) {
        if (list.items().size() != size) {
            throw list.fault("has " + list.items().size() + " entries, and the model needs " + size + ".");
        }
        return list.items();
    }

    private static Estimates estimates(Node root, Regression regression) {
        double logLikelihood = root.get("logLikelihood").number(Double.NaN);
        double[] coefficients = regression.fixed();
        int[] free = IntStream.range(0, coefficients.length)
                .filter(c -> Double.isNaN(coefficients[c]))
                .toArray();
        double[][] covariance = new double[coefficients.length][coefficients.length];
        List<Node> rows = sized(root.get("covariance"), free.length);
        for (int i = 0; i < free.length; i++) {
            Node estimate = root.get("coefficients")
                    .get(regression.name(free[i]))
                    .need("")
                    .get("estimate");
            Parameter parameter = regression.parameters().get(regression.parameterOf(free[i]));
            // JSON has no infinity, so a parameter at its limit has no estimate on the link scale.
            boolean atLimit = !estimate.isPresent() && parameter.limit().isPresent();
            coefficients[free[i]] = Double.isNaN(logLikelihood)
                    ? Double.NaN
                    : atLimit ? parameter.link().apply(parameter.limit().getAsDouble()) : estimate.number();
            List<Node> row = sized(rows.get(i), free.length);
            for (int j = 0; j < free.length; j++) {
                covariance[free[i]][free[j]] =
                        Double.isNaN(logLikelihood) ? Double.NaN : row.get(j).number();
            }
        }
        long[] counts = Stream.of("units", "exact", "rightCensored", "leftCensored", "intervalCensored", "increments")
                .mapToLong(key -> (long) root.get("data").get(key).number(0))
                .toArray();
        return new Estimates(
                regression,
                root.get("estimator").text(),
                new Observations.Counts(counts[0], counts[1], counts[2], counts[3], counts[4], counts[5]),
                coefficients,
                covariance,
                logLikelihood,
                root.has("aic"));
    }
}
