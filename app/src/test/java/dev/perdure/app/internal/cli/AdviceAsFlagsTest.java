package dev.perdure.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.app.Run;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Errors and warnings word their mend as flags that are ready to paste, and a refusal has its exit code. */
class AdviceAsFlagsTest {
    @TempDir
    Path folder;

    /** The input is an example's name, or rows. */
    private Run run(String command, String input, String flags) {
        return input.matches("[a-z-]+\\.(csv|yaml)")
                ? Run.on(command, Run.EXAMPLES.resolve(input), flags)
                : Run.onRows(folder, command, input, flags);
    }

    private static String unwrapped(Run run) {
        return run.err().replaceAll("\\s+", " ");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "hours;status//1.250;F//2.000;S§§--decimal",
                "hours\tstatus//1,250\tF//300\tS§§--decimal",
                "hours,censor//100,0//200,1§§--censored",
                "hours,status//100,2//200,1//300,2§§--censored",
                "hours,status//100,T//200,F//300,T§§--censored",
                "start,end//01/02/2020,03/04/2021//05/06/2020,07/08/2021§§--date-order",
                "start,end//2020-01-01,2020-05-05//2020-01-01,§§--as-of",
                "hours,days,status//1,2,F§§--time",
                "start,stop,event//5,10,1//2,8,0§§--entry",
                "hours,failures,suspensions//100,1,40§--count failures§--survivors",
                "hours,bays//1.250,\"1,2\"//2.125,3§--time hours§--decimal",
                "hours,tested,failures//10,20,3//20,17,4§§--layout readout",
                "start,end,event//2,4,0//5,5,1§--skip-bad-rows§--status none",
                "hours,code//5,0//9,2//7,3§--status code --censored 0§--left",
                "hours,status//-5,F//100,F//,F//300,S//abc,S§§--skip-bad-rows"
            })
    void aRefusedTableNamesTheFlagThatSettlesIt(String rows, String flags, String advice) {
        run("fit", rows, "--model exponential " + Objects.toString(flags, "")).refuses(2, advice);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "hours,status,Stückzahl//120,F,1//260,F,3//390,F,1//500,S,40§--count Stückzahl",
                "hours,status,sztuk//120,F,12//260,F,31//390,F,7//500,S,140§--count sztuk",
                "hours,esito prova//12,rotto//19,integro//24,rotto//28,rotto§--status \"esito prova\"",
                "hours,x//12,//19,*//24,//28,*§--status x",
                "hours,r//12,1//19,1//24,2//28,1§--status r",
                "hours,group//12,A//19,A//30,B//30,B§--status group",
                "hours,note//12,cracked at weld//19,leak//24,still running at the end//28,seized§--status note",
                "pompe,days,status//P1,10,F//P1,40,S//P2,25,F//P2,31,F//P2,55,S//P3,70,S§--unit pompe",
                "piece,hours,y//a,1,0.1//a,2,0.3//b,1,0.2//b,2,0.5§--unit piece",
                "serial,hours//7,10//7,25//8,14//9,31§--unit serial",
                "hours,status,Eintritt//10,F,0//22,F,15.5//35,S,31.5//48,F,40.5//61,S,55.5//77,F,70.5//90,F,88.5//120,F,100.5§--entry Eintritt",
                "hours,status,age at entry//100,F,0//220,F,50//350,S,20§--entry \"age at entry\"",
                "hours,truncation//10,100//35,100//70,100§--limit truncation",
                "hours,failures,im Test//100,2,50//200,5,48//300,4,31§--tested \"im Test\""
            })
    void anUnusedColumnIsNamedWithItsFlagAndNoneSilencesIt(String rows, String advice) {
        assertThat(unwrapped(run("fit", rows, "--model exponential"))).contains(advice);
        assertThat(run("fit", rows, "--model exponential --json " + advice.split(" ")[0] + " none")
                        .warnings())
                .isSubsetOf("few-failures", "share-outside-bounds");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "hours,status,pcs//100,F,1//200,F,3//300,F,2//400,F,5//500,F,4//600,S,7§--model exponential§--count pcs",
                "hours,Befund//12,Lager//25,Welle//38,i.O.//46,Leck//79,Kurzschluss//99,i.O.//99,i.O.§--model exponential§--status Befund",
                "hours,failure mode//12,shaft//25,bearing//38,no fault//46,shaft§--model exponential§--censored \"no fault\"",
                "hours,cause//12,arbre//25,palier//50,aucun//50,aucun§--model exponential§--censored aucun",
                "hours,survivors,failures//100,48,2//250,43,5//500,34,9//1000,22,12§--model exponential§--layout readout",
                "hours,Ausfälle,Überlebende//100,1,0//200,2,1//300,4,0//400,3,2//500,2,37§--model exponential§--failures and --survivors",
                "valve-seats.csv§--model weibull --censored end§--layout repairs",
                "resistor-drift.csv§--model wiener-process --value drift --threshold 2 --stress celsius=arrhenius --use celsius=55§--random drift"
            })
    void aWarningNamesItsFlag(String input, String flags, String advice) {
        assertThat(unwrapped(run("fit", input, flags))).contains(advice);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "describe§hours,lot//5,a§--by oven§2§--by;'oven'",
                "forecast§month,units,01/02/2025,01/03/2025//01/01/2025,30,2,2//01/02/2025,90,,1§--layout nevada --model weibull§2§--date-order",
                "fit§hours,status,count//1000,S,20//1500,S,5§--model weibull§3§no failures;--fixed shape=",
                "fit§hours,v//100.1,0//100.5,0//103,0//150,0//900,0//100.3,1//101,1//109,1//400,1§--model weibull-3p --stress v=linear§3§--model weibull",
                "fit§hours,status,v//10,F,1//30,F,2//45,F,2//70,F,1§--model weibull --estimator rank-regression --stress v=linear§2§--estimator ml",
                "fit§one-hot-oven.csv§--model weibull --stress celsius=arrhenius --prior scale=1,2§2§--use",
                "fit§one-hot-oven.csv§--model weibull --stress celsius=arrhenius --use celsius=55§3§--prior energy:celsius=LOW,HIGH",
                "fit§one-hot-oven.csv§--model weibull --stress celsius=arrhenius --use celsius=55 --prior shape=1,3§3§no posterior;--prior energy:celsius=LOW,HIGH",
                "fit§hours,lot//10,a//12,a//14,a//15,b//17,b//19,b§--model normal --random-by lot§3§--prior;sd[mu]",
                "fit§hours,lot//10,a//12,a//14,b//15,b//17,c//19,c§--model weibull --random scale§2§--random-by",
                "fit§system,days,status//A,5,repair//A,8,repair//A,17,end//B,12,repair//B,16,repair//B,16,repair//B,20,end//C,10,end§--model weibull§2§--layout repairs",
                "fit§unit,hours,wear,v//A,1,1,5//A,2,3,6§--model wiener-process --threshold 2 --stress v=linear§2§--profiles",
                "fit§unit,hours,wear//A,100,-0.2//A,200,-0.5//A,400,-1.2//B,100,-0.3//B,400,-0.9§--model wiener-process --threshold 2§2§--direction down",
                "fit§seal-strength.yaml§--direction up§2§--direction down"
            })
    void aRefusalHasItsExitCodeAndItsFlags(String command, String input, String flags, int exit, String mentions) {
        run(command, input, flags).refuses(exit, mentions.split(";"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "--model weibull --reliability 0.9 --time 5 --units 3§--fixed shape=VALUE",
                "--reliability 0.9 --time 5 --duration 50§--model NAME",
                "--mean-life 5§--model NAME",
                "--model exponential --reliability 0.9 --units 3§--time T",
                "--model exponential --mean-life 9§--duration T"
            })
    void aDemonstrationNamesTheFlagThatItLacks(String flags, String advice) {
        Run.of((Object[]) ("demonstrate " + flags).split(" ")).refuses(2, advice);
    }

    @Test
    void aBudgetAndItsCostsNameEachOther() {
        Path study = Run.write(
                folder, "s.yaml", "{model: exponential, assume: {parameters: {mean: 9}}, test: {duration: 9}}");
        Run.on("plan", study, "--budget 1000").refuses(2, "--unit-cost");
        Run.on("plan", study, "--unit-cost 10").refuses(2, "--budget");
    }

    @Test
    void fallingReadingsAreSentToTheirStartFirst() {
        String rows = "unit,hours,lumen//A,1,98//A,2,95//A,3,93//B,1,99//B,2,97//B,3,92";
        String flags = "--model wiener-process --threshold 30";
        run("fit", rows, flags).refuses(2, "--initial", "--direction down");
        Run half = run("fit", rows, flags + " --direction down");
        half.refuses(2, "--initial");
        assertThat(half.err()).doesNotContain("--direction up");
    }

    @Test
    void aWarrantyThatSeemsToBeInMonthsNamesTheDateUnit() {
        String dated = "ship date,return date//2025-01-01,2025-06-01//2025-02-01,2025-04-01//2025-03-01,//2025-11-01,";
        String flags = "--model exponential --as-of 2025-12-31 --warranty 24";
        assertThat(unwrapped(run("forecast", dated, flags))).contains("--date-unit months");
        assertThat(run("forecast", dated, flags + " --date-unit months").err()).doesNotContain("--date-unit");
    }

    @Test
    void aStepTestIsSentToProfiles() {
        String flags = "--model weibull --stress volts=power";
        assertThat(run(
                                "fit",
                                "hours,volts,step start//280,3,250//310,3,250//330,3,250//352,4,350//360,4,350//371,5,370//374,5,370//381,6,380",
                                flags + " --use volts=2")
                        .err())
                .contains("--profiles")
                .doesNotContain("--entry");
        Run segments = run(
                "fit",
                "unit,start,end,volts,status//a,0,250,2,S//a,250,280,3,F//b,0,250,2,S//b,250,350,3,S//b,350,360,4,F",
                flags);
        segments.refuses(2, "--profiles");
        assertThat(segments.err()).doesNotContain("--entry");

        Path log = Run.write(folder, "log.csv", "profile,for,volts\nrising,250,2\nrising,100,3\n");
        run("fit", "hours,volts//255,3//360,4", flags + " --profiles " + log)
                .refuses(2, "--profile rising", "--profile none");
    }
}
