package dev.perdure.testkit;

import dev.perdure.internal.check.RelationChecks;
import dev.perdure.study.Choice;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The contract of a stress relation, as JUnit 5 tests: a monotonic term, and the derivatives in any parameters.
 *
 * @since 1.2
 */
public abstract class RelationContract {
    /** For subclasses. */
    protected RelationContract() {}

    /** The relations to check, each with its options. */
    protected abstract List<Choice> relations();

    /** One test for each of them and each clause that applies to it. */
    @TestFactory
    public final List<DynamicTest> contract() {
        return Clauses.of(relations(), RelationChecks::of);
    }
}
