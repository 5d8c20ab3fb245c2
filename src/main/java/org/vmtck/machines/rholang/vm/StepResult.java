package org.vmtck.machines.rholang.vm;

import org.vmtck.machines.rholang.api.Value;

/** What an instruction asks of the loop that drives it. */
sealed interface StepResult {
    StepResult NEXT = new Next();
    StepResult STOP = new Stop();

    record Next() implements StepResult {}

    record Stop() implements StepResult {}

    record Jump(int target) implements StepResult {}

    record Eval(Value value) implements StepResult {}
}
