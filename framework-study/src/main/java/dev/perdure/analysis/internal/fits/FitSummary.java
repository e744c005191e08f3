package dev.perdure.analysis.internal.fits;

import dev.perdure.analysis.internal.kinds.ObservationHandlers;
import dev.perdure.analysis.internal.observation.AnsweredFit;
import dev.perdure.analysis.internal.observation.FitWords;
import dev.perdure.analysis.internal.observation.Headline;
import dev.perdure.analysis.internal.output.Page;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.analysis.internal.questions.QuestionKeys;
import dev.perdure.api.Setting;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.internal.shared.text.Digits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A fit's answers in an engineer's words. */
public final class FitSummary {
    private static final int MOST_ROWS = 5;

    private final AnsweredFit answered;
    private final FitWords words;
    private final InferenceWords inference;
    private final Fit fit;

    private final Questions questions;
    private final Answers answers;
    private final String unit;

    public FitSummary(AnsweredFit answered) {
        this.answered = answered;
        this.fit = answered.fit();
        this.questions = answered.questions();
        this.answers = answered.answers();
        this.unit = answered.unit();
        this.words = ObservationHandlers.of(fit).words(answered);
        this.inference = InferenceWords.of(fit.model());
    }

    private String boundsInWords() {
        return Fitting.hasEstimate(fit)
                ? inference.bounds(questions.bounds())
                : Digits.percent(questions.bounds().confidence()) + " one-sided Weibayes";
    }

    /** A page whose answer is the first thing asked, as a sentence. */
    public Page open(String title) {
        Optional<Headline> headline = headline();
        if (headline.isPresent()) {
            Headline first = headline.get();
            return new Page(title)
                    .answer(neverFails() + first.verdict() + sentence(first.subject(), first.value(), first.format()));
        }
        return new Page(title)
                .answer(Stream.concat(
                                Stream.of("For " + words.answersAtUse() + ", give the use condition:"),
                                fit.model().stresses().stream()
                                        .flatMap(stress -> Stream.of(
                                                " ", Setting.of(QuestionKeys.USE.name(), stress.name(), "VALUE"))))
                        .toArray());
    }

    private String neverFails() {
        return answers.warnings().stream().anyMatch(warning -> warning.code().equals("never-fails"))
                ? "Under this fit the product never fails" + answered.where() + ". "
                : "";
    }

    Optional<Headline> headline() {
        return words.headline().or(this::headlineOfLife);
    }

    private Optional<Headline> headlineOfLife() {
        if (answers.targetStress().isPresent()) {
            Answers.TargetStress target = answers.targetStress().get();
            Optional<String> degrees = answers.temperature().map(Answers.Temperature::symbol);
            return Optional.of(new Headline(
                    "",
                    "The " + (degrees.isPresent() ? "temperature" : "value of " + target.stress()) + " at which the "
                            + Digits.bLife(target.p()) + " life" + answered.without() + " is "
                            + answered.time(target.life()),
                    target.value(),
                    value -> Phrases.withUnit(value, degrees.orElse(""))));
        }
        if (!answers.quantiles().isEmpty()) {
            Answers.Quantile first = answers.quantiles().get(0);
            return Optional.of(new Headline(
                    "",
                    "The " + Digits.bLife(first.p()) + (questions.age() > 0 ? " life left" : " life")
                            + answered.where(),
                    first.value(),
                    time -> Phrases.orNever(time, answered::time)));
        }
        return answers.failProbabilities().stream()
                .findFirst()
                .map(first -> new Headline(
                        "",
                        "The chance of failing by " + answered.time(first.time()) + answered.where(),
                        first.value(),
                        Digits::percent));
    }

    /** Beside the answer's Wald bounds. */
    public void addLikelihoodBounds(Page page, Estimate headline) {
        if (hasBound(headline)) {
            page.answer(" With so little data, trust the likelihood bounds more: "
                    + range(headline, words.firstIsTime() ? answered::time : Digits::percent)
                    + ".");
        }
    }

    private static boolean hasBound(Estimate value) {
        return !Double.isNaN(value.lower()) || !Double.isNaN(value.upper());
    }

    private String range(Estimate value, DoubleFunction<String> format) {
        boolean lower = !Double.isNaN(value.lower());
        if (lower && !Double.isNaN(value.upper())) {
            return format.apply(value.lower()).replace(" " + unit, "") + " to " + format.apply(value.upper());
        }
        String missing = lower ? ", with no upper bound" : ", with no lower bound";
        return (lower ? "at least " + format.apply(value.lower()) : "at most " + format.apply(value.upper()))
                + (Fitting.hasEstimate(fit) && questions.bounds().sided() == Bounds.Sided.TWO ? missing : "");
    }

    private String sentence(String subject, Estimate value, DoubleFunction<String> format) {
        if (Double.isNaN(value.estimate())) {
            return subject
                    + (hasBound(value)
                            ? " is " + range(value, format) + " (" + boundsInWords() + " bound)."
                            : " is not determined.");
        }
        if (value.lower() == Double.POSITIVE_INFINITY) {
            return subject + " is " + format.apply(value.estimate()) + ", even at its lower bound (" + boundsInWords()
                    + ").";
        }
        return subject + " is " + format.apply(value.estimate())
                + (hasBound(value)
                        ? " (" + Digits.percent(questions.bounds().confidence())
                                + " " + inference.meaningOfLevel() + ": "
                                + range(value, format) + ")."
                        : ".");
    }

    public void addTo(Page page) {
        words.sequel()
                .ifPresent(next -> page.answer(" " + next.verdict()
                        + (next.subject().isEmpty() ? "" : sentence(next.subject(), next.value(), next.format()))));
        RedesignWords.addGain(page, answered);
        Bounds bounds = questions.bounds();
        page.text("Bounds: " + boundsInWords()
                + inference.resamples(bounds)
                + (bounds.method() == Bounds.Method.WALD
                                && !fit.covarianceSource().isEmpty()
                        ? ", from " + fit.covarianceSource()
                        : "")
                + "." + inference.choice(bounds)
                + fit.statistics().entrySet().stream()
                        .map(each -> " " + each.getKey() + " = " + Digits.of(each.getValue()) + ".")
                        .collect(Collectors.joining())
                + inference.goodness(fit) + inference.premises(fit));
        if (questions.age() == 0
                && answers.meanLife()
                        .filter(mean -> Double.isFinite(mean.estimate()))
                        .isPresent()) {
            page.text("The mean life is an MTTF; it is an MTBF too only where the failure rate is constant.");
        }
        RandomEffectWords.addSpreads(page, answers);
        words.addAnswers(page);
        page.table(Phrases.header(words.lifeTitle() + answered.where()), lives());

        RedesignWords.addTables(page, answered);
        page.table(Phrases.header("Model"), model());
        page.table(Phrases.header("By cause"), causes());
        addAccelerations(page);
        words.addUnits(page);
        RandomEffectWords.addGroups(page, answers);
        page.table(
                List.of("Coefficient (link scale)", "estimate", "lower", "upper", "standard error"),
                answers.coefficients().entrySet().stream()
                        .map(each -> Stream.concat(
                                        Phrases.row(
                                                each.getKey(), each.getValue().value())
                                                .stream(),
                                        Stream.of(Digits.of(each.getValue().se())))
                                .toList())
                        .toList(),
                List.of());
    }

    private List<List<String>> lives() {
        List<List<String>> rows = new ArrayList<>();
        answers.quantiles()
                .forEach(each -> rows.add(Phrases.lifeRow(Digits.bLife(each.p()) + " life", unit, each.value())));
        answers.meanLife()
                .ifPresent(mean -> rows.add(Phrases.row(
                        Phrases.titled(questions.age() > 0 ? "Mean life left" : "Mean life, MTTF", unit), mean)));
        answers.neverFailing().ifPresent(share -> rows.add(Phrases.row("Never fail", share, Digits::percent)));
        answers.failProbabilities()
                .forEach(each -> rows.add(Phrases.row(
                        "Failed by " + Phrases.withUnit(each.time(), unit), each.value(), Digits::percent)));
        answers.reliabilities()
                .forEach(each -> rows.add(Phrases.row(
                        "Reliability at " + Phrases.withUnit(each.time(), unit), each.value(), Digits::percent)));
        return rows;
    }

    private List<List<String>> model() {
        List<List<String>> rows = new ArrayList<>();
        answers.effects()
                .forEach(effect -> rows.add(Phrases.row(
                        effect.name().isEmpty()
                                ? "Coefficient " + effect.coefficient()
                                : Phrases.capital(effect.name()),
                        effect.value())));
        answers.parameters()
                .forEach((name, value) -> rows.add(Phrases.row(
                        Phrases.titled(name + (answers.movedByStress().contains(name) ? " at use" : ""), unitOf(name)),
                        value)));
        answers.derived().forEach((name, value) -> rows.add(Phrases.row(name, value)));
        return rows;
    }

    private String unitOf(String parameter) {
        int power = unit.isEmpty() ? 0 : answers.powersOfTime().getOrDefault(parameter, 0);
        if (power == 0) {
            return "";
        }
        return power > 0 ? unit : "per " + Phrases.amount(1, unit).replaceFirst("^1 ", "");
    }

    /** Where they are many, the mildest and the harshest. */
    private void addAccelerations(Page page) {
        List<List<String>> rows = answers.accelerationFactors().stream()
                .sorted(Comparator.comparingDouble(each -> each.value().estimate()))
                .map(each -> Phrases.row(each.at().toString(), each.value()))
                .toList();
        page.table(
                Phrases.header("Acceleration factor"),
                rows,
                rows.size() <= MOST_ROWS
                        ? rows
                        : List.of(
                                rows.get(0),
                                List.of("(" + (rows.size() - 2) + " between: see the report)"),
                                rows.get(rows.size() - 1)));
    }

    private List<List<String>> causes() {
        List<List<String>> rows = new ArrayList<>();
        answers.causes().forEach((name, cause) -> {
            cause.quantiles()
                    .forEach(each -> rows.add(Phrases.row(
                            Phrases.titled(name + " alone: " + Digits.bLife(each.p()) + " life", unit), each.value())));
            rows.add(Phrases.row(
                    name + (questions.age() > 0 ? ": share of the failures to come" : ": share of all failures"),
                    cause.share(),
                    Digits::percent));
        });
        return rows;
    }
}
