package dev.perdure.model.lognormal.internal;

import dev.perdure.api.Extension;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Plugin;
import java.util.List;

/** Brings the lognormal model. */
public final class LognormalPlugin implements Plugin {
    @Override
    public String name() {
        return "lognormal-alt";
    }

    @Override
    public int apiVersion() {
        return API_VERSION;
    }

    @Override
    public List<Extension<LifeModel>> models() {
        return List.of(Extension.of(
                "lognormal",
                "Lognormal life; with 'affects: [mu, sigma]' its sigma changes with stress",
                new Lognormal()));
    }
}
