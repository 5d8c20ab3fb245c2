package org.vmtck.machines.rvm.vm;

import java.util.Arrays;
import java.util.Locale;
import org.vmtck.machines.rvm.api.Value;

/** The eight kinds of value. */
public enum Kind {
    NULL(Value.Null.class),
    BOOLEAN(Value.Bool.class),
    NUMBER(Value.Num.class),
    STRING(Value.Str.class),
    ARRAY(Value.Array.class),
    SET(Value.Set.class),
    OBJECT(Value.Obj.class),
    UNDEFINED(Value.Undefined.class);

    private final Class<? extends Value> type;

    Kind(Class<? extends Value> type) {
        this.type = type;
    }

    public static Kind of(Value value) {
        return Arrays.stream(values())
                .filter(kind -> kind.type.isInstance(value))
                .findAny()
                .orElseThrow();
    }

    public String typeName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
