package dev.perdure.internal.shared;

import dev.perdure.api.Covariate;
import dev.perdure.api.StressRelation;
import dev.perdure.data.Observations;
import dev.perdure.internal.assembly.Completion;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.host.CorePlugin;
import dev.perdure.internal.regression.CovariateColumn;
import dev.perdure.internal.regression.Factor;
import dev.perdure.plan.Experiment;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import dev.perdure.study.Stress;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** What a stress's relation asks of its values, so that a reader can refuse a cell at its place. */
public final class StressRules {
    private final Factor factor;

    public StressRules(Catalog catalog, Stress stress) {
        this(catalog, stress, List::of);
    }

    /** A stress without a relation takes the scale of the covariate as which it is read. */
    public StressRules(Catalog catalog, Stress stress, Supplier<List<Covariate>> read) {
        StressRelation relation = catalog.create(ExtensionPoint.RELATION, stress.relation());
        this.factor = (CorePlugin.isDirect(relation) ? read.get() : List.<Covariate>of())
                .stream()
                        .filter(covariate -> CovariateColumn.isNamed(covariate, stress.name()))
                        .findFirst()
                        .map(covariate -> new Factor(stress, covariate))
                        .orElseGet(() -> new Factor(stress, relation, List.of()));
    }

    /** See {@link Completion#covariates}. */
    public static List<Covariate> covariates(Catalog catalog, List<Choice> models, List<Stress> stresses) {
        return Completion.covariates(catalog, models, stresses);
    }

    /** See {@link Completion#implied}. */
    public static List<Stress> implied(Catalog catalog, List<Choice> models, List<Stress> stresses) {
        return Completion.implied(catalog, models, stresses);
    }

    /** The same for a test to come. */
    public static Map<String, Double> references(Catalog catalog, Experiment experiment) {
        return Completion.references(catalog, experiment.model().stresses(), Completion.valuesIn(experiment));
    }

    /** See {@link Completion#references}. */
    public static Map<String, Double> references(Catalog catalog, List<Stress> stresses, Observations data) {
        return Completion.references(catalog, stresses, Completion.valuesIn(Rows.of(data)));
    }

    public String name() {
        return factor.name();
    }

    public boolean isCategory() {
        return factor.isCategory();
    }

    /** The unit that the study or the name gives. */
    public Optional<Stress.Unit> unit() {
        return factor.unit();
    }

    public boolean allows(double value) {
        return Double.isFinite(factor.term(value));
    }

    /** Why a value is impossible, as a sentence. */
    public String requirement() {
        return factor.requirement();
    }

    /** The unit that a header shows, where it matters to the relation. */
    public Optional<Stress.Unit> unitIn(String header) {
        return factor.unitIn(header);
    }

    /** The condition with this numeric stress at a value. */
    public Condition addTo(Condition condition, double value) {
        return factor.addTo(condition, value);
    }
}
