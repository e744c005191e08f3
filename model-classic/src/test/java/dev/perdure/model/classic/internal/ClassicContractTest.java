package dev.perdure.model.classic.internal;

import dev.perdure.study.Choice;
import dev.perdure.testkit.ModelContract;
import java.util.List;
import java.util.stream.Stream;

class ClassicContractTest extends ModelContract {
    @Override
    protected List<Choice> models() {
        return Stream.of(
                        "weibull",
                        "exponential",
                        "loglogistic",
                        "gamma",
                        "weibull-limited",
                        "normal",
                        "logistic",
                        "sev",
                        "weibull-3p",
                        "lognormal-3p",
                        "generalized-gamma",
                        "weibull-mixture",
                        "competing")
                .map(Choice::of)
                .toList();
    }
}
