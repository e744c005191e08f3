package dev.perdure.internal.host;

import dev.perdure.api.Extension;
import dev.perdure.api.Jet;
import dev.perdure.api.Option;
import dev.perdure.api.RelationPoint;
import dev.perdure.api.StressRelation;
import dev.perdure.internal.shared.text.Require;
import java.util.List;

/**
 * Box and Cox's transformation, ((s / reference)^power − 1) / power: the inverse power law at a power of 0, and the exponential at 1. Its
 * coefficient is the exponent of life at the reference.
 */
record BoxCox(double reference) implements StressRelation {
    /** Below this, (eˣ − 1) / x loses the digits of its derivatives, and so many terms of its series are exact. */
    private static final double SMALL = 0.1;

    private static final int TERMS = 12;

    static Extension<StressRelation> extension() {
        return Extension.<StressRelation>of(
                        "box-cox",
                        "(s^power - 1) / power, with the power fitted: 0 is 'power', and 1 'linear'",
                        List.of(
                                Option.number(
                                        REFERENCE,
                                        "the stress at which the coefficient is the exponent of life (default: amid those tested)")),
                        options -> new BoxCox(
                                options.has(REFERENCE) ? Require.positive(options.number(REFERENCE), REFERENCE) : 1))
                .yielding();
    }

    @Override
    public double term(double stress) {
        return Math.log(stress);
    }

    @Override
    public String requirement() {
        return "a value above 0";
    }

    @Override
    public List<String> parameters() {
        return List.of("power");
    }

    @Override
    public Jet term(RelationPoint at) {
        double log = Math.log(at.stress() / reference);
        Jet x = at.parameter(0).times(log);
        if (Math.abs(x.value()) > SMALL) {
            return x.expm1().dividedBy(at.parameter(0));
        }
        Jet series = Jet.constant(1);
        for (int n = TERMS; n > 1; n--) {
            series = series.times(x).dividedBy(n).plus(1);
        }
        return series.times(log);
    }
}
