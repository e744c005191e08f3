package dev.perdure.analysis.internal.output;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.keys.RunKeys;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.plugin.Offer;
import dev.perdure.study.Choice;
import dev.perdure.study.Stress;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What a result was computed from. It holds no clock time, so the same run gives the same bytes.
 *
 * @param plugins the version of each plugin that was used
 * @param study the resolved study
 * @param edits how the rows that were read differ from those of the file
 */
public record Provenance(
        String version,
        Map<String, String> plugins,
        Object study,
        Optional<String> dataSha256,
        List<Edit> edits,
        long seed) {
    public static String productVersion() {
        return Objects.requireNonNullElse(Provenance.class.getPackage().getImplementationVersion(), "unversioned");
    }

    public static Provenance of(Study study, Collection<Choice> models) {
        Catalog catalog = study.catalog();
        Provenance provenance = new Provenance(
                productVersion(),
                Map.of(),
                study.without(RunKeys.THREADS.name()).root().plain(),
                Optional.empty(),
                List.of(),
                study.whole(RunKeys.SEED));
        for (Choice model : models) {
            provenance = provenance.using(catalog.find(ExtensionPoint.MODEL, model.name()));
            for (Choice inner : catalog.modelsIn(model).values()) {
                provenance = provenance.using(catalog.find(ExtensionPoint.MODEL, inner.name()));
            }
        }
        for (Stress stress : ModelKeys.stresses(study)) {
            provenance = provenance.using(
                    catalog.find(ExtensionPoint.RELATION, stress.relation().name()));
        }
        return provenance.using(catalog.find(
                ExtensionPoint.ESTIMATOR, ModelKeys.estimator(study).name()));
    }

    public Provenance using(Offer<?> extension) {
        Map<String, String> more = new TreeMap<>(plugins);
        more.put(extension.plugin().name(), extension.plugin().version());
        return new Provenance(version, more, study, dataSha256, edits, seed);
    }

    public Provenance withData(String sha256, List<Edit> made) {
        return new Provenance(version, plugins, study, Optional.of(sha256), made, seed);
    }

    public Provenance withSeed(long used) {
        return new Provenance(version, plugins, study, dataSha256, edits, used);
    }
}
