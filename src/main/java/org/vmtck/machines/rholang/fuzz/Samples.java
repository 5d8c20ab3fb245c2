package org.vmtck.machines.rholang.fuzz;

import java.math.BigInteger;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.protocol.Features;
import org.vmtck.machines.rholang.trace.Cells;
import org.vmtck.tools.fuzz.Dice;

/** The values of one case, drawn toward boundaries and toward each other. */
final class Samples {
    private static final List<Integer> EDGES = List.of(7, 8, 15, 16, 31, 32, 53, 62, 63);
    private static final List<String> TEXTS = List.of(
            "",
            "",
            "a",
            "b",
            "ab",
            "A",
            "1",
            " a",
            "true",
            "@3:x",
            "caf\u00e9",
            "cafe\u0301",
            "\u6f22",
            "\uD83D\uDE00",
            "a\0b",
            "a\n\"\\");
    private static final List<Double> FLOATS = List.of(
            0.0,
            -0.0,
            0.0,
            1.0,
            -1.5,
            0.1,
            3.0,
            1e308,
            4.9e-324,
            Double.NaN,
            Double.NaN,
            Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY);

    private final Dice dice;
    private final Names names;
    private final Supplier<ProcessImage> children;
    private final List<Value> earlier = new ArrayList<>();

    Samples(Dice dice, Names names, Supplier<ProcessImage> children) {
        this.dice = dice;
        this.names = names;
        this.children = children;
    }

    String type() {
        if (dice.mayUse(Features.NUMERICS) && dice.percent(25)) {
            return dice.of(Cells.NUMERICS);
        }
        return dice.percent(40) ? dice.of(List.of("Int", "Int", "Str", "List", "Nil", "Bool")) : dice.of(Cells.TYPES);
    }

    Value any() {
        return of(type());
    }

    Value of(String type) {
        if (!earlier.isEmpty() && dice.percent(30)) {
            Value again = dice.of(earlier);
            if (Cells.typeOf(again).equals(type)) {
                return again;
            }
        }
        Value value = of(type, 2);
        earlier.add(value);
        return value;
    }

    ProcessState state() {
        return switch (dice.between(0, 4)) {
            case 0 -> ProcessState.READY;
            case 1 -> ProcessState.WAIT;
            case 2 -> new ProcessState.Failed("");
            default -> new ProcessState.Finished(of(dice.of(List.of("Int", "Nil", "Bool", "Str", "List")), 1));
        };
    }

    /** A value that a careless VM could take for the given one, or that very one. */
    Value near(Value value) {
        if (dice.percent(30)) {
            return value;
        }
        if (value instanceof Value.Int number) {
            long n = number.value();
            return dice.percent(80)
                    ? new Value.Int(dice.of(List.of(n + 1, n - 1, -n, n ^ 1L << 32, -1L)))
                    : dice.mayUse(Features.NUMERICS) ? new Value.BigInt(BigInteger.valueOf(n)) : new Value.Bool(n != 0);
        }
        if (value instanceof Value.Str str) {
            String text = str.value();
            return dice.of(List.of(
                    new Value.Name(text),
                    new Value.Str(text.toUpperCase(Locale.ROOT)),
                    new Value.Str(Normalizer.normalize(text, Normalizer.Form.NFD))));
        }
        if (value instanceof Value.List list) {
            return dice.percent(20) ? new Value.Tuple(list.items()) : new Value.List(varied(list.items(), this::near));
        }
        if (value instanceof Value.Tuple tuple) {
            return new Value.Tuple(varied(tuple.items(), this::near));
        }
        if (value instanceof Value.Map map) {
            return new Value.Map(varied(map.pairs(), pair -> new Value.Pair(pair.key(), near(pair.value()))));
        }
        if (value instanceof Value.Bool bool) {
            return dice.of(List.of(new Value.Int(bool.value() ? 1 : 0), Value.NIL));
        }
        if (value instanceof Value.BigInt big) {
            return new Value.BigInt(big.value().add(BigInteger.ONE));
        }
        if (value instanceof Value.Float number && dice.percent(60)) {
            return new Value.Float(dice.percent(70) ? -number.value() : Math.nextUp(number.value()));
        }
        if (value instanceof Value.BigRat ratio && dice.percent(60)) {
            return new Value.BigRat(ratio.numerator(), ratio.denominator().add(BigInteger.ONE));
        }
        return value instanceof Value.Name name ? new Value.Str(name.value()) : of(Cells.typeOf(value), 1);
    }

    private <T> List<T> varied(List<T> members, UnaryOperator<T> change) {
        List<T> varied = new ArrayList<>(members);
        if (!varied.isEmpty()) {
            int index = dice.between(0, varied.size() - 1);
            switch (dice.between(0, 3)) {
                case 0 -> varied.remove(varied.size() - 1);
                case 1 -> Collections.reverse(varied);
                case 2 -> varied.subList(0, index).clear();
                default -> varied.set(index, change.apply(varied.get(index)));
            }
        }
        return varied;
    }

    private Value of(String type, int depth) {
        return switch (type) {
            case "Int" -> new Value.Int(whole());
            case "Bool" -> new Value.Bool(dice.percent(50));
            case "Str" -> new Value.Str(dice.percent(15) ? names.channel() : dice.of(TEXTS));
            case "Name" -> new Value.Name(names.any());
            case "List" -> new Value.List(items(depth));
            case "Tuple" -> new Value.Tuple(items(depth));
            case "Map" -> map(depth);
            case "Par" -> new Value.Par(depth == 0 || dice.percent(10) ? List.of() : dice.several(1, 3, children));
            case "Float" -> new Value.Float(dice.of(FLOATS));
            case "BigInt" -> new Value.BigInt(big());
            case "BigRat" -> new Value.BigRat(big(), BigInteger.valueOf(dice.between(1, 7)));
            case "FixedPoint" ->
                new Value.FixedPoint(
                        dice.percent(50) ? big() : BigInteger.valueOf(dice.between(-999, 999)),
                        dice.percent(80) ? 2 : dice.between(0, 3));
            default -> Value.NIL;
        };
    }

    private long whole() {
        return switch (dice.between(0, 9)) {
            case 0, 1 -> dice.between(0, 1);
            case 2, 3, 4 -> dice.between(-3, 9);
            case 5 -> dice.bits() >> dice.between(0, 56);
            default -> (dice.percent(65) ? 1 : -1) * ((1L << dice.of(EDGES)) + dice.between(-1, 1));
        };
    }

    private BigInteger big() {
        BigInteger number = BigInteger.valueOf(whole());
        return dice.percent(25) ? number.shiftLeft(dice.of(List.of(64, 128))).add(BigInteger.ONE) : number;
    }

    private List<Value> items(int depth) {
        if (depth == 0 || dice.percent(20)) {
            return List.of();
        }
        if (depth > 1 && dice.percent(1)) {
            return Collections.nCopies(dice.between(255, 258), Value.NIL);
        }
        List<Value> items = dice.several(1, 3, () -> of(dice.percent(40) ? "Int" : type(), depth - 1));
        if (dice.percent(25)) {
            items.add(dice.of(items));
        }
        return items;
    }

    private Value map(int depth) {
        List<Value> keys =
                dice.several(0, depth == 0 ? 0 : 3, () -> of(dice.of(List.of("Int", "Str", "Str", "Bool", "Nil")), 0));
        return new Value.Map((dice.isBold() ? keys.stream() : keys.stream().distinct())
                .map(key -> new Value.Pair(key, of(type(), depth - 1)))
                .toList());
    }
}
