package org.vmtck.spec.folder;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import org.vmtck.spec.suite.Script;

/** The Gherkin vocabulary of a machine in a folder. Each {@code {}} is YAML. */
public final class GeneralSteps {
    private final Script script;

    public GeneralSteps(Script script) {
        this.script = script;
    }

    @When("the command {word} is sent")
    public void send(String command) {
        script.command(command);
    }

    @Given("its {word} is {}")
    public void with(String argument, String value) {
        script.with(argument, script.yaml(value));
    }

    @Given("its {word} is:")
    public void withText(String argument, String text) {
        script.with(argument, script.docString(text));
    }

    @Then("the reply's {word} is {}")
    public void expect(String field, String value) {
        script.expect(field, script.yaml(value));
    }
}
