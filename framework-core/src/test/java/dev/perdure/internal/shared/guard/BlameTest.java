package dev.perdure.internal.shared.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.perdure.PluginException;
import dev.perdure.api.InputException;
import dev.perdure.internal.law.ParameterValues;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.plugin.Catalog;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class BlameTest {
    private static final Catalog CATALOG = Catalog.load(List.of());

    private static Throwable outcome(RuntimeException fault, String... innermostFirst) {
        fault.setStackTrace(Arrays.stream(innermostFirst)
                .map(type -> new StackTraceElement(type, "method", null, 1))
                .toArray(StackTraceElement[]::new));
        return catchThrowableOfType(
                Throwable.class,
                () -> Blame.on(CATALOG, () -> {
                    throw fault;
                }));
    }

    @Test
    void aFaultIsThePluginsIfItsCodeIsFurtherInThanOurs() {
        RuntimeException fault = new ArithmeticException();
        String theirs = "dev.perdure.SmallModels";
        String ours = Linear.class.getName();

        assertThat(outcome(fault, "java.lang.Math", theirs, ours))
                .isInstanceOf(PluginException.class)
                .hasMessageStartingWith("The plugin 'small'")
                .hasCause(fault);
        assertThat(outcome(fault, ours, theirs)).isSameAs(fault);
        assertThat(outcome(fault, ParameterValues.class.getName(), theirs))
                .as("a point that was misused")
                .isInstanceOf(PluginException.class);
    }

    @Test
    void aPluginMayRefuseOrBeCancelled() {
        assertThat(outcome(new InputException("No."), "dev.perdure.SmallModels"))
                .isInstanceOf(InputException.class);
        assertThat(outcome(new CancellationException(), "dev.perdure.SmallModels"))
                .isInstanceOf(CancellationException.class);
    }
}
