package dev.perdure.internal.repairs;

/** The weighted sum and sum of squares of values that each grow at their own slope along one clock. */
final class RunningSquares {
    private double clock;
    private double weights;
    private double sum;
    private double squares;
    private double slopes;
    private double squaredSlopes;
    private double products;

    /** A negative weight takes a value out again. */
    void add(double weight, double value, double slope) {
        weights += weight;
        sum += weight * value;
        squares += weight * value * value;
        slopes += weight * slope;
        squaredSlopes += weight * slope * slope;
        products += weight * value * slope;
    }

    void advance(double step) {
        squares += step * (2 * products + step * squaredSlopes);
        products += step * squaredSlopes;
        sum += step * slopes;
        clock += step;
    }

    double clock() {
        return clock;
    }

    /** The sum of squares about a centre. */
    double about(double centre) {
        return squares - 2 * centre * sum + weights * centre * centre;
    }
}
