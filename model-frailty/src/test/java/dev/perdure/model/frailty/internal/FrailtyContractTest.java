package dev.perdure.model.frailty.internal;

import dev.perdure.study.Choice;
import dev.perdure.testkit.ModelContract;
import java.util.List;
import java.util.stream.Stream;

class FrailtyContractTest extends ModelContract {
    @Override
    protected List<Choice> models() {
        return Stream.of("frailty-gamma", "frailty-stable", "frailty-none", "frailty-lab-field")
                .map(Choice::of)
                .toList();
    }
}
