package dev.perdure.app.internal.output;

import dev.perdure.api.Plugin;
import dev.perdure.app.internal.data.Dataset;
import dev.perdure.app.internal.study.Node;
import dev.perdure.app.internal.study.Study;
import dev.perdure.internal.host.Catalog;
import dev.perdure.internal.host.ExtensionPoint;
import dev.perdure.study.Choice;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a result was computed from. It holds no clock time, so the same run gives the same bytes. */
public final class Provenance {
    private Provenance() {}

    public static String version() {
        return Objects.requireNonNullElse(Provenance.class.getPackage().getImplementationVersion(), "unversioned");
    }

    public static Map<String, Object> of(Study study, Collection<Choice> models, @Nullable Dataset data, long seed) {
        Catalog catalog = study.catalog();
        List<Plugin> used = new ArrayList<>();
        models.forEach(model ->
                used.add(catalog.find(ExtensionPoint.MODEL, model.name()).plugin()));
        used.add(
                catalog.find(ExtensionPoint.ESTIMATOR, study.estimator().name()).plugin());
        study.stresses()
                .forEach(stress -> used.add(
                        catalog.find(ExtensionPoint.RELATION, stress.relation().name())
                                .plugin()));
        study.get("criterion")
                .optional()
                .ifPresent(node -> used.add(catalog.find(
                                ExtensionPoint.CRITERION,
                                study.choice(ExtensionPoint.CRITERION, node).name())
                        .plugin()));
        Map<String, String> plugins = new TreeMap<>();
        used.forEach(plugin -> plugins.put(plugin.name(), plugin.version()));
        Node resolved = study.root().without("threads");
        for (Map.Entry<String, String> column : data == null
                ? Set.<Map.Entry<String, String>>of()
                : data.columns().entrySet()) {
            resolved = resolved.with(List.of("data", column.getKey()), Node.scalar("", "", column.getValue(), true));
        }
        return Tree.map(
                "version",
                version(),
                "plugins",
                plugins,
                "study",
                resolved.plain(),
                "dataSha256",
                Optional.ofNullable(data).map(each -> each.source().sha256()),
                "seed",
                seed);
    }
}
