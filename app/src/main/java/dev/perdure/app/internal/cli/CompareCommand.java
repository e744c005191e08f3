package dev.perdure.app.internal.cli;

import com.google.inject.Inject;
import dev.perdure.PluginException;
import dev.perdure.api.CompetingModel;
import dev.perdure.api.DegradationModel;
import dev.perdure.api.InputException;
import dev.perdure.api.LifeModel;
import dev.perdure.app.internal.data.Dataset;
import dev.perdure.app.internal.output.CompareSummary;
import dev.perdure.app.internal.output.Outcome;
import dev.perdure.app.internal.output.Page;
import dev.perdure.app.internal.output.Provenance;
import dev.perdure.app.internal.report.ResultPlots;
import dev.perdure.app.internal.study.Study;
import dev.perdure.fit.Comparison;
import dev.perdure.fit.Questions;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.host.Catalog;
import dev.perdure.internal.host.ExtensionPoint;
import dev.perdure.internal.host.Offer;
import dev.perdure.internal.regression.Regression;
import dev.perdure.study.Choice;
import java.util.ArrayList;
import java.util.List;

/** {@code perdure compare}. */
final class CompareCommand implements Command {
    static final Flag MODELS = new Flag(
            "--models",
            Flag.Form.EXTENSIONS,
            "NAME,NAME",
            "models",
            "The models (default: every one that suits the data)");

    private final Inputs inputs;
    private final Publisher publisher;

    @Inject
    CompareCommand(Inputs inputs, Publisher publisher) {
        this.inputs = inputs;
        this.publisher = publisher;
    }

    @Override
    public int run(Arguments arguments) {
        Study stated = inputs.study(arguments);
        List<Choice> named = stated.get("models").items().stream()
                .map(node -> stated.choice(ExtensionPoint.MODEL, node))
                .toList();
        Questions questions = stated.questions();
        Dataset data = inputs.data(stated, named);
        Study study = data.study();
        List<Choice> choices = named.isEmpty() ? suitable(study, data.rows()) : named;
        Comparison comparison = study.locating(() -> inputs.fitter(study)
                .compare(choices.stream().map(study::model).toList(), study.estimator(), data.rows()));
        CompareSummary summary = study.locating(() -> new CompareSummary(comparison, questions));
        Page page = summary.page(study, data);
        if (named.isEmpty() && data.rows().causes().size() > 1) {
            page.text(
                    "These models tell the causes of failure apart. To compare plain distributions, name them with --models.");
        }
        Outcome outcome = new Outcome(
                summary.json(), page, summary.warnings(), Provenance.of(study, choices, data, study.seed()));
        return publisher.publish(
                arguments,
                outcome.withWarnings(data.warnings()),
                () -> ResultPlots.comparison(summary, questions, data.timeUnit()));
    }

    private static List<Choice> suitable(Study study, Rows rows) {
        Catalog catalog = study.catalog();
        List<Choice> choices = new ArrayList<>();
        for (Offer<LifeModel> offer : catalog.offers(ExtensionPoint.MODEL)) {
            Choice choice = Choice.of(catalog.nameOf(ExtensionPoint.MODEL, offer));
            if (suits(catalog, choice, rows)) {
                choices.add(choice);
            }
        }
        return choices;
    }

    private static boolean suits(Catalog catalog, Choice choice, Rows rows) {
        try {
            return catalog.blaming(() -> {
                LifeModel model = catalog.create(ExtensionPoint.MODEL, choice);
                return (model instanceof DegradationModel) == rows.isDegradation()
                        && (model instanceof CompetingModel) == (rows.causes().size() > 1)
                        && (model.sites().isEmpty() || rows.variables().containsKey(Regression.SITE));
            });
        } catch (InputException | PluginException e) {
            // Fitting it fails the same way, and it is then listed with the reason.
            return true;
        }
    }
}
