package dev.perdure.api;

/** The two operations of {@link Jet} for many variables, on arrays laid out as in {@link Derivatives}. */
final class WideJets {
    private WideJets() {}

    static double[] chain(int size, double[] a, double slope, double left, double right) {
        double[] out = new double[a.length];
        for (int i = 1, at = 1 + size; i <= size; i++) {
            out[i] = slope * a[i];
            double bend = left * a[i];
            for (int j = 1; j <= i; j++, at++) {
                out[at] = slope * a[at] + bend * (right * a[j]);
            }
        }
        return out;
    }

    static double[] combine(int size, double[] a, double p, double[] b, double q, double cross) {
        double[] out = new double[a.length];
        for (int i = 1; i < out.length; i++) {
            out[i] = p * a[i] + q * b[i];
        }
        for (int i = 1, at = 1 + size; i <= size && cross != 0; i++) {
            for (int j = 1; j <= i; j++, at++) {
                out[at] += cross * a[i] * b[j] + cross * a[j] * b[i];
            }
        }
        return out;
    }
}
