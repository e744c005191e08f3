package dev.perdure.testkit;

import dev.perdure.internal.check.Check;
import dev.perdure.plugin.Catalog;
import dev.perdure.study.Choice;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.DynamicTest;

/** A contract's clauses as JUnit tests. */
final class Clauses {
    private Clauses() {}

    /** One for each extension and each clause that applies to it. */
    static List<DynamicTest> of(List<Choice> choices, BiFunction<Catalog, Choice, List<Check>> contract) {
        Catalog catalog = Catalog.load(List.of());
        List<DynamicTest> tests = new ArrayList<>();
        for (Choice choice : choices) {
            String name = choice.name() + (choice.options().isEmpty() ? "" : " " + choice.options());
            for (Check check : contract.apply(catalog, choice).stream()
                    .filter(Check::applies)
                    .toList()) {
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
