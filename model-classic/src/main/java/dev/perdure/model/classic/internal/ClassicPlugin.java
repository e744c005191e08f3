package dev.perdure.model.classic.internal;

import dev.perdure.api.Extension;
import dev.perdure.api.LifeModel;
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
                        new InverseGaussianProcess()::model));
    }
}
