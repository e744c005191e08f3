package dev.perdure.bench.answers;

/** A law of life, as its cumulative hazard at an exposure x: time over the scale. */
enum LifeLaw {
    WEIBULL("weibull", Scale.LOG_LOG),
    LOGNORMAL("lognormal", Scale.PROBIT),
    LOGLOGISTIC("loglogistic", Scale.LOGIT),
    COMPETING("competing-weibull", Scale.LOG_LOG),
    OUTSIDE(OutsidePlugin.MODEL, Scale.LOG_LOG);

    final String model;
    final Scale paper;

    LifeLaw(String model, Scale paper) {
        this.model = model;
        this.paper = paper;
    }

    /** The form is the shape, or a lognormal's sigma. */
    double hazard(double x, double form) {
        return switch (this) {
            case WEIBULL, COMPETING -> Math.pow(x, form);
            case LOGNORMAL -> lognormalHazard(Math.log(x) / form);
            case LOGLOGISTIC -> Math.log1p(Math.pow(x, form));
            case OUTSIDE -> Math.pow(x, form) * (2 + Math.pow(x, form));
        };
    }

    private static double lognormalHazard(double z) {
        return z < 0 ? -Math.log1p(-Scale.normalTail(-z)) : -Math.log(Scale.normalTail(z));
    }

    double exposure(double hazard, double form) {
        return switch (this) {
            case WEIBULL, COMPETING -> Math.pow(hazard, 1 / form);
            case LOGNORMAL -> Math.exp(-form * Scale.normalQuantile(Math.exp(-hazard)));
            case LOGLOGISTIC -> Math.pow(Math.expm1(hazard), 1 / form);
            case OUTSIDE -> Math.pow(Math.sqrt(1 + hazard) - 1, 1 / form);
        };
    }
}
