package org.vmtck.machines.rvm.vm;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.vmtck.machines.rvm.api.Value;

/** One call of a rule, as it goes through its definitions and their bodies. */
public final class RuleCall {
    public static final int MOST_NATIVE_CALLS = 16;

    private final Execution execution;
    private final RuleInfo rule;
    private final List<Value> arguments;
    private final int keptRegisters;
    private final int nativeDepth;
    private final Consumer<Value> receiver;
    private final Frame frame;
    private int definition;
    private int body;
    private boolean isDestructuring;
    private Value remembered = Value.UNDEFINED;

    public record Place(int definition, int body, boolean isDestructuring) {}

    /** A native call is one that the real VM makes on its own stack, and not in a frame that can suspend. */
    RuleCall(
            Execution execution,
            RuleInfo rule,
            Optional<List<Value>> arguments,
            boolean isNative,
            Consumer<Value> receiver) {
        this.execution = execution;
        this.rule = rule;
        this.arguments = arguments.orElse(List.of());
        this.keptRegisters = arguments.map(given -> given.size() + 1).orElse(isComplete() ? 0 : 1); // RULE.11
        this.nativeDepth =
                execution.frame().call.map(caller -> caller.nativeDepth).orElse(0) + (isNative ? 1 : 0);
        this.receiver = receiver;
        this.frame = new Frame(rule.numRegisters(), Optional.of(this));
    }

    void begin() {
        if (rule.definitions().isEmpty()) { // the compiler gives a rule that is only a default no registers
            execution.push(frame);
            finishWith(Value.UNDEFINED);
            return;
        }
        if (execution.dialect().has(Change.CALL_DEPTH_LIMIT)
                && nativeDepth > MOST_NATIVE_CALLS
                && !rule.definitions().isEmpty()) {
            throw new Fault(FaultClass.RULE_CALL_DEPTH_EXCEEDED, "Rule call depth exceeded limit " + MOST_NATIVE_CALLS);
        }
        if (rule.resultReg() >= rule.numRegisters()) {
            throw Faults.outOfBounds(FaultClass.REGISTER_INDEX_OUT_OF_BOUNDS, "Register", rule.resultReg());
        }
        for (int i = 0; i < Math.min(arguments.size(), frame.size() - 1); i++) {
            frame.set(i + 1, arguments.get(i));
        }
        execution.push(frame);
        startBody();
    }

    /** RuleInit. */
    void initialise(int register) {
        if (isComplete()) {
            frame.set(register, Value.UNDEFINED);
        } else if (definition == 0 && body == 0) {
            frame.set(register, fallback());
        }
    }

    void blockEnded() {
        if (isDestructuring) {
            isDestructuring = false;
            frame.pc = rule.definitions().get(definition).get(body);
            return;
        }
        Value result = frame.get(rule.resultReg());
        if ((isComplete() || rule.numParams().isPresent()) && !(result instanceof Value.Undefined)) {
            if (remembered instanceof Value.Undefined) {
                remembered = result;
            } else if (!execution.meter.areEqual(remembered, result)) {
                deliver(Value.UNDEFINED); // RULE.5
                return;
            }
            if (rule.earlyExitOnFirstSuccess()) { // RULE.20
                finish();
                return;
            }
        }
        if (isComplete() || rule.isElse(definition, body + 1)) { // RULE.19
            nextDefinition();
        } else {
            nextBody(); // RULE.18
        }
    }

    void blockFailed() {
        if (isDestructuring) { // RULE.14
            nextDefinition();
        } else {
            nextBody();
        }
    }

    private void finish() {
        finishWith(remembered instanceof Value.Undefined ? frame.get(rule.resultReg()) : remembered); // RULE.13
    }

    void finishWith(Value result) {
        deliver(result instanceof Value.Undefined ? fallback() : result);
    }

    public RuleInfo rule() {
        return rule;
    }

    /** The value on which the definitions so far agree. */
    public Value remembered() {
        return remembered;
    }

    public Place place() {
        return new Place(definition, body, isDestructuring);
    }

    private void nextDefinition() {
        body = rule.definitions().get(definition).size();
        startBody();
    }

    private void nextBody() {
        body++;
        startBody();
    }

    private void startBody() {
        while (definition < rule.definitions().size()
                && body >= rule.definitions().get(definition).size()) {
            body = 0;
            definition++;
        }
        if (definition == rule.definitions().size()) {
            finish();
            return;
        }
        execution.meter.step();
        frame.reset(keptRegisters);
        OptionalInt block = definition < rule.destructuringBlocks().size()
                ? rule.destructuringBlocks().get(definition)
                : OptionalInt.empty();
        isDestructuring = block.isPresent();
        frame.pc = block.orElse(rule.definitions().get(definition).get(body));
    }

    private void deliver(Value result) {
        execution.pop(result);
        receiver.accept(result);
    }

    private boolean isComplete() {
        return rule.isComplete();
    }

    private Value fallback() {
        List<Value> literals = execution.program().literals();
        boolean takesItsDefault = isComplete()
                || (rule.definitions().isEmpty() && execution.dialect().has(Change.DEFAULT_OF_ANY_RULE));
        return rule.defaultLiteralIndex().stream()
                .filter(index -> takesItsDefault && index < literals.size())
                .mapToObj(literals::get)
                .findAny()
                .orElse(
                        switch (rule.type()) {
                            case PARTIAL_SET -> Containers.EMPTY_SET;
                            case PARTIAL_OBJECT -> Containers.EMPTY_OBJECT;
                            case COMPLETE -> Value.UNDEFINED;
                        });
    }
}
