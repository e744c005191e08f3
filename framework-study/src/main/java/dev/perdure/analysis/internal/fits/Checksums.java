package dev.perdure.analysis.internal.fits;

import dev.perdure.analysis.internal.output.Tree;
import dev.perdure.fit.Fit;
import dev.perdure.internal.shared.StoredFit;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.study.Choice;
import dev.perdure.study.Gauge;
import dev.perdure.study.Model;
import dev.perdure.study.Stress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.zip.CRC32;

/** Shows that a saved fit was edited. The sums are over values and not their text, so reformatting does no harm. */
final class Checksums {
    private Checksums() {}

    static String ofEstimates(Fit fit) {
        CRC32 sum = new CRC32();
        DoubleStream.concat(
                        fit.coefficients().values().stream().mapToDouble(value -> value),
                        Arrays.stream(fit.covariance()).flatMapToDouble(Arrays::stream))
                .filter(Double::isFinite)
                .forEach(value -> sum.update(
                        ByteBuffer.allocate(Double.BYTES).putDouble(value + 0.0).array()));
        return "crc32:" + Long.toHexString(sum.getValue());
    }

    /** Over all else that gives the estimates their meaning. */
    static String ofModel(Catalog catalog, StoredFit fit, String timeUnit) {
        Model model = fit.model();
        List<Object> parts = new ArrayList<>(List.of(
                named(catalog, ExtensionPoint.MODEL, model.choice()),
                model.fixed(),
                model.threshold().orElse(Double.NaN),
                new TreeSet<>(fit.coefficients().keySet()),
                fit.causes(),
                fit.levels(),
                fit.tested(),
                fit.edgeConfidence(),
                fit.edges(),
                fit.logLikelihood(),
                timeUnit));
        model.stresses().stream()
                .sorted(Comparator.comparing(Stress::name))
                .forEach(stress -> parts.add(List.of(
                        stress.name(),
                        named(catalog, ExtensionPoint.RELATION, stress.relation()),
                        stress.affects(),
                        stress.unit())));
        parts.addAll(model.interactions());
        model.random().ifPresent(random -> {
            parts.add(Tree.map("by", random.by(), "affects", random.affects()));
            parts.addAll(random.within());
        });
        model.failureLevel().ifPresent(parts::add);
        model.failureShare().ifPresent(share -> parts.add(List.of("share", share)));
        if (!Double.isNaN(fit.watchedTo())) {
            parts.add(fit.watchedTo());
        }
        fit.posterior()
                .ifPresent(
                        posterior -> parts.add(List.of(posterior, model.priors().ranges())));
        if (!model.gauge().equals(Gauge.USUAL)) {
            parts.add(model.gauge());
        }
        CRC32 sum = new CRC32();
        add(Tree.of(parts), sum);
        return "crc32:" + Long.toHexString(sum.getValue());
    }

    private static List<Object> named(Catalog catalog, ExtensionPoint<?> point, Choice choice) {
        Map<String, Object> options = new HashMap<>(choice.options());
        // A model among the options counts by its full name, however that is written.
        (point.equals(ExtensionPoint.MODEL) ? catalog.modelsIn(choice) : Map.<List<String>, Choice>of())
                .forEach((path, inner) -> {
                    options.remove(path.get(0));
                    options.put(path.toString(), named(catalog, point, inner));
                });
        return List.of(catalog.find(point, choice.name()).qualifiedName(), options);
    }

    /** Keys count in sorted order and numbers by their bits, which no version of Java writes differently. */
    private static void add(Object value, CRC32 sum) {
        if (value instanceof Map<?, ?> map) {
            add(
                    map.entrySet().stream()
                            .sorted(Comparator.comparing(entry -> entry.getKey().toString()))
                            .map(entry -> List.of(entry.getKey(), entry.getValue()))
                            .toList(),
                    sum);
        } else if (value instanceof List<?> list) {
            list.forEach(item -> add(item, sum));
        } else if (value instanceof Double number) {
            sum.update(ByteBuffer.allocate(Double.BYTES)
                    .putDouble(Double.isFinite(number) ? number + 0.0 : Double.NaN)
                    .array());
        } else {
            sum.update(value.toString().getBytes(StandardCharsets.UTF_8));
        }
        sum.update(0);
    }
}
