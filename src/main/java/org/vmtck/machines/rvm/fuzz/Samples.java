package org.vmtck.machines.rvm.fuzz;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.vm.Kind;
import org.vmtck.tools.fuzz.Dice;

/** The values of one case, drawn toward boundaries and toward each other. */
final class Samples {
    static final List<String> KEYS = List.of("a", "b", "c");

    private static final List<Integer> EDGES = List.of(8, 16, 31, 32, 53, 62);
    private static final List<String> TEXTS =
            List.of("", "a", "b", "ab", "A", "1", "caf\u00e9", "\uFF5E", "\uD83D\uDE00");

    private static final List<Value> EXTREMES = List.of(
            new Value.Int(Long.MIN_VALUE),
            new Value.Int(Long.MAX_VALUE),
            new Value.Int((1L << 53) + 1),
            new Value.Real(1e18),
            new Value.Real(-0x1p63),
            new Value.Real(1e308));
    private static final List<Value> UNITS = List.of(new Value.Int(-1), new Value.Real(1.0), new Value.Int(1));

    private final Dice dice;
    private final List<Value> earlier = new ArrayList<>();

    Samples(Dice dice) {
        this.dice = dice;
    }

    Kind kind() {
        return dice.percent(30) ? Kind.NUMBER : dice.of(List.of(Kind.values()));
    }

    Kind collection() {
        return dice.of(List.of(Kind.ARRAY, Kind.ARRAY, Kind.SET, Kind.OBJECT));
    }

    Value of(Kind kind) {
        return of(kind, 2);
    }

    /** An integer or a double at an edge of its range, and a number that may just tip it over. */
    List<Value> atAnEdge() {
        Value extreme = dice.of(EXTREMES);
        return dice.percent(80) ? List.of(extreme, dice.of(UNITS)) : List.of(dice.of(UNITS), extreme);
    }

    private Value of(Kind kind, int depth) {
        List<Value> alike = earlier.stream()
                .filter(value -> Kind.of(value) == kind && value.depth() <= depth)
                .toList();
        if (!alike.isEmpty() && dice.percent(35)) {
            return dice.of(alike);
        }
        Value value = switch (kind) {
            case NULL -> Value.NULL;
            case BOOLEAN -> new Value.Bool(dice.percent(50));
            case NUMBER -> number();
            case STRING -> new Value.Str(dice.of(dice.percent(40) ? KEYS : TEXTS));
            case ARRAY -> new Value.Array(members(depth));
            case SET -> new Value.Set(members(depth));
            case OBJECT ->
                new Value.Obj(members(depth).stream()
                        .map(member ->
                                new Value.Pair(dice.percent(75) ? new Value.Str(dice.of(KEYS)) : member(0), member))
                        .toList());
            case UNDEFINED -> Value.UNDEFINED;
        };
        earlier.add(value);
        return value;
    }

    private List<Value> members(int depth) {
        return dice.several(0, depth == 0 ? 0 : 3, () -> member(depth - 1));
    }

    private Value member(int depth) {
        Kind kind = kind();
        return of(kind == Kind.UNDEFINED && !dice.isBold() ? Kind.NUMBER : kind, depth);
    }

    private Value number() {
        if (dice.percent(dice.isWild() ? 40 : 1)) {
            return dice.of(EXTREMES);
        }
        return switch (dice.between(0, 9)) {
            case 0 -> new Value.Real(dice.of(List.of(0.5, -2.5, 4.0, 0.1, 0.0, 1.0)));
            case 1, 2 ->
                new Value.Int(BigInteger.ONE
                        .shiftLeft(dice.boldly(30) ? 64 : dice.of(EDGES))
                        .add(BigInteger.valueOf(dice.between(-1, 1))));
            default -> new Value.Int(dice.between(-2, 6));
        };
    }
}
