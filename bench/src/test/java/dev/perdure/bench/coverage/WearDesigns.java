package dev.perdure.bench.coverage;

import dev.perdure.data.Readings;
import dev.perdure.study.Condition;
import dev.perdure.study.Gauge;
import dev.perdure.study.Model;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** Tests of degradation, in which a unit fails when it has changed by 2. */
final class WearDesigns {
    private static final double THRESHOLD = 2;
    private static final Model PATH =
            Model.of("linear-path").withThreshold(THRESHOLD).withFixed("start", 0);

    private WearDesigns() {}

    static List<Design> all() {
        return List.of(paths(), destructive(), gamma());
    }

    private static Design paths() {
        return Design.ofLife(
                "8 paths of 5 readings",
                true,
                PATH,
                Condition.NONE,
                time -> Design.normal(Math.log(time / THRESHOLD) / 0.3),
                random -> {
                    Readings rows = new Readings();
                    for (int unit = 0; unit < 8; unit++) {
                        double rate = Math.exp(random.nextGaussian(0, 0.3));
                        for (int k = 1; k <= 5; k++) {
                            rows.add("U" + unit, k / 5.0, random.nextGaussian(rate * k / 5, 0.05));
                        }
                    }
                    return rows.build();
                });
    }

    private static Design destructive() {
        Model model = Model.of("linear-path").withFailureLevel(THRESHOLD).withGauge(new Gauge(false, true, 0));
        return Design.ofLife(
                "A destructive test of 12 units",
                false,
                model,
                Condition.NONE,
                time -> Design.normal((time - THRESHOLD) / 0.2),
                random -> {
                    Readings rows = new Readings().destructive();
                    IntStream.range(0, 12)
                            .forEach(unit ->
                                    rows.add("U" + unit, unit / 3 * 0.5, random.nextGaussian(unit / 3 * 0.5, 0.2)));
                    return rows.build();
                });
    }

    /** Each step has a shape of 2, as a sum of two exponentials does. */
    private static Design gamma() {
        return Design.ofLife(
                "A gamma process, 3 units of 4 readings",
                false,
                Model.of("gamma-process").withThreshold(THRESHOLD),
                Condition.NONE,
                time -> RegularizedGamma.Q.value(8 * time, 8 * THRESHOLD),
                random -> {
                    Readings rows = new Readings();
                    for (int unit = 0; unit < 3; unit++) {
                        double value = 0;
                        for (int k = 1; k <= 4; k++) {
                            value += (random.nextExponential() + random.nextExponential()) / 8;
                            rows.add("U" + unit, k / 4.0, value);
                        }
                    }
                    return rows.build();
                });
    }
}
