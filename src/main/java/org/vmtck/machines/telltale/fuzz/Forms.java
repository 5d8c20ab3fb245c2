package org.vmtck.machines.telltale.fuzz;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.machines.telltale.api.Image;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.LocalType;
import org.vmtck.machines.telltale.vm.TypeCompiler;

/** What can be told of a type or a program without running it. */
final class Forms {
    private Forms() {}

    /** Whether each program only goes forward, and to a Halt. It then ends under any scheduler and after any check. */
    static boolean halts(Image image) {
        return image.localTypes().entrySet().stream()
                .allMatch(role -> image.programs()
                        .getOrDefault(role.getKey(), Optional.empty())
                        .map(Forms::halts)
                        .orElseGet(() ->
                                compilesInOneWay(role.getValue()) && halts(TypeCompiler.compile(role.getValue()))));
    }

    /** COMPILE.9 and COMPILE.10 leave open a choice without branches, and a variable outside the Mu of its name. */
    static boolean compilesInOneWay(LocalType type) {
        return compilesInOneWay(type, Set.of(), new HashSet<>());
    }

    static boolean reusesAVariable(LocalType type) {
        return repeats(nodes(type)
                .filter(LocalType.Mu.class::isInstance)
                .map(mu -> ((LocalType.Mu) mu).var())
                .toList());
    }

    private static boolean halts(List<Instr> code) {
        return !code.isEmpty()
                && code.get(code.size() - 1) instanceof Instr.Halt
                && IntStream.range(0, code.size())
                        .allMatch(pc -> targets(code.get(pc)).allMatch(target -> pc < target && target < code.size()));
    }

    private static IntStream targets(Instr instr) {
        if (instr instanceof Instr.Choose choose) {
            return choose.table().stream().mapToInt(Instr.Arm::target);
        }
        if (instr instanceof Instr.Spawn spawn) {
            return IntStream.of(spawn.target());
        }
        return instr instanceof Instr.Jump jump ? IntStream.of(jump.target()) : IntStream.empty();
    }

    private static boolean compilesInOneWay(LocalType type, Set<String> inScope, Set<String> everBound) {
        if (type instanceof LocalType.Mu mu) {
            everBound.add(mu.var());
            return compilesInOneWay(
                    mu.body(),
                    Stream.concat(inScope.stream(), Stream.of(mu.var())).collect(Collectors.toSet()),
                    everBound);
        }
        if (type instanceof LocalType.Var variable) {
            return inScope.contains(variable.value()) || !everBound.contains(variable.value());
        }
        List<LocalType.Branch> branches = branches(type);
        return type instanceof LocalType.End
                || (!branches.isEmpty()
                        && !repeats(branches.stream()
                                .map(branch -> branch.label().name())
                                .toList())
                        && branches.stream()
                                .allMatch(branch -> compilesInOneWay(branch.continuation(), inScope, everBound)));
    }

    private static Stream<LocalType> nodes(LocalType type) {
        Stream<LocalType> parts = type instanceof LocalType.Mu mu
                ? Stream.of(mu.body())
                : branches(type).stream().map(LocalType.Branch::continuation);
        return Stream.concat(Stream.of(type), parts.flatMap(Forms::nodes));
    }

    private static List<LocalType.Branch> branches(LocalType type) {
        return type instanceof LocalType.Send send
                ? send.branches()
                : type instanceof LocalType.Recv recv ? recv.branches() : List.of();
    }

    private static boolean repeats(List<String> names) {
        return Set.copyOf(names).size() < names.size();
    }
}
