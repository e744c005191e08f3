package dev.perdure.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium on the page, with the steps that a user takes there. */
final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    final ChromeDriver driver;
    private final Path downloads;

    /** Skips the calling test where there is no browser. Both programs are named, so Selenium never fetches its own. */
    Browser(Path downloads) {
        this.downloads = downloads;
        Optional<Path> chromium = chromium();
        Optional<Path> chromedriver = onPath("chromedriver");
        if (chromium.isEmpty() || chromedriver.isEmpty()) {
            System.err.println(
                    "Skipping the browser tests of the page: Chromium and chromedriver are not both on the PATH.");
        }
        assumeTrue(chromium.isPresent() && chromedriver.isPresent(), "no Chromium or chromedriver on the PATH");
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.get().toFile())
                .addArguments(flags())
                .addArguments("--window-size=1024,900");
        options.setExperimentalOption(
                "prefs",
                Map.of(
                        "download.default_directory",
                        downloads.toString(),
                        "profile.default_content_setting_values.automatic_downloads",
                        1));
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "WARNING"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver.get().toFile())
                        .build(),
                options);
    }

    static Optional<Path> chromium() {
        return onPath("chromium", "chromium-browser", "google-chrome");
    }

    static List<String> flags() {
        List<String> flags = new ArrayList<>(List.of(
                "--headless",
                "--disable-gpu",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-first-run"));
        if (System.getProperty("user.name").equals("root")) {
            flags.add("--no-sandbox");
        }
        return flags;
    }

    private static Optional<Path> onPath(String... names) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    static void await(String what, BooleanSupplier isSo) {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (!isSo.getAsBoolean()) {
            assertThat(System.nanoTime()).as("waiting for " + what).isLessThan(end);
            LockSupport.parkNanos(20_000_000);
        }
    }

    /** In a new tab, which starts with an empty form. */
    void visit(String address) {
        driver.switchTo().newWindow(WindowType.TAB).get(address);
        settle();
    }

    /** Waits until the page has answered its form, or asks for a file. */
    void settle() {
        await("the page", () -> Boolean.TRUE.equals(driver.executeScript("""
                const outcome = document.getElementById('outcome');
                return !document.body.classList.contains('receiving') && (!document.getElementById('drop').hidden
                    || (!outcome.hidden && ['done', 'refused', 'cancelled'].includes(outcome.dataset.phase)));
                """)));
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    List<WebElement> all(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    String text(String selector) {
        return find(selector).getText();
    }

    /** The control of a place in the study, such as use/celsius, unfolded. */
    WebElement field(String path) {
        String[] parts = path.split("#");
        String id = Stream.of(parts[0].split("/"))
                .map(part -> part.matches("\\d+") ? part : '"' + part + '"')
                .collect(Collectors.joining(",", "f:[", "]"));
        WebElement control = driver.findElement(By.id(id + (parts.length > 1 ? ":" + parts[1] : "")));
        driver.executeScript(
                "for (let at = arguments[0]; at; at = at.parentElement) if (at.matches('details')) at.open = true;",
                control);
        return control;
    }

    /** Pairs of a place and what to type there. */
    void type(String... pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            field(pairs[i]).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, pairs[i + 1]);
            settle();
        }
    }

    /** Adds an entry under a name of the user's own. */
    void add(String path, String name) {
        field(path + "#new").sendKeys(name, Keys.ENTER);
        await(
                "the entry " + name,
                () -> Boolean.TRUE.equals(driver.executeScript(
                        "return [...document.querySelectorAll('#form .name')].some(each => each.title === arguments[0])",
                        name)));
        settle();
    }

    void choose(WebElement list, String words) {
        list.findElements(By.tagName("option")).stream()
                .filter(option -> option.getDomProperty("textContent").equals(words))
                .findFirst()
                .orElseThrow()
                .click();
        settle();
    }

    void ask(String question) {
        find("label:has([id='question:" + question + "'])").click();
        settle();
    }

    void press(String words) {
        WebElement button = all("button").stream()
                .filter(each -> each.getText().startsWith(words))
                .findFirst()
                .orElseThrow();
        driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", button);
        button.click();
        settle();
    }

    void open(Path... files) {
        find("#files")
                .sendKeys(Stream.of(files)
                        .map(file -> file.toAbsolutePath().normalize().toString())
                        .collect(Collectors.joining("\n")));
        settle();
    }

    void paste(String cells) {
        driver.executeScript("""
                const clipboardData = new DataTransfer();
                clipboardData.setData('text/plain', arguments[0]);
                document.body.dispatchEvent(new ClipboardEvent('paste', {clipboardData, bubbles: true}));
                """, cells);
        settle();
    }

    Path download(String button, String name) throws IOException {
        Path file = downloads.resolve(name);
        Files.deleteIfExists(file);
        press(button);
        await(name, () -> file.toFile().length() > 0);
        return file;
    }

    List<String> consoleFaults() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
