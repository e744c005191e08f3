package dev.perdure.model.frailty.internal;

import dev.perdure.api.Estimator;
import dev.perdure.api.Extension;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Plugin;
import java.util.List;

/** Brings the frailty models and their estimators. */
public final class FrailtyPlugin implements Plugin {
    @Override
    public String name() {
        return "frailty";
    }

    @Override
    public int apiVersion() {
        return API_VERSION;
    }

    @Override
    public List<Extension<LifeModel>> models() {
        return List.of(
                Extension.of(
                        "frailty-gamma",
                        "Parts in series with constant rates, sharing a gamma environment of variance alpha",
                        new SeriesSystem(Frailty.GAMMA)),
                Extension.of(
                        "frailty-stable",
                        "The same with a positive stable environment of index theta",
                        new SeriesSystem(Frailty.STABLE)),
                Extension.of("frailty-none", "The same with independent parts", new SeriesSystem(Frailty.NONE)),
                Extension.of(
                        "frailty-lab-field",
                        "A constant rate in the lab; in the field, k times it on average, varying between sites",
                        new LabField()));
    }

    @Override
    public List<Extension<Estimator>> estimators() {
        return List.of(
                Extension.of(
                        "profile",
                        "Frailty models: a grid over alpha or theta, the rates maximised at each point",
                        new ProfileEstimator()),
                Extension.of(
                        "em",
                        "Series systems: accelerated EM, with the environment as missing data",
                        new EmEstimator()));
    }
}
