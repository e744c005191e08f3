package dev.perdure.bench;

import java.util.stream.IntStream;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.ParameterizedTest;
import static org.assertj.core.api.Assertions.assertThat;

/** A slice of the sweep, and the problems that once went wrong. */
class SweepTest {
    static IntStream problems() { return IntStream.range(0, 360); }

    @ParameterizedTest
    @MethodSource("problems")
    void endsAtTheMaximumOrWithATrueRefusal(int number) { assertThat(Sweep.judge(number).fault()).isEmpty(); }
}
