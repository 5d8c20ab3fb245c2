package org.vmtck.machines.telltale;

import static io.cucumber.junit.platform.engine.Constants.GLUE_PROPERTY_NAME;

import org.junit.platform.suite.api.AfterSuite;
import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.SelectDirectories;
import org.junit.platform.suite.api.Suite;
import org.vmtck.scenarios.Playback;

@Suite
@SelectDirectories("features/telltale")
@ConfigurationParameter(key = GLUE_PROPERTY_NAME, value = Playback.GLUE + "org.vmtck.machines.telltale.steps")
class TelltaleScenariosTest {
    @AfterSuite
    static void everyScenarioWasPlayed() {
        Playback.assertAllWerePlayed("telltale");
    }
}
