package dev.perdure.model.fatigue.internal;

import dev.perdure.api.Extension;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Option;
import dev.perdure.api.Plugin;
import dev.perdure.api.WearPath;
import java.util.List;

/** Brings the random fatigue-limit model and Paris's law. */
public final class FatiguePlugin implements Plugin {
    private static final String LOAD = "load";

    @Override
    public String name() {
        // Users' plugins that began as the example are named "fatigue", and must still load.
        return "fatigue-and-cracks";
    }

    @Override
    public int apiVersion() {
        return API_VERSION;
    }

    @Override
    public List<Extension<LifeModel>> models() {
        return List.of(
                Extension.<LifeModel>of(
                                "fatigue-limit",
                                "S-N curves with a fatigue limit that differs between specimens",
                                List.of(Option.text(LOAD, "the column of the load (default: load)")),
                                options -> new RandomFatigueLimit(options.has(LOAD) ? options.text(LOAD) : LOAD))
                        .yielding()
                        .onRequest(),
                Extension.<LifeModel>of(
                                "paris-path",
                                "Noisy readings of a crack that grows by rate x size^exponent",
                                WearPath.OPTIONS,
                                options ->
                                        new ParisPath(options.text("response").equals("log")).model(options))
                        .yielding()
                        .onRequest());
    }
}
