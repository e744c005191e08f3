package dev.perdure.internal.sampling;

import dev.perdure.internal.numeric.Cholesky;
import dev.perdure.internal.numeric.Climb;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Newton;
import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.numeric.Tolerances;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * One side of one coordinate's marginal density, walked from the mode outwards. At each station it is Laplace's
 * approximation over the other coordinates (Tierney and Kadane). It shows whether the density is proper on that side,
 * and where its mass lies.
 */
final class LaplaceMarginal {
    /** The walk ends where what is left is below e⁻⁹ of the mass, or where the density is below e⁻¹² of its peak, level or not. */
    private static final double NEGLIGIBLE_MASS = 9;

    private static final double NEGLIGIBLE_HEIGHT = 12;

    /** In standard deviations. A Cauchy tail, about the heaviest that has a finite mass, is negligible long before. */
    private static final double FURTHEST = 3e4;
    /** In standard deviations: where a normal density has fallen to a third. */
    private static final double FIRST_STEP = 1.5;
    /** Steps that grow so reach the furthest distance in about twenty stations. */
    private static final double GROWTH = 1.6;
    /** Three times that, for walks whose steps were cut. */
    private static final int MOST_STATIONS = 60;
    // A step that finds no station is cut. After so many cuts it is under a thousandth of what it was, and at a wall.
    private static final double CUT = 0.3;
    private static final int MOST_MISSES = 6;
    // Far is beyond both ten large steps and six standard deviations, or beyond a dozen stations.
    private static final double FAR = 10;
    private static final double FAR_IN_FIRST_STEPS = 4;
    private static final int FAR_IN_STATIONS = 12;

    /** A point of the ridge, with the covariance of the other coordinates there and the logarithm of the marginal density. */
    static final class Station {
        final double[] at;
        final double[][] across;
        final double logHeight;

        private Station(double[] at, double[][] across, double logHeight) {
            this.at = at;
            this.across = across;
            this.logHeight = logHeight;
        }
    }

    /** From the mode outwards. */
    final List<Station> stations = new ArrayList<>();

    final int coordinate;
    private final Function<double[], Quadratic> function;
    private final boolean[] logarithmic;
    private final double[] first;
    private int[] endless = {};

    /** The side is 1 or −1. */
    LaplaceMarginal(
            Function<double[], Quadratic> function,
            boolean[] logarithmic,
            Climb mode,
            double[][] covariance,
            int coordinate,
            double side) {
        this.function = function;
        this.coordinate = coordinate;
        this.logarithmic = new boolean[logarithmic.length - 1];
        IntStream.range(0, this.logarithmic.length).forEach(i -> this.logarithmic[i] = logarithmic[whole(i)]);
        this.first = Linear.scaled(
                covariance[coordinate], FIRST_STEP * side / Math.sqrt(covariance[coordinate][coordinate]));
        stations.add(station(mode.at, mode.value, without(mode.curvature)).orElseThrow());
        walk();
    }

    /** The coordinates along which the mass has no end; none if it is finite. */
    int[] endless() {
        return endless;
    }

    private int whole(int other) {
        return other < coordinate ? other : other + 1;
    }

    private double[] without(double[] all) {
        return IntStream.range(0, all.length - 1)
                .mapToDouble(i -> all[whole(i)])
                .toArray();
    }

    private double[][] without(double[][] all) {
        return IntStream.range(0, all.length - 1)
                .mapToObj(i -> without(all[whole(i)]))
                .toArray(double[][]::new);
    }

    private double[] with(double[] others, double own) {
        double[] all = new double[others.length + 1];
        all[coordinate] = own;
        for (int i = 0; i < others.length; i++) {
            all[whole(i)] = others[i];
        }
        return all;
    }

    private Optional<Station> station(double[] at, double value, double[][] curvature) {
        return Optional.ofNullable(Cholesky.of(curvature)).map(factor -> {
            double[][] inverse = factor.inverse();
            double[][] across = new double[at.length][at.length];
            for (int i = 0; i < inverse.length; i++) {
                across[whole(i)] = with(inverse[i], 0);
            }
            return new Station(at, across, value - factor.logDeterminant() / 2);
        });
    }

    private Climb settle(double[] start) {
        return Newton.refit(
                others -> {
                    Quadratic all = function.apply(with(others, start[coordinate]));
                    Quadratic part = new Quadratic(all.value, without(all.gradient), without(all.curvature));
                    part.noise = all.noise;
                    return part;
                },
                logarithmic,
                without(start));
    }

    private void walk() {
        Station origin = stations.get(0);
        double top = origin.logHeight;
        double topValue = function.apply(origin.at).value;
        double[] step = first;
        for (int count = 0, misses = 0; count < MOST_STATIONS && misses < MOST_MISSES; count++) {
            Station last = stations.get(stations.size() - 1);
            double[] start = Linear.plus(last.at, 1, step);
            Climb climb = settle(start);
            boolean drifts = !climb.isPeak() && Linear.largest(climb.drift) > Tolerances.RUNNING_AWAY;
            if (drifts && climb.value > topValue - NEGLIGIBLE_HEIGHT) {
                endless = Importance.leading(with(climb.drift, 0));
                return;
            }
            Station next = drifts || climb.end == Climb.End.UNDEFINED
                    ? null
                    : station(with(climb.at, start[coordinate]), climb.value, climb.curvature)
                            .orElse(null);
            if (next == null) {
                if (Double.isFinite(climb.value) && climb.value < topValue - 2 * NEGLIGIBLE_HEIGHT) {
                    return;
                }
                step = Linear.scaled(step, CUT);
                misses++;
                continue;
            }
            stations.add(next);
            top = Math.max(top, next.logHeight);
            double distance = FIRST_STEP * (next.at[coordinate] - origin.at[coordinate]) / first[coordinate];
            if (top - next.logHeight > Math.min(NEGLIGIBLE_HEIGHT, NEGLIGIBLE_MASS + Math.log(distance))) {
                return;
            }
            if (distance > FURTHEST) {
                break;
            }
            step = Linear.scaled(Linear.plus(next.at, -1, last.at), stations.size() > 2 ? GROWTH : 1);
        }
        judgeUnfinished(top);
    }

    /** Far out and still high, the mass has no end. A walk that stops near the mode has met a wall. */
    private void judgeUnfinished(double top) {
        Station last = stations.get(stations.size() - 1);
        double distance = Math.abs(last.at[coordinate] - stations.get(0).at[coordinate]);
        boolean isFar = distance > Math.max(FAR, FAR_IN_FIRST_STEPS * Math.abs(first[coordinate]))
                || stations.size() > FAR_IN_STATIONS;
        if (isFar && top - last.logHeight < NEGLIGIBLE_MASS) {
            endless = new int[] {coordinate};
        }
    }
}
