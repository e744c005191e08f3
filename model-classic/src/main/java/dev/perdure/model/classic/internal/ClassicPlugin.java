package dev.perdure.model.classic.internal;

import dev.perdure.api.Estimator;
import dev.perdure.api.Extension;
import dev.perdure.api.IndependentCauses;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Option;
import dev.perdure.api.Plugin;
import dev.perdure.api.StandardDistribution;
import dev.perdure.api.StationaryProcess;
import java.util.List;

/** Brings the models that every reliability text has. */
public final class ClassicPlugin implements Plugin {
    @Override
    public String name() {
        return "classic";
    }

    @Override
    public int apiVersion() {
        return API_VERSION;
    }

    @Override
    public List<Extension<LifeModel>> models() {
        return List.of(
                Extension.of("weibull", "Weibull life: S = exp(-(t/scale)^shape)", new Weibull()),
                Extension.of("exponential", "A constant failure rate, 1/mean", new Exponential()),
                Extension.of("loglogistic", "Loglogistic life: S = 1/(1 + (t/scale)^shape)", new Loglogistic()),
                Extension.of("gamma", "Gamma life", new Gamma()),
                Extension.of(
                        "weibull-limited",
                        "Weibull life, where only a fraction of the units can ever fail",
                        new LimitedWeibull()),
                Extension.of("normal", "Normal life, on plain time", new PlainTime(StandardDistribution.NORMAL, 0)),
                Extension.of(
                        "logistic", "Logistic life, on plain time", new PlainTime(StandardDistribution.LOGISTIC, 0)),
                Extension.of(
                        "sev",
                        "Smallest extreme value life, on plain time",
                        new PlainTime(StandardDistribution.SMALLEST_EXTREME_VALUE, -PlainTime.EULER)),
                Extension.of(
                        "wiener-process",
                        "Degradation that drifts with noise, and may go back",
                        List.of(StationaryProcess.TIME),
                        new WienerProcess()::model),
                Extension.of(
                        "inverse-gaussian-process",
                        "Degradation that only rises, by inverse Gaussian steps",
                        List.of(StationaryProcess.TIME),
                        new InverseGaussianProcess()::model),
                wider("weibull-3p", "Weibull life that starts at a threshold", new Delayed("weibull", new Weibull())),
                wider(
                        "lognormal-3p",
                        "Lognormal life that starts at a threshold",
                        new Delayed("lognormal", new Delayed.PlainLognormal())),
                wider(
                        "generalized-gamma",
                        "Generalized gamma life, which contains Weibull, lognormal and gamma",
                        new GeneralizedGamma()),
                wider("weibull-mixture", "Weak and strong units, each with a Weibull life", new WeibullMixture()),
                Extension.<LifeModel>of(
                                "competing",
                                "Independent causes, each with any installed law",
                                List.of(Option.models(
                                        "laws", "each cause's law, as laws.Seal=lognormal (default: weibull)")),
                                options -> IndependentCauses.of(options.models("laws"), new Weibull()))
                        .yielding()
                        .onRequest());
    }

    private static Extension<LifeModel> wider(String name, String summary, LifeModel model) {
        return Extension.of(name, summary, model).yielding().onRequest();
    }

    @Override
    public List<Extension<Estimator>> estimators() {
        return List.of(Extension.<Estimator>of(
                        "rank-regression",
                        "A least-squares line on probability paper",
                        RankRegression.OPTIONS,
                        RankRegression::new)
                .yielding());
    }
}
