package dev.perdure.analysis.internal.fits;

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
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A fit's answers in an engineer's words. */
public final class FitSummary {
    private static final int MOST_ROWS = 5;

    private final Fit fit;

    private final Questions questions;
    private final Answers answers;
    private final String unit;

    public FitSummary(Fit fit, Questions questions, Answers answers, String timeUnit) {
        this.fit = fit;

        this.questions = questions;
        this.answers = answers;
        this.unit = timeUnit;
    }

    private String boundsInWords() {
        return Fitting.hasEstimate(fit)
                ? Phrases.bounds(questions.bounds(), fit.model().priors())
                : Digits.percent(questions.bounds().confidence()) + " one-sided Weibayes";
    }

    private String where() {
        return Phrases.at(questions.use())
                + (questions.age() > 0 ? " after an age of " + Phrases.withUnit(questions.age(), unit) : "");
    }

    /** A page whose answer is the first thing asked, as a sentence. */
    public Page open(String title) {
        Page page = new Page(title);
        if (answers.repairs().isPresent()) {
            Answers.Repairs repairs = answers.repairs().get();
            return page.answer(RepairWords.verdict(repairs, fit.data().units())
                    + sentence(
                            "Today, at an age of "
                                    + Phrases.withUnit(repairs.today().time(), unit) + Phrases.at(questions.use())
                                    + ", the mean time between failures",
                            repairs.today().timeBetweenFailures(),
                            time -> Phrases.withUnit(time, unit)));
        }
        if (answers.temperature().isPresent()) {
            Answers.Temperature index = answers.temperature().get();
            return page.answer(sentence(
                    "The temperature at which the " + Digits.bLife(index.p()) + " life is "
                            + Phrases.withUnit(index.life(), unit),
                    index.value(),
                    degrees -> Phrases.withUnit(degrees, index.symbol())));
        }
        if (!answers.quantiles().isEmpty()) {
            Answers.Quantile first = answers.quantiles().get(0);
            return page.answer(sentence(
                    "The " + Digits.bLife(first.p()) + (questions.age() > 0 ? " life left" : " life") + where(),
                    first.value(),
                    time -> Phrases.withUnit(time, unit)));
        }
        if (!answers.failProbabilities().isEmpty()) {
            Answers.Probability first = answers.failProbabilities().get(0);
            return page.answer(sentence(
                    "The chance of failing by " + Phrases.withUnit(first.time(), unit) + where(),
                    first.value(),
                    Digits::percent));
        }
        return page.answer(Stream.concat(
                        Stream.of("For " + (fit.isOfRepairs() ? "repairs" : "lives and probabilities")
                                + ", give the use condition:"),
                        fit.model().stresses().stream()
                                .flatMap(stress ->
                                        Stream.of(" ", Setting.of(QuestionKeys.USE.name(), stress.name(), "VALUE"))))
                .toArray());
    }

    /** Beside the answer's Wald bounds. */
    public void addLikelihoodBounds(Page page, Estimate headline) {
        if (hasBound(headline)) {
            page.answer(" With so little data, trust the likelihood bounds more: "
                    + range(
                            headline,
                            questions.quantiles().isEmpty() && !fit.isOfRepairs()
                                    ? Digits::percent
                                    : time -> Phrases.withUnit(time, unit))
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
        return (lower ? "at least " + format.apply(value.lower()) : "at most " + format.apply(value.upper()))
                + (Fitting.hasEstimate(fit) && questions.bounds().sided() == Bounds.Sided.TWO
                        ? ", with no " + (lower ? "upper" : "lower") + " bound"
                        : "");
    }

    private String sentence(String subject, Estimate value, DoubleFunction<String> format) {
        if (Double.isNaN(value.estimate())) {
            return subject
                    + (hasBound(value)
                            ? " is " + range(value, format) + " (" + boundsInWords() + " bound)."
                            : " is not determined.");
        }
        return subject + " is " + format.apply(value.estimate())
                + (hasBound(value)
                        ? " (" + Digits.percent(questions.bounds().confidence())
                                + (fit.model().priors().isEmpty()
                                        ? " confidence: "
                                        : " probability, given the priors: ")
                                + range(value, format) + ")."
                        : ".");
    }

    public void addTo(Page page) {
        Bounds bounds = questions.bounds();
        page.text("Bounds: " + boundsInWords()
                + (fit.model().priors().isEmpty()
                                && (bounds.method() == Bounds.Method.BOOTSTRAP
                                        || bounds.method() == Bounds.Method.CALIBRATED)
                        ? ", " + Digits.whole(bounds.resamples()) + " resamples"
                        : "")
                + (bounds.method() == Bounds.Method.WALD
                                && !fit.covarianceSource().isEmpty()
                        ? ", from " + fit.covarianceSource()
                        : "")
                + "."
                + fit.statistics().entrySet().stream()
                        .map(each -> " " + each.getKey() + " = " + Digits.of(each.getValue()) + ".")
                        .collect(Collectors.joining())
                + (!fit.model().priors().isEmpty()
                        ? " " + Phrases.priors(fit)
                        : Fitting.hasEstimate(fit)
                                ? " Log-likelihood " + Digits.of(fit.logLikelihood(), 6)
                                        + (Double.isNaN(fit.aic()) ? "" : ", AIC " + Digits.of(fit.aic(), 6)) + "."
                                : ""));
        if (questions.age() == 0
                && answers.meanLife()
                        .filter(mean -> Double.isFinite(mean.estimate()))
                        .isPresent()) {
            page.text("The mean life is an MTTF; it is an MTBF too only where the failure rate is constant.");
        }
        if (!answers.spreads().isEmpty()) {
            page.text("From one " + answers.spreads().get(0).by() + " to another, "
                    + answers.spreads().stream().map(FitSummary::inWords).collect(Collectors.joining(", and "))
                    + (answers.spreads().stream().allMatch(FitSummary::isNone)
                            ? "."
                            : ": two in three lie that near to the typical one."));
        }
        answers.repairs().ifPresent(repairs -> RepairWords.addTo(page, repairs, where(), unit));
        page.table(
                Phrases.header(
                        (fit.isOfRepairs() ? "Time to the next repair" : questions.age() > 0 ? "Life left" : "Life")
                                + where()),
                lives());

        page.table(Phrases.header("Model"), model());
        page.table(Phrases.header("By cause"), causes());
        addAccelerations(page);
        addRemaining(page);
        page.table(
                List.of("Group's own effect (link scale)", "effect", "standard deviation"),
                answers.groups().stream()
                        .map(each -> List.of(
                                each.group() + ": " + each.parameter(), Digits.of(each.effect()), Digits.of(each.sd())))
                        .toList(),
                List.of());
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

    private static boolean isNone(Answers.Spread spread) {
        return spread.value().estimate() == (spread.isFactor() ? 1 : 0);
    }

    private static String inWords(Answers.Spread spread) {
        return spread.parameter()
                + (isNone(spread)
                        ? " shows no spread"
                        : " differs by " + (spread.isFactor() ? "a factor of " : "")
                                + Digits.of(spread.value().estimate(), 3));
    }

    private List<List<String>> lives() {
        List<List<String>> rows = new ArrayList<>();
        answers.quantiles()
                .forEach(each ->
                        rows.add(Phrases.row(Phrases.titled(Digits.bLife(each.p()) + " life", unit), each.value())));
        answers.meanLife()
                .ifPresent(mean -> rows.add(Phrases.row(
                        Phrases.titled(questions.age() > 0 ? "Mean life left" : "Mean life, MTTF", unit), mean)));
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
        return power == 0
                ? ""
                : power > 0 ? unit : "per " + Phrases.amount(1, unit).replaceFirst("^1 ", "");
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

    private static Estimate median(Answers.RemainingLife life) {
        return life.quantiles().stream()
                .filter(each -> each.p() == 0.5)
                .findFirst()
                .orElseThrow()
                .value();
    }

    /** The terminal shows the working units that are nearest to failing. */
    private void addRemaining(Page page) {
        List<List<String>> rows = answers.remainingLife().stream()
                .sorted(Comparator.comparingDouble(life -> median(life).estimate()))
                .map(life -> Phrases.row(
                        "Unit " + life.unit() + ", worn by " + Digits.of(life.change()) + " after "
                                + Phrases.withUnit(life.time(), unit),
                        median(life)))
                .toList();
        long failed = answers.remainingLife().stream()
                .filter(life -> median(life).estimate() == 0)
                .count();
        List<List<String>> brief =
                new ArrayList<>(rows.stream().skip(failed).limit(MOST_ROWS - 2).toList());
        if (brief.size() < rows.size()) {
            brief.add(List.of("(the report has all " + rows.size() + " units"
                    + (failed > 0 ? "; " + failed + " have failed)" : ")")));
        }
        page.table(
                Phrases.header("Median life left" + (unit.isEmpty() ? "" : " in " + unit) + ", as tested"),
                rows,
                brief);
    }
}
