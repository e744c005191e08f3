package dev.perdure.internal.regression;

import dev.perdure.api.Derivatives;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The centred and scaled terms of a data set's rows. How they are held depends on how stress acts. */
public abstract sealed class TermColumns permits ConstantTerms, ProfileTerms {
    // By coefficient.
    public final double[] centres;
    public final double[] scales;

    /** The parameter of a row's law that each coefficient adds to. */
    public final int[] slots;

    // By coefficient; null for a term that is 1. Slopes on one term share their column.
    final double[] @Nullable [] columns;

    // By parameter of a row's law; null without one.
    final double[] @Nullable [] offsets;

    /** The lowest and the highest value of each factor that any unit met. */
    final double[][] ranges;

    /** Where the coefficients of the centred terms start: 0, but for a relation's own parameters. */
    public final double[] starts;

    // Set while the subclass is built, if there are any.
    @Nullable
    FittedTerms fitted;

    /**
     * One unit's model for rows, on one thread.
     *
     * @param jets how many of its parameters need jets
     * @param turnTo makes it the model of a row
     */
    public record RowModel(LifeModel model, List<Parameter> parameters, int jets, IntConsumer turnTo) {}

    TermColumns(int[] slots, int factors) {
        this.slots = slots;
        this.centres = new double[slots.length];
        this.scales = new double[slots.length];
        this.columns = new double[slots.length][];
        this.offsets = new double[slots.length][];
        this.ranges = new double[factors][];
        this.starts = new double[slots.length];
        Arrays.fill(scales, 1);
    }

    /** Writes a row's terms, and its link-scale parameters under coefficients of those terms. */
    public final void locate(double[] centred, int row, double[] terms, double[] linked) {
        for (int p = 0; p < linked.length; p++) {
            double[] offset = offsets[p];
            linked[p] = offset == null ? 0 : offset[row];
        }
        for (int c = 0; c < terms.length; c++) {
            double[] column = columns[c];
            terms[c] = column == null ? 1 : column[row];
            linked[slots[c]] += centred[c] * terms[c];
        }
        if (fitted != null) {
            fitted.locate(centred, row, terms, linked);
        }
    }

    /** Adds what a predictor that is not linear brings to a row's curvature, given the row's derivatives in its parameters. */
    public final void addCurvature(double[] centred, int row, double weight, Derivatives out, double[][] curvature) {
        if (fitted != null) {
            fitted.addCurvature(centred, row, weight, out, curvature);
        }
    }

    /** The condition with every stress at its lowest for 0, or at its highest for 1. */
    final double[] corner(int end, int site) {
        double[] corner = new double[ranges.length + 1];
        Arrays.setAll(corner, f -> f < ranges.length ? ranges[f][end] : site);
        return corner;
    }

    public abstract RowModel rowModel();

    /** What the relations' known factors add to a parameter at a typical condition. */
    public abstract double typicalOffset(int parameter);

    /** The constant conditions that units met, rising; empty if they are many. */
    abstract List<double[]> levels();
}
