package dev.perdure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perdure.data.Observations;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.forecast.Outlook;
import dev.perdure.plan.Assumptions;
import dev.perdure.plan.Experiment;
import dev.perdure.simulate.Simulation;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Progress;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private static final Experiment EXPERIMENT = Experiment.of(
                    Model.of("rayleigh"), Assumptions.none().withParameter("scale", 10))
            .withUnits(20)
            .withDuration(15);

    /** Cancels once it has heard of so many steps. */
    private static final class Watcher implements Progress {
        private final List<Long> steps = new CopyOnWriteArrayList<>();
        private final int patience;

        Watcher(int patience) {
            this.patience = patience;
        }

        @Override
        public void report(String task, long done, long total) {
            steps.add(done);
        }

        @Override
        public boolean isCancelled() {
            return steps.size() >= patience;
        }
    }

    @Test
    void stepsAreReportedInOrderAndChangeNoResult() {
        Watcher watcher = new Watcher(1000);
        assertThat(Perdure.load().withThreads(3).withProgress(watcher).simulate(EXPERIMENT, Simulation.of(50)))
                .isEqualTo(Perdure.load().simulate(EXPERIMENT, Simulation.of(50)));
        assertThat(watcher.steps)
                .containsExactlyElementsOf(LongStream.rangeClosed(1, 50).boxed().toList());
    }

    @Test
    void cancellingEndsEveryKindOfWork() {
        Observations data = Perdure.load().draw(EXPERIMENT, 1);
        Questions bootstrap = Questions.at(Condition.NONE).withBounds(Bounds.of(Bounds.Method.BOOTSTRAP));
        Watcher watcher = new Watcher(10);
        Perdure engine = Perdure.load().withThreads(2).withProgress(watcher);
        Fit fit = engine.fit(EXPERIMENT.model(), data);
        assertThatThrownBy(() -> fit.predict(bootstrap)).isInstanceOf(CancellationException.class);
        assertThat(watcher.steps).hasSizeBetween(10, 12);
        List<Runnable> work = List.of(
                () -> engine.fit(EXPERIMENT.model(), data),
                () -> engine.compare(List.of(EXPERIMENT.model()), data),
                () -> fit.predict(Questions.at(Condition.NONE)),
                () -> engine.plan(EXPERIMENT),
                () -> engine.simulate(EXPERIMENT, Simulation.of(9)),
                () -> engine.forecast(fit, Outlook.of(3)));
        work.forEach(each -> assertThatThrownBy(each::run).isInstanceOf(CancellationException.class));
    }
}
