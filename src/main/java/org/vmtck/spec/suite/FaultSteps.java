package org.vmtck.spec.suite;

import io.cucumber.java.en.Then;
import org.vmtck.spec.Protocol;

/** The steps that every machine's scenarios have. */
public final class FaultSteps {
    private final Script script;

    public FaultSteps(Script script) {
        this.script = script;
    }

    @Then("it faults with {}")
    public void faultsWith(String faultClass) {
        script.expect(Protocol.FAULT, script.yaml(faultClass));
    }

    @Then("it faults")
    public void faults() {
        faultsWith(Protocol.ANY_FAULT);
    }

    @Then("it may fault")
    public void mayFault() {
        faultsWith(Protocol.MAYBE_FAULT);
    }
}
