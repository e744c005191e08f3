package dev.perdure.model.fatigue.internal;

import dev.perdure.study.Choice;
import dev.perdure.testkit.ModelContract;
import java.util.List;

class FatigueContractTest extends ModelContract {
    @Override
    protected List<Choice> models() {
        Choice paris = Choice.of("paris-path");
        return List.of(Choice.of("fatigue-limit"), paris, paris.with("response", "log"));
    }
}
