package dev.perdure.internal.host;

import dev.perdure.api.Link;
import dev.perdure.api.StressRelation;

/** The built-in stress relations. */
enum Relation implements StressRelation {
    ARRHENIUS,
    EYRING,
    POWER,
    LINEAR,
    RECIPROCAL,
    LOGIT,
    CATEGORY,
    DIRECT;

    private static final double BOLTZMANN_EV_PER_KELVIN = 8.617333262e-5;

    @Override
    public double term(double stress) {
        return switch (this) {
            case ARRHENIUS, EYRING -> stress > 0 ? 1 / (BOLTZMANN_EV_PER_KELVIN * stress) : Double.NaN;
            case POWER -> Math.log(stress);
            case LINEAR, CATEGORY, DIRECT -> stress;
            case RECIPROCAL -> 1 / stress;
            case LOGIT -> Link.LOGIT.apply(stress);
        };
    }

    @Override
    public double logLifeFactor(double stress) {
        return this == EYRING ? -Math.log(stress) : 0;
    }

    @Override
    public Domain domain() {
        return switch (this) {
            case ARRHENIUS, EYRING -> Domain.TEMPERATURE;
            case CATEGORY -> Domain.CATEGORY;
            default -> Domain.NUMBER;
        };
    }

    @Override
    public String requirement() {
        return switch (this) {
            case ARRHENIUS, EYRING -> "a temperature above absolute zero";
            case POWER -> "a value above 0";
            case RECIPROCAL -> "a value other than 0";
            case LOGIT -> "a share between 0 and 1 (for percentages, give the stress 'unit: percent')";
            case LINEAR, CATEGORY, DIRECT -> "a finite number";
        };
    }

    @Override
    public String coefficientName() {
        return switch (this) {
            case ARRHENIUS, EYRING -> "activation energy (eV)";
            case POWER -> "exponent";
            default -> "";
        };
    }
}
