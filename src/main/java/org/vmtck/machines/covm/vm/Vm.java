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
public final class Vm {
    final OperandStack stack = new OperandStack();
    final Memory memory = new Memory();
    final Map<String, Op.Def> functions = new HashMap<>();
    final Delegations delegations = new Delegations();
    final Host host = new Host();

    private final List<State.Event> events = new ArrayList<>();

    public Host host() {
        return host;
    }

    public OperandStack stack() {
        return stack;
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

    public int openCalls() {
        return memory.openCalls();
    }

    /** For a host that has taken them. */
    public void forgetEvents() {
        events.clear();
    }

    List<State.Event> events() {
        return events;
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
