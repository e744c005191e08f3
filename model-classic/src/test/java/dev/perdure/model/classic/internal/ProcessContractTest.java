package dev.perdure.model.classic.internal;

import dev.perdure.study.Choice;
import dev.perdure.testkit.ModelContract;
import java.util.List;
import java.util.stream.Stream;

class ProcessContractTest extends ModelContract {
    @Override
    protected List<Choice> models() {
        return Stream.of("wiener-process", "inverse-gaussian-process")
                .flatMap(name -> Stream.of(Choice.of(name), Choice.of(name).with("time", "power")))
                .toList();
    }
}
