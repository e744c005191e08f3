package dev.perdure.model.warranty.internal;

import dev.perdure.study.Choice;
import dev.perdure.testkit.ModelContract;
import java.util.List;

class CompetingContractTest extends ModelContract {
    @Override
    protected List<Choice> models() {
        return List.of(Choice.of("competing-weibull"), Choice.of("competing-exponential"));
    }
}
