package dev.perdure.model.paths.internal;

import dev.perdure.api.Extension;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Plugin;
import dev.perdure.api.WearPath;
import java.util.List;

/** Brings the straight and the saturating path. */
public final class PathsPlugin implements Plugin {
    @Override
    public String name() {
        return "paths";
    }

    @Override
    public int apiVersion() {
        return API_VERSION;
    }

    @Override
    public List<Extension<LifeModel>> models() {
        return List.of(
                offer("linear-path", "Noisy readings of start + rate x t", new LinearPath()),
                offer(
                        "saturating-path",
                        "Noisy readings of start + span x (1 - exp(-rate x t))",
                        new SaturatingPath()));
    }

    private static Extension<LifeModel> offer(String name, String summary, WearPath path) {
        return Extension.<LifeModel>of(name, summary, WearPath.OPTIONS, path::model)
                .yielding()
                .onRequest();
    }
}
