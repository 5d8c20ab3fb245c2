package org.vmtck.machines.rvm.fuzz;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vmtck.machines.rvm.api.InstructionData;
import org.vmtck.machines.rvm.api.Opcode;
import org.vmtck.machines.rvm.api.Program;
import org.vmtck.machines.rvm.api.RuleInfo;

/** Finds where a program is not laid out as the compiler would, as one that is being shrunk soon is. */
final class Layout {
    private Layout() {}

    static List<String> conventions(Program program) {
        BiPredicate<Integer, Opcode> holds = (pc, opcode) -> pc >= 0
                && pc < program.instructions().size()
                && program.instructions().get(pc).opcode() == opcode;
        InstructionData tables = program.instructionData();
        return Stream.of(
                        program.literals().stream().map(Conventions::ofValue),
                        tables.loops().stream()
                                .map(loop -> Conventions.when(
                                        !holds.test(loop.bodyStart() - 1, Opcode.LOOP_START)
                                                || !holds.test(loop.loopEnd() - 1, Opcode.LOOP_NEXT)
                                                || loop.loopEnd() <= loop.bodyStart(),
                                        "FAILURE.5")),
                        tables.comprehensions().stream()
                                .map(it -> Conventions.when(
                                        !holds.test(it.bodyStart() - 1, Opcode.COMPREHENSION_BEGIN)
                                                || !holds.test(
                                                        it.comprehensionEnd()
                                                                - (it.collectionReg() == it.resultReg() ? 1 : 0),
                                                        Opcode.COMPREHENSION_END),
                                        "COMPREHENSION_END.3")),
                        Stream.of(Conventions.when(
                                count(program, Opcode.LOOP_NEXT)
                                        > tables.loops().size(),
                                "LOOP_NEXT.7")),
                        program.rules().stream().map(rule -> ofRule(rule, holds)),
                        Stream.of(Conventions.when(
                                !program.rules().isEmpty()
                                        && !holds.test(program.instructions().size() - 1, Opcode.RULE_RETURN),
                                "RULE.16")))
                .flatMap(Function.identity())
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> ofRule(RuleInfo rule, BiPredicate<Integer, Opcode> holds) {
        boolean hasABlock = rule.destructuringBlocks().stream().anyMatch(OptionalInt::isPresent);
        return Conventions.when(
                        rule.definitions().isEmpty() || rule.definitions().contains(List.of()), "RULE.12")
                .or(() -> Conventions.when(
                        !rule.definitions().stream()
                                .flatMap(List::stream)
                                .allMatch(pc -> holds.test(pc, Opcode.RULE_INIT)),
                        "RULE.11"))
                .or(() -> Conventions.when(
                        hasABlock && rule.definitions().stream().anyMatch(bodies -> bodies.size() > 1), "RULE.14"));
    }

    private static long count(Program program, Opcode opcode) {
        return program.instructions().stream()
                .filter(each -> each.opcode() == opcode)
                .count();
    }
}
