package dev.perdure.model.warranty.internal;

import dev.perdure.api.Estimator;
import dev.perdure.api.Extension;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Plugin;
import java.util.List;

/** Brings the competing-cause models and the pseudo-likelihood estimator. */
public final class WarrantyPlugin implements Plugin {
    @Override
    public String name() {
        return "field-warranty";
    }

    @Override
    public int apiVersion() {
        return API_VERSION;
    }

    @Override
    public List<Extension<LifeModel>> models() {
        return List.of(
                Extension.of(
                        "competing-weibull",
                        "Independent causes, each with S = exp(-rate t^shape)",
                        new CompetingWeibull(true)),
                Extension.of(
                        "competing-exponential",
                        "Independent causes, each with a constant rate",
                        new CompetingWeibull(false)));
    }

    @Override
    public List<Extension<Estimator>> estimators() {
        return List.of(Extension.of(
                "pseudo-ml",
                "Any life model, from every claim and a random sample of the other units",
                PseudoLikelihood.OPTIONS,
                PseudoLikelihood::new));
    }
}
