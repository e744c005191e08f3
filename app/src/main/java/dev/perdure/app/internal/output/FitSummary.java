package dev.perdure.app.internal.output;

import dev.perdure.api.Parameter;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Questions;
import dev.perdure.internal.fit.Fitted;
import dev.perdure.internal.regression.Factor;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.study.Condition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A fit's answers in an engineer's words, and as JSON keys. */
public final class FitSummary {
    private static final int MOST_ROWS = 5;

    private final Fitted fit;
    private final Regression regression;
    private final Questions questions;
    private final Answers answers;
    private final String unit;

    public FitSummary(Fitted fit, Questions questions, String timeUnit) {
        this.fit = fit;
        this.regression = fit.regression();
        this.questions = questions;
        this.answers = fit.predict(questions);
        this.unit = timeUnit;
    }

    public Answers answers() {
        return answers;
    }

    public Map<String, Object> json() {
        Bounds bounds = questions.bounds();
        Map<String, Object> data = Tree.fields(fit.data());
        data.keySet()
                .removeIf(key -> !key.equals("units")
                        && key.equals("increments") != (fit.data().increments() > 0));
        Map<String, Object> json = Tree.map(
                "model",
                regression.name(),
                "estimator",
                fit.estimator(),
                "data",
                data,
                "logLikelihood",
                fit.logLikelihood(),
                "aic",
                fit.aic(),
                "bic",
                fit.bic(),
                "bounds",
                fit.hasEstimate()
                        ? Tree.map(
                                "method", bounds.method(), "confidence", bounds.confidence(), "sided", bounds.sided())
                        : Tree.map("method", "weibayes", "confidence", bounds.confidence(), "sided", "one"),
                "coefficients",
                answers.coefficients(),
                "covariance",
                fit.covariance(),
                "use",
                questions.use(),
                "age",
                questions.age(),
                "parameters",
                answers.parameters(),
                "derived",
                answers.derived(),
                "quantiles",
                answers.quantiles(),
                "failProbabilities",
                answers.failProbabilities(),
                "reliabilities",
                answers.reliabilities(),
                "meanLife",
                answers.meanLife(),
                "meanLifeIsInfinite",
                answers.meanLife()
                        .filter(mean -> Double.isInfinite(mean.estimate()))
                        .isPresent(),
                "accelerationFactors",
                answers.accelerationFactors(),
                "causes",
                answers.causes());
        if (fit.data().increments() > 0) {
            json.put("remainingLife", Tree.of(answers.remainingLife()));
        }
        return json;
    }

    private String boundsInWords() {
        return fit.hasEstimate()
                ? Phrases.bounds(questions.bounds())
                : Digits.percent(questions.bounds().confidence()) + " one-sided Weibayes";
    }

    private String where() {
        return (questions.use().values().isEmpty() ? "" : " at " + questions.use())
                + (questions.age() > 0 ? " after an age of " + Phrases.withUnit(questions.age(), unit) : "");
    }

    /** The first thing asked, as a sentence. */
    public String headline() {
        if (!answers.quantiles().isEmpty()) {
            Answers.Quantile first = answers.quantiles().get(0);
            return sentence(
                    "The " + Digits.bLife(first.p()) + (questions.age() > 0 ? " life left" : " life") + where(),
                    first.value(),
                    time -> Phrases.withUnit(time, unit));
        }
        if (!answers.failProbabilities().isEmpty()) {
            Answers.Probability first = answers.failProbabilities().get(0);
            return sentence(
                    "The chance of failing by " + Phrases.withUnit(first.time(), unit) + where(),
                    first.value(),
                    Digits::percent);
        }
        return "For lives and probabilities, give the use condition: --use "
                + String.join(
                        "=VALUE,",
                        regression.factors().stream().map(Factor::name).toList()) + "=VALUE";
    }

    private String sentence(String subject, Estimate value, DoubleFunction<String> format) {
        boolean lower = !Double.isNaN(value.lower());
        boolean upper = !Double.isNaN(value.upper());
        String range = lower && upper
                ? format.apply(value.lower()).replace(" " + unit, "") + " to " + format.apply(value.upper())
                : lower ? "at least " + format.apply(value.lower()) : "at most " + format.apply(value.upper());
        if (lower != upper && fit.hasEstimate() && questions.bounds().sided() == Bounds.Sided.TWO) {
            range += ", with no " + (lower ? "upper" : "lower") + " bound";
        }
        if (Double.isNaN(value.estimate())) {
            return subject
                    + (lower || upper ? " is " + range + " (" + boundsInWords() + " bound)." : " is not determined.");
        }
        return subject + " is " + format.apply(value.estimate())
                + (lower || upper
                        ? " (" + Digits.percent(questions.bounds().confidence()) + " confidence: " + range + ")."
                        : ".");
    }

    public void addTo(Page page) {
        Bounds bounds = questions.bounds();
        page.text("Bounds: " + boundsInWords()
                + (bounds.method() == Bounds.Method.BOOTSTRAP
                        ? ", " + Digits.whole(bounds.resamples()) + " resamples"
                        : "")
                + "."
                + (fit.hasEstimate()
                        ? " Log-likelihood " + Digits.of(fit.logLikelihood(), 6)
                                + (Double.isNaN(fit.aic()) ? "" : ", AIC " + Digits.of(fit.aic(), 6)) + "."
                        : ""));
        page.table(Phrases.header("Life" + (questions.age() > 0 ? " left" : "") + where()), lives());
        page.table(Phrases.header("Model"), model());
        page.table(Phrases.header("By cause"), causes());
        addAccelerations(page);
        addRemaining(page);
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

    private String inUnit() {
        return unit.isEmpty() ? "" : " (" + unit + ")";
    }

    private List<List<String>> lives() {
        List<List<String>> rows = new ArrayList<>();
        answers.quantiles()
                .forEach(each -> rows.add(Phrases.row(Digits.bLife(each.p()) + " life" + inUnit(), each.value())));
        answers.meanLife().ifPresent(mean -> rows.add(Phrases.row("Mean life" + inUnit(), mean)));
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
        long accelerated = IntStream.range(0, regression.parameters().size())
                .filter(regression::isAccelerated)
                .count();
        answers.coefficients().forEach((name, coefficient) -> {
            int c = regression.coefficient(name, "");
            if (regression.factorOf(c) < 0) {
                return;
            }
            Factor factor = regression.factors().get(regression.factorOf(c));
            Parameter parameter = regression.parameters().get(regression.parameterOf(c));
            boolean rate = parameter.acceleration() == Parameter.Acceleration.LOG_RATE;
            Estimate value = coefficient.value();
            if (factor.relation().coefficientName().isEmpty()
                    || !(rate || parameter.acceleration() == Parameter.Acceleration.LOG_LIFE)) {
                rows.add(Phrases.row("Coefficient " + name, value));
            } else {
                rows.add(Phrases.row(
                        Phrases.capital(factor.relation().coefficientName())
                                + (regression.factors().size() > 1 || !factor.isTemperature()
                                        ? " of " + factor.name()
                                        : "")
                                + (accelerated > 1 ? " for " + parameter.name() : ""),
                        rate ? negated(name) : value));
            }
        });
        answers.parameters()
                .forEach((name, value) -> rows.add(Phrases.row(
                        name
                                + (regression.isConstant(
                                                regression.parameterNames().indexOf(name))
                                        ? ""
                                        : " at use"),
                        value)));
        answers.derived().forEach((name, value) -> rows.add(Phrases.row(name, value)));
        return rows;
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
                                List.of("(" + (rows.size() - 2) + " between: see --report)"),
                                rows.get(rows.size() - 1)));
    }

    /** Minus a coefficient, bounded on the side that was asked for, which is the coefficient's other side. */
    private Estimate negated(String coefficient) {
        Bounds bounds = questions.bounds();
        Answers source = bounds.sided() == Bounds.Sided.TWO
                ? answers
                : fit.predict(Questions.at(Condition.NONE)
                        .withBounds(bounds.withSided(
                                bounds.sided() == Bounds.Sided.LOWER ? Bounds.Sided.UPPER : Bounds.Sided.LOWER)));
        Estimate value =
                Objects.requireNonNull(source.coefficients().get(coefficient)).value();
        return new Estimate(-value.estimate(), -value.upper(), -value.lower());
    }

    private List<List<String>> causes() {
        List<List<String>> rows = new ArrayList<>();
        answers.causes().forEach((name, cause) -> {
            cause.quantiles()
                    .forEach(each -> rows.add(Phrases.row(
                            name + " alone: " + Digits.bLife(each.p()) + " life" + inUnit(), each.value())));
            rows.add(Phrases.row(name + ": share of all failures", cause.share(), Digits::percent));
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
                        "Unit " + life.unit() + ", at " + Digits.of(life.change()) + " after "
                                + Phrases.withUnit(life.time(), unit),
                        median(life)))
                .toList();
        long failed = answers.remainingLife().stream()
                .filter(life -> median(life).estimate() == 0)
                .count();
        List<List<String>> brief =
                new ArrayList<>(rows.stream().skip(failed).limit(MOST_ROWS - 2).toList());
        if (brief.size() < rows.size()) {
            brief.add(List.of("(--report has all " + rows.size() + " units"
                    + (failed > 0 ? "; " + failed + " have failed)" : ")")));
        }
        page.table(Phrases.header("Median life left, as tested (Wald bounds)"), rows, brief);
    }
}
