package dev.perdure.internal.plan;

import dev.perdure.internal.numeric.Linear;
import java.util.List;

/** A point of the design region with one unit's information there, and a design's share of the units. */
final class SupportPoint {
    final double[] point;
    final double[][] information;
    final double share;

    SupportPoint(double[] point, double[][] information, double share) {
        this.point = point;
        this.information = information;
        this.share = share;
    }

    static List<SupportPoint> normalised(List<SupportPoint> plan) {
        double total = plan.stream().mapToDouble(spot -> spot.share).sum();
        return plan.stream().map(spot -> spot.withShare(spot.share / total)).toList();
    }

    SupportPoint withShare(double other) {
        return new SupportPoint(point, information, other);
    }

    /** Points that differ in a set point are at least 1 apart. */
    double distanceTo(SupportPoint other) {
        return Linear.largest(Linear.plus(point, -1, other.point));
    }
}
