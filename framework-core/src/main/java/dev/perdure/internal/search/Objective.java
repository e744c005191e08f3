package dev.perdure.internal.search;

import dev.perdure.api.Notice;
import dev.perdure.api.Parameter;
import dev.perdure.internal.numeric.Climb;
import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.regression.CoefficientLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A function to maximise over the coefficients that are free, with what is known of its shape. Immutable. */
public final class Objective {
    private final LogDensity density;
    private final Coordinates coordinates;
    private final Modality modality;
    private final Search search;
    private final Workers workers;
    private final boolean thorough;

    /** A thorough one is searched from every start; otherwise the first that leads to a maximum is enough. */
    public Objective(
            LogDensity density,
            Coordinates coordinates,
            Modality modality,
            Search search,
            Workers workers,
            boolean thorough) {
        this.density = density;
        this.coordinates = coordinates;
        this.modality = modality;
        this.search = search;
        this.workers = workers;
        this.thorough = thorough;
    }

    public LogDensity density() {
        return density;
    }

    public Coordinates coordinates() {
        return coordinates;
    }

    public CoefficientLayout layout() {
        return coordinates.layout;
    }

    public Modality modality() {
        return modality;
    }

    public Workers workers() {
        return workers;
    }

    boolean isThorough() {
        return thorough;
    }

    /** Whether each pass takes integrals, so that a search should start near its end and reuse what it can. */
    public boolean isCostly() {
        return density.nodes() > 0;
    }

    public Objective with(LogDensity other) {
        return new Objective(other, coordinates, modality, search, workers, thorough);
    }

    public Objective with(Coordinates other) {
        return new Objective(density, other, modality, search, workers, thorough);
    }

    public Objective withNodes(int nodes) {
        return with(density.withNodes(nodes));
    }

    /** The same, for use inside one of several parallel jobs. */
    public Objective inner() {
        return new Objective(density, coordinates, modality, search, workers.inner(), thorough);
    }

    /** With a coefficient held at a value, or set free by NaN. */
    public Objective fixCoefficient(int coefficient, double value) {
        double[] more = coordinates.fixed();
        more[coefficient] = value;
        modality.tie(more);
        return with(coordinates.fixing(more));
    }

    /** The same for a parameter that no stress moves. */
    public Objective fix(int parameter, double linked) {
        return fixCoefficient(layout().intercept(parameter), linked);
    }

    public Objective atLimit(int parameter) {
        return fix(parameter, linkedLimit(parameter));
    }

    /** With the parameter at its limit that a climb was taking there. Its step is about 1, and the others' next to nothing. */
    public Objective atLimit(Climb nearing) {
        int running = IntStream.range(0, nearing.drift.length)
                .filter(i -> Math.abs(nearing.drift[i]) > 0.5)
                .findFirst()
                .orElseThrow();
        return fixCoefficient(coordinates.coefficient(running), coordinates.limits()[running]);
    }

    /** In working coordinates. */
    public Quadratic evaluate(double[] working) {
        return coordinates.reduce(density.evaluate(coordinates.centred(working), workers, true));
    }

    /** At coefficients as users see them. */
    public double value(double[] coefficients) {
        return density.evaluate(coordinates.centredOf(coefficients), workers, false).value;
    }

    /** The value alone in working coordinates, for one thread. */
    public ToDoubleFunction<double[]> heights() {
        ToDoubleFunction<double[]> values = density.values(workers);
        return working -> values.applyAsDouble(coordinates.centred(working));
    }

    /** See {@link Search#best}. */
    public Ascent best(double @Nullable [] hint) {
        return search.best(this, hint);
    }

    /** See {@link Search#settled}. */
    public Ascent settled(double @Nullable [] hint) {
        return search.settled(this, hint);
    }

    /** Its least upper bound, whether or not that is reached; NaN if it was not found. */
    public double supremum(double @Nullable [] hint) {
        Ascent end = best(hint);
        return end.isAtRest() ? end.value() : Double.NaN;
    }

    /** Whether a parameter is a single number still to be estimated. */
    public boolean isFreeConstant(int parameter) {
        return layout().isConstant(parameter) && coordinates.isFree(layout().intercept(parameter));
    }

    /** The parameters that are estimated and may end at their limit. */
    public List<Integer> limited() {
        List<Integer> limited = new ArrayList<>();
        List<Parameter> parameters = layout().parameters();
        for (int p = 0; p < parameters.size(); p++) {
            if (parameters.get(p).limit().isPresent()
                    && isFreeConstant(p)
                    && !density.confines(layout().intercept(p))) {
                limited.add(p);
            }
        }
        return limited;
    }

    /** A parameter's limit on the link scale, which is infinite. */
    public double linkedLimit(int parameter) {
        Parameter declared = layout().parameters().get(parameter);
        return declared.link().apply(declared.limit().orElseThrow());
    }

    /** Where a parameter that no stress moves starts, on the link scale. */
    public double start(int parameter) {
        return modality.starts().get(0)[layout().intercept(parameter)];
    }

    /** A link-scale value at this distance towards a parameter's limit. */
    public double towardsLimit(int parameter, double distance) {
        return (modality.hasUnit(parameter) ? start(parameter) : 0) + Math.signum(linkedLimit(parameter)) * distance;
    }

    /** These centred coefficients, with every parameter that is at its limit back at its start. */
    public double[] offLimits(double[] centred) {
        double[] inside = centred.clone();
        for (int p : limited()) {
            int c = layout().intercept(p);
            inside[c] = Double.isInfinite(inside[c]) ? start(p) : inside[c];
        }
        return inside;
    }

    /** The refusal for centred coefficients that lie on a spike. */
    public Optional<Notice> spike(double[] centred) {
        // Where the start is on one already, fixed values put it there, and the objective is not to blame.
        return modality.spike(centred)
                .filter(found -> modality.spike(coordinates.centred(
                                coordinates.fromCentred(modality.starts().get(0))))
                        .isEmpty());
    }
}
