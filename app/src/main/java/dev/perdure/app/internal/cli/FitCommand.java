package dev.perdure.app.internal.cli;

import com.google.inject.Inject;
import dev.perdure.app.internal.data.Dataset;
import dev.perdure.app.internal.output.FitSummary;
import dev.perdure.app.internal.output.Outcome;
import dev.perdure.app.internal.output.Page;
import dev.perdure.app.internal.output.Phrases;
import dev.perdure.app.internal.output.Provenance;
import dev.perdure.app.internal.output.Tree;
import dev.perdure.app.internal.report.FitPlots;
import dev.perdure.app.internal.study.SavedFit;
import dev.perdure.app.internal.study.Study;
import dev.perdure.fit.Questions;
import dev.perdure.fit.RatioTest;
import dev.perdure.internal.fit.Fitted;
import dev.perdure.internal.fit.ModelChecks;
import dev.perdure.internal.numeric.Background;
import dev.perdure.study.Choice;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** {@code perdure fit}. */
final class FitCommand implements Command {
    private final Inputs inputs;
    private final Publisher publisher;

    @Inject
    FitCommand(Inputs inputs, Publisher publisher) {
        this.inputs = inputs;
        this.publisher = publisher;
    }

    @Override
    public int run(Arguments arguments) {
        Study stated = inputs.study(arguments);
        List<Choice> model = List.of(stated.model().choice());
        Questions questions = stated.questions();
        Dataset data = inputs.data(stated, model);
        Study study = data.study();
        Fitted fit = inputs.fit(data);
        Supplier<List<RatioTest>> testing = study.threads() > 1 ? Background.start(fit::checks) : fit::checks;
        FitSummary summary = study.locating(() -> new FitSummary(fit, questions, data.timeUnit()));
        Page page = new Page(Phrases.title(study, Phrases.model(fit.model()) + ", fitted by " + fit.estimator()))
                .answer(summary.headline());
        Phrases.addData(page, data);
        summary.addTo(page);
        List<RatioTest> checks = testing.get();
        checks.forEach(test -> page.text("Test of " + test.hypothesis() + ": " + Phrases.probability(test.pValue())
                + (test.pValue() < 0.05 ? ", rejected." : ", not rejected.")));
        Map<String, Object> result = summary.json();
        result.put("checks", Tree.of(checks));
        result.put("skippedRows", data.skippedRows());
        result.put("fitted", SavedFit.describe(fit, questions.bounds().confidence(), data.timeUnit()));
        Outcome outcome = new Outcome(
                result,
                page,
                Stream.concat(summary.answers().warnings().stream(), ModelChecks.warnings(fit, checks).stream())
                        .toList(),
                Provenance.of(study, model, data, study.seed()));
        return publisher.publish(
                arguments,
                outcome.withWarnings(data.warnings()),
                () -> new FitPlots(fit, questions, data.timeUnit()).all());
    }
}
