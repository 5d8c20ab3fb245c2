package org.vmtck.machines.covm.steps;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import org.vmtck.spec.suite.Script;

/** The Gherkin vocabulary of ICN-COVM. Each {@code {}} is YAML. */
public final class CovmSteps {
    private final Script script;

    public CovmSteps(Script script) {
        this.script = script;
    }

    @When("this program runs:")
    public void run(String code) {
        script.command("run").with("code", script.docString(code));
    }

    @When("this JSON program runs:")
    public void runJson(String json) {
        script.command("run").with("json", script.docString(json));
    }

    @Given("its parameters are {}")
    public void withParameters(String list) {
        script.with("params", script.yaml(list));
    }

    @Given("it has the standard library")
    public void withStdlib() {
        script.with("stdlib", script.yaml("true"));
    }

    @Given("the auth context is {}")
    public void auth(String context) {
        setUp("auth", context);
    }

    @Given("the auth context is:")
    public void authBelow(String context) {
        setUp("auth", context);
    }

    @Given("the backend is {}")
    public void backend(String backend) {
        setUp("backend", backend);
    }

    @Given("there is no auth context")
    public void noAuth() {
        setUp("remove", "[auth]");
    }

    @Given("there is no backend")
    public void noBackend() {
        setUp("remove", "[backend]");
    }

    @Given("the namespace is {}")
    public void namespace(String name) {
        setUp("namespace", name);
    }

    @Given("the time is {}")
    public void time(String seconds) {
        setUp("now", seconds);
    }

    @Then("the stack is {}")
    public void stack(String list) {
        expect("stack", list);
    }

    @Then("the memory is {}")
    public void memory(String variables) {
        expect("memory", variables);
    }

    @Then("the events are {}")
    public void events(String list) {
        expect("events", list);
    }

    @Then("the storage holds {}")
    public void storage(String list) {
        expect("storage", list);
    }

    @Then("the cause is {}")
    public void cause(String cause) {
        expect("cause", cause);
    }

    @Then("the power of {string} is {}")
    public void power(String member, String power) {
        script.command("power").with("member", script.text(member));
        expect("power", power);
    }

    private void setUp(String key, String yaml) {
        script.command("set_up").with(key, script.yaml(yaml));
    }

    private void expect(String field, String yaml) {
        script.expect(field, script.yaml(yaml));
    }
}
