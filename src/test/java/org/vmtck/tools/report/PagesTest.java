package org.vmtck.tools.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** A run's page in a browser. */
class PagesTest {
    @RegisterExtension
    final Browser browser = new Browser();

    @TempDir
    Path out;

    @Test
    void aRunGivesItsVerdictFirstAndKeepsTextAsText() {
        RunFiles.write(Samples.hostile(), out);
        browser.open(out.resolve("index.html"));

        assertThat(browser.text("h1")).contains("</script><img", "does not conform");
        browser.assertSound();
    }
}
