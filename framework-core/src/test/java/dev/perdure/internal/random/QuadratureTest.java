package dev.perdure.internal.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.Perdure;
import dev.perdure.data.Lifetimes;
import dev.perdure.fit.Fit;
import dev.perdure.internal.answer.Fitted;
import dev.perdure.internal.fit.Optimum;
import dev.perdure.internal.search.Objective;
import dev.perdure.study.Model;
import dev.perdure.study.RandomEffects;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuadratureTest {
    @ParameterizedTest
    @CsvSource({"scale,0.3", "scale,2", "scale shape,0.5"})
    void twiceTheNodesChangeNothing(String affects, double spread) {
        Random random = new Random(2);
        Lifetimes lives = new Lifetimes();
        for (int lot = 0; lot < 14; lot++) {
            double scale = Math.exp(spread * random.nextGaussian());
            double shape = 2 * Math.exp(0.4 * random.nextGaussian());
            lives.in("L" + lot);
            DoubleStream.generate(() -> scale * Math.pow(random.nextExponential(), 1 / shape))
                    .limit(8)
                    .forEach(life -> {
                        if (life < 1.5) {
                            lives.failed(life);
                        } else {
                            lives.survived(1.5);
                        }
                    });
        }
        Fit fit = Perdure.load()
                .fit(
                        Model.of("log-extreme").withRandom(new RandomEffects("lot", List.of(affects.split(" ")))),
                        lives.build());
        Optimum found = Fitted.behind(fit).evidence().orElseThrow().optimum();
        Objective coarse = found.problem().objective();
        Optimum finer = found.problem()
                .withNodesOf(coarse.withNodes(2 * coarse.density().nodes()))
                .maximise(found.coefficients());
        assertThat(finer.logLikelihood()).isCloseTo(found.logLikelihood(), within(1e-3));
        assertThat(finer.coefficients()).containsExactly(found.coefficients(), within(5e-3));
    }
}
