package dev.perdure.app.internal.cli;

import com.google.inject.Inject;
import dev.perdure.app.internal.output.FitSummary;
import dev.perdure.app.internal.output.Outcome;
import dev.perdure.app.internal.output.Page;
import dev.perdure.app.internal.output.Phrases;
import dev.perdure.app.internal.output.Provenance;
import dev.perdure.app.internal.report.FitPlots;
import dev.perdure.app.internal.study.SavedFit;
import dev.perdure.app.internal.study.Study;
import dev.perdure.fit.Questions;
import dev.perdure.internal.fit.Fitted;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** {@code perdure predict}. */
final class PredictCommand implements Command {
    static final List<Flag> FLAGS = List.of(
            Flag.text("--age", "T", "age", "Answer for a unit that has survived to this age"),
            Flag.text("--intervals", "wald", "intervals", "A saved fit holds no data, so its bounds are Wald bounds"));

    private final Inputs inputs;
    private final Publisher publisher;

    @Inject
    PredictCommand(Inputs inputs, Publisher publisher) {
        this.inputs = inputs;
        this.publisher = publisher;
    }

    @Override
    public int run(Arguments arguments) {
        SavedFit saved = inputs.savedFit(arguments);
        Fitted fit = saved.fit();
        Study study = new Study(
                arguments.layOver(saved.study().root().without("intervals").without("age")),
                Path.of(""),
                saved.study().catalog());
        Questions questions = study.questions();
        FitSummary summary = study.locating(() -> new FitSummary(fit, questions, saved.timeUnit()));
        Page page = new Page(Phrases.title(study, Phrases.model(fit.model()) + ", from " + arguments.operand()))
                .answer(summary.headline());
        page.text("Fitted by " + fit.estimator() + " to " + Phrases.counts(fit.data()) + ".");
        summary.addTo(page);
        Map<String, Object> provenance =
                Provenance.of(study, List.of(fit.model().choice()), null, study.seed());
        provenance.put("dataSha256", saved.dataSha256());
        Map<String, Object> result = summary.json();
        result.remove("remainingLife");
        return publisher.publish(
                arguments,
                new Outcome(result, page, summary.answers().warnings(), provenance),
                () -> new FitPlots(fit, questions, saved.timeUnit()).all());
    }
}
