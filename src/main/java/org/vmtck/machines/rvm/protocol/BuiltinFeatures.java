package org.vmtck.machines.rvm.protocol;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Matchers;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rvm.vm.BuiltinGroup;
import org.vmtck.machines.rvm.vm.FaultClass;
import org.vmtck.spec.Protocol;

/** The features that a program needs for its builtins. */
public final class BuiltinFeatures {
    /** The real VM's own suites use these, so every adapter has them. */
    private static final Set<String> BASIC = Set.of(
            "count",
            "sum",
            "max",
            "min",
            "sort",
            "abs",
            "upper",
            "lower",
            "contains",
            "union",
            "type_name",
            "is_boolean");

    private static final Map<String, String> OF_A_GROUP = Stream.of(BuiltinGroup.values())
            .flatMap(group -> group.byName().keySet().stream().map(name -> Map.entry(name, of(group))))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private static final String MISSING = Words.camel(FaultClass.MISSING_BUILTIN);

    private BuiltinFeatures() {}

    /** A builtin of no group is a feature by itself, which the reference lacks. */
    public static Optional<String> of(String builtin) {
        return BASIC.contains(builtin)
                ? Optional.empty()
                : Optional.of(OF_A_GROUP.getOrDefault(builtin, "builtin:" + builtin));
    }

    static List<String> after(String... others) {
        return Stream.concat(
                        Stream.of(others), Arrays.stream(BuiltinGroup.values()).map(BuiltinFeatures::of))
                .toList();
    }

    static boolean isOne(String feature) {
        return feature.startsWith("builtin");
    }

    /** Finishes the arguments of a step. One that is about a builtin's being missing does not need that builtin. */
    static Data.Fields note(Data.Fields arguments, Data.Fields step, Reading reading) {
        if (reading.mode() == Reading.Mode.SUITE && !allows(step, MISSING)) {
            boolean allowsAnyFault = allows(step, Protocol.ANY_FAULT);
            names(arguments).stream()
                    .filter(name -> !allowsAnyFault || OF_A_GROUP.containsKey(name))
                    .forEach(name -> of(name).ifPresent(reading.needs().features()::add));
        }
        return arguments;
    }

    private static String of(BuiltinGroup group) {
        return "builtins-" + Words.of(group);
    }

    private static List<String> names(Data.Fields arguments) {
        return arguments.find("code").orElse(Data.NULL) instanceof Data.Fields code
                ? code.records("builtin_info_table", row -> row.text("name"))
                : List.of();
    }

    private static boolean allows(Data.Fields step, String fault) {
        Data expected = step.find("expect").orElse(Data.NULL) instanceof Data.Fields expect
                ? expect.find(Protocol.FAULT).orElse(Data.NULL)
                : Data.NULL;
        Data word = new Data.Text(fault);
        return expected.equals(word)
                || (expected instanceof Data.Fields matcher
                        && matcher.find(Matchers.ONE_OF).orElse(Data.NULL) instanceof Data.Items options
                        && options.items().contains(word));
    }
}
