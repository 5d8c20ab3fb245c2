package org.vmtck.machines.rholang.steps;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vmtck.base.data.Data;
import org.vmtck.spec.suite.Script;

/** The Gherkin vocabulary of the Rholang machine. Each {@code {}} is YAML. */
public final class RholangSteps {
    private static final Set<String> TEXT_COLUMNS = Set.of("ref", "code");

    private final Script script;

    public RholangSteps(Script script) {
        this.script = script;
    }

    @When("this code runs:")
    public void run(String code) {
        script.command("run").with("code", script.docString(code));
    }

    @Given("the process {string}:")
    public void create(String ref, String code) {
        onProcess("create", ref).with("code", script.docString(code));
    }

    @Given("its locals are {}")
    public void withLocals(String list) {
        script.with("locals", script.yaml(list));
    }

    @Given("its strings are {}")
    public void withStrings(String list) {
        script.with("strings", script.yaml(list));
    }

    @Given("its constants are {}")
    public void withConstants(String list) {
        script.with("constants", script.yaml(list));
    }

    @Given("its parameters are {}")
    public void withParameters(String list) {
        script.with("parameters", script.yaml(list));
    }

    @Given("it starts in the state {}")
    public void withState(String state) {
        script.with("state", script.yaml(state));
    }

    @When("{string} is executed")
    public void execute(String ref) {
        onProcess("execute", ref);
    }

    @When("{string} is put in the state {}")
    public void setState(String ref, String state) {
        onProcess("set_state", ref).with("state", script.yaml(state));
    }

    @When("the processes {} are executed in parallel")
    public void executeReady(String refs) {
        script.command("execute_ready").with("refs", script.yaml(refs));
    }

    @When("{string} is drained with kind {}")
    public void drain(String name, String kind) {
        onEntry("drain", name).with("kind", script.yaml(kind));
    }

    @When("{} is told on {string}")
    public void tell(String value, String name) {
        onEntry("tell", name).with("value", script.yaml(value));
    }

    @When("{} is told on {string} with kind {}")
    public void tellWithKind(String value, String name, String kind) {
        onEntry("tell", name).with("value", script.yaml(value)).with("kind", script.yaml(kind));
    }

    @When("a Par of these processes is told on {string}:")
    public void tellPar(String name, DataTable table) {
        List<Data.Fields> processes =
                table.entries().stream().map(this::process).toList();
        onEntry("tell", name).with("value", script.mapping(Map.of("par", script.list(processes))));
    }

    @When("{string} is asked")
    public void ask(String name) {
        onEntry("ask", name);
    }

    @When("{string} is asked with kind {}")
    public void askWithKind(String name, String kind) {
        onEntry("ask", name).with("kind", script.yaml(kind));
    }

    @When("{string} is peeked")
    public void peek(String name) {
        onEntry("peek", name);
    }

    @When("{string} is peeked with kind {}")
    public void peekWithKind(String name, String kind) {
        onEntry("peek", name).with("kind", script.yaml(kind));
    }

    @When("{string} is registered as a process in the state {}")
    public void registerProcess(String name, String state) {
        onEntry("register_process", name).with("state", script.yaml(state));
    }

    @When("{string} is updated to the state {}")
    public void updateProcess(String name, String state) {
        onEntry("update_process", name).with("state", script.yaml(state));
    }

    @When("the process state of {string} is read")
    public void getProcessState(String name) {
        onEntry("get_process_state", name);
    }

    @When("{string} is set to the value {}")
    public void setValue(String name, String value) {
        onEntry("set_value", name).with("value", script.yaml(value));
    }

    @When("the value of {string} is read")
    public void getValue(String name) {
        onEntry("get_value", name);
    }

    @When("the RSpace is reset")
    public void reset() {
        script.command("reset");
    }

    @Then("the result is {}")
    public void result(String value) {
        expect("result", value);
    }

    @Then("the answer is empty")
    public void empty() {
        expect("empty", "true");
    }

    @Then("the state is {}")
    public void state(String state) {
        expect("state", state);
    }

    @Then("the states are {}")
    public void states(String list) {
        expect("states", list);
    }

    @Then("the events are {}")
    public void events(String list) {
        expect("events", list);
    }

    @Then("the drained processes are {}")
    public void drained(String refs) {
        expect("ready", refs);
    }

    @Then("the stack is {}")
    public void stack(String list) {
        expect("stack", list);
    }

    @Then("the locals are {}")
    public void locals(String list) {
        expect("locals", list);
    }

    @Then("{string} is solved")
    public void solved(String name) {
        onEntry("is_solved", name).expect("result", script.yaml("true"));
    }

    @Then("{string} is unsolved")
    public void unsolved(String name) {
        onEntry("is_solved", name).expect("result", script.yaml("false"));
    }

    @Then("{string} is ready")
    public void ready(String ref) {
        onProcess("is_ready", ref).expect("result", script.yaml("true"));
    }

    @Then("{string} is not ready")
    public void notReady(String ref) {
        onProcess("is_ready", ref).expect("result", script.yaml("false"));
    }

    @Then("the entry {string} is {}")
    public void entry(String name, String entry) {
        onEntry("get_entry", name).expect("entry", script.yaml(entry));
    }

    @Then("there is no entry {string}")
    public void noEntry(String name) {
        onEntry("get_entry", name).expect("empty", script.yaml("true"));
    }

    private Script onProcess(String command, String ref) {
        return script.command(command).with("ref", script.text(ref));
    }

    private Script onEntry(String command, String name) {
        return script.command(command).with("name", script.text(name));
    }

    private void expect(String field, String yaml) {
        script.expect(field, script.yaml(yaml));
    }

    private Data.Fields process(Map<String, String> row) {
        Map<String, Data> fields = new LinkedHashMap<>(Map.of("code", script.text("")));
        row.forEach((column, cell) -> {
            if (cell != null) {
                fields.put(
                        String.valueOf(column),
                        TEXT_COLUMNS.contains(String.valueOf(column)) ? script.text(cell) : script.yaml(cell));
            }
        });
        return script.mapping(fields);
    }
}
