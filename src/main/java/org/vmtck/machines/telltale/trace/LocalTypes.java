package org.vmtck.machines.telltale.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.vmtck.machines.telltale.api.LocalType;

/** What can be told of a local type without running it. */
public final class LocalTypes {
    private LocalTypes() {}

    /** COMPILE.9 and COMPILE.10 leave open a choice without branches, and a variable outside the Mu of its name. */
    public static boolean compilesInOneWay(LocalType type) {
        return strays(type, Map.of(), new HashMap<>()).allMatch(isBound -> isBound)
                && nodes(type)
                        .allMatch(node ->
                                !isChoice(node) || !(branches(node).isEmpty() || repeats(labels(branches(node)))));
    }

    /** Those that decide the code of a type. */
    static Stream<String> rulesOfCompiling(LocalType type) {
        List<String> unbound = unbound(type).toList();
        List<String> rules =
                new ArrayList<>(nodes(type).map(node -> ruleOf(node, unbound)).toList());
        if (!strays(type, Map.of(), new HashMap<>()).toList().isEmpty()) {
            rules.add("COMPILE.10");
        }
        return rules.stream();
    }

    static Stream<String> unbound(LocalType type) {
        return type instanceof LocalType.Var variable
                ? Stream.of(variable.value())
                : parts(type)
                        .flatMap(LocalTypes::unbound)
                        .filter(name ->
                                !(type instanceof LocalType.Mu mu && mu.var().equals(name)));
    }

    static boolean loops(LocalType type) {
        return nodes(type).anyMatch(LocalType.Mu.class::isInstance);
    }

    static List<String> labels(List<LocalType.Branch> branches) {
        return branches.stream().map(branch -> branch.label().name()).toList();
    }

    static boolean repeats(List<String> names) {
        return Set.copyOf(names).size() < names.size();
    }

    /** For each variable whose last Mu so far is not the nearest around it: whether any is around it. */
    private static Stream<Boolean> strays(LocalType type, Map<String, Integer> around, Map<String, Integer> last) {
        if (type instanceof LocalType.Var it) {
            return Objects.equals(around.get(it.value()), last.get(it.value()))
                    ? Stream.empty()
                    : Stream.of(around.containsKey(it.value()));
        }
        Map<String, Integer> within = new HashMap<>(around);
        if (type instanceof LocalType.Mu mu) {
            within.put(mu.var(), last.merge(mu.var(), 1, Integer::sum));
        }
        return parts(type).flatMap(part -> strays(part, within, last));
    }

    private static String ruleOf(LocalType node, List<String> unbound) {
        if (isChoice(node)) {
            return switch (branches(node).size()) {
                case 0 -> "COMPILE.9";
                case 1 -> node instanceof LocalType.Send ? "COMPILE.1" : "COMPILE.3";
                default -> node instanceof LocalType.Send ? "COMPILE.2" : "COMPILE.4";
            };
        }
        boolean isUnbound = node instanceof LocalType.Var variable && unbound.contains(variable.value());
        return node instanceof LocalType.End ? "COMPILE.7" : isUnbound ? "COMPILE.6" : "COMPILE.5";
    }

    private static Stream<LocalType> nodes(LocalType type) {
        return Stream.concat(Stream.of(type), parts(type).flatMap(LocalTypes::nodes));
    }

    private static Stream<LocalType> parts(LocalType type) {
        return type instanceof LocalType.Mu mu
                ? Stream.of(mu.body())
                : branches(type).stream().map(LocalType.Branch::continuation);
    }

    private static boolean isChoice(LocalType type) {
        return type instanceof LocalType.Send || type instanceof LocalType.Recv;
    }

    private static List<LocalType.Branch> branches(LocalType type) {
        return type instanceof LocalType.Send send
                ? send.branches()
                : type instanceof LocalType.Recv recv ? recv.branches() : List.of();
    }
}
