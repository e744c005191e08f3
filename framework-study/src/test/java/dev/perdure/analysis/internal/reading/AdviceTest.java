package dev.perdure.analysis.internal.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.analysis.Analysis;
import dev.perdure.analysis.Key;
import dev.perdure.analysis.Run;
import dev.perdure.analysis.fit.FitAnalysis;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.study.Warning;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Advice must work when it is followed: the setting that a notice names gives the fit of the clean table, and ends the notice. */
class AdviceTest {
    private static final String CLEAN = "hours,status//100,F//250,F//400,S";

    @TempDir
    Path folder;

    private static Stream<Notice> notices(Run run) {
        Stream<Notice> all = run.isRefused()
                ? Stream.concat(Stream.of(run.refusal()), run.refusal().doubts().stream())
                : run.result().warnings().stream().map(Warning::notice);
        return all.flatMap(notice -> Stream.concat(Stream.of(notice), notice.details().stream()));
    }

    /** The value is the user's where the advice has none, or a placeholder; otherwise it is the advice's own. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "hours//100//250//400*§data.censored§§",
                "hours//100//250//400*§data.failed§§hours//100//250//400",
                "hours//100//250//(400)§data.censored§§",
                "hours,status,Menge//100,F,1 Stk//250,F,2 Stk//400,S,95 Stk§data.count§§hours,status,count//100,F,1//250,F,2//400,S,95",
                "hours//100//250//400 lebt§data.censored§§",
                "hours//100//250//400 (vivo)§data.censored§§",
                "hours,censor//100,0//250,0//400,1§data.censored§1§",
                "hours,status//100,F//rig stopped,//250,F//400,S§data.exclude§§",
                "hours,status//100,F//rig stopped,//250,F//400,S§data.skipBadRows§§",
                "Nr,hours//1,100//2,250//3,400+//Ziel,900§data.exclude§§",
                "Nr,hours//1,100//2,250//3,400//spare,900§data.keep§§hours//100//250//400//900",
                "hours//100//250//400//130//170////900§data.exclude§§hours//100//250//400//130//170",
                "hours//100//250//400//130//170////900§data.keep§§hours//100//250//400//130//170//900",
                "Auf dem Rig,status,hours//1,F,100//2,F,250//95,S,400§data.count§§hours,status,count//100,F,1//250,F,2//400,S,95",
                "hours,x//100,1/9//250,2/8§data.layout§§from,to,count//,100,1//100,250,2//250,,6",
                "hours,x//100,1/9//250,2/8§data.tested§§hours//100//250",
                "hours,tested,failures//100,9,1//250,8,2§data.layout§§from,to,count//,100,1//100,250,2//250,,6",
                "A,B//100,250//400+,§data.layout§§",
                "A,B//100,7//250,19//400+,3§data.time§A§",
                "hours,days,status//100,4,F//250,10,F//400,17,S§data.time§hours§",
                "hours;status//100;F//1.250;F§data.decimal§§hours//100//1.25",
                "start,end//2020-01-01,2020-04-10//2020-01-01,2020-09-07//2020-01-01,§data.asOf§2021-02-04§",
                "start,end//01/01/2020,10/04/2020//01/01/2020,07/09/2020§data.dateOrder§dmy§hours//100//250",
                "hours,failures,x//100,1,0//250,1,0//400,0,1§data.survivors§§",
                "month,units,2025-02,2025-03//2025-01,100,2,3//2025-02,100,,1§data.layout§§from,to,count//0,1,3//1,2,3//2,,95//1,,99"
            })
    void followingItGivesTheCleanFit(String rows, String key, String own, String clean) {
        Run before = Run.onRows(folder, "fit", rows, "model=exponential");
        Notice notice = notices(before)
                .filter(each -> each.settings().stream()
                        .anyMatch(setting -> setting.key().equals(key)))
                .findFirst()
                .orElseThrow(() -> new AssertionError(before.messages()));
        String value = own != null
                ? own
                : notice.settings().stream()
                        .filter(setting -> setting.key().equals(key))
                        .findFirst()
                        .orElseThrow()
                        .value();
        Analysis<?> fit = new FitAnalysis();
        Key declared = fit.keys().stream()
                .filter(each -> each.name().equals(key))
                .findFirst()
                .orElseThrow();

        Run after = Run.of(
                "fit",
                Run.BENCH
                        .open(folder.resolve("d.csv"), fit.input())
                        .with("model", "exponential")
                        .withShorthand(declared, List.of(value), ""));

        assertThat(notices(after)).doesNotContain(notice);
        assertThat(after.number("logLikelihood"))
                .isCloseTo(
                        Run.onRows(folder, "fit", Objects.toString(clean, CLEAN), "model=exponential")
                                .number("logLikelihood"),
                        within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "hours,L1,L2//0,100,100//250,98.4,98.7//500,96.5,97.5//750,94,96.3",
                "hours,status//100,F//250,F//400,running ok//500,S",
                "hours//100//250//400 days",
                "hours,ohne Ausfall//100,//250,//,400",
                "hours,status//100,F//250,F//400+,F"
            })
    void leavingOutRealUnitsIsNeverAdvised(String rows) {
        Run run = Run.onRows(folder, "fit", rows, "model=weibull").refuses("bad-rows");

        assertThat(notices(run).flatMap(notice -> notice.settings().stream()).map(Setting::key))
                .doesNotContain("data.skipBadRows", "data.exclude");
    }

    @Test
    void readingsAreNotFittedAsLivesBySkippingTheirFirstRow() {
        String rows = "hours,L1,L2//0,100,100//250,98.4,98.7//500,96.5,97.5//750,94,96.3";

        Run.onRows(folder, "fit", rows, "model=weibull data.skipBadRows=true")
                .refuses("no-status")
                .advises("threshold");
        assertThat(Run.onRows(folder, "fit", rows, "model=wiener-process threshold=30 data.direction=down")
                        .number("data/units"))
                .isEqualTo(2);
    }

    @Test
    void aLargeCountAtTheEndOfALongFileIsSeen() {
        String rows = IntStream.range(1, 3000)
                .mapToObj(i -> "//" + i + ",F,1")
                .collect(Collectors.joining("", "hours,status,on rig", "//3000,S,90000"));

        Run.onRows(folder, "fit", rows, "model=weibull").advises("data.count: on rig");
    }
}
