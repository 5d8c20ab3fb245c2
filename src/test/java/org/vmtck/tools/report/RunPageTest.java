package org.vmtck.tools.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.vmtck.Kit;
import org.vmtck.machines.rholang.second.Bug;
import org.vmtck.play.results.Results;

/** The ways through a run's page, by the keyboard. */
class RunPageTest {
    private static final String SUITE = """
            cases:
              - {name: "joins 'two' lists", rules: [CONCAT.2], code: "LOAD_LOCAL 0\\nLOAD_LOCAL 1\\nCONCAT\\nNOP", locals: [[1], [2]], expect: {result: [1, 2]}}
              - {name: joins strings, rules: [CONCAT.1], code: "LOAD_LOCAL 0\\nLOAD_LOCAL 1\\nCONCAT", locals: [tea, pot], expect: {result: teapot}}
              - {name: adds, rules: [ADD.1], code: "PUSH_INT 4711\\nPUSH_INT 1\\nADD", expect: {result: 4712}}
              - {name: refuses a plain name, rules: [KIND.3], steps: [{do: tell, kind: 1, name: plain, value: 1, expect: {fault: KindMismatch}}]}
            """;

    @RegisterExtension
    final Browser browser = new Browser();

    @TempDir
    Path out;

    private void open(Results results) {
        RunFiles.write(results, out);
        browser.open(out.resolve("index.html"));
    }

    private void openARunWithTwoBugs() {
        open(Samples.played(
                Kit.cases(SUITE),
                Samples.second(
                        Samples.inspectable("second", "1"),
                        Bug.CONCAT_JOINS_LISTS_BACKWARD,
                        Bug.UPSTREAM_IGNORES_KINDS)));
    }

    private void search(String words) {
        browser.find("#cases input").sendKeys(Keys.chord(Keys.CONTROL, "a"), words);
    }

    @Test
    void theVerdictComesFirstAndTextStaysText() {
        open(Samples.hostile());

        assertThat(browser.text("h1")).contains("</script><img", "does not conform");
        browser.follow("2 failed");
        browser.press("#list summary");
        assertThat(browser.text("#list")).contains("</script><img", "`c`");
        browser.assertSound();
    }

    @Test
    void aRedTileLeadsToTheInstructionAndTheCommand() {
        openARunWithTwoBugs();
        assertThat(browser.texts(".tile.fail b")).containsExactly("KIND", "CONCAT");
        assertThat(browser.text("#causes")).doesNotContain("`");
        browser.assertSound();

        browser.press(".tile.fail[href$=CONCAT]");
        assertThat(browser.focused().getText()).isEqualTo("Cases");
        browser.press("#list summary");
        assertThat(browser.texts("#list .trace .fail td"))
                .containsExactly("0002: CONCAT", "stack: [[1, 2]]", "stack: [[2, 1]]");
        assertThat(browser.texts("#list .copyable pre"))
                .containsExactly(
                        "suite.yaml::joins 'two' lists",
                        "vmtck run suite.yaml --id 'suite.yaml::joins '\\''two'\\'' lists' -- ./my-vm");
        browser.press("#list [data-copy]");
        browser.awaitText("#list [data-copy]", "ed");

        browser.follow("Its cause");
        assertThat(browser.focused().getText()).contains("CONCAT.2");
        browser.press(".tile.fail[href$=CONCAT]");
        assertThat(browser.texts("#list summary")).hasSize(2);
    }

    @Test
    void aViewSurvivesAReloadAndTheWayBack() {
        openARunWithTwoBugs();
        browser.find("body").sendKeys("/");
        browser.focused().sendKeys("suite.yaml");
        assertThat(browser.texts("#list summary")).hasSize(4);
        search("4711");
        assertThat(browser.texts("#list summary")).singleElement().asString().contains("adds");
        search("load_local");
        browser.find("select[name=verdict]").sendKeys("passed");
        assertThat(browser.focused().getDomAttribute("name")).isEqualTo("verdict");

        browser.driver().navigate().refresh();
        assertThat(browser.texts("#list summary")).singleElement().asString().contains("joins strings");
        browser.follow("Rules");
        browser.assertSound();
        browser.driver().navigate().back();
        browser.awaitText("#list", "joins strings");
        browser.driver().navigate().back();
        browser.awaitText("#cases .count", "2 of 2");
    }

    @Test
    void theThemeIsRemembered() {
        open(Samples.many(1));
        String before = browser.find("body").getCssValue("background-color");

        browser.press("#theme");
        browser.driver().navigate().refresh();

        assertThat(browser.find("body").getCssValue("background-color")).isNotEqualTo(before);
    }

    @Test
    void ofManyCasesOnlyAPageIsDrawn() {
        open(Samples.many(20_000));

        browser.press(".tile.fail");
        browser.find("select[name=verdict]").sendKeys("failed");
        assertThat(browser.text("#cases .count")).contains("50 of 200 ");
        browser.press("#more");
        assertThat(browser.focused().getText()).contains("case 5000");
        search("\"case 19900\"");
        browser.follow("Link to this case");
        browser.driver().navigate().refresh();

        assertThat(browser.text("#list"))
                .contains(
                        "✗ failed",
                        "case 19900",
                        "code: DIV",
                        "{result: 1}",
                        "{result: 2}",
                        "traces only some of its failures");
    }
}
