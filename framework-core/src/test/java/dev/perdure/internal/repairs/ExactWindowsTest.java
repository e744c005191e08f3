package dev.perdure.internal.repairs;

import static dev.perdure.Fits.badInput;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.api.Notice;
import dev.perdure.data.Lifetimes;
import dev.perdure.internal.data.Rows;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ExactWindowsTest {
    private static String windows(Lifetimes log) {
        return MeanCumulativeFunction.logs(Rows.of(log.buildRepairs())).get(0).windows().stream()
                .map(window -> (int) window.from() + "-" + (int) window.to() + ":" + window.repairs())
                .collect(Collectors.joining(" "));
    }

    private static String refusal(Lifetimes log) {
        Notice notice = badInput(log::buildRepairs);
        return notice.place().orElseThrow().line() + ": " + notice.cause();
    }

    @Test
    void startsEntriesAndChainsAllGiveWindows() {
        assertThat(List.of(
                        new Lifetimes()
                                .failed(5)
                                .survived(10)
                                .watchedFrom(20)
                                .failed(25)
                                .failed(28)
                                .survived(30),
                        new Lifetimes()
                                .survived(30)
                                .failed(28)
                                .watchedFrom(20)
                                .survived(10)
                                .failed(25)
                                .watchedFrom(0)
                                .failed(5),
                        new Lifetimes()
                                .failed(5)
                                .entry(5)
                                .survived(10)
                                .entry(20)
                                .failed(25)
                                .entry(25)
                                .failed(28)
                                .entry(28)
                                .survived(30),
                        new Lifetimes()
                                .failed(5)
                                .survived(10)
                                .entry(20)
                                .failed(25)
                                .entry(20)
                                .failed(28)
                                .entry(20)
                                .survived(30)))
                .allSatisfy(log -> assertThat(windows(log)).isEqualTo("0-10:1 20-30:2"));
    }

    @Test
    void aChainMayBreakAtARepairAndAnEntryMayStandOnTheEndAlone() {
        assertThat(windows(new Lifetimes().entry(2).failed(5).entry(20).survived(30)))
                .isEqualTo("2-5:1 20-30:0");
        assertThat(windows(new Lifetimes().failed(25).entry(20).survived(30))).isEqualTo("20-30:1");
    }

    @Test
    void aStartAndAnEndAtOneAgeAddNoTime() {
        assertThat(windows(new Lifetimes().watchedFrom(200).survived(200))).isEqualTo("200-200:0");
        assertThat(windows(new Lifetimes().survived(200).watchedFrom(200).survived(300)))
                .isEqualTo("0-200:0 200-300:0");
    }

    @Test
    void whatNoWindowsExplainNamesItsLine() {
        assertThat(refusal(
                        new Lifetimes().survived(10).failed(15).watchedFrom(20).survived(30)))
                .startsWith("2:")
                .contains("ended before");
        assertThat(refusal(new Lifetimes().watchedFrom(20).failed(15).survived(30)))
                .startsWith("2:")
                .contains("watched only after 20");
        assertThat(refusal(new Lifetimes()
                        .watchedFrom(0)
                        .survived(10)
                        .watchedFrom(8)
                        .survived(30)))
                .startsWith("3:")
                .contains("overlap");
        assertThat(refusal(new Lifetimes().survived(10).entry(8).survived(30)))
                .startsWith("2:")
                .contains("overlap");
        assertThat(refusal(new Lifetimes().survived(10).watchedFrom(20)))
                .startsWith("2:")
                .contains("no later row");
        assertThat(refusal(new Lifetimes().cost(-1).failed(3))).contains("the cost is -1");
        assertThat(refusal(new Lifetimes().cost(1).failed(3).failed(4)))
                .startsWith("2:")
                .contains("no cost");
        assertThat(refusal(new Lifetimes().failed(3).repairedBetween(3, 9, 1, 1)))
                .contains("both counts");
        assertThat(badInput(() -> new Lifetimes().watchedFrom(1).failed(3).build())
                        .cause())
                .contains("lives do not have");
    }
}
