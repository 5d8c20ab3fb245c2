package org.vmtck.machines.rvm.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.protocol.BuiltinFeatures;
import org.vmtck.machines.rvm.vm.Containers;
import org.vmtck.machines.rvm.vm.Kind;
import org.vmtck.tools.fuzz.Dice;

/** Calls of the builtins that are features, with arguments that are likely to have to do with each other. */
record BuiltinCalls(Dice dice, Samples samples, Block block, int depth) {
    private enum Parameter {
        ANY,
        TEXT,
        PIECE,
        PIECES,
        PATTERNS,
        NUMERAL,
        NUMBER,
        NUMBERS,
        SMALL,
        BASE,
        BOUND,
        ARRAY,
        SET,
        SETS,
        OBJECT,
        OBJECTS,
        KEYS,
        KEY_OR_PATH,
        PATHS,
        WHOLE,
        PART,
        FORMAT
    }

    private record Signature(String name, List<Parameter> parameters) {}

    private static final Map<Kind, List<Signature>> BY_RESULT = Map.of(
            Kind.STRING,
            signatures(
                    calls("concat", Parameter.PIECE, Parameter.PIECES),
                    calls("replace", Parameter.TEXT, Parameter.PIECE, Parameter.PIECE),
                    calls("strings.replace_n", Parameter.PATTERNS, Parameter.TEXT),
                    calls("strings.reverse trim_space", Parameter.TEXT),
                    calls("trim trim_left trim_right trim_prefix trim_suffix", Parameter.TEXT, Parameter.PIECE),
                    calls("substring", Parameter.TEXT, Parameter.SMALL, Parameter.SMALL),
                    calls("format_int", Parameter.NUMBER, Parameter.BASE),
                    calls("sprintf sprintf sprintf sprintf sprintf", Parameter.FORMAT)),
            Kind.BOOLEAN,
            signatures(
                    calls("startswith endswith", Parameter.TEXT, Parameter.PIECE),
                    calls("strings.any_prefix_match strings.any_suffix_match", Parameter.PIECES, Parameter.PIECES),
                    calls("is_null is_number is_string is_array is_set is_object", Parameter.ANY),
                    calls("object.subset object.subset", Parameter.WHOLE, Parameter.PART)),
            Kind.NUMBER,
            signatures(
                    calls("indexof strings.count", Parameter.TEXT, Parameter.PIECE),
                    calls("product", Parameter.NUMBERS),
                    calls("ceil floor round", Parameter.NUMBER),
                    calls("rand.intn", Parameter.PIECE, Parameter.BOUND),
                    calls("to_number", Parameter.NUMERAL),
                    calls("object.get", Parameter.OBJECT, Parameter.KEY_OR_PATH, Parameter.NUMBER)),
            Kind.ARRAY,
            signatures(
                    calls("split indexof_n", Parameter.TEXT, Parameter.PIECE),
                    calls("array.concat", Parameter.ARRAY, Parameter.ARRAY),
                    calls("array.reverse", Parameter.ARRAY),
                    calls("array.slice", Parameter.ARRAY, Parameter.SMALL, Parameter.SMALL),
                    calls("numbers.range", Parameter.SMALL, Parameter.SMALL),
                    calls("numbers.range_step", Parameter.SMALL, Parameter.SMALL, Parameter.SMALL)),
            Kind.SET,
            signatures(
                    calls("intersection", Parameter.SETS),
                    calls("__builtin_sets.union __builtin_sets.intersection", Parameter.SET, Parameter.SET),
                    calls("object.keys", Parameter.OBJECT)),
            Kind.OBJECT,
            signatures(
                    calls("object.filter object.remove", Parameter.OBJECT, Parameter.KEYS),
                    calls("object.union", Parameter.OBJECT, Parameter.OBJECT),
                    calls("object.union_n", Parameter.OBJECTS),
                    calls("json.filter json.remove", Parameter.OBJECT, Parameter.PATHS)));

    private static final List<String> LETTERS =
            List.of("a", "a", "a", "b", "b", " ", ".", "\t", "\"", "\u00e9", "\u00a0", "\uD83D\uDE00", "\uD83D\uDE01");
    private static final List<String> NUMERALS = List.of(
            "0",
            "7",
            "-12",
            "2.5",
            "-0.25",
            "1e3",
            "25E-2",
            "4294967296",
            "007",
            "+1",
            ".5",
            "1.",
            " 3 ",
            "0x10",
            "",
            "a");
    private static final List<String> NUMBER_VERBS = List.of(
            "%d",
            "%d", "%4d", "%03d", "%v", "%x", "%X", "%04x", "%b", "%o", "%O", "%c", "%f", "%7f", "%.2f", "%.0f", "%e",
            "%E");
    private static final List<String> LATER_VERBS =
            List.of("%t", "%q", "%q", "%+q", "%#q", "%-7q", "%07q", "%6.2q", "%.1q", "%[1]v", "%-3d", "%T");

    /** The register of a call that most likely gives this kind, now and then, if the adapter has such a builtin. */
    Optional<String> perhaps(Kind kind) {
        List<Signature> served = BY_RESULT.getOrDefault(kind, List.of()).stream()
                .filter(each ->
                        BuiltinFeatures.of(each.name()).filter(dice::declares).isPresent())
                .toList();
        if (served.isEmpty() || !dice.percent(kind == Kind.STRING ? 60 : 20)) {
            return Optional.empty();
        }
        Signature called = dice.of(served);
        List<Value> values = new ArrayList<>();
        called.parameters().forEach(parameter -> add(parameter, values));
        if (dice.boldly(20)) {
            values.set(dice.between(0, values.size() - 1), samples.of(samples.kind()));
        }
        return Optional.of(
                block.builtin(called.name(), values.stream().map(this::register).toArray(String[]::new)));
    }

    private static Stream<Signature> calls(String names, Parameter... parameters) {
        return Stream.of(names.split(" ", -1)).map(name -> new Signature(name, List.of(parameters)));
    }

    @SafeVarargs
    private static List<Signature> signatures(Stream<Signature>... calls) {
        List<Signature> all = new ArrayList<>();
        for (Stream<Signature> each : calls) {
            each.forEach(all::add);
        }
        return all;
    }

    /** A number stays a constant, since a computed one could ask for an endless range. */
    private String register(Value value) {
        return value instanceof Value.Num || dice.percent(85) ? block.constant(value) : block.of(Kind.of(value), depth);
    }

    private void add(Parameter parameter, List<Value> earlier) {
        Value value = switch (parameter) {
            case ANY -> samples.of(samples.kind());
            case TEXT -> text(6);
            case PIECE -> text(2);
            case PIECES -> dice.percent(20) ? text(3) : several(() -> text(3));
            case PATTERNS -> new Value.Obj(dice.several(0, 2, () -> new Value.Pair(text(2), text(2))));
            case NUMERAL -> dice.percent(70) ? new Value.Str(dice.of(NUMERALS)) : samples.of(samples.kind());
            case NUMBER -> number();
            case NUMBERS -> several(this::number);
            case SMALL -> new Value.Int(dice.between(-2, 7));
            case BASE -> new Value.Int(dice.of(List.of(2, 8, 10, 16, 16, 3)));
            case BOUND -> new Value.Int(dice.between(0, 1));
            case ARRAY -> new Value.Array(dice.several(0, 5, this::number));
            case SET -> set();
            case SETS -> new Value.Set(dice.several(0, 3, this::set));
            case OBJECT -> document(2);
            case OBJECTS -> new Value.Array(dice.several(0, 3, () -> document(1)));
            case KEYS -> dice.percent(25) ? document(0) : several(this::key);
            case KEY_OR_PATH -> dice.percent(50) ? key() : new Value.Array(dice.several(0, 3, this::key));
            case PATHS -> several(this::path);
            case WHOLE -> dice.percent(50) ? document(2) : samples.of(samples.collection());
            case PART -> part(earlier.get(0));
            case FORMAT -> format(earlier);
        };
        earlier.add(value);
    }

    private Value text(int longest) {
        return new Value.Str(String.join("", dice.several(dice.percent(85) ? 1 : 0, longest, () -> dice.of(LETTERS))));
    }

    private Value number() {
        return dice.percent(30) ? new Value.Real(dice.between(-30, 30) / 8.0) : samples.of(Kind.NUMBER);
    }

    private Value key() {
        return dice.percent(90) ? new Value.Str(dice.of(Samples.KEYS)) : new Value.Int(dice.between(0, 1));
    }

    private Value set() {
        return new Value.Set(dice.several(0, 4, this::key));
    }

    private Value several(Supplier<Value> member) {
        List<Value> members = dice.several(0, 3, member);
        return dice.percent(70) ? new Value.Array(members) : new Value.Set(members);
    }

    private Value document(int levels) {
        return new Value.Obj(dice.several(
                0,
                3,
                () -> new Value.Pair(
                        key(),
                        levels > 0 && dice.percent(60)
                                ? document(levels - 1)
                                : samples.of(dice.of(List.of(Kind.NUMBER, Kind.ARRAY, Kind.NULL))))));
    }

    private Value path() {
        List<String> steps = dice.several(1, 2, () -> dice.of(List.of("a", "b", "c", "a", "b", "0", "1")));
        return dice.percent(70)
                ? new Value.Str(String.join("/", steps))
                : new Value.Array(steps.stream().<Value>map(Value.Str::new).toList());
    }

    private Value part(Value whole) {
        List<Value.Pair> some = Containers.elements(whole).stream()
                .filter(unused -> dice.percent(70))
                .toList();
        List<Value> members = some.stream().map(Value.Pair::value).toList();
        if (whole.depth() == 0 || dice.percent(20)) {
            return dice.percent(50) ? whole : samples.of(Kind.of(whole));
        }
        if (whole instanceof Value.Obj) {
            return new Value.Obj(some.stream()
                    .map(pair -> new Value.Pair(pair.key(), part(pair.value())))
                    .toList());
        }
        return whole instanceof Value.Array && dice.percent(70) ? new Value.Array(members) : new Value.Set(members);
    }

    /** Adds the format, and answers the array of its values. */
    private Value format(List<Value> arguments) {
        StringBuilder format = new StringBuilder();
        List<Value> values = dice.several(0, 2, () -> {
            Value value = dice.percent(30) ? text(3) : dice.percent(50) ? number() : samples.of(samples.kind());
            List<String> verbs = value instanceof Value.Num ? NUMBER_VERBS : List.of("%v", "%s");
            format.append(dice.of(List.of("", "", "a ", "%%"))).append(dice.of(dice.boldly(30) ? LATER_VERBS : verbs));
            return value;
        });
        arguments.add(new Value.Str(format + dice.of(List.of("", "", "", "!", dice.isBold() ? "%" : "%%"))));
        return new Value.Array(values);
    }
}
