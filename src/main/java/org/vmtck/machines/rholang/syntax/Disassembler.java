package org.vmtck.machines.rholang.syntax;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.vmtck.machines.rholang.api.Instruction;
import org.vmtck.machines.rholang.vm.Opcode;

/** Instructions to text that assembles to the same bytes. */
public final class Disassembler {
    private static final Set<Opcode> JUMPS =
            Set.of(Opcode.JUMP, Opcode.BRANCH_TRUE, Opcode.BRANCH_FALSE, Opcode.BRANCH_SUCCESS);
    private static final Set<Opcode> WITH_OPERAND = Set.of(
            Opcode.PUSH_STR,
            Opcode.PUSH_CONST,
            Opcode.PUSH_BOOL,
            Opcode.LOAD_LOCAL,
            Opcode.STORE_LOCAL,
            Opcode.CREATE_LIST,
            Opcode.CREATE_TUPLE,
            Opcode.CREATE_MAP,
            Opcode.SPAWN_ASYNC,
            Opcode.NAME_CREATE,
            Opcode.TELL,
            Opcode.ASK,
            Opcode.PEEK);

    private Disassembler() {}

    public static boolean isJump(Instruction instruction) {
        return Opcode.of(instruction).filter(JUMPS::contains).isPresent();
    }

    public static boolean usesOperand(Opcode opcode) {
        return opcode == Opcode.PUSH_INT || JUMPS.contains(opcode) || WITH_OPERAND.contains(opcode);
    }

    /** Every line ends with a line feed. */
    public static String listing(List<Instruction> code, boolean numbered) {
        return IntStream.range(0, code.size())
                .mapToObj(index -> (numbered ? line(index, code.get(index)) : text(code.get(index))) + "\n")
                .collect(joining());
    }

    public static String line(int index, Instruction instruction) {
        return "0".repeat(Math.max(0, 4 - Integer.toString(index).length())) + index + ": " + text(instruction);
    }

    public static String text(Instruction instruction) {
        Optional<Opcode> known = Opcode.of(instruction);
        if (known.isEmpty() || instruction.flags() != 0) {
            return ".word " + Bytecode.toHex(List.of(instruction))
                    + known.map(opcode -> " ; " + opcode).orElse("");
        }
        Opcode opcode = known.get();
        int op16 = instruction.op16();
        if (opcode == Opcode.PUSH_BOOL && op16 <= 1) {
            return opcode + " " + (op16 == 1);
        }
        return usesOperand(opcode) || op16 != 0
                ? opcode + " " + (opcode == Opcode.PUSH_INT ? (short) op16 : op16)
                : opcode.name();
    }
}
