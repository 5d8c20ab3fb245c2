package org.vmtck.machines.rvm.vm;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.vmtck.machines.rvm.api.Fault;
import org.vmtck.machines.rvm.api.FaultClass;
import org.vmtck.machines.rvm.api.Program;
import org.vmtck.machines.rvm.api.Value;

/** An immutable table of builtin functions. */
public final class Builtins {
    /** Those of every {@link BuiltinGroup}, as the first edition has them. */
    public static final Builtins STANDARD = new Builtins(Arrays.stream(BuiltinGroup.values())
            .flatMap(group -> group.definitions().stream())
            .collect(Collectors.toMap(Definition::name, definition -> definition)));

    private static final Builtins MENDED = STANDARD.with("sprintf", Sprintf.definition(true));

    private final Map<String, Builtin> byName;

    /** It is never given Undefined, and refuses its arguments by throwing a {@link Fault}. */
    public interface Builtin {
        Value call(List<Value> arguments);
    }

    private Builtins(Map<String, Builtin> byName) {
        this.byName = byName;
    }

    public static Builtins of(Dialect dialect) {
        return dialect.has(Change.MENDED_BUILTINS) ? MENDED : STANDARD;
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
            if (Faults.isALimit(refusal)) {
                throw refusal;
            }
            if (strict) {
                throw Faults.arithmetic("`" + name + "` " + refusal.getMessage());
            }
            return Value.UNDEFINED;
        }
    }
}
