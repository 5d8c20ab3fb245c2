package org.vmtck.machines.rvm.fuzz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.vm.Kind;
import org.vmtck.tools.fuzz.Dice;

/** Writes the assembly of the top level or of one rule body, laid out as the compiler would, a new register a value. */
final class Block {
    private static final List<String> ARITHMETIC = List.of("Add", "Sub", "Mul", "Div", "Mod");
    private static final List<String> COMPARISONS = List.of("Eq", "Ne", "Lt", "Le", "Gt", "Ge");
    private static final List<String> AGGREGATES =
            List.of("count", "sum", "max", "min", "sort", "union", "type_name", "is_boolean");
    /** Past this, only constants are written, so that a block stays within its window. */
    private static final int BUSY_REGISTERS = 40;

    private final Dice dice;
    private final Samples samples;
    private final Policy policy;
    private final List<String> bound = new ArrayList<>();
    private int registers;

    /** Registers 1 to {@code arguments} hold values already. */
    Block(Dice dice, Samples samples, Policy policy, int arguments) {
        this.dice = dice;
        this.samples = samples;
        this.policy = policy;
        IntStream.range(0, arguments).forEach(unused -> bound.add(fresh()));
    }

    /** Answers the register of a value that is most likely of the kind. */
    String of(Kind kind, int depth) {
        if (!bound.isEmpty() && dice.percent(30)) {
            return dice.of(bound);
        }

        if (depth <= 0 || registers > BUSY_REGISTERS) {
            return constant(samples.of(dice.percent(4) ? samples.kind() : kind));
        }
        Optional<String> called = new BuiltinCalls(dice, samples, this, depth - 1).perhaps(kind);
        if (called.isPresent()) {
            return called.get();
        }
        if (policy.isLater() && dice.percent(kind == Kind.BOOLEAN ? 25 : 10)) {
            return new Additions(dice, samples, policy, this).of(kind, depth - 1);
        }
        return dice.percent(30) ? fetched(kind, depth - 1) : computed(kind, depth - 1);
    }

    int window() {
        return Math.max(2, registers + 1);
    }

    String any(int depth) {
        return of(samples.kind(), depth);
    }

    String constant(Value value) {
        if (value instanceof Value.Bool bool && dice.percent(70)) {
            return dice.percent(50)
                    ? put("LoadBool", String.valueOf(bool.value()))
                    : put(bool.value() ? "LoadTrue" : "LoadFalse");
        }
        return value instanceof Value.Null ? put("LoadNull") : put("Load", Policy.spell(value));
    }

    /** An assertion that fails often enough to matter. */
    void guard(int depth) {
        if (policy.isLater() && dice.percent(35)) {
            new Additions(dice, samples, policy, this).guard(depth);
        } else if (dice.percent(70)) {
            policy.emit("AssertCondition", of(Kind.BOOLEAN, depth));
        } else {
            policy.emit("AssertNotUndefined", any(depth));
        }
    }

    /** An instruction whose first operand is a new register. */
    String put(String mnemonic, String... operands) {
        String dest = fresh();
        policy.emit(
                mnemonic, Stream.concat(Stream.of(dest), Stream.of(operands)).toArray(String[]::new));
        return dest;
    }

    String loop(String collection, int depth) {
        return loop(collection, () -> guard(depth));
    }

    /** A loop that calls a rule for each item. Answers an array of their results, and then its own. */
    String callsInALoop() {
        String results = put("ArrayNew");
        String held = loop(
                constant(samples.of(samples.collection())), () -> policy.emit("ArrayPush", results, policy.call(this)));
        policy.emit("ArrayPush", results, held);
        return results;
    }

    private String loop(String collection, Runnable step) {
        String result = fresh();
        iterate(collection, (key, value, body, end) -> {
            policy.emit(
                    "LoopStart",
                    dice.of(List.of("Any", "Every", "ForEach")),
                    collection,
                    key,
                    value,
                    result,
                    body,
                    end);
            policy.place(body);
            step.run();
            policy.emit("LoopNext", body, end);
            policy.place(end);
        });
        return result;
    }

    String comprehension(Kind kind, String collection, int depth) {
        String result = fresh();
        String mode = Words.camel(kind);
        iterate(collection, (key, value, body, end) -> {
            boolean isManual = dice.percent(50);
            String past = policy.label();
            policy.emit(
                    "ComprehensionBegin",
                    mode,
                    isManual ? result : collection,
                    result,
                    key,
                    value,
                    body,
                    isManual ? past : end);
            policy.place(body);
            String inner = policy.label();
            if (isManual) {
                policy.emit("LoopStart", "ForEach", collection, key, value, fresh(), inner, end);
            }
            policy.place(inner);
            dice.several(0, 1, () -> depth).forEach(this::guard);
            policy.emit(
                    "ComprehensionYield",
                    kind == Kind.OBJECT ? new String[] {any(depth), key} : new String[] {any(depth)});
            if (isManual) {
                policy.emit("LoopNext", inner, end);
            }
            policy.place(end);
            policy.emit("ComprehensionEnd");
            policy.place(past);
        });
        return result;
    }

    private interface Layout {
        void write(String key, String value, String body, String end);
    }

    private void iterate(String collection, Layout layout) {
        List<String> outer = List.copyOf(bound);
        String key = fresh();
        String value = fresh();
        bound.addAll(List.of(key, value, value, collection));
        layout.write(key, value, policy.label(), policy.label());
        bound.retainAll(outer);
    }

    private String computed(Kind kind, int depth) {
        return switch (kind) {
            case NUMBER -> number(depth);
            case BOOLEAN -> truth(depth);
            case STRING -> builtin(dice.of(List.of("upper", "lower", "type_name")), of(kind, depth));
            case ARRAY, SET, OBJECT ->
                dice.percent(35) ? comprehension(kind, of(samples.collection(), depth), depth) : built(kind, depth);
            case NULL, UNDEFINED -> fetched(kind, depth);
        };
    }

    private String number(int depth) {
        return switch (dice.between(0, 7)) {
            case 0 -> put("Count", of(samples.collection(), depth));
            case 1 -> builtin("abs", of(Kind.NUMBER, depth));
            case 2, 3 ->
                put(
                        dice.of(ARITHMETIC),
                        samples.atAnEdge().stream().map(this::constant).toArray(String[]::new));
            default -> put(dice.of(ARITHMETIC), of(Kind.NUMBER, depth), of(Kind.NUMBER, depth));
        };
    }

    private String truth(int depth) {
        Kind compared = samples.kind();
        return switch (dice.between(0, 9)) {
            case 0 -> put(dice.of(List.of("And", "Or")), of(Kind.BOOLEAN, depth), of(Kind.BOOLEAN, depth));
            case 1 -> put("Not", of(Kind.BOOLEAN, depth));
            case 2 -> put("Contains", of(samples.collection(), depth), any(0));
            case 3 -> builtin("contains", of(Kind.STRING, depth), of(Kind.STRING, 0));
            case 4, 5, 6 -> loop(of(samples.collection(), depth), depth + dice.between(0, 1));
            default -> put(dice.of(COMPARISONS), of(compared, depth), of(compared, depth));
        };
    }

    private String built(Kind kind, int depth) {
        if (dice.percent(40)) {
            return kind == Kind.OBJECT
                    ? put(
                            "ObjectCreate",
                            Policy.spell(samples.of(kind)),
                            list(() -> "[" + dice.of(Samples.KEYS) + ", " + any(depth) + "]"),
                            list(() -> "[" + any(0) + ", " + any(0) + "]"))
                    : put(Words.camel(kind) + "Create", list(() -> any(depth)));
        }
        if (kind == Kind.SET && dice.percent(25)) {
            return put("Sub", of(kind, depth), of(kind, depth));
        }
        String original = kind == Kind.OBJECT || dice.percent(60) ? of(kind, depth) : put(Words.camel(kind) + "New");
        String changed = put("Move", original);
        if (kind == Kind.OBJECT) {
            policy.emit("ObjectSet", changed, of(Kind.STRING, 0), any(depth));
        } else {
            policy.emit(kind == Kind.SET ? "SetAdd" : "ArrayPush", changed, any(depth));
        }
        return dice.percent(20) ? put("ArrayCreate", "[" + original + ", " + changed + "]") : changed;
    }

    private String fetched(Kind kind, int depth) {
        Supplier<String> key = () -> dice.percent(50) ? dice.of(Samples.KEYS) : String.valueOf(dice.between(-1, 2));
        return switch (dice.between(0, 9)) {
            case 0 -> put("Index", of(samples.collection(), depth), any(0));
            case 1 -> put("IndexLiteral", of(samples.collection(), depth), key.get());
            case 2 ->
                put(
                        "ChainedIndex",
                        put(dice.of(List.of("LoadData", "LoadInput"))),
                        list(() -> dice.percent(70) ? key.get() : any(0)));
            case 3 -> builtin(dice.of(AGGREGATES), of(samples.collection(), depth));
            case 4 -> put("HostAwait", any(0), constant(policy.identifier(samples.of(kind))));
            case 5 -> put("VirtualDataDocumentLookup", policy.path());
            default -> policy.call(this);
        };
    }

    String builtin(String name, String... arguments) {
        return put("BuiltinCall", name, Arrays.toString(arguments));
    }

    private String list(Supplier<String> member) {
        return dice.several(0, 2, member).toString();
    }

    String fresh() {
        return "r" + ++registers;
    }
}
