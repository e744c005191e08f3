package dev.perdure.internal.likelihood;

import static dev.perdure.Fits.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.data.Lifetimes;
import dev.perdure.internal.fit.FitProblem;
import dev.perdure.study.Model;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StratifiedSubsampleTest {
    private static RowSum sumOver(Lifetimes lives) {
        return new RowSum(((FitProblem) problem(Model.of("competing-rates"), lives.build())).design());
    }

    private static double weightOf(RowSum sample, IntPredicate row) {
        return IntStream.range(0, sample.terms())
                .filter(place -> row.test(sample.row(place)))
                .mapToDouble(sample::weight)
                .sum();
    }

    @Test
    void eachCauseAndTheSurvivorsGetAnEqualPartAndKeepTheirWeight() {
        Lifetimes lives = new Lifetimes();
        IntStream.range(0, 3000).forEach(row -> lives.survived(row + 1));
        IntStream.range(0, 1200).forEach(row -> lives.cause("common").failed(row + 1));
        IntStream.range(0, 3).forEach(row -> lives.cause("rare").failed(row + 1));
        RowSum sample = sumOver(lives).thinned(300);
        assertThat(sample.terms()).isCloseTo(203, within(3));
        assertThat(weightOf(sample, row -> row < 3000)).isCloseTo(3000, within(45.0));
        assertThat(weightOf(sample, row -> row >= 3000 && row < 4200)).isCloseTo(1200, within(18.0));
        assertThat(weightOf(sample, row -> row >= 4200)).isEqualTo(3);
    }

    @Test
    void aHeavyRowIsKeptWholeAndNoPatternInTheRowsIsFollowed() {
        // Even gaps would be 20 rows long, and so draw only odd rows or only even ones.
        Lifetimes lives = new Lifetimes().count(2000).failed(0.5).count(11).failed(0.7);
        IntStream.range(0, 3989).forEach(row -> lives.failed(row + 1));
        RowSum sample = sumOver(lives).thinned(300);
        assertThat(weightOf(sample, row -> row < 2)).isEqualTo(2011);
        assertThat(weightOf(sample, row -> row >= 2 && row % 2 == 0)).isCloseTo(1995, withinPercentage(10));
    }

    @Test
    void theTotalsOfVeryManyRowsAreTakenFromSomeOfThem() {
        Lifetimes lives = new Lifetimes().expecting(200_001);
        IntStream.rangeClosed(1, 200_001).forEach(lives::failed);
        RowSum sample = sumOver(lives).thinned(1000);
        assertThat(sample.terms()).isCloseTo(1000, within(3));
        assertThat(weightOf(sample, row -> true)).isCloseTo(200_001, withinPercentage(0.3));
    }
}
