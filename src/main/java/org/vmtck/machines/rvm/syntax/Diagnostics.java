package org.vmtck.machines.rvm.syntax;

import java.util.List;
import org.vmtck.machines.rvm.vm.Opcode;
import org.vmtck.machines.rvm.vm.Program;
import org.vmtck.machines.rvm.vm.RuleInfo;

/**
 * The parts of an envelope that have no bearing on a result, and that a {@link Program} therefore lacks (BINARY.11).
 *
 * @param paramNames those of each function rule, in the order of the rules
 * @param spans for each instruction its source, line, column and length, or nothing
 * @param metadata also that of the program, in an edition that can load it
 */
public record Diagnostics(
        List<List<String>> paramNames,
        List<List<Long>> spans,
        int maxRuleWindowSize,
        Program.Metadata metadata,
        boolean needsRecursionCheck,
        boolean hasHostAwait) {

    /** For a program that no compiler wrote. */
    static Diagnostics blank(Program program) {
        return new Diagnostics(
                program.rules().stream()
                        .filter(rule -> rule.numParams().isPresent())
                        .map(rule -> List.<String>of())
                        .toList(),
                List.of(),
                program.rules().stream().mapToInt(RuleInfo::numRegisters).max().orElse(0),
                program.metadata(),
                false,
                program.instructions().stream().anyMatch(it -> it.opcode() == Opcode.HOST_AWAIT));
    }
}
