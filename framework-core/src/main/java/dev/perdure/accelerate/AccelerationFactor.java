package dev.perdure.accelerate;

import dev.perdure.curve.Curve;
import dev.perdure.study.Warning;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How much faster a test ages a unit than use does. A value that does not apply is NaN.
 *
 * @param factor life at use over life on test. A profile counts by its mean rate of ageing over one pass
 * @param factors each stress's part of that, where both conditions are constant
 * @param equivalentTime the time in use that the test's duration stands for
 * @param testTime the time on test that stands for the life
 * @param energies what each activation energy's being 0.1 eV off would do
 * @param curves the factor against each stress's value on test, where that is constant
 * @param warnings what speaks against these constants
 */
public record AccelerationFactor(
        double factor,
        Map<String, Double> factors,
        double equivalentTime,
        double testTime,
        List<Energy> energies,
        Map<String, Curve> curves,
        List<Warning> warnings) {
    /** Keeps its own copies. */
    public AccelerationFactor {
        factors = Collections.unmodifiableMap(new LinkedHashMap<>(factors));
        energies = List.copyOf(energies);
        curves = Collections.unmodifiableMap(new LinkedHashMap<>(curves));
        warnings = List.copyOf(warnings);
    }

    /**
     * The whole factor under other values of one activation energy.
     *
     * @param energy in eV, as it was given
     * @param ifLower with 0.1 eV less, or with none if it has less than that
     * @param ifHigher with 0.1 eV more
     */
    public record Energy(String stress, double energy, double ifLower, double ifHigher) {}
}
