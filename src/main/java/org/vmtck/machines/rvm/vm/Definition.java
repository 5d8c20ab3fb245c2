package org.vmtck.machines.rvm.vm;

import java.util.List;
import java.util.function.Function;
import org.vmtck.machines.rvm.api.Value;

/** A builtin of the reference. */
record Definition(String name, int arity, Function<Arguments, Value> body) implements Builtins.Builtin {
    @Override
    public Value call(List<Value> arguments) {
        if (arguments.size() != arity) {
            throw new Fault("expects " + arity + " arguments");
        }
        return body.apply(new Arguments(arguments));
    }
}
