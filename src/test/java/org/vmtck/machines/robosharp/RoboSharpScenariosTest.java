package org.vmtck.machines.robosharp;

import static io.cucumber.junit.platform.engine.Constants.GLUE_PROPERTY_NAME;

import org.junit.platform.suite.api.AfterSuite;
import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.SelectDirectories;
import org.junit.platform.suite.api.Suite;
import org.vmtck.scenarios.Playback;

@Suite
@SelectDirectories("features/robosharp")
@ConfigurationParameter(key = GLUE_PROPERTY_NAME, value = Playback.GLUE + "org.vmtck.machines.robosharp.steps")
class RoboSharpScenariosTest {
    @AfterSuite
    static void everyScenarioWasPlayed() {
        Playback.assertAllWerePlayed("robosharp");
    }
}
