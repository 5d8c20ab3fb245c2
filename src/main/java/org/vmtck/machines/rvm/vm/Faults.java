package org.vmtck.machines.rvm.vm;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.vmtck.machines.rvm.api.Value;

/** The faults that several places raise. The real VM's own suites match parts of these texts. */
public final class Faults {
    private Faults() {}

    public static Fault responseMissing(Value identifier) {
        return new Fault(
                FaultClass.HOST_AWAIT_RESPONSE_MISSING,
                "HostAwait executed but no response provided for " + Rendering.of(identifier));
    }

    static <T> T row(List<T> table, int index, FaultClass otherwise) {
        if (index >= table.size()) {
            throw noRow(index, otherwise);
        }
        return table.get(index);
    }

    static Fault outOfBounds(FaultClass faultClass, String what, int index) {
        return new Fault(faultClass, what + " index " + index + " out of bounds");
    }

    static Fault registerLacks(Class<? extends Value> kind, int register) {
        String lacks = "Register " + register + " does not contain ";
        if (kind == Value.Array.class) {
            return new Fault(FaultClass.REGISTER_NOT_ARRAY, lacks + "an array");
        }
        return kind == Value.Set.class
                ? new Fault(FaultClass.REGISTER_NOT_SET, lacks + "a set")
                : new Fault(FaultClass.REGISTER_NOT_OBJECT, lacks + "an object");
    }

    static Fault cannot(FaultClass faultClass, String verb, Value left, Value right) {
        return new Fault(faultClass, "Cannot " + verb + " " + Rendering.of(left) + " and " + Rendering.of(right));
    }

    static Fault arithmetic(String why) {
        return new Fault(FaultClass.ARITHMETIC_ERROR, "Arithmetic error: " + why);
    }

    static Fault invalidIteration(String what) {
        return new Fault(FaultClass.INVALID_ITERATION, "Cannot iterate over " + what);
    }

    static Fault noRuleIsRunning() {
        return new Fault(FaultClass.CALL_RULE_STACK_UNDERFLOW, "Call rule stack underflow");
    }

    static Fault instructionLimit(long limit) {
        return new Fault(
                FaultClass.INSTRUCTION_LIMIT_EXCEEDED,
                "Execution stopped: exceeded maximum instruction limit of " + limit);
    }

    /** No rule can drop one (LIMIT.3, DEPTH.1, NUMBER.7). */
    public static boolean endsTheRun(FaultClass faultClass) {
        return Set.of(
                        FaultClass.INSTRUCTION_LIMIT_EXCEEDED,
                        FaultClass.LIMIT_EXCEEDED,
                        FaultClass.RULE_CALL_DEPTH_EXCEEDED,
                        FaultClass.NUMERIC_OVERFLOW)
                .contains(faultClass);
    }

    static boolean isALimit(Fault fault) {
        return fault.faultClass().filter(Faults::endsTheRun).isPresent();
    }

    static Fault at(int pc, Fault fault) {
        return new Fault(
                fault.faultClass().orElse(FaultClass.ARITHMETIC_ERROR), fault.getMessage() + " (pc=" + pc + ")");
    }

    /** INVALID_LOOP_PARAMS reads "Invalid loop params index: 3". */
    private static Fault noRow(int index, FaultClass faultClass) {
        String words =
                faultClass.name().replaceFirst("_INDEX$", "").replace('_', ' ').toLowerCase(Locale.ROOT);
        return new Fault(faultClass, "I" + words.substring(1) + " index: " + index);
    }
}
