package dev.perdure;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.api.Problem;
import dev.perdure.api.UndeterminedException;
import dev.perdure.data.Lifetimes;
import dev.perdure.data.Observations;
import dev.perdure.data.Readings;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Short ways to call the library. */
public final class Fits {
    public static final Perdure PERDURE = Perdure.load().withThreads(1);

    /** The normal quantile of two-sided 95% bounds. */
    public static final double Z = 1.959963984540054;

    /** No condition, and Wald bounds. */
    public static final Questions PLAIN = Questions.at(Condition.NONE);

    public static final Model EXPONENTIAL = Model.of("constant-rate");
    public static final Model WEIBULL = Model.of("log-extreme");
    public static final Model LOGNORMAL = Model.of("log-normal");

    private Fits() {}

    public static Fit fit(Model model, Lifetimes lives) {
        return PERDURE.fit(model, lives.build());
    }

    public static Fit fit(Model model, Readings readings) {
        return PERDURE.fit(model, readings.build());
    }

    public static Lifetimes failures(double... times) {
        Lifetimes lives = new Lifetimes();
        Arrays.stream(times).forEach(lives::failed);
        return lives;
    }

    public static Questions boundedBy(Bounds.Method method) {
        return PLAIN.withBounds(Bounds.of(method));
    }

    /** The estimated coefficients, in order. */
    public static double[] coefficients(Fit fit) {
        return fit.coefficients().values().stream().mapToDouble(value -> value).toArray();
    }

    public static Estimate parameter(Answers answers, String name) {
        return Objects.requireNonNull(answers.parameters().get(name), name);
    }

    /** The lower bound, the estimate and the upper bound. */
    public static double[] ordered(Estimate value) {
        return new double[] {value.lower(), value.estimate(), value.upper()};
    }

    public static List<String> codes(List<Warning> warnings) {
        return warnings.stream().map(Warning::code).toList();
    }

    /** The codes of the warnings that come with plain answers. */
    public static List<String> warnings(Fit fit) {
        return codes(fit.predict(PLAIN).warnings());
    }

    /** Why the data could not determine the answer. */
    public static Notice undetermined(Runnable work) {
        return assertThrows(UndeterminedException.class, work::run).notice();
    }

    /** What was wrong with the input. */
    public static Notice badInput(Runnable work) {
        return assertThrows(InputException.class, work::run).notice();
    }

    /** The problem that an estimator would be given. */
    public static Problem problem(Model model, Observations data) {
        List<Problem> given = new ArrayList<>();
        undetermined(() -> PERDURE.fit(model, data, SmallModels.estimator(problem -> {
            given.add(problem);
            throw new UndeterminedException("Only the problem is wanted.");
        })));
        return given.get(0);
    }
}
