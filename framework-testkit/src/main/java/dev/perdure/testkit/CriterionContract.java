package dev.perdure.testkit;

import dev.perdure.internal.check.CriterionChecks;
import dev.perdure.study.Choice;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The contract of a design criterion, as JUnit 5 tests: a value that is positive, falling, convex and of the right degree, and its slope.
 *
 * @since 1.2
 */
public abstract class CriterionContract {
    /** For subclasses. */
    protected CriterionContract() {}

    /** The criteria to check, each with its options. */
    protected abstract List<Choice> criteria();

    /** One test for each of them and each clause that applies to it. */
    @TestFactory
    public final List<DynamicTest> contract() {
        return Clauses.of(criteria(), CriterionChecks::of);
    }
}
