package dev.perdure.model.gamma.internal;

import dev.perdure.api.Extension;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Notice;
import dev.perdure.api.Option;
import dev.perdure.api.Options;
import dev.perdure.api.Plugin;
import dev.perdure.api.StationaryProcess;
import java.util.List;

/** Brings the gamma process. */
public final class GammaPlugin implements Plugin {
    private static final Option LIFETIME = Option.choice(
            "lifetime", List.of("exact", "birnbaum-saunders"), "the life law: exact, or its normal approximation");
    private static final Option RESOLUTION =
            Option.number("resolution", "the gauge's smallest step; a change of zero then means one below it");

    @Override
    public String name() {
        return "gamma-adt";
    }

    @Override
    public int apiVersion() {
        return API_VERSION;
    }

    @Override
    public List<Extension<LifeModel>> models() {
        return List.of(Extension.of(
                "gamma-process",
                "Degradation that only rises, by Gamma(shape x time, scale) steps",
                List.of(LIFETIME, StationaryProcess.TIME, RESOLUTION),
                GammaPlugin::create));
    }

    private static LifeModel create(Options options) {
        double resolution = options.has(RESOLUTION.name()) ? options.number(RESOLUTION.name()) : 0;
        if (resolution < 0) {
            throw Notice.of("bad-option", "The option 'resolution' is " + resolution + ".")
                    .about("model")
                    .mend("It is the gauge's smallest step, so it cannot be negative.")
                    .badInput();
        }
        return new GammaProcess(options.text(LIFETIME.name()).equals("exact"), resolution).model(options);
    }
}
