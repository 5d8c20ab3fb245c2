package org.vmtck.machines.robosharp.steps;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import org.vmtck.base.data.Data;
import org.vmtck.machines.robosharp.protocol.Replies;
import org.vmtck.machines.robosharp.syntax.Drawings;
import org.vmtck.spec.suite.Script;

/** The Gherkin vocabulary of RoboSharp. Each {@code {}} is YAML. */
public final class RoboSharpSteps {
    private final Script script;

    public RoboSharpSteps(Script script) {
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

    @Given("its world is:")
    public void withWorld(String drawing) {
        script.with("world", script.docString(drawing));
    }

    @Given("its layout is:")
    public void withLayout(String layout) {
        script.with("layout", script.docString(layout));
    }

    @Given("its profile is {}")
    public void withProfile(String id) {
        script.with("profile", script.yaml(id));
    }

    @Given("its limit is {} step(s)")
    public void withLimit(String count) {
        script.with("max_steps", script.yaml(count));
    }

    @When("it takes a step")
    public void step() {
        script.command("step");
    }

    @When("it takes {} steps")
    public void steps(String count) {
        script.command("step").with("count", script.yaml(count));
    }

    @When("it runs to the end")
    public void runToEnd() {
        script.command("run_to_end");
    }

    @When("the snapshot {string} is taken")
    @When("the snapshot {string} is looked at again")
    public void snapshot(String name) {
        script.command("snapshot").with("name", script.text(name));
    }

    @Then("it is running")
    public void isRunning() {
        expect("status", "running");
    }

    @Then("it has completed")
    public void hasCompleted() {
        expect("status", "completed");
    }

    @Then("it has faulted")
    public void hasFaulted() {
        expect("status", "faulted");
    }

    @Then("it is rejected")
    public void isRejected() {
        expect("status", "rejected");
    }

    @Then("the output is {}")
    public void output(String list) {
        expect("stdout", list);
    }

    @Then("the output comes from {}")
    public void outputPlaces(String list) {
        expect("stdout_at", list);
    }

    @Then("{} step(s) has/have run")
    public void stepsRun(String count) {
        expect("steps", count);
    }

    @Then("the next instruction is {}")
    public void next(String place) {
        expect("next", place);
    }

    @Then("the fault is at {}")
    public void faultAt(String place) {
        expect("fault_at", place);
    }

    @Then("the world is:")
    public void world(String drawing) {
        Data.Fields drawn = Replies.of(Drawings.read(drawing));
        script.expect("robot", drawn.fields("robot").without("inventory")).expect("items", drawn.get("items"));
    }

    @Then("the robot is {}")
    public void robot(String fields) {
        expect("robot", fields);
    }

    @Then("the items are {}")
    public void items(String list) {
        expect("items", list);
    }

    @Then("the frames are {}")
    public void frames(String list) {
        expect("frames", list);
    }

    @Then("the heap is {}")
    public void heap(String list) {
        expect("heap", list);
    }

    private void expect(String field, String yaml) {
        script.expect(field, script.yaml(yaml));
    }
}
