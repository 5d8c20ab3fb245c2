package org.vmtck.machines.rvm.fuzz;

import java.util.OptionalInt;
import org.vmtck.machines.rvm.api.Instruction;
import org.vmtck.machines.rvm.api.InstructionData;
import org.vmtck.machines.rvm.api.Opcode;
import org.vmtck.machines.rvm.api.Program;
import org.vmtck.machines.rvm.api.RuleInfo;

/** Tells whether code is laid out as the compiler would, which code that is being shrunk soon is not. */
record Layout(Program program) {
    /** Of a loop or comprehension that opens at {@code pc}. True for any other instruction. */
    boolean isUsual(Instruction opener, int pc) {
        InstructionData tables = program.instructionData();
        return switch (opener.opcode()) {
            case LOOP_START ->
                Conventions.row(tables.loops(), opener).stream()
                        .allMatch(it -> it.bodyStart() == pc + 1
                                && it.loopEnd() > it.bodyStart()
                                && holds(it.loopEnd() - 1, Opcode.LOOP_NEXT));
            case COMPREHENSION_BEGIN ->
                Conventions.row(tables.comprehensions(), opener).stream()
                        .allMatch(it -> it.bodyStart() == pc + 1
                                && it.comprehensionEnd() > pc
                                && holds(
                                        it.comprehensionEnd() - (it.collectionReg() == it.resultReg() ? 1 : 0),
                                        Opcode.COMPREHENSION_END));
            default -> true;
        };
    }

    /** Whether the real VM's two modes agree on what follows its bodies and blocks. */
    boolean isUsual(RuleInfo rule) {
        boolean hasABlock = rule.destructuringBlocks().stream().anyMatch(OptionalInt::isPresent);
        return rule.definitions().stream()
                .allMatch(bodies -> (!hasABlock || bodies.size() <= 1)
                        && bodies.stream().allMatch(pc -> holds(pc, Opcode.RULE_INIT)));
    }

    private boolean holds(int pc, Opcode opcode) {
        return pc >= 0
                && pc < program.instructions().size()
                && program.instructions().get(pc).opcode() == opcode;
    }
}
