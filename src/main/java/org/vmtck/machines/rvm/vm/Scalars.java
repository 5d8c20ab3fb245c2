package org.vmtck.machines.rvm.vm;

import java.util.Optional;
import org.vmtck.machines.rvm.api.Value;

/** Strings, numbers and booleans as plain text. */
public final class Scalars {
    private Scalars() {}

    /** Empty for any other kind. */
    public static Optional<String> text(Value value) {
        if (value instanceof Value.Str str) {
            return Optional.of(str.value());
        }
        if (value instanceof Value.Bool bool) {
            return Optional.of(String.valueOf(bool.value()));
        }
        return value instanceof Value.Num number ? Optional.of(Rendering.digits(number)) : Optional.empty();
    }
}
