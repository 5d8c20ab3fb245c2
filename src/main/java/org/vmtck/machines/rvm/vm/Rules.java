package org.vmtck.machines.rvm.vm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.vmtck.machines.rvm.api.Value;

/** Calls rules, and keeps the two caches of one execution. */
final class Rules {
    /** The document's evaluation cache, by full path. */
    final Map<Value, Value> evaluated = new TreeMap<>(Value.ORDER);

    private final Execution execution;
    private final Map<Integer, Value> cache = new HashMap<>();

    Rules(Execution execution) {
        this.execution = execution;
    }

    /** CallRule and FunctionCall. The arguments are absent for the first. */
    void call(int dest, int index, Optional<List<Value>> arguments, Frame caller) {
        known(index)
                .ifPresentOrElse(
                        result -> caller.set(dest, result),
                        () -> enter(
                                index,
                                arguments,
                                !execution.settings().suspendable(),
                                result -> caller.set(dest, result)));
    }

    /** The result of a rule that need not run. */
    Optional<Value> known(int index) {
        return Optional.ofNullable(cache.get(index));
    }

    void lookUp(int index, Consumer<Value> receiver) {
        enter(index, Optional.empty(), true, receiver);
    }

    /** Opens the rule's frame. Once that has closed again, the receiver gets the result. */
    private void enter(int index, Optional<List<Value>> arguments, boolean isNative, Consumer<Value> receiver) {
        RuleInfo rule = rule(index);
        new RuleCall(execution, rule, arguments, isNative, result -> {
                    if (rule.numParams().isEmpty()) {
                        cache.put(index, execution.meter.kept(result));
                    }
                    receiver.accept(result);
                })
                .begin();
    }

    private RuleInfo rule(int index) {
        if (index >= execution.program().rules().size()) {
            throw Faults.outOfBounds(FaultClass.RULE_INDEX_OUT_OF_BOUNDS, "Rule", index);
        }
        return execution.program().rules().get(index);
    }
}
