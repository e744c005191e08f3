package dev.perdure.internal.check;

import static dev.perdure.Fits.PERDURE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.Perdure;
import dev.perdure.SmallModels;
import dev.perdure.api.CompetingModel;
import dev.perdure.api.DegradationModel;
import dev.perdure.api.Derivatives;
import dev.perdure.api.DesignCriterion;
import dev.perdure.api.Guess;
import dev.perdure.api.Information;
import dev.perdure.api.Jet;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.api.Options;
import dev.perdure.api.Parameter;
import dev.perdure.api.PlanningContext;
import dev.perdure.api.Point;
import dev.perdure.api.RelationPoint;
import dev.perdure.api.StressRelation;
import dev.perdure.api.WearPath;
import dev.perdure.internal.shared.ContractRun;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.study.Choice;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContractTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "rayleigh",
                "normal",
                "limited",
                "competing",
                "competing-rates",
                "threshold",
                "mixture",
                "wiener",
                "line"
            })
    void aSoundModelKeepsEveryClause(String model) {
        assertThat(ContractRun.clauses(Perdure.load().catalog(), Choice.of(model)))
                .isNotEmpty()
                .allSatisfy(clause -> assertThat(clause.fault()).isEmpty());
    }

    /** A constant rate with one fault. */
    private record Faulty(String fault) implements LifeModel {
        @Override
        public List<Parameter> parameters() {
            return SmallModels.CONSTANT_RATE.parameters();
        }

        @Override
        public void logSurvival(double time, Point at, Derivatives out) {
            SmallModels.CONSTANT_RATE.logSurvival(time, at, out);
            out.setSecond(0, 0, out.second(0, 0) * off("derivatives"));
        }

        @Override
        public void logDensity(double time, Point at, Derivatives out) {
            SmallModels.CONSTANT_RATE.logDensity(time, at, out);
            out.set(out.value() + Math.log(off("density")), out.first(0), out.second(0, 0));
        }

        @Override
        public double[] start(Guess guess) {
            return SmallModels.CONSTANT_RATE.start(guess);
        }

        @Override
        public OptionalDouble quantile(double p, Point at) {
            return OptionalDouble.of(-at.value(0) * Math.log1p(-p) * off("quantiles"));
        }

        @Override
        public OptionalDouble mean(Point at) {
            return OptionalDouble.of(at.value(0) * off("mean"));
        }

        @Override
        public OptionalDouble sample(Point at, RandomGenerator random) {
            return OptionalDouble.of(at.value(0) * random.nextExponential() * off("sampler"));
        }

        @Override
        public OptionalDouble neverFailing(Point at) {
            return fault.equals("never fails") ? OptionalDouble.of(0.1) : OptionalDouble.empty();
        }

        @Override
        public Optional<double[][]> information(double duration, Point at) {
            return Optional.of(new double[][] {{-Math.expm1(-duration / at.value(0)) * off("information")}});
        }

        private double off(String part) {
            return part.equals(fault) ? 1.3 : 1;
        }
    }

    private static List<String> broken(ExtensionPoint<?> point, Choice choice) {
        return ContractRun.clauses(PERDURE.catalog(), point, choice).stream()
                .filter(clause -> !clause.fault().isEmpty())
                .map(ContractRun.Clause::name)
                .toList();
    }

    /** Two causes, a limit or a process, in which one method's value is a tenth off. */
    private static LifeModel spoilt(LifeModel model, Class<?> type, String method, Predicate<Point> where) {
        return (LifeModel) Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, called, arguments) -> {
                    Object result = called.invoke(model, arguments);
                    if (called.getName().equals(method) && where.test((Point) arguments[arguments.length - 2])) {
                        Derivatives out = (Derivatives) arguments[arguments.length - 1];
                        out.add(out, 0.1);
                    }
                    return type.isInstance(result) && !called.getName().equals("alone")
                            ? spoilt((LifeModel) result, type, method, where)
                            : result;
                });
    }

    private static LifeModel installed(String name) {
        return PERDURE.catalog().create(ExtensionPoint.MODEL, Choice.of(name));
    }

    private static List<String> brokenBy(LifeModel model) {
        return broken(ExtensionPoint.MODEL, SmallModels.own(model).choice());
    }

    @Test
    void theClausesOfCausesLimitsIncrementsAndRecoveryEachCatchAFault() {
        assertThat(brokenBy(spoilt(installed("competing"), CompetingModel.class, "logCauseDensity", at -> true)))
                .anyMatch(name -> name.contains("causes add up"));
        assertThat(brokenBy(spoilt(
                        installed("limited"),
                        LifeModel.class,
                        "logSurvival",
                        at -> Double.isInfinite(
                                at.linked(installed("limited").parameters().size() - 1)))))
                .anyMatch(name -> name.contains("any limit"));

        assertThat(brokenBy(spoilt(installed("wiener"), DegradationModel.class, "logIncrementDensity", at -> true)))
                .anyMatch(name -> name.contains("increments"));
        assertThat(brokenBy(new Faulty("sampler"))).anyMatch(name -> name.contains("recovers"));
    }

    /** A rise of 1 / (1 − x) − 1 with x = rate × t, which blows up at x = 1. */
    private record Pole(String fault) implements WearPath {
        @Override
        public List<Parameter> parameters() {
            return List.of(Parameter.of("rate", Link.LOG, Parameter.Acceleration.LOG_RATE));
        }

        @Override
        public Jet rise(Jet time, Jet start, Point at) {
            Jet x = at.jet(0).times(time);
            if (x.value() >= 1 && !fault.equals("once infinite")) {
                return Jet.constant(Double.POSITIVE_INFINITY);
            }
            return x.dividedBy(x.negate().plus(1)).plus(fault.equals("starts at 0") ? 1 : 0);
        }

        @Override
        public double[] start(Guess guess) {
            return new double[] {-Math.log(guess.life() + 1 / guess.drift())};
        }

        Choice choice() {
            return SmallModels.own(model((Options) Proxy.newProxyInstance(
                            Options.class.getClassLoader(),
                            new Class<?>[] {Options.class},
                            (proxy, called, arguments) -> "")))
                    .choice();
        }
    }

    @Test
    void aPathMayBlowUpButNotComeBack() {
        assertThat(broken(ExtensionPoint.MODEL, new Pole("").choice())).isEmpty();
        for (String fault : List.of("once infinite", "starts at 0")) {
            assertThat(broken(ExtensionPoint.MODEL, new Pole(fault).choice())).anyMatch(name -> name.contains(fault));
        }
    }

    private record FaultyRelation(String fault, List<String> parameters) implements StressRelation {
        @Override
        public double term(double stress) {
            return fault.equals("monotonic") ? Math.abs(stress - 5) : stress;
        }

        @Override
        public double logLifeFactor(double stress) {
            return fault.equals("factor") ? Math.log(stress - 1) : 0;
        }

        @Override
        public Jet term(RelationPoint at) {
            return at.parameter(0).apply(at.parameter(0).value(), fault.equals("derivatives") ? 2 : 1, 0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"monotonic", "factor", "derivatives"})
    void eachFaultOfARelationBreaksItsClause(String fault) {
        assertThat(broken(ExtensionPoint.RELATION, SmallModels.relation(new FaultyRelation(fault, List.of("p")))))
                .singleElement()
                .asString()
                .contains(fault);
        assertThat(broken(ExtensionPoint.RELATION, Choice.of("box-cox"))).isEmpty();
    }

    private record FaultyCriterion(String fault) implements DesignCriterion {
        @Override
        public double value(Information information, PlanningContext context) {
            double one = information.variance(new double[] {1, 0, 0});
            double other = information.variance(new double[] {0, 1, 0});
            return switch (fault) {
                case "halves" -> Math.sqrt(one);
                case "never worse" -> Math.pow(one, 9) / Math.pow(other, 8);
                case "convex" -> Math.min(one, other);
                default -> one;
            };
        }

        @Override
        public Optional<double[][]> slope(Information information, PlanningContext context) {
            return Optional.of(information.inverse()).filter(any -> fault.equals("slope"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"halves", "never worse", "convex", "slope"})
    void eachFaultOfACriterionBreaksItsClause(String fault) {
        assertThat(broken(ExtensionPoint.CRITERION, SmallModels.criterion(new FaultyCriterion(fault))))
                .anyMatch(name -> name.contains(fault));
        assertThat(broken(ExtensionPoint.CRITERION, Choice.of("d-optimal"))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"derivatives", "density", "quantiles", "mean", "sampler", "never fails", "information"})
    void eachFaultBreaksTheClauseThatIsAboutIt(String fault) {
        assertThat(ContractRun.clauses(
                        PERDURE.catalog(), SmallModels.own(new Faulty(fault)).choice()))
                .filteredOn(clause -> !clause.fault().isEmpty())
                .anySatisfy(clause -> assertThat(clause.name()).contains(fault));
    }
}
