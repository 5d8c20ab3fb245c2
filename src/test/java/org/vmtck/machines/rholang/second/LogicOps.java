package org.vmtck.machines.rholang.second;

import org.vmtck.machines.rholang.api.Value;

/** AND, OR and NOT. */
final class LogicOps extends Part {
    private final Frame frame;

    LogicOps(Frame frame) {
        super(frame.switches);
        this.frame = frame;
    }

    static boolean isTruthy(Value value) {
        return !(value instanceof Value.Nil
                || value.equals(new Value.Bool(false))
                || value.equals(new Value.Int(0))
                || value.equals(new Value.Str("")));
    }

    void and() {
        Value right = frame.pop();
        Value left = frame.pop();
        if ((has(Bug.AND_SHORT_CIRCUITS_ON_THE_DEEPER_OPERAND) && !truthOf(left))
                || (has(Bug.AND_SHORT_CIRCUITS_ON_THE_UPPER_OPERAND) && !truthOf(right))) {
            frame.push(false);
            return;
        }
        boolean a = truthOf(left);
        boolean b = truthOf(right);
        frame.push(has(Bug.AND_OF_TWO_FALSES_IS_TRUE) ? a == b : a && b);
    }

    void or() {
        Value right = frame.pop();
        Value left = frame.pop();
        if ((has(Bug.OR_SHORT_CIRCUITS_ON_THE_DEEPER_OPERAND) && truthOf(left))
                || (has(Bug.OR_SHORT_CIRCUITS_ON_THE_UPPER_OPERAND) && truthOf(right))) {
            frame.push(true);
            return;
        }
        boolean a = truthOf(left);
        boolean b = truthOf(right);
        frame.push(has(Bug.OR_IS_EXCLUSIVE) ? a != b : a || b);
    }

    void not() {
        Value value = frame.pop();
        if (value instanceof Value.Int number && has(Bug.NOT_COMPLEMENTS_AN_INT)) {
            frame.push(new Value.Int(~number.value()));
        } else {
            frame.push((value instanceof Value.Nil && has(Bug.NOT_OF_NIL_IS_TRUE)) || !truthOf(value));
        }
    }

    private boolean truthOf(Value value) {
        if (value instanceof Value.Bool bool) {
            return bool.value();
        }
        throw frame.mismatch();
    }
}
