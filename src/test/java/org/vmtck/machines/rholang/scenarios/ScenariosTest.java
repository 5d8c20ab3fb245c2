package org.vmtck.machines.rholang.scenarios;

import static io.cucumber.junit.platform.engine.Constants.GLUE_PROPERTY_NAME;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.platform.suite.api.AfterSuite;
import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.IncludeEngines;
import org.junit.platform.suite.api.SelectDirectories;
import org.junit.platform.suite.api.Suite;
import org.vmtck.Kit;
import org.vmtck.spec.Case;

/** The built-in scenarios, through Cucumber's own JUnit engine. */
@Suite
@IncludeEngines("cucumber")
@SelectDirectories("features/rholang")
@ConfigurationParameter(
        key = GLUE_PROPERTY_NAME,
        value = "org.vmtck.gherkin, org.vmtck.machines.rholang.steps, org.vmtck.machines.rholang.scenarios")
class ScenariosTest {
    // A stray filter in the environment would otherwise leave this green with nothing played.
    @AfterSuite
    static void everyScenarioWasPlayed() {
        assertThat(Playback.PLAYED.get())
                .isEqualTo(Kit.builtIn().stream()
                        .filter(each -> each.source() == Case.Source.GHERKIN)
                        .count());
    }
}
