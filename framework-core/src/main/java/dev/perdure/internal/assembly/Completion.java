package dev.perdure.internal.assembly;

import dev.perdure.api.Covariate;
import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.api.Option;
import dev.perdure.api.Setting;
import dev.perdure.api.StressRelation;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.host.CorePlugin;
import dev.perdure.internal.regression.CovariateColumn;
import dev.perdure.internal.regression.Factor;
import dev.perdure.plan.Experiment;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.plugin.Offer;
import dev.perdure.study.Choice;
import dev.perdure.study.Model;
import dev.perdure.study.Stress;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a study may leave unsaid of its stresses: the columns that a model or a relation reads itself, and a relation's reference. */
public final class Completion {
    private Completion() {}

    /** Those that a model and these stresses' relations read. */
    public static List<Covariate> covariates(Catalog catalog, List<Choice> models, List<Stress> stresses) {
        return Stream.concat(
                        models.stream()
                                .map(model -> catalog.create(ExtensionPoint.MODEL, model)
                                        .covariates()),
                        stresses.stream()
                                .map(stress -> catalog.create(ExtensionPoint.RELATION, stress.relation())
                                        .covariates()))
                .flatMap(List::stream)
                .toList();
    }

    /** A stress without a relation for each such column that is not among them. */
    public static List<Stress> implied(Catalog catalog, List<Choice> models, List<Stress> stresses) {
        List<Stress> all = new ArrayList<>(stresses);
        for (Covariate covariate : covariates(catalog, models, stresses)) {
            if (all.stream().noneMatch(stress -> CovariateColumn.isNamed(covariate, stress.name()))) {
                Offer<StressRelation> direct = catalog.find(ExtensionPoint.RELATION, "core:" + CorePlugin.DIRECT);
                all.add(Stress.of(covariate.name(), catalog.nameOf(ExtensionPoint.RELATION, direct)));
            }
        }
        return all.subList(stresses.size(), all.size());
    }

    /** With every stress that is read. Throws {@link InputException} where a reference is still missing. */
    static Model of(Catalog catalog, Model study) {
        study.stresses().stream()
                .filter(stress -> lacksReference(catalog, stress))
                .findFirst()
                .ifPresent(stress -> {
                    throw Notice.of(
                                    "missing-key",
                                    "The relation '" + stress.relation().name()
                                            + "' states its coefficient at a reference, and '" + stress.name()
                                            + "' has no tested values to take one from.")
                            .mend(
                                    "Give ",
                                    new Setting("stresses", List.of(stress.name(), StressRelation.REFERENCE), "VALUE"),
                                    ".")
                            .badInput();
                });
        Model whole = study;
        for (Stress stress : implied(catalog, List.of(study.choice()), study.stresses())) {
            whole = whole.withStress(stress);
        }
        return whole;
    }

    private static boolean lacksReference(Catalog catalog, Stress stress) {
        return !stress.relation().options().containsKey(StressRelation.REFERENCE)
                && catalog.find(ExtensionPoint.RELATION, stress.relation().name()).extension().options().stream()
                        .anyMatch(option -> option.name().equals(StressRelation.REFERENCE)
                                && option.type() == Option.Type.NUMBER
                                && option.fallback().isEmpty())
                && !catalog.create(ExtensionPoint.RELATION, stress.relation())
                        .parameters()
                        .isEmpty();
    }

    /** By name, the reference of each stress that lacks one, from the values that were tested. */
    public static Map<String, Double> references(
            Catalog catalog, List<Stress> stresses, Function<String, DoubleStream> tested) {
        Map<String, Double> references = new LinkedHashMap<>();
        for (Stress stress : stresses) {
            if (lacksReference(catalog, stress)) {
                Factor factor =
                        new Factor(stress, catalog.create(ExtensionPoint.RELATION, stress.relation()), List.of());
                DoubleSummaryStatistics range = tested.apply(stress.name())
                        .filter(value -> Double.isFinite(factor.term(value)))
                        .summaryStatistics();
                if (range.getCount() > 0) {
                    references.put(stress.name(), round(factor.between(range.getMin(), range.getMax(), 0.5), range));
                }
            }
        }
        return references;
    }

    /** To the fewest digits, from two, that leave it in the range. */
    private static double round(double middle, DoubleSummaryStatistics range) {
        return IntStream.rangeClosed(2, MathContext.DECIMAL64.getPrecision())
                .mapToDouble(digits -> BigDecimal.valueOf(middle)
                        .round(new MathContext(digits))
                        .doubleValue())
                .filter(value -> value >= range.getMin() && value <= range.getMax())
                .findFirst()
                .orElse(middle);
    }

    /** The model with those references. */
    public static Model withReferences(Catalog catalog, Model study, Function<String, DoubleStream> tested) {
        Map<String, Double> references = references(catalog, study.stresses(), tested);
        return study.withStresses(study.stresses().stream()
                .map(stress -> Optional.ofNullable(references.get(stress.name()))
                        .map(reference -> stress.under(stress.relation().with(StressRelation.REFERENCE, reference)))
                        .orElse(stress))
                .toList());
    }

    /** A stress's values in the data, and in its profiles. */
    public static Function<String, DoubleStream> valuesIn(Rows rows) {
        return name -> DoubleStream.concat(
                Stream.ofNullable(rows.variables().get(name))
                        .flatMapToDouble(
                                variable -> IntStream.range(0, rows.size()).mapToDouble(variable.values()::get)),
                rows.profiles().values().stream()
                        .filter(profile -> profile.stresses().contains(name))
                        .flatMapToDouble(profile -> IntStream.range(0, 2 * profile.steps())
                                .mapToDouble(end -> profile.value(
                                        end / 2, profile.stresses().indexOf(name), end % 2))));
    }

    /** Those that an experiment may test; but where its planning values are a fit's, that fit's own reference. */
    public static Function<String, DoubleStream> valuesIn(Experiment experiment) {
        return name -> {
            List<Object> earlier = experiment.assumptions().fit().stream()
                    .flatMap(fit -> fit.model().stresses().stream())
                    .filter(stress -> stress.name().equals(name))
                    .flatMap(stress ->
                            Stream.ofNullable(stress.relation().options().get(StressRelation.REFERENCE)))
                    .toList();
            Stream<Stream<?>> tested = Stream.of(
                    experiment.ranges().getOrDefault(name, List.of()).stream(),
                    experiment.candidates().getOrDefault(name, List.of()).stream(),
                    experiment.given().stream().map(level -> level.at().values().get(name)));
            return (earlier.isEmpty() ? tested.<Object>flatMap(values -> values) : earlier.stream())
                    .filter(Number.class::isInstance)
                    .mapToDouble(value -> ((Number) value).doubleValue());
        };
    }
}
