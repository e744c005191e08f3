package dev.perdure.internal.regression;

import dev.perdure.api.Notice;
import dev.perdure.api.Parameter;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Which stresses move which parameters, and through which terms. */
final class Formula {
    private final List<Factor> factors;
    private final Model study;
    private final List<Parameter> parameters;
    private final boolean[][] affects;

    /** A stress may be told to move any of the first so many parameters. */
    Formula(List<Factor> factors, Model study, List<Parameter> parameters, int movable) {
        this.factors = factors;
        this.study = study;
        this.parameters = parameters;
        this.affects = new boolean[factors.size()][];
        Arrays.setAll(affects, f -> affected(factors.get(f), movable));
    }

    private boolean isAccelerated(int parameter) {
        return parameters.get(parameter).acceleration() != Parameter.Acceleration.NONE;
    }

    private boolean[] affected(Factor factor, int movable) {
        List<String> names = parameters.stream().map(Parameter::name).toList();
        boolean[] moved = new boolean[parameters.size()];
        if (factor.isRead() && factor.stress().affects().isEmpty()) {
            return moved;
        }
        for (int p = 0; p < moved.length; p++) {
            moved[p] = factor.stress().affects().isEmpty() && isAccelerated(p);
        }
        for (String name : factor.stress().affects()) {
            CoefficientLayout.named(
                            names.subList(0, movable),
                            name,
                            "affects",
                            study.choice().name())
                    .forEach(p -> moved[p] = true);
        }
        if (IntStream.range(0, moved.length).noneMatch(p -> moved[p])) {
            throw Notice.of(
                            "bad-stress",
                            "Stress moves no parameter of '" + study.choice().name() + "' by default.")
                    .about("stresses")
                    .mend("Say what '" + factor.name() + "' affects: any of " + Words.list(names) + ".")
                    .badInput();
        }
        return moved;
    }

    /** A parameter's terms after its intercept. */
    List<Term> slopes(int parameter) {
        List<Term> terms = new ArrayList<>();
        IntStream.range(0, factors.size())
                .filter(f -> affects[f][parameter])
                .forEach(f -> terms.addAll(Term.of(f, factors.get(f))));
        for (List<String> pair : study.interactions()) {
            Term.products(factors, pair).stream()
                    .filter(product -> movedBy(product).contains(parameter))
                    .forEach(terms::add);
        }
        return terms;
    }

    /** The parameters that both stresses move: the accelerated ones, if there are any among them. */
    private List<Integer> movedBy(Term product) {
        List<Integer> shared = IntStream.range(0, parameters.size())
                .filter(p -> product.parts().stream().allMatch(part -> affects[part.place()][p]))
                .boxed()
                .toList();
        if (shared.isEmpty()) {
            throw Notice.of(
                            "bad-stress",
                            "The stresses of " + product.name()
                                    + " move different parameters, so they cannot interact.")
                    .about("interactions")
                    .badInput();
        }
        return shared.stream().anyMatch(this::isAccelerated)
                ? shared.stream().filter(this::isAccelerated).toList()
                : shared;
    }

    /** What a relation's known factor on life adds to a parameter. */
    double offset(int parameter, int factor, double code) {
        double logFactor = affects[factor][parameter] && !factors.get(factor).isCategory()
                ? factors.get(factor).logLifeFactor(code)
                : 0;
        if (logFactor == 0) {
            return 0;
        }
        return switch (parameters.get(parameter).acceleration()) {
            case NONE -> 0;
            case LOG_LIFE -> logFactor;
            case LOG_RATE -> -logFactor;
            case PLAIN ->
                throw Notice.of(
                                "unsuited-relation",
                                "The relation '"
                                        + factors.get(factor)
                                                .stress()
                                                .relation()
                                                .name() + "' multiplies life, which '"
                                        + study.choice().name() + "' cannot express.")
                        .about("stresses")
                        .mend("Choose a model on the logarithm of time, or another relation.")
                        .badInput();
        };
    }
}
