package org.vmtck.machines.rvm.vm;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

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

    public static Optional<BuiltinGroup> of(String builtin) {
        return Arrays.stream(values())
                .filter(group -> group.definitions().stream()
                        .anyMatch(definition -> definition.name().equals(builtin)))
                .findAny();
    }

    List<Definition> definitions() {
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
