package org.vmtck.machines.covm.vm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vmtck.machines.covm.api.Fault;
import org.vmtck.machines.covm.api.FaultClass;
import org.vmtck.machines.covm.api.State;

/** The document's core components. All of them last from one run to the next. */
public record Vm(
        OperandStack stack,
        Memory memory,
        Map<String, Op.Def> functions,
        Delegations delegations,
        Host host,
        List<State.Event> events) {
    public Vm() {
        this(new OperandStack(), new Memory(), new HashMap<>(), new Delegations(), new Host(), new ArrayList<>());
    }

    /** PARAM.1. */
    public void preset(String key, String value) {
        memory.store(key, Numbers.parse(value).orElse(value.getBytes(UTF_8).length));
    }

    /** LIQUID_DELEGATE.6. */
    public double power(String member) {
        return delegations.represented(member).stream()
                .mapToDouble(each -> memory.current().getOrDefault(each + "_power", 1.0))
                .sum();
    }

    public State snapshot() {
        return new State(stack.values(), memory.current(), events, host.stored());
    }

    /** Opens the call's memory, and answers the function whose body is to run. */
    Op.Def call(String name) {
        Op.Def function = functions.get(name);
        if (function == null) {
            throw new Fault(FaultClass.FUNCTION_NOT_FOUND, "there is no function " + name);
        }
        memory.enter(function.params(), stack);
        return function;
    }
}
