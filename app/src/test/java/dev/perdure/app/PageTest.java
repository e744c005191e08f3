package dev.perdure.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.app.internal.web.PageServer;
import dev.perdure.workbench.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The page in a real browser, as an engineer would use it. */
class PageTest {
    @TempDir
    static Path folder;

    private static PageServer server;
    private static Browser page;

    @BeforeAll
    static void start() throws IOException {
        page = new Browser(folder);
        Path plugins = Files.createDirectories(folder.resolve("plugins"));
        OutsidePluginTest.install(plugins, "outside", "own-law", "return 1", OutsidePluginTest.SOUND);
        server = PageServer.start(Workbench.load(plugins), Optional.of(Run.EXAMPLES), 0);
    }

    @AfterAll
    static void stop() {
        if (page != null) {
            page.close();
            server.close();
        }
    }

    @BeforeEach
    void visit() {
        page.visit(server.address());
    }

    @AfterEach
    void theConsoleIsClean() {
        assertThat(page.consoleFaults()).isEmpty();
    }

    /** The downloaded study, run on the command line, must give the page's own result to the last digit. */
    private static Run reproduced(String command, String key) throws IOException {
        Run run = Run.on(command, page.download("Study", "study.yaml"), "--json");
        Path result = page.download(command.equals("fit") ? "Saved fit" : "Result as JSON", command + ".json");
        assertThat(new Run(0, Files.readString(result), "").number(key)).isEqualTo(run.number(key));
        return run;
    }

    @Test
    void aWorkbookWithAnUnclearStatusGoesThroughToAReport() throws IOException {
        Path book = WorkbookTest.of(
                folder.resolve("valves.xlsx"),
                "Hours,Censor,Temp (C);100,0,120;150,0,120;220,0,120;300,1,120;400,0,90;700,0,90;900,1,90;900,1,90");
        page.open(book);
        assertThat(page.text("#refusal")).contains("Censor").doesNotContain("--");
        assertThat(page.find("#result").isDisplayed()).isFalse();
        assertThat(page.all(".codes.wanted")).hasSize(1);

        page.choose(page.find("[id='code:1']"), "still working");
        assertThat(page.text("#counts")).isEqualTo("8 units, 5 failed, 3 still working");
        page.choose(page.find("[id='role:2']"), "Stress");
        page.type("use/Temp_(C)", "60");
        assertThat(page.text("#answer")).startsWith("The B10 life at 60 °C");
        assertThat(page.field("intervals").getText()).contains("auto (the default here)");
        assertThat(page.download("Download the report", "fit-report.html"))
                .content()
                .contains(page.text("#answer").substring(0, 30), "<svg");
        Run run = reproduced("fit", "quantiles/0/lower");
        assertThat(run.number("quantiles/0/lower"))
                .isEqualTo(Run.of(
                                "fit",
                                book,
                                "--model",
                                "weibull",
                                "--censored",
                                "1",
                                "--stress",
                                "Temp (C)=arrhenius",
                                "--use",
                                "Temp (C)=60",
                                "--intervals",
                                "auto",
                                "--json")
                        .number("quantiles/0/lower"));

        String answer = page.text("#answer");
        page.driver.navigate().refresh();
        page.settle();
        assertThat(page.text("#answer")).isEqualTo(answer);
        page.visit(server.address());
        page.open(folder.resolve("study.yaml"));
        assertThat(page.text("#drop-title")).contains("valves.xlsx");
        page.open(book);
        assertThat(page.text("#answer")).isEqualTo(answer);

        page.open(folder.resolve("fit.json"));
        page.type("use/Temp_(C)", "70");
        assertThat(page.text("#answer")).startsWith("The B10 life at 70 °C");
    }

    /** With its data beside the downloads, so that a downloaded study runs. */
    private static void openExample(String name) throws IOException {
        page.open(
                Run.EXAMPLES.resolve(name + ".yaml"),
                Files.copy(Run.EXAMPLES.resolve(name + ".csv"), folder.resolve(name + ".csv")));
    }

    @Test
    void theDesignQuestionsHaveForms() throws IOException {
        openExample("bearing-suppliers");
        assertThat(page.text("#answer")).startsWith("Coated lasts longer than Current");
        page.type("reference", "Coated");
        assertThat(page.text("#answer")).contains("Current fails sooner than Coated");
        page.ask("maintain");
        page.type("costs/planned", "1", "costs/failure", "20");
        assertThat(page.text("#answer")).startsWith("Replace at an age of");
        reproduced("maintain", "replaceAt/estimate");
    }

    @Test
    void eachCauseHasAChoiceOfLaw() throws IOException {
        openExample("pump-modes");
        String before = page.text("#answer");
        page.choose(page.field("model/laws/Bearing"), "lognormal");

        assertThat(page.text("#answer")).startsWith("The B10 life without Seal").isNotEqualTo(before);
        reproduced("fit", "redesign/gain/estimate");
    }

    @Test
    void aFactorNeedsNoFile() {
        page.ask("accelerate");
        page.add("stresses", "celsius");
        page.add("fixed", "energy:celsius");
        page.type("fixed/energy:celsius", "0.7", "use/celsius", "55", "test/at/celsius", "125");

        assertThat(page.text("#answer")).contains("77.65 times as fast");
    }

    @Test
    void aPlanNeedsNoFileAndCanBeSimulated() throws IOException {
        page.ask("plan");
        page.add("stresses", "celsius");
        page.type(
                "use/celsius",
                "50",
                "test/range/celsius",
                "50",
                "test/range/celsius#to",
                "120",
                "test/units",
                "300",
                "test/duration",
                "183",
                "assume/failProbability/use",
                "0.001",
                "assume/failProbability/max",
                "0.9",
                "assume/parameters/shape",
                "1.667");
        assertThat(page.text("#answer")).startsWith("Test ").contains("units at 120 °C");
        assertThat(reproduced("plan", "value").number("efficiencyBound")).isGreaterThan(0.999);
        page.ask("simulate");
        assertThat(page.text("#answer")).contains("95% of the tests");
    }

    @Test
    void aDemonstrationNeedsNoFile() throws IOException {
        page.ask("demonstrate");
        page.type("demonstrate/reliability", "90%", "confidence", "0.9");
        // The smallest n with 0.9^n at or below 0.1.
        assertThat(page.text("#answer")).contains("22 units");
        assertThat(reproduced("demonstrate", "plans/0/units").number("plans/0/units"))
                .isEqualTo(22);
    }

    @Test
    void aForecastFollowsItsFields() throws IOException {
        page.press("Pump returns");
        page.type("forecast/periods", "3");
        assertThat(page.text("#answer")).contains("in the next 3 months");
        assertThat(page.text("#rows")).contains("Returns");
        page.download("Data", "pump-returns.csv");
        reproduced("forecast", "periods/2/expected");
    }

    @Test
    void anOutsideModelIsOfferedAndItsPointsShowTheirValues() {
        page.paste("hours\tstatus\n10\tF\n30\tF\n60\tS\n");
        page.choose(page.field("model"), "own-law");
        page.type("quantiles", "0.5");
        // 50 × ln 2.
        assertThat(page.text("#answer")).contains("34.66");
        page.driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", page.find("figure"));
        page.find("figure").sendKeys(Keys.ARROW_RIGHT);
        String values = page.text("#tip");
        assertThat(values).contains("Time (hours): ", "Share failed: ");
        page.find("figure").sendKeys(Keys.ESCAPE);
        assertThat(page.find("#tip").isDisplayed()).isFalse();
        new Actions(page.driver).moveToElement(page.find("figure"), 30, -40).perform();
        assertThat(page.text("#tip")).contains("Time (hours): ").isNotEqualTo(values);
    }

    @Test
    void longWorkShowsProgressAndStopsWhenCancelled() {
        page.press("Field claims");
        page.choose(page.field("intervals"), "wald");
        page.type("resamples", "1000000");
        page.field("intervals").sendKeys("bootstrap");
        Browser.await("progress", () -> page.text("#state").contains("of 1,000,000"));
        page.press("Cancel");
        assertThat(page.text("#state")).contains("Cancelled", "no longer matches");
        assertThat(page.find("[id='download:report']").isEnabled()).isFalse();
        Browser.await(
                "the work to stop",
                () -> Thread.getAllStackTraces().keySet().stream()
                        .noneMatch(thread -> thread.getName().equals("perdure-analysis")));
    }

    @Test
    void markupInAFileStaysText() {
        String markup = "<img src=x onerror=alert(1)>";
        page.paste("hours\t" + markup + "\n10\t<b>a\n14\t<b>a\n30\t</svg>\n45\t</svg>\n");
        page.choose(page.find("[id='role:1']"), "Stress");
        assertThat(page.text("#rows")).contains(markup, "<b>a");
        assertThat(page.text("#title")).contains(markup);
        assertThat(page.text("#plots")).contains("</svg>");
        assertThat(page.all("main img, #rows b, #passages b")).isEmpty();
    }

    @Test
    void anErrorPointsAtItsFieldOrItsRow() {
        page.paste("hours\tstatus\n10\tF\nsoon\tF\n30\tF\n60\tS\n");
        assertThat(page.text("#rows td.bad")).isEqualTo("soon");
        assertThat(page.text("#refusal")).doesNotContain("--");
        page.press("Use “Skip bad rows”");
        assertThat(page.text("#counts")).startsWith("3 units");
        page.type("confidence", "150");
        assertThat(page.find(".field.faulty").getDomAttribute("data-keys")).isEqualTo("confidence");
        assertThat(page.text("#state")).contains("no longer matches");
    }

    @Test
    void rowsAreCorrectedAndChosenWithoutTouchingTheFile() throws IOException {
        page.open(Run.write(folder, "lots.csv", "hours,lot\n10,A\n3O,A\n500,B\n900,A\n"));
        page.choose(page.field("model"), "exponential");
        page.field("data/exclude");
        page.press("Add a correction");
        page.type(
                "data/corrections/0/line",
                "3",
                "data/corrections/0/column",
                "hours",
                "data/corrections/0/value",
                "30",
                "data/exclude",
                "5");
        page.add("data/where", "lot");
        page.type("data/where/lot", "A");

        assertThat(reproduced("fit", "logLikelihood").number("parameters/mean/estimate"))
                .isCloseTo(20, within(1e-6));
        assertThat(page.text("#result")).contains("Only the rows where lot is A", "from '3O' to '30'");
    }

    @Test
    void aBlankStatusCanBeGivenAMeaning() {
        page.paste("Hours\tStatus\n10\tx\n30\tx\n60\t\nSum\t\n");
        page.choose(page.find("[id='code:0']"), "failed");
        page.choose(page.find("[id='code:1']"), "still working");
        assertThat(page.text("#sheet")).contains("3 units, 2 failed, 1 still working", "Left out: line 5, 'Sum'");
    }

    @Test
    void readingsAreLedToADegradationFitAndAThresholdInTheWrongUnitIsDoubted() {
        page.paste("unit\thours\tdrift\n"
                + IntStream.range(0, 12)
                        .mapToObj(i -> "U" + i / 4 + "\t" + i % 4 * 100 + "\t" + i % 4 * (1 + 0.03 * i))
                        .collect(Collectors.joining("\n")));
        assertThat(page.text("#refusal")).contains("readings of wear");
        page.type("threshold", "10%");
        assertThat(page.text("#refusal")).contains("readings' own unit");
        page.type("threshold", "0.1");
        assertThat(page.text("#sheet")).contains("past the threshold of 0.1");
    }

    @Test
    void aMissingKnownValueGetsItsOwnBox() {
        page.ask("demonstrate");
        page.type(
                "demonstrate/reliability",
                "0.9",
                "demonstrate/time",
                "1000",
                "test/duration",
                "2000",
                "demonstrate/failures",
                "0,1,2");
        page.choose(page.field("model"), "weibull");
        page.press("Go to “Known values, shape”");
        page.driver.switchTo().activeElement().sendKeys("2");
        page.settle();
        assertThat(page.text("#answer")).startsWith("Test 8 units");
    }

    @Test
    void aFitBecomesThePlanningValues() {
        page.press("Motor insulation");
        page.press("Plan a test from it");
        page.type(
                "test/range/celsius",
                "150",
                "test/range/celsius#to",
                "220",
                "test/units",
                "60",
                "test/duration",
                "5000");
        assertThat(page.text("#answer")).contains("units at 220 °C", "life at 130 °C");
    }

    @Test
    void aProfileIsEnteredStepByStep() throws IOException {
        page.open(Run.write(folder, "steps.csv", "hours\n5\n12\n14\n"));
        page.choose(page.field("model"), "exponential");
        page.choose(page.field("stresses#column"), "One that only a profile has");
        page.add("stresses", "volts");
        page.add("profiles", "up");
        page.press("Add a step");
        page.press("Add a step");
        page.type(
                "profiles/up/steps/0/for",
                "10",
                "profiles/up/steps/0/volts",
                "1",
                "profiles/up/steps/1/for",
                "9",
                "profiles/up/steps/1/volts",
                "2",
                "use/volts",
                "1");
        assertThat(reproduced("fit", "logLikelihood").number("parameters/mean/estimate"))
                .isCloseTo(25, within(1e-6));
        page.type("use/volts", "");
        page.choose(page.field("use/profile"), "up");
        assertThat(page.text("#result")).contains("life under profile up", "Profiles of volts");
    }

    @Test
    void twoTabsKeepTheirOwnStudies() {
        page.press("Generator fans");
        String first = page.driver.getWindowHandle();
        String fans = page.text("#answer");
        page.visit(server.address());
        page.press("Motor insulation");
        page.driver.switchTo().window(first);
        page.driver.navigate().refresh();
        page.settle();
        assertThat(page.text("#answer")).isEqualTo(fans).contains("8,000 hours");
    }

    @Test
    void aPriorIsEnteredAsARange() throws IOException {
        page.open(Files.copy(Run.EXAMPLES.resolve("generator-fans.csv"), folder.resolve("fans.csv")));
        page.choose(page.field("model"), "weibull");
        page.add("priors", "shape");
        page.type("priors/shape", "1.5", "priors/shape#to", "3");
        assertThat(reproduced("fit", "quantiles/0/lower").number("parameters/shape/lower"))
                .isBetween(1.2, 1.6);
        assertThat(page.text("#result")).contains("rest on the priors", "What the data adds: shape");
    }

    @Test
    void aLogOfRepairsIsReadOnceItsLayoutIsChosen() throws IOException {
        page.open(Files.copy(Run.EXAMPLES.resolve("valve-seats.csv"), folder.resolve("valves.csv")));
        assertThat(page.text("#refusal")).contains("repairs");
        page.choose(page.field("data/layout"), "repairs");
        assertThat(reproduced("fit", "logLikelihood").number("data/repairs")).isEqualTo(48);
        assertThat(page.text("#result")).contains("getting worse", "Each system's repairs");
    }

    @Test
    void everyExampleIsAnsweredWithinTheWindow() {
        for (int i = 0; i < page.all(".cards button").size(); i++) {
            page.driver.executeScript(
                    "arguments[0].click()", page.all(".cards button").get(i));
            page.settle();
            assertThat(page.text("#refusal")).isEmpty();
            assertThat(page.all("figure svg")).isNotEmpty();
            assertThat(page.driver.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                    .isEqualTo(true);
            page.press("Start again");
            page.ask("fit");
        }
    }
}
