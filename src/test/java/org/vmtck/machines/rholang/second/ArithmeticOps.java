package org.vmtck.machines.rholang.second;

import java.util.List;
import java.util.Optional;
import org.vmtck.machines.rholang.api.Value;

/** The arithmetic opcodes, as far as choosing what to do by the types of the operands. */
final class ArithmeticOps extends Part {
    private final Frame frame;
    private final CollectionOps collections;
    private final Ints ints;
    private final Numerics numerics;

    ArithmeticOps(Frame frame, CollectionOps collections) {
        super(frame.switches);
        this.frame = frame;
        this.collections = collections;
        ints = new Ints(switches);
        numerics = new Numerics(frame);
    }

    void add() {
        Value right = frame.pop();
        Slot slot = frame.popSlot();
        Value left = slot.value();
        if (left instanceof Value.Str && right instanceof Value.Int number && has(Bug.ADD_JOINS_A_STR_AND_AN_INT)) {
            right = new Value.Str(Long.toString(number.value()));
        }
        if (left instanceof Value.List && has(Bug.ADD_APPENDS_AN_ITEM_TO_A_LIST) && !(right instanceof Value.List)) {
            right = new Value.List(List.of(right));
        }
        Optional<Value> joined = collections.join(left, right);
        joined.ifPresent(value -> frame.writeThrough(slot, value));
        frame.push(joined.isPresent() ? joined.get() : calculate(left, right));
    }

    void sub() {
        Slot right = frame.popSlot();
        Slot left = frame.popSlot();
        if (left.value() instanceof Value.List && has(Bug.SUB_TAKES_THE_DIFFERENCE_OF_LISTS)) {
            frame.push(collections.difference(left, right));
        } else {
            frame.push(calculate(left.value(), right.value()));
        }
    }

    void mul() {
        Value right = frame.pop();
        Value left = frame.pop();
        if (left instanceof Value.Str str && right instanceof Value.Int times && has(Bug.MUL_REPEATS_A_STR)) {
            int count = (int) Math.max(0, Math.min(times.value(), 1000));
            frame.limits.spend(str.estimatedBytes() * count);
            frame.push(new Value.Str(str.value().repeat(count)));
        } else {
            frame.push(calculate(left, right));
        }
    }

    void divide() {
        Value right = frame.pop();
        frame.push(calculate(frame.pop(), right));
    }

    void neg() {
        Value value = frame.pop();
        if (value instanceof Value.Bool bool && has(Bug.NEG_INVERTS_A_BOOL)) {
            frame.push(!bool.value());
        } else {
            frame.push(
                    value instanceof Value.Int number
                            ? new Value.Int(ints.neg(number.value()))
                            : numerics.negate(value));
        }
    }

    private Value calculate(Value left, Value right) {
        if (!(coerced(left) instanceof Value.Int a && coerced(right) instanceof Value.Int b)) {
            return numerics.calculate(left, right);
        }
        return new Value.Int(
                switch (frame.op) {
                    case ADD -> ints.add(a.value(), b.value());
                    case SUB -> ints.sub(a.value(), b.value());
                    case MUL -> ints.mul(a.value(), b.value());
                    case DIV -> ints.div(a.value(), b.value());
                    default -> ints.mod(a.value(), b.value());
                });
    }

    private Value coerced(Value value) {
        if (value instanceof Value.Bool bool && takesBools()) {
            return new Value.Int(bool.value() ? 1 : 0);
        }
        return value instanceof Value.Nil && frame.op == Op.ADD && has(Bug.ADD_TAKES_NIL_FOR_ZERO)
                ? new Value.Int(0)
                : value;
    }

    private boolean takesBools() {
        return switch (frame.op) {
            case ADD -> has(Bug.ADD_TAKES_A_BOOL_FOR_AN_INT);
            case DIV -> has(Bug.DIV_TAKES_A_BOOL_FOR_AN_INT);
            case MOD -> has(Bug.MOD_TAKES_A_BOOL_FOR_AN_INT);
            default -> false;
        };
    }
}
