package dev.perdure.internal.random;

import dev.perdure.api.Link;
import dev.perdure.internal.numeric.Linear;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** What the data says of groups' effects at given coefficients, as weighted nodes. Thread-safe. */
final class ConditionalEffects {
    /** A node of an outer group with less weight changes no digit, and would cost a whole inner integral. */
    private static final double NEGLIGIBLE = 1e-14;

    /** One value of a group's effects, with those of the groups round it added. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and never changes.
    record Node(double share, double[] effects) {}

    private record Key(int group, List<Double> centred) {}

    /** Innermost first. */
    private final List<MarginalLikelihood> levels;

    private final List<Grouping> groupings;

    // Every inner group of one outermost group asks for its nodes, at the same few coefficients.
    private final Map<Key, List<Node>> outermost = new ConcurrentHashMap<>();

    ConditionalEffects(List<MarginalLikelihood> levels, List<Grouping> groupings) {
        this.levels = levels;
        this.groupings = groupings;
    }

    /** Of a row's group at a level, with those of all the groups round it. */
    List<Node> of(int row, int level, double[] centred) {
        int top = levels.size() - 1;
        int group = groupings.get(top).of(row);
        if (level == top) {
            return nodes(top, group, centred);
        }
        List<Node> found = outermost.computeIfAbsent(
                new Key(group, Arrays.stream(centred).boxed().toList()), key -> nodes(top, group, centred));
        for (int inner = top - 1; inner >= level; inner--) {
            found = within(found, inner, groupings.get(inner).of(row), centred);
        }
        return found;
    }

    /** Of one group alone, given any effects of the groups round it in the intercepts. */
    List<Node> nodes(int level, int group, double[] centred) {
        return levels.get(level).blocks(false).posterior(group, centred);
    }

    private List<Node> within(List<Node> outer, int level, int group, double[] centred) {
        List<Node> found = new ArrayList<>();
        for (Node round :
                outer.stream().filter(node -> node.share() > NEGLIGIBLE).toList()) {
            for (Node own : nodes(level, group, shifted(centred, round.effects()))) {
                found.add(new Node(round.share() * own.share(), Linear.plus(round.effects(), 1, own.effects())));
            }
        }
        return found;
    }

    /** Coefficients, centred or not, with effects in their intercepts. */
    double[] shifted(double[] coefficients, double[] effects) {
        double[] shifted = coefficients.clone();
        int[] intercepts = levels.get(0).level().intercepts();
        for (int effect = 0; effect < intercepts.length; effect++) {
            shifted[intercepts[effect]] += effects[effect];
        }
        return shifted;
    }

    /** The coefficients of a row's group: its effects' means are in the intercepts, and the first level's spreads are what the data leaves open. */
    double[] coefficients(int row, int level, double[] typical, double[] centred) {
        List<Node> nodes = of(row, level, centred);
        int count = nodes.get(0).effects().length;
        double[] mean = new double[count];
        double[][] covariance = new double[count][count];
        nodes.forEach(node -> Linear.add(mean, node.share(), node.effects()));
        nodes.forEach(node -> Linear.addOuter(covariance, node.share(), Linear.plus(node.effects(), -1, mean)));
        double[] own = shifted(typical, mean);
        for (MarginalLikelihood each : levels) {
            int first = each.level().first();
            double part = each.equals(levels.get(0)) ? 1 : 0;
            IntStream.range(0, count).forEach(a -> own[first + a] = Math.log(part * covariance[a][a]) / 2);
            if (count == 2) {
                double product = covariance[0][0] * covariance[1][1];
                own[first + 2] = product > 0 ? Link.FISHER.apply(part * covariance[0][1] / Math.sqrt(product)) : 0;
            }
        }
        return own;
    }
}
