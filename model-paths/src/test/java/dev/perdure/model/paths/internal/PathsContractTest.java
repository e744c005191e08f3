package dev.perdure.model.paths.internal;

import dev.perdure.study.Choice;
import dev.perdure.testkit.ModelContract;
import java.util.List;

class PathsContractTest extends ModelContract {
    @Override
    protected List<Choice> models() {
        return List.of(
                Choice.of("linear-path"),
                Choice.of("linear-path").with("time", "power").with("response", "log"),
                Choice.of("saturating-path"));
    }
}
