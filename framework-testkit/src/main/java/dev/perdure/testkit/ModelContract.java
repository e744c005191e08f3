package dev.perdure.testkit;

import dev.perdure.internal.check.Check;
import dev.perdure.internal.check.Contract;
import dev.perdure.plugin.Catalog;
import dev.perdure.study.Choice;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The contract of a model, as JUnit 5 tests: derivatives against differences, density against survival, quantile
 * round trips far into both tails, the mean, the sampler, closed-form information, and recovery of known parameters.
 *
 * <p>Models are found by name, as users find them, so the plugin's service file is tested too. They are tried at the
 * values that their {@code start} method gives for several guesses.
 */
public abstract class ModelContract {
    /** For subclasses. */
    protected ModelContract() {}

    /** The models to check, each with its options. */
    protected abstract List<Choice> models();

    /** One test for each model and each clause of the contract that applies to it. */
    @TestFactory
    public final List<DynamicTest> contract() {
        Catalog catalog = Catalog.load(List.of());
        List<DynamicTest> tests = new ArrayList<>();
        for (Choice choice : models()) {
            String name = choice.name() + (choice.options().isEmpty() ? "" : " " + choice.options());
            for (Check check :
                    Contract.of(catalog, choice).stream().filter(Check::applies).toList()) {
                tests.add(DynamicTest.dynamicTest(name + ": " + check.name(), () -> {
                    try {
                        check.body().run();
                    } catch (AssertionError e) {
                        throw new AssertionError(name + ": " + e.getMessage(), e);
                    }
                }));
            }
        }
        return tests;
    }
}
