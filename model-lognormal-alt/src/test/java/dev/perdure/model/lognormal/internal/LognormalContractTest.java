package dev.perdure.model.lognormal.internal;

import dev.perdure.study.Choice;
import dev.perdure.testkit.ModelContract;
import java.util.List;

class LognormalContractTest extends ModelContract {
    @Override
    protected List<Choice> models() {
        return List.of(Choice.of("lognormal"));
    }
}
