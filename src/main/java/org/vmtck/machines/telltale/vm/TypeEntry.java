package org.vmtck.machines.telltale.vm;

import java.util.Optional;
import org.vmtck.machines.telltale.api.LocalType;

/**
 * How far an endpoint has come in its local type. Nothing is substituted, so it keeps the Mus around that place.
 *
 * @param scope the innermost of them
 */
record TypeEntry(LocalType current, Optional<Scope> scope, LocalType declared) {
    record Scope(LocalType.Mu binder, Optional<Scope> outer) {
        Optional<Scope> binding(LocalType.Var variable) {
            return binder.var().equals(variable.value())
                    ? Optional.of(this)
                    : outer.flatMap(around -> around.binding(variable));
        }
    }

    static TypeEntry of(LocalType declared) {
        return at(declared, Optional.empty(), declared);
    }

    /** TYPE.2, and for a variable that no Mu binds TYPE.3. */
    TypeEntry advance(LocalType continuation) {
        TypeEntry next = at(continuation, scope, declared);
        if (!(next.current instanceof LocalType.Var variable)) {
            return next;
        }
        return next.scope
                .map(innermost -> innermost.binding(variable).orElse(innermost))
                .map(loop -> at(loop.binder().body(), Optional.of(loop), declared))
                .orElseGet(() -> of(declared));
    }

    private static TypeEntry at(LocalType type, Optional<Scope> scope, LocalType declared) {
        return type instanceof LocalType.Mu binder
                ? at(binder.body(), Optional.of(new Scope(binder, scope)), declared)
                : new TypeEntry(type, scope, declared);
    }
}
