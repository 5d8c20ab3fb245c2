package org.vmtck.machines.rvm.vm;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The families of builtins that the reference has. */
public enum BuiltinGroup {
    STRINGS,
    AGGREGATES,
    ARRAYS,
    SETS,
    OBJECTS,
    NUMBERS,
    TYPES,
    CONVERSIONS;

    public Map<String, Builtins.Builtin> byName() {
        return definitions().stream().collect(Collectors.toMap(Definition::name, definition -> definition));
    }

    private List<Definition> definitions() {
        return switch (this) {
            case STRINGS -> StringBuiltins.ALL;
            case AGGREGATES -> CollectionBuiltins.AGGREGATES;
            case ARRAYS -> CollectionBuiltins.ARRAYS;
            case SETS -> CollectionBuiltins.SETS;
            case OBJECTS -> ObjectBuiltins.ALL;
            case NUMBERS -> ScalarBuiltins.NUMBERS;
            case TYPES -> ScalarBuiltins.TYPES;
            case CONVERSIONS -> ScalarBuiltins.CONVERSIONS;
        };
    }
}
