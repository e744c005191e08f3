package dev.perdure.testkit;

import dev.perdure.internal.check.Contract;
import dev.perdure.study.Choice;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The contract of a model, as JUnit 5 tests: derivatives against differences, density against survival, quantile
 * round trips far into both tails, the mean, the sampler, closed-form information, and recovery of known parameters.
 *
 * <p>Models are found by name, as users find them, so the plugin's service file is tested too. They are tried at the
 * values that their {@code start} method gives for several guesses.
 *
 * @since 1.0
 */
public abstract class ModelContract {
    /** For subclasses. */
    protected ModelContract() {}

    /** The models to check, each with its options. */
    protected abstract List<Choice> models();

    /** One test for each model and each clause of the contract that applies to it. */
    @TestFactory
    public final List<DynamicTest> contract() {
        return Clauses.of(models(), Contract::of);
    }
}
