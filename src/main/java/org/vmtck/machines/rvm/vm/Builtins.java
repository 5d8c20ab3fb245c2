package org.vmtck.machines.rvm.vm;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.vmtck.machines.rvm.api.Fault;
import org.vmtck.machines.rvm.api.FaultClass;
import org.vmtck.machines.rvm.api.Program;
import org.vmtck.machines.rvm.api.Value;

/** An immutable table of builtin functions. */
public final class Builtins {
    /** The twelve that the real VM's suites use. */
    public static final Builtins STANDARD = new Builtins(Map.ofEntries(
            unary("count", Builtins::count),
            unary(
                    "sum",
                    numbers -> members(numbers).stream()
                            .map(each -> (Value) as(Value.Num.class, each))
                            .reduce(new Value.Int(0), Arithmetic::add)),
            unary("max", values -> members(values).stream().max(Value.ORDER).orElse(Value.UNDEFINED)),
            unary("min", values -> members(values).stream().min(Value.ORDER).orElse(Value.UNDEFINED)),
            unary("sort", Builtins::sort),
            unary("abs", number -> Arithmetic.abs(as(Value.Num.class, number))),
            unary("upper", text -> new Value.Str(text(text).toUpperCase(Locale.ROOT))),
            unary("lower", text -> new Value.Str(text(text).toLowerCase(Locale.ROOT))),
            Map.entry("contains", Builtins::contains),
            unary("union", Builtins::union),
            unary("type_name", value -> new Value.Str(Kind.of(value).typeName())),
            unary("is_boolean", value -> new Value.Bool(value instanceof Value.Bool))));

    private final Map<String, Builtin> byName;

    /** It is never given Undefined, and refuses its arguments by throwing a {@link Fault}. */
    public interface Builtin {
        Value call(List<Value> arguments);
    }

    private Builtins(Map<String, Builtin> byName) {
        this.byName = byName;
    }

    /** This table with one more. */
    public Builtins with(String name, Builtin builtin) {
        Map<String, Builtin> more = new HashMap<>(byName);
        more.put(name, builtin);
        return new Builtins(more);
    }

    public Optional<String> firstMissing(Program program) {
        return program.builtins().stream()
                .map(Program.BuiltinInfo::name)
                .filter(name -> !byName.containsKey(name))
                .findFirst();
    }

    void resolve(Program program) {
        firstMissing(program).ifPresent(name -> {
            throw new Fault(FaultClass.MISSING_BUILTIN, "Missing builtin function: " + name);
        });
    }

    Value call(String name, List<Value> arguments, boolean strict) {
        try {
            return requireNonNull(byName.get(name)).call(arguments);
        } catch (Fault refusal) {
            if (strict) {
                throw Faults.arithmetic("`" + name + "` " + refusal.getMessage());
            }
            return Value.UNDEFINED;
        }
    }

    private static Value count(Value value) {
        if (value instanceof Value.Str str) {
            return new Value.Int(str.value().length());
        }
        return as(Value.Num.class, Containers.count(value));
    }

    // Grouping in a tree, since the order of numbers is not always transitive.
    private static Value sort(Value collection) {
        Map<Value, List<Value>> groups = members(collection).stream()
                .collect(Collectors.groupingBy(each -> each, () -> new TreeMap<>(Value.ORDER), Collectors.toList()));
        return new Value.Array(groups.values().stream().flatMap(List::stream).toList());
    }

    private static Value contains(List<Value> arguments) {
        return new Value.Bool(text(exactly(2, arguments).get(0)).contains(text(arguments.get(1))));
    }

    private static Value union(Value sets) {
        return new Value.Set(as(Value.Set.class, sets).members().stream()
                .flatMap(set -> as(Value.Set.class, set).members().stream())
                .toList());
    }

    private static Map.Entry<String, Builtin> unary(String name, UnaryOperator<Value> function) {
        return Map.entry(name, arguments -> function.apply(exactly(1, arguments).get(0)));
    }

    private static List<Value> exactly(int count, List<Value> arguments) {
        if (arguments.size() != count) {
            throw new Fault("expects " + count + " arguments");
        }
        return arguments;
    }

    private static List<Value> members(Value collection) {
        return collection instanceof Value.Array array
                ? array.items()
                : as(Value.Set.class, collection).members();
    }

    private static String text(Value value) {
        return as(Value.Str.class, value).value();
    }

    private static <T extends Value> T as(Class<T> kind, Value value) {
        if (!kind.isInstance(value)) {
            throw new Fault("is given an argument of the wrong kind");
        }
        return kind.cast(value);
    }
}
