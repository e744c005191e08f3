package dev.perdure.internal.assembly;

import dev.perdure.api.Estimator;
import dev.perdure.api.InputException;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Parameter;
import dev.perdure.api.Plugin;
import dev.perdure.internal.combination.Combinations;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.data.Variable;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.FitProblem;
import dev.perdure.internal.fit.ObservationKind;
import dev.perdure.internal.host.CorePlugin;
import dev.perdure.internal.increments.IncrementKind;
import dev.perdure.internal.law.ModelForm;
import dev.perdure.internal.lives.LifeKind;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.paths.PathKind;
import dev.perdure.internal.random.NormalPopulation;
import dev.perdure.internal.regression.DesignMatrix;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.regression.Response;
import dev.perdure.internal.repairs.RepairKind;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.plugin.Offer;
import dev.perdure.study.Model;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Chooses the layers for a model and its data. */
public final class Assembly {
    private static final ObservationKind.Lives LIVES = new LifeKind();

    private Assembly() {}

    /** The kind of observation that a model is fitted to, in data of that form. */
    public static ObservationKind kind(LifeModel model, Feature form) {
        return switch (ModelForm.of(model)) {
            case PROCESS -> new IncrementKind();
            case PATH -> new PathKind();
            default -> kind(form == Feature.REPAIRS ? form : Feature.FAILURE_TIMES);
        };
    }

    /** The same without a model. Readings are then taken for increments, as they are collected. */
    public static ObservationKind kind(Feature form) {
        return switch (form) {
            case READINGS -> new IncrementKind();
            case REPAIRS -> new RepairKind(LIVES);
            default -> LIVES;
        };
    }

    /** Builds a study's model for these causes, with the levels of each category looked up by its name. */
    public static Regression regression(
            Catalog catalog, Model study, List<String> causes, Function<String, List<String>> levels) {
        return regression(catalog, study, Feature.FAILURE_TIMES, causes, levels);
    }

    /** The same for data of that form. */
    public static Regression regression(
            Catalog catalog, Model stated, Feature form, List<String> causes, Function<String, List<String>> levels) {
        Model study = Completion.of(catalog, stated);
        Offer<LifeModel> offer =
                catalog.find(ExtensionPoint.MODEL, study.choice().name());
        return regression(catalog, study, offer.plugin(), offer.create(study.choice()), form, causes, levels);
    }

    /** A fit's regression, with another model of the same parameters in place of the plugin's. */
    public static Regression withModel(Estimation fit, UnaryOperator<LifeModel> change) {
        Regression own = fit.regression();
        Offer<LifeModel> offer = fit.catalog().find(ExtensionPoint.MODEL, own.name());
        return regression(
                fit.catalog(),
                own.study(),
                offer.plugin(),
                change.apply(offer.create(own.study().choice())),
                Double.isNaN(fit.watchedTo()) ? Feature.FAILURE_TIMES : Feature.REPAIRS,
                own.causes(),
                name -> own.factors().get(own.variableNames().indexOf(name)).levels());
    }

    /** For a model that no plugin brings. */
    public static Regression regression(
            Catalog catalog, Model study, LifeModel own, Function<String, List<String>> levels) {
        return regression(catalog, study, new CorePlugin(), own, Feature.FAILURE_TIMES, List.of(), levels);
    }

    private static Regression regression(
            Catalog catalog,
            Model study,
            Plugin plugin,
            LifeModel plain,
            Feature form,
            List<String> causes,
            Function<String, List<String>> levels) {
        Response response = kind(plain, form).response(plain, study, causes);
        return new Regression(
                catalog,
                study,
                new Regression.Layers(plugin, response, NormalPopulation.of(response, study), causes),
                levels);
    }

    /** The same for data. */
    public static Regression regression(Catalog catalog, Model study, Rows rows) {
        LifeModel model = catalog.create(ExtensionPoint.MODEL, study.choice());
        return regression(
                catalog,
                kind(model, rows.form())
                        .study(Completion.withReferences(catalog, study, Completion.valuesIn(rows)), rows),
                rows.form(),
                rows.causes(),
                name -> Optional.ofNullable(rows.variables().get(name))
                        .map(Variable::levels)
                        .orElse(List.of()));
    }

    /** A model's own parameters, and then those of any random effects that it has in a study, whatever counts as failure. */
    public static List<Parameter> parameters(LifeModel model, Model study) {
        Model bare = Model.of(study.choice()).withThreshold(1).withGauge(study.gauge());
        Model stated = study.random().map(bare::withRandom).orElse(bare);
        return NormalPopulation.of(kind(model, Feature.FAILURE_TIMES).response(model, stated, List.of()), stated)
                .life(model)
                .parameters();
    }

    /** Throws {@link InputException} unless the model can have produced the data. */
    public static FitProblem problem(
            Regression regression, Rows data, Estimator estimator, Workers workers, boolean thorough) {
        Combinations.check(data.form(), regression.features(), regression.name());
        ObservationKind kind = kind(regression.response().model(), data.form());
        DesignMatrix design = new DesignMatrix(regression, kind.rows(regression, data, estimator));
        return new FitProblem(design, kind, NormalPopulation.sharing(design, kind), workers, thorough);
    }
}
