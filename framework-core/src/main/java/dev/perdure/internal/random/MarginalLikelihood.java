package dev.perdure.internal.random;

import dev.perdure.internal.likelihood.BlockSum;
import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.numeric.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The likelihood of groups of another likelihood's blocks, with each group's effects integrated out. Its own blocks are the groups, so it can be wrapped again. */
final class MarginalLikelihood implements BlockSum {
    /** The value and its gradient come from the same nodes, and disagree by about this as the nodes move. */
    static final double NOISE = 2e-5;

    /** Groups are handed to threads in parts of at least so many members, which is worth a hand-over; a member that is an integral is worth one alone. */
    private static final int MEMBERS_IN_A_CHUNK = 100;

    /**
     * One level of effects.
     *
     * @param intercepts the coefficient that each effect adds to
     * @param first the coefficient of the first standard deviation; the inner likelihood's come before it
     * @param members the inner blocks of each group
     */
    @SuppressWarnings("ArrayRecordComponent") // The arrays are read in the innermost loop, and never change.
    record Level(NormalEffects effects, int[] intercepts, int first, int[][] members) {
        /** The effects' own coefficients. */
        double[] own(double[] centred) {
            return Arrays.copyOfRange(centred, first, first + effects.size());
        }
    }

    private final BlockSum inner;
    private final Level level;
    private final int nodes;

    /** With so many nodes for each effect. */
    MarginalLikelihood(BlockSum inner, Level level, int nodes) {
        this.inner = inner;
        this.level = level;
        this.nodes = nodes;
    }

    Level level() {
        return level;
    }

    @Override
    public int nodes() {
        return nodes;
    }

    @Override
    public MarginalLikelihood withNodes(int count) {
        return new MarginalLikelihood(inner.withNodes(count), level, count);
    }

    @Override
    public double count(int group) {
        return 1;
    }

    @Override
    public double factor(int group) {
        return inner.factor(level.members()[group][0]);
    }

    @Override
    public AdaptiveGaussHermite blocks(boolean slopes) {
        return new AdaptiveGaussHermite(inner, level, nodes, slopes);
    }

    @Override
    public Quadratic evaluate(double[] centred, Workers workers, boolean slopes) {
        if (level.effects().mixing(level.own(centred), 0).isZero()) {
            return inner.evaluate(centred, workers, slopes);
        }
        int[] chunks = chunks();
        Quadratic total = BlockSum.total(workers.map(chunks.length - 1, chunk -> {
            Block one = blocks(slopes);
            Quadratic sum = BlockSum.zero(slopes ? centred.length : 0);
            for (int group = chunks[chunk]; group < chunks[chunk + 1]; group++) {
                one.add(group, factor(group), centred, sum);
            }
            return BlockSum.mirrored(sum);
        }));
        total.noise = NOISE;
        return total;
    }

    @Override
    public List<Quadratic> independentParts(double[] centred) {
        Block one = blocks(true);
        List<Quadratic> parts = new ArrayList<>();
        for (int group = 0; group < level.members().length; group++) {
            Quadratic part = BlockSum.zero(centred.length);
            one.add(group, factor(group), centred, part);
            parts.add(BlockSum.mirrored(part));
        }
        return parts;
    }

    /** For a sampler, whose weights need no smoothness: each group's nodes start from where they last were. */
    @Override
    public ToDoubleFunction<double[]> values(Workers workers) {
        AdaptiveGaussHermite one = blocks(false).remembering();
        return centred -> {
            workers.stopIfCancelled();
            Quadratic sum = BlockSum.zero(0);
            for (int group = 0; group < level.members().length; group++) {
                one.add(group, factor(group), centred, sum);
            }
            return sum.value;
        };
    }

    /** The first group of each part of the work, and then the number of groups. */
    private int[] chunks() {
        int[][] members = level.members();
        IntStream.Builder firsts = IntStream.builder().add(0);
        for (int group = 0, filled = 0; group < members.length; group++) {
            filled += members[group].length;
            if (filled >= MEMBERS_IN_A_CHUNK || inner.nodes() > 0 || group == members.length - 1) {
                firsts.add(group + 1);
                filled = 0;
            }
        }
        return firsts.build().toArray();
    }
}
