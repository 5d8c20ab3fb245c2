package org.vmtck.tools.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.vmtck.Kit;
import org.vmtck.play.results.Comparison;
import org.vmtck.spec.Case;
import org.vmtck.tools.coverage.Measurement;

/** The pages in a headless browser. Skipped where the PATH has no Chromium and ChromeDriver. */
class PagesTest {
    private static ChromeDriver browser;

    @TempDir
    Path out;

    private static Optional<File> onPath(String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    @BeforeAll
    static void open() {
        Optional<File> binary = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<File> driver = onPath("chromedriver");
        if (binary.isEmpty() || driver.isEmpty()) {
            System.out.println("Skipping the tests of the HTML pages: no chromium with chromedriver is on the PATH.");
            return;
        }
        ChromeOptions options = new ChromeOptions()
                .setBinary(binary.get())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.get())
                        .build(),
                options);
    }

    @BeforeEach
    void needsABrowser() {
        assumeTrue(browser != null, "no chromium with chromedriver is on the PATH");
    }

    @AfterAll
    static void close() {
        if (browser != null) {
            browser.quit();
        }
    }

    private void show(int width) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
        browser.get(out.resolve("index.html").toUri().toString());
    }

    private static String text(String selector) {
        return browser.findElement(By.cssSelector(selector)).getText();
    }

    private static void assertCount(String words) {
        Kit.await(() -> text("#count").contains(words));
    }

    private void assertSound() {
        for (int width : List.of(360, 1280)) {
            show(width);
            assertThat(browser.findElements(By.cssSelector("img, [src], link[rel=stylesheet]")))
                    .isEmpty();
            assertThat(browser.getTitle()).isNotEqualTo("taken");
            assertThat(browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                    .as("fits %d pixels", width)
                    .isEqualTo(true);
        }
    }

    @Test
    void aRunGivesItsVerdictFirstAndKeepsTextAsText() {
        RunFiles.write(Samples.hostile(), out);

        assertSound();
        assertThat(text("h1")).contains("</script><img", "does not conform");
        assertCount("8 of 8");
    }

    @Test
    void twentyThousandCasesAreSearchedFilteredAndLinkedByKeyboard() {
        RunFiles.write(Samples.many(20_000), out);
        show(1280);
        assertCount("50 of 20000");

        browser.findElement(By.cssSelector("a.tile.fail")).sendKeys(Keys.ENTER);
        assertCount("50 of 200 ");
        browser.findElement(By.id("cases")).sendKeys("/");
        browser.switchTo().activeElement().sendKeys("case 19900");
        assertCount("1 of 1 ");
        browser.get(browser.findElement(By.linkText("link to this case")).getAttribute("href"));
        browser.navigate().refresh();

        assertThat(text("#list")).contains("✗ failed", "case 19900", "code: DIV", "{result: 1}", "{result: 2}");
    }

    @Test
    void theThemeCanBeSwitched() {
        RunFiles.write(Samples.many(10), out);
        show(1280);
        WebElement body = browser.findElement(By.tagName("body"));
        String before = body.getCssValue("background-color");

        browser.findElement(By.id("theme")).sendKeys(Keys.ENTER);

        assertThat(body.getCssValue("background-color")).isNotEqualTo(before);
    }

    @Test
    void aComparisonPutsDifferencesFirst() {
        ComparisonReport.write(
                Comparison.of(List.of(Samples.many(10), Samples.hostile())), List.of("a", Samples.HOSTILE), out);

        assertSound();
        assertThat(text("h1")).contains("They differ");
    }

    @Test
    void coverageShowsTheWholeMatrix() {
        List<Case> cases = Kit.cases(
                "cases: [{name: '<img src=x>', code: PUSH_INT 1, expect: {result: 1}}, {name: '<img src=y>', code: NOP, expect: {result: 1}}]");
        CoverageFiles.write(Measurement.of(Kit.RHOLANG, cases, Kit.DEFAULTS), out);

        assertSound();
        assertThat(browser.findElements(By.className("tile"))).hasSize(69);
        assertThat(text(".tile.pass")).contains("PUSH_INT");
    }
}
