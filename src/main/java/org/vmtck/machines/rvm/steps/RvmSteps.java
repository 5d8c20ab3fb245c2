package org.vmtck.machines.rvm.steps;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.Map;
import org.vmtck.base.data.Data;
import org.vmtck.machines.rvm.protocol.Commands;
import org.vmtck.spec.suite.Script;

/** The Gherkin vocabulary of the RVM. Each {@code {}} is YAML. */
public final class RvmSteps {
    private final Script script;

    public RvmSteps(Script script) {
        this.script = script;
    }

    @When("this program runs:")
    public void run(String code) {
        script.command("run").with("code", script.docString(code));
    }

    @Given("the program:")
    public void load(String code) {
        script.command("load").with("code", script.docString(code));
    }

    @When("the VM is configured")
    public void configure() {
        script.command("configure");
    }

    @Given("its data is {}")
    public void data(String value) {
        with("data", value);
    }

    @Given("its input is {}")
    public void input(String value) {
        with("input", value);
    }

    @Given("its context is {}")
    public void context(String value) {
        with("context", value);
    }

    @Given("its responses are {}")
    public void responses(String list) {
        with("responses", list);
    }

    @Given("its breakpoints are {}")
    public void breakpoints(String list) {
        with("breakpoints", list);
    }

    @Given("its limit is {} instruction(s)")
    public void limit(String count) {
        with("max_instructions", count);
    }

    @Given("it is suspendable")
    public void suspendable() {
        with("mode", Commands.SUSPENDABLE);
    }

    @Given("it is in step mode")
    public void stepping() {
        with("step", "true");
    }

    @Given("it is strict")
    public void strict() {
        with("strict", "true");
    }

    @When("it is executed")
    public void execute() {
        script.command("execute");
    }

    @When("the entry point {string} is executed")
    public void executeByName(String name) {
        script.command("execute").with("entry", script.text(name));
    }

    @When("entry point {} is executed")
    public void executeByIndex(String index) {
        script.command("execute").with("entry_index", script.yaml(index));
    }

    @When("it is resumed")
    public void resume() {
        script.command("resume");
    }

    @When("it is resumed with {}")
    public void resumeWith(String value) {
        script.command("resume").with("value", script.yaml(value));
    }

    @When("it is saved and loaded again")
    public void reload() {
        script.command("reload");
    }

    @When("it is saved, cut to {} byte(s) and loaded again")
    public void reloadCut(String length) {
        script.command("reload").with("length", script.yaml(length));
    }

    @When("it is saved, overwritten at {} with {string} and loaded again")
    public void reloadOverwritten(String at, String hex) {
        script.command("reload")
                .with("overwrite", script.mapping(Map.of("at", script.yaml(at), "bytes", script.text(hex))));
    }

    @Then("the result is {}")
    public void result(String value) {
        expect("result", value);
    }

    @Then("the state is {}")
    public void state(String state) {
        expect("state", state);
    }

    @Then("the registers are {}")
    public void registers(String list) {
        expect("registers", list);
    }

    @Then("the load is {}")
    public void outcome(String outcome) {
        expect("outcome", outcome);
    }

    @Then("the entry points are {}")
    public void entryPoints(String list) {
        expect("entry_points", list);
    }

    @Then("it awaits {} with the argument {}")
    public void awaits(String identifier, String argument) {
        pauses(Map.of(
                "reason",
                script.text("host-await"),
                "identifier",
                script.yaml(identifier),
                "argument",
                script.yaml(argument)));
    }

    @Then("it pauses after a step")
    public void pausesAfterAStep() {
        pauses(Map.of("reason", script.text("step")));
    }

    @Then("it pauses after the step at {}")
    public void pausesAfterTheStep(String pc) {
        pauses(Map.of("reason", script.text("step"), "pc", script.yaml(pc)));
    }

    @Then("it pauses at the breakpoint {}")
    public void pausesAtTheBreakpoint(String pc) {
        pauses(Map.of("reason", script.text("breakpoint"), "pc", script.yaml(pc)));
    }

    @Then("the VM is ready")
    public void isReady() {
        is("ready");
    }

    @Then("the VM is suspended")
    public void isSuspended() {
        is("suspended");
    }

    @Then("the VM is completed")
    public void isCompleted() {
        is("completed");
    }

    @Then("the VM is in error")
    public void isInError() {
        is("error");
    }

    private void is(String state) {
        script.command("get_state").expect("state", script.text(state));
    }

    private void pauses(Map<String, Data> suspension) {
        script.expect("suspension", script.mapping(suspension));
    }

    private void with(String setting, String yaml) {
        script.with(setting, script.yaml(yaml));
    }

    private void expect(String field, String yaml) {
        script.expect(field, script.yaml(yaml));
    }
}
