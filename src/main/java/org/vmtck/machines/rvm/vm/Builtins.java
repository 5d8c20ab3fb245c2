package org.vmtck.machines.rvm.vm;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vmtck.machines.rvm.api.Program.BuiltinInfo;
import org.vmtck.machines.rvm.api.Value;

/** An immutable table of builtin functions. */
public final class Builtins {
    /** Those of every {@link BuiltinGroup}, as the first edition has them. */
    public static final Builtins STANDARD = of(Dialect.V0_9);

    private final Map<String, Builtin> byName;

    /** It is never given Undefined, and refuses its arguments by throwing a {@link Fault}. */
    public interface Builtin {
        Value call(List<Value> arguments);
    }

    private Builtins(Map<String, Builtin> byName) {
        this.byName = byName;
    }

    public static Builtins of(Dialect dialect) {
        Map<String, Builtin> all = new HashMap<>();
        for (BuiltinGroup group : BuiltinGroup.values()) {
            all.putAll(group.byName());
        }
        Builtins basic = new Builtins(all);
        return dialect.has(Change.MENDED_BUILTINS)
                ? basic.with("sprintf", Sprintf.definition(ExtendedSprintf::new))
                : basic;
    }

    /** This table with one more. */
    public Builtins with(String name, Builtin builtin) {
        Map<String, Builtin> more = new HashMap<>(byName);
        more.put(name, builtin);
        return new Builtins(more);
    }

    public Optional<String> firstMissing(Program program) {
        return program.builtins().stream()
                .map(BuiltinInfo::name)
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
