package dev.perdure.internal.bounds;

import static dev.perdure.BruteForce.highestBetween;
import static dev.perdure.BruteForce.rootBetween;
import static dev.perdure.Fits.Z;
import static dev.perdure.Fits.codes;
import static dev.perdure.Surface.bell;
import static dev.perdure.Surface.logistic;
import static dev.perdure.Surface.quantity;
import static dev.perdure.Surface.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.Surface;
import dev.perdure.api.Jet;
import dev.perdure.api.Link;
import dev.perdure.internal.regression.CoefficientLayout;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Likelihood bounds on objectives whose profiles are known. */
class ProfileLikelihoodBoundsTest {
    private static final double DROP = Z * Z / 2;
    private static final Function<Jet[], Jet> FIRST = x -> x[0];

    private static double[] bounds(Surface surface, Function<Jet[], Jet> formula) {
        return new ProfileLikelihoodBounds(surface.objective(), surface.estimates()).bounds(quantity(formula), -Z, Z);
    }

    private static List<String> warningsOfBounds(Surface surface, Function<Jet[], Jet> formula) {
        BoundMethod method = new ProfileLikelihoodBounds(surface.objective(), surface.estimates());
        method.bounds(quantity(formula), -Z, Z);
        return codes(method.warnings());
    }

    private static Surface standardNormals() {
        return Surface.of(x -> square(x[0]).plus(square(x[1])).times(-0.5), 1, 1);
    }

    @Test
    void aLinearQuantityOfAQuadraticHasWaldsBounds() {
        assertThat(bounds(
                        standardNormals(),
                        x -> x[0].times(3).minus(x[1].times(4)).plus(7)))
                .containsExactly(new double[] {7 - 5 * Z, 7 + 5 * Z}, within(1e-7));
    }

    @Test
    void theDistanceFromAPointIsBoundedByTheCircleRoundTheMaximum() {
        assertThat(bounds(standardNormals(), x -> square(x[0].minus(3)).plus(square(x[1].minus(4)))))
                .containsExactly(new double[] {Math.pow(5 - Z, 2), Math.pow(5 + Z, 2)}, within(1e-6));
    }

    /** Where the two are standard normal, the allowed points are a disc, and a bound lies on its rim. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1, 4})
    void aBentQuantityHasItsExtremesOnTheRim(double bend) {
        double[] bounds =
                bounds(standardNormals(), x -> x[0].plus(square(x[1].plus(0.3)).times(bend)));
        DoubleUnaryOperator onRim = angle -> Z * Math.cos(angle) + bend * Math.pow(Z * Math.sin(angle) + 0.3, 2);
        assertThat(bounds[0]).isCloseTo(-highestBetween(2.5, 4, angle -> -onRim.applyAsDouble(angle)), within(1e-5));
        assertThat(bounds[1]).isCloseTo(highestBetween(0, 2, onRim), within(1e-5));
    }

    /** The lighter the weight, the further the profile is from a parabola. */
    @ParameterizedTest
    @ValueSource(doubles = {20, 2, 0.5, 0.15})
    void aHeavyTailIsFollowedAsFarAsItTakes(double weight) {
        double bound = Math.sqrt(Math.expm1(DROP / weight));
        Surface heavy =
                Surface.of(x -> square(x[0].minus(3)).log1p().times(-weight).minus(square(x[1].minus(x[0]))), 3.2, 3);
        assertThat(bounds(heavy, FIRST)).containsExactly(new double[] {3 - bound, 3 + bound}, within(1e-5 * bound));
    }

    @Test
    void aWallIsFoundWellInsideTheWaldBound() {
        DoubleUnaryOperator height = x -> -x * x / 2 - Math.exp(30 * (x - 1));
        double[] bounds = bounds(
                Surface.of(
                        x -> square(x[0])
                                .times(-0.5)
                                .minus(x[0].minus(1).times(30).exp()),
                        -1),
                FIRST);
        assertThat(bounds)
                .containsExactly(
                        new double[] {-Z, rootBetween(0, 2, x -> height.applyAsDouble(x) + DROP)}, within(1e-6));
    }

    @Test
    void aStrideIntoGroundWithoutValuesIsShortened() {
        double[] bounds = bounds(Surface.of(x -> x[0].log().minus(x[0]).times(0.5), 2), FIRST);
        DoubleUnaryOperator excess = x -> (Math.log(x) - x + 1) / 2 + DROP;
        assertThat(bounds)
                .containsExactly(new double[] {rootBetween(1e-9, 1, excess), rootBetween(1, 20, excess)}, within(1e-5));
    }

    private static Surface levellingOff(double depth) {
        return Surface.of(x -> bell(x[0], 0).times(depth), 0.5);
    }

    @Test
    void aProfileThatLevelsOffHasBoundsOnlyIfItDropsFarEnough() {
        double bound = Math.sqrt(-2 * Math.log(1 - DROP / 1.95));
        assertThat(bounds(levellingOff(1.95), FIRST)).containsExactly(new double[] {-bound, bound}, within(1e-5));
        assertThat(bounds(levellingOff(1.9), FIRST)).containsExactly(Double.NaN, Double.NaN);
        assertThat(warningsOfBounds(levellingOff(1.9), FIRST)).isEmpty();
    }

    @Test
    void aShelfIsCrossedToTheDropBehindIt() {
        double[] bounds = bounds(
                Surface.of(
                        x -> bell(x[0], 0)
                                .minus(logistic(x[0].minus(7).times(2)).times(4)),
                        0.5),
                FIRST);
        assertThat(bounds[0]).isNaN();
        assertThat(bounds[1]).isCloseTo(7 - Math.log(4 / (DROP - 1) - 1) / 2, within(1e-4));
    }

    @Test
    void aQuantityThatCannotPassAValueIsBoundedThere() {
        assertThat(bounds(levellingOff(1), x -> logistic(x[0]).times(3).plus(2)))
                .containsExactly(new double[] {2, 5}, within(1e-3));
    }

    @Test
    void aQuantityThatNothingMovesIsItsOwnBound() {
        assertThat(bounds(standardNormals(), x -> Jet.constant(4))).containsExactly(4, 4);
    }

    @Test
    void aWalkThatIsLostSaysSo() {
        Surface broken = Surface.of(x -> x[0].value() < 1 ? square(x[0]).times(-0.5) : Jet.constant(Double.NaN), -1);
        assertThat(bounds(broken, FIRST)[0]).isCloseTo(-Z, within(1e-6));
        assertThat(bounds(broken, FIRST)[1]).isNaN();
        assertThat(warningsOfBounds(broken, FIRST)).containsExactly("bound-not-found");
    }

    /** The higher of two parabolas, of which the second lies at this place and so much lower. */
    private static Surface twoHills(double place, double lower) {
        return Surface.of(
                        x -> square(x[0])
                                .times(-0.5)
                                .logAddExp(square(x[0].minus(place)).times(-0.5).minus(lower)),
                        0.5)
                .alsoFrom(place);
    }

    @Test
    void aSecondMaximumCountsIfTheDataAllowsIt() {
        double reach = Math.sqrt(2 * (DROP - 1.8));
        assertThat(bounds(twoHills(20, 1.8), FIRST)).containsExactly(new double[] {-Z, 20 + reach}, within(1e-5));
        assertThat(bounds(twoHills(-20, 1.8), FIRST)).containsExactly(new double[] {-20 - reach, Z}, within(1e-5));
        assertThat(bounds(twoHills(20, 2), FIRST)).containsExactly(new double[] {-Z, Z}, within(1e-5));
    }

    @Test
    void aSecondMaximumInsideTheBoundsMayStillBeWider() {
        Surface two = Surface.of(
                        x -> square(x[0])
                                .plus(square(x[1]))
                                .times(-0.5)
                                .logAddExp(square(x[0].dividedBy(4))
                                        .plus(square(x[1].minus(30)))
                                        .times(-0.5)
                                        .minus(1)),
                        0,
                        0)
                .alsoFrom(0, 30);
        double reach = 4 * Math.sqrt(2 * (DROP - 1));
        assertThat(bounds(two, FIRST)).containsExactly(new double[] {-reach, reach}, within(1e-5));
    }

    /** The first coordinate is normal about u = e^second, which is normal about a centre and cannot be negative. */
    private static Surface besideALimit(double centre) {
        return Surface.of(
                        x -> square(x[0].minus(x[1].exp()))
                                .plus(square(x[1].exp().minus(centre)))
                                .times(-0.5),
                        0,
                        0)
                .limited(1, -1);
    }

    @Test
    void aBoundMayLieAtALimitThatTheEstimateDoesNot() {
        assertThat(bounds(besideALimit(1), FIRST))
                .containsExactly(new double[] {-Math.sqrt(Z * Z - 1), 1 + Z * Math.sqrt(2)}, within(1e-5));
    }

    @Test
    void aBoundMayLeaveTheLimitThatTheEstimateIsAt() {
        assertThat(bounds(besideALimit(-1), FIRST))
                .containsExactly(new double[] {-Z, -1 + Math.sqrt(2 * (Z * Z + 1))}, within(1e-5));
    }

    @Test
    void aQuantityThatIsInfiniteAtAnAllowedLimitHasNoBoundOnThatSide() {
        double[] bounds = bounds(besideALimit(1), x -> x[1]);
        assertThat(bounds[0]).isNaN();
        assertThat(bounds[1]).isCloseTo(Math.log(1 + Z), within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 1})
    void anIslandAlongALimitedParameterIsFound(double side) {
        // No start leads to the island at 4.5, and the sea round it is too deep for a walk.
        Surface islands = Surface.of(
                        x -> {
                            Jet away = x[0].times(-2 * side);
                            return bell(away, 0)
                                    .times(10)
                                    .plus(bell(away.times(2), 18).times(9));
                        },
                        0.1)
                .limited(0, side);
        double furthest = 4.5 + Math.sqrt(-2 * Math.log((10 - DROP) / 9)) / 4;
        assertThat(bounds(islands, x -> x[0].times(-side))[1]).isCloseTo(furthest, within(1e-5));
    }

    @Test
    void otherMaximaAreNotLookedForWhereThereAreNoneOrTheyAreRareAndCostly() {
        assertThat(bounds(twoHills(20, 1).that(Surface.Trait.UNIMODAL), FIRST)[1])
                .isCloseTo(Z, within(1e-6));
        assertThat(bounds(twoHills(20, 1).that(Surface.Trait.COSTLY, Surface.Trait.REGULAR), FIRST)[1])
                .isCloseTo(Z, within(1e-6));
        assertThat(bounds(twoHills(20, 1).that(Surface.Trait.COSTLY), FIRST)[1]).isGreaterThan(20);
        assertThat(bounds(twoHills(20, 1).that(Surface.Trait.REGULAR), FIRST)[1])
                .isGreaterThan(20);
    }

    @Test
    void aCostlyObjectiveSkipsOnlyALimitThatIsOutOfReach() {
        DoubleFunction<List<ProfileBranches.Start>> branches = centre -> {
            Surface costly = besideALimit(centre).that(Surface.Trait.COSTLY, Surface.Trait.REGULAR);
            return ProfileBranches.of(costly.objective(), costly.estimates());
        };
        assertThat(branches.apply(5.6)).isEmpty();
        assertThat(branches.apply(5.4))
                .filteredOn(start -> start.isPeak)
                .singleElement()
                .satisfies(edge -> assertThat(edge.logLikelihood).isCloseTo(-5.4 * 5.4 / 2, within(1e-9)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 1})
    void aQuantityThatIsFiniteOnlyAtTheLimitIsBoundedThereOnOneSide(double side) {
        Function<Jet[], Jet> fragile =
                x -> Double.isInfinite(x[1].value()) ? x[0] : Jet.constant(side * Double.POSITIVE_INFINITY);
        assertThat(bounds(besideALimit(-1).that(Surface.Trait.UNIMODAL), fragile))
                .containsExactly(side > 0 ? new double[] {-Z, Double.NaN} : new double[] {Double.NaN, Z}, within(1e-6));
        assertThat(warningsOfBounds(besideALimit(-1), fragile)).isEmpty();
    }

    @Test
    void eachOtherMaximumIsOneBranchHoweverManyStartsLeadToIt() {
        Surface surface = Surface.of(
                        x -> bell(x[0], 0)
                                .times(5)
                                .plus(bell(x[0], 20).times(4))
                                .plus(bell(x[0], 40).times(3)),
                        0.5)
                .alsoFrom(19.5)
                .alsoFrom(20.5)
                .alsoFrom(40.5);
        assertThat(ProfileBranches.of(surface.objective(), surface.estimates()).stream()
                        .mapToDouble(start -> start.coefficients[0])
                        .toArray())
                .containsExactly(new double[] {20, 40}, within(1e-8));
    }

    @Test
    void aQuantityThatIsInfiniteAtTheEstimateIsBoundedFromWhereItIsNot() {
        double[] bounds = bounds(
                besideALimit(1),
                x -> Double.isInfinite(x[1].value()) ? Jet.constant(7) : Jet.constant(Double.POSITIVE_INFINITY));
        assertThat(bounds).containsExactly(7, Double.NaN);
    }

    /** Two rates add up. A trace follows the first, which is the larger, and the second can grow further. */
    @ParameterizedTest
    @ValueSource(doubles = {-1, 1})
    void whereBranchesCompeteScoutsFindTheOneThatGoesFurthest(double side) {
        Function<Jet[], Jet> logSum = x -> x[0].plus(5).logAddExp(x[1].times(4)).times(side);
        DoubleUnaryOperator onRim =
                angle -> Math.log(Math.exp(5 + Z * Math.cos(angle)) + Math.exp(4 * Z * Math.sin(angle)));
        int end = side > 0 ? 1 : 0;
        assertThat(side * bounds(standardNormals(), logSum)[end])
                .isCloseTo(highestBetween(-0.3, 0.3, onRim), within(1e-5));
        assertThat(side * bounds(standardNormals().that(Surface.Trait.COMPETING), logSum)[end])
                .isCloseTo(highestBetween(1.2, 1.9, onRim), within(1e-5));
    }

    @Test
    void scoutsLieZErrorsAlongEachCoefficientAndEachParametersPartOfTheGradient() {
        CoefficientLayout layout =
                Surface.of(x -> x[0], 0, 0, 0).slope(1).objective().layout();
        NormalApproximation estimates =
                new NormalApproximation(new double[] {1, 1, 1}, new double[][] {{9, 0, 0}, {0, 16, 0}, {0, 0, 0}}, 0);
        List<double[]> scouts = ProfileBranches.scouts(
                layout, estimates, quantity(x -> x[0].plus(x[1]).plus(x[2])), 5);
        assertThat(scouts)
                .containsExactly(
                        new double[] {10, 17, 1},
                        new double[] {-8, -15, 1},
                        new double[] {16, 1, 1},
                        new double[] {-14, 1, 1},
                        new double[] {1, 21, 1},
                        new double[] {1, -19, 1});
    }

    @Test
    void aQuantileThatMovesInStepsIsBoundedThroughItsProbability() {
        // Its own gradient is useless, and the log odds of failing by a time y are y less the first coefficient.
        Quantity stepped = new Quantity(at -> at[0], at -> new double[2], y -> y)
                .withInverse(new Quantity.Inverse(
                        0.5,
                        y -> quantity(x -> x[0].negate().plus(y), Link.LOGIT::invert),
                        at -> 0,
                        Double.POSITIVE_INFINITY));
        Surface surface = standardNormals();
        assertThat(new ProfileLikelihoodBounds(surface.objective(), surface.estimates())
                        .bounds(stepped, -Z, 1, Double.NaN))
                .containsExactly(new double[] {-Z, 1, Double.NaN}, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 1})
    void aScoutOnABranchThatFallsShortOrBarelyPassesChangesTheBoundByJustThat(double side) {
        // Alone, the first coefficient reaches 20 + z, and the second this times z more than 17.
        for (double pace : new double[] {2.4, 2.6}) {
            Function<Jet[], Jet> larger = x -> x[0].plus(20)
                    .times(20)
                    .logAddExp(x[1].times(pace).plus(17).times(20))
                    .times(side / 20);
            double found = bounds(standardNormals().that(Surface.Trait.COMPETING), larger)[side > 0 ? 1 : 0];
            assertThat(side * found).isCloseTo(Math.max(20 + Z, 17 + pace * Z), within(1e-5));
        }
    }

    @Test
    void aNearlyQuadraticObjectiveCostsAHandfulOfPassesForBothBounds() {
        Surface surface = Surface.of(x -> x[0].minus(x[0].exp()).times(30), 1).that(Surface.Trait.UNIMODAL);
        assertThat(bounds(surface, FIRST)[1])
                .isCloseTo(rootBetween(0, 1, x -> 30 * (x - Math.expm1(x)) + DROP), within(1e-8));
        assertThat(surface.passes()).isLessThanOrEqualTo(7);
    }
}
