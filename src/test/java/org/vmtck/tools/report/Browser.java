package org.vmtck.tools.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.vmtck.Kit;

/** One headless browser for all tests of pages, which are skipped where the PATH has no Chromium and ChromeDriver. */
final class Browser implements BeforeEachCallback {
    static final int PHONE = 320;
    static final int DESK = 1280;

    private static final String AXE = """
            const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
            return axe.run({ runOnly: tags, resultTypes: ["violations"] })
              .then(found => found.violations.map(each => each.id + ": " + each.nodes[0].html));""";

    private static final String CUT_OFF = """
            return [...document.querySelectorAll("html, main *")]
              .filter(each => each.clientWidth > 1 && each.scrollWidth > each.clientWidth + 1)
              .map(each => each.cloneNode().outerHTML);""";

    private ChromeDriver driver;

    private record Session(ChromeDriver driver) implements AutoCloseable {
        @Override
        public void close() {
            driver.quit();
        }
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        Optional<File> binary = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<File> service = onPath("chromedriver");
        assumeTrue(binary.isPresent() && service.isPresent(), "no chromium with chromedriver is on the PATH");
        driver = context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .computeIfAbsent(Session.class, unused -> start(binary.get(), service.get()), Session.class)
                .driver();
        resize(DESK);
    }

    ChromeDriver driver() {
        return driver;
    }

    /** Loads the page afresh. */
    void open(Path page) {
        driver.get("about:blank");
        driver.get(page.toUri().toString());
    }

    void resize(int width) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    /** What can be seen of it. */
    String text(String selector) {
        return find(selector).getText();
    }

    List<String> texts(String selector) {
        return driver.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }

    /** Follows a link, or opens a fold, by the keyboard. */
    void press(String selector) {
        find(selector).sendKeys(Keys.ENTER);
    }

    void follow(String linkText) {
        driver.findElement(By.partialLinkText(linkText)).sendKeys(Keys.ENTER);
    }

    WebElement focused() {
        return driver.switchTo().activeElement();
    }

    void awaitText(String selector, String words) {
        Kit.await(() -> text(selector).contains(words));
    }

    /** What is shown fetches nothing, runs no foreign text, is whole on a phone, and meets WCAG AA in both themes. */
    void assertSound() {
        assertThat(driver.findElements(By.cssSelector("img, [src], link[rel=stylesheet]")))
                .isEmpty();
        assertThat(driver.getTitle()).isNotEqualTo("taken");
        if (Boolean.TRUE.equals(driver.executeScript("return !window.axe"))) {
            driver.executeScript(axe());
        }
        for (int width : List.of(PHONE, DESK)) {
            resize(width);
            driver.executeScript("document.documentElement.classList.toggle('dark')");
            assertThat(driver.executeScript(CUT_OFF))
                    .as("cut off at %d pixels", width)
                    .isEqualTo(List.of());
            assertThat(driver.executeScript(AXE))
                    .as("violations at %d pixels", width)
                    .isEqualTo(List.of());
        }
    }

    private static String axe() {
        try (InputStream in = Browser.class.getResourceAsStream("/axe.min.js")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<File> onPath(String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    private static Session start(File binary, File service) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(binary)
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
        return new Session(new ChromeDriver(
                new ChromeDriverService.Builder().usingDriverExecutable(service).build(), options));
    }
}
