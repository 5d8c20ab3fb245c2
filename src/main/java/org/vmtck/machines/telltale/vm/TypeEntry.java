package org.vmtck.machines.telltale.vm;

import org.vmtck.machines.telltale.api.LocalType;

/**
 * How far an endpoint has come in its local type.
 *
 * @param anchor what any variable returns to
 */
record TypeEntry(LocalType current, LocalType anchor) {
    static TypeEntry of(LocalType declared) {
        LocalType body = declared;
        while (body instanceof LocalType.Mu binder) {
            body = binder.body();
        }
        return new TypeEntry(body, declared);
    }

    /** TYPE.2 and TYPE.3. */
    TypeEntry advance(LocalType continuation) {
        if (continuation instanceof LocalType.Var) {
            return of(anchor);
        }
        return continuation instanceof LocalType.Mu ? of(continuation) : new TypeEntry(continuation, anchor);
    }
}
