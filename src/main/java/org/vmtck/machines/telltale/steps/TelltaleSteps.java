package org.vmtck.machines.telltale.steps;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.LinkedHashMap;
import java.util.Map;
import org.vmtck.base.data.Data;
import org.vmtck.spec.suite.Script;

/** The Gherkin vocabulary of Telltale. Each {@code {}} is YAML. */
public final class TelltaleSteps {
    private final Script script;
    private final Map<String, Data> roles = new LinkedHashMap<>();

    public TelltaleSteps(Script script) {
        this.script = script;
    }

    @Given("the configuration is {}")
    public void config(String settings) {
        setUp("config", settings);
    }

    @Given("{word} follows {string}")
    public void compiled(String role, String type) {
        roles.put(role, script.text(type));
    }

    @Given("{word} has the type {string} and runs:")
    public void written(String role, String type, String code) {
        roles.put(role, script.mapping(Map.of("type", script.text(type), "code", script.docString(code))));
    }

    @When("the session is loaded")
    public void load() {
        script.command("set_up").with("image", script.mapping(roles));
        roles.clear();
    }

    @Given("the handler is {}")
    public void handler(String entries) {
        setUp("handler", entries);
    }

    @When("the host writes {}")
    public void write(String writes) {
        setUp("write", writes);
    }

    @When("the host injects {}")
    public void inject(String values) {
        setUp("inject", values);
    }

    @When("the host pauses {}")
    public void pause(String names) {
        setUp("pause", names);
    }

    @When("the host resumes {}")
    public void resume(String names) {
        setUp("resume", names);
    }

    @When("the VM runs")
    public void run() {
        command("run");
    }

    @When("the VM runs for {} rounds")
    public void runFor(String rounds) {
        command("run").with("rounds", script.yaml(rounds));
    }

    @When("the VM takes a step")
    public void step() {
        command("step");
    }

    @Then("the result is {}")
    public void result(String result) {
        expect("result", result);
    }

    @Then("the tick is {}")
    public void tick(String tick) {
        expect("tick", tick);
    }

    @Then("the events are {}")
    public void events(String list) {
        expect("events", list);
    }

    @Then("it has emitted {}")
    public void emitted(String byKind) {
        expect("emitted", byKind);
    }

    @Then("the statuses are {}")
    public void statuses(String list) {
        expect("statuses", list);
    }

    @Then("the coroutines hold {}")
    public void coroutines(String byId) {
        expect("coroutines", byId);
    }

    @Then("the sessions hold {}")
    public void sessions(String byId) {
        expect("sessions", byId);
    }

    @Then("the handler was called with {}")
    public void calls(String list) {
        expect("calls", list);
    }

    /** Roles that are still waiting are loaded first. */
    private Script command(String name) {
        if (!roles.isEmpty()) {
            load();
        }
        return script.command(name);
    }

    private void setUp(String key, String yaml) {
        (key.equals("config") ? script.command("set_up") : command("set_up")).with(key, script.yaml(yaml));
    }

    private void expect(String field, String yaml) {
        script.expect(field, script.yaml(yaml));
    }
}
