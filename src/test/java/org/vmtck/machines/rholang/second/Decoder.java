package org.vmtck.machines.rholang.second;

import java.util.List;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.Instruction;

/** Reads the opcode and the operand out of an instruction. */
final class Decoder extends Part {
    Decoder(Switches switches) {
        super(switches);
    }

    void preview(List<Instruction> code, int strings) {
        for (Instruction instruction : code) {
            if (Op.of(instruction.opcode()).isEmpty() && has(Bug.CODE_IS_VALIDATED_BEFORE_IT_RUNS)) {
                meaningless(instruction.opcode());
            }
            if (isRefusedUnreached(instruction, code.size(), strings)) {
                throw new Fault(FaultClass.INVALID_OPERAND, "the code does not verify");
            }
        }
    }

    private boolean isRefusedUnreached(Instruction instruction, int end, int strings) {
        Op op = Op.of(instruction.opcode()).orElse(null);
        if (op == null) {
            return false;
        }
        if (instruction.flags() != 0 && has(Liberty.FLAGS_ARE_CHECKED_BEFORE_THE_CODE_RUNS)) {
            return true;
        }
        return switch (op) {
            case JUMP, BRANCH_TRUE, BRANCH_FALSE, BRANCH_SUCCESS ->
                instruction.op16() > end && has(Liberty.TARGETS_ARE_CHECKED_BEFORE_THE_CODE_RUNS);
            case PUSH_STR ->
                instruction.op16() >= strings && has(Liberty.POOL_INDEXES_ARE_CHECKED_BEFORE_THE_CODE_RUNS);
            default -> false;
        };
    }

    Op opOf(Instruction instruction) {
        Op op = Op.of(instruction.opcode()).orElseGet(() -> meaningless(instruction.opcode()));
        if (instruction.flags() != 0 && has(Liberty.NON_ZERO_FLAGS_ARE_REFUSED)) {
            throw new Fault(FaultClass.INVALID_OPERAND, "flags are set");
        }
        if (!op.usesEverySetByteOf(instruction) && has(Liberty.UNUSED_OPERANDS_ARE_REFUSED)) {
            throw new Fault(FaultClass.INVALID_OPERAND, "an unused operand is set");
        }
        return op;
    }

    private Op meaningless(int code) {
        if (Op.isReserved(code)) {
            if (has(Liberty.RESERVED_OPCODES_DO_NOTHING)) {
                return Op.NOP;
            }
            throw new Fault(FaultClass.UNSUPPORTED_OPCODE, "opcode " + code + " has no meaning yet");
        }
        if (has(Bug.UNKNOWN_OPCODE_BETWEEN_KNOWN_ONES_IS_SKIPPED) && code < 0xB0) {
            return Op.NOP;
        }
        if (code == 0xFF && has(Bug.OPCODE_255_MARKS_THE_END_OF_THE_CODE)) {
            return Op.HALT;
        }
        throw new Fault(FaultClass.INVALID_OPCODE, code + " is no opcode");
    }

    int operandOf(Op op, Instruction instruction) {
        if (has(Bug.OPERANDS_ARE_BIG_ENDIAN)) {
            return instruction.op1() * 256 + instruction.op2();
        }
        return instruction.op2() != 0 && readsOneByte(op) ? instruction.op1() : instruction.op16();
    }

    private boolean readsOneByte(Op op) {
        return switch (op) {
            case JUMP -> has(Bug.JUMP_READS_ONE_BYTE);
            case BRANCH_TRUE -> has(Bug.BRANCH_TRUE_READS_ONE_BYTE);
            case BRANCH_FALSE -> has(Bug.BRANCH_FALSE_READS_ONE_BYTE);
            case BRANCH_SUCCESS -> has(Bug.BRANCH_SUCCESS_READS_ONE_BYTE);
            case PUSH_STR -> has(Bug.PUSH_STR_READS_ONE_BYTE);
            case PUSH_CONST -> has(Bug.PUSH_CONST_READS_ONE_BYTE);
            case LOAD_LOCAL -> has(Bug.LOAD_LOCAL_READS_ONE_BYTE);
            case STORE_LOCAL -> has(Bug.STORE_LOCAL_READS_ONE_BYTE);
            case CREATE_LIST -> has(Bug.CREATE_LIST_READS_ONE_BYTE);
            case CREATE_TUPLE -> has(Bug.CREATE_TUPLE_READS_ONE_BYTE);
            case CREATE_MAP -> has(Bug.CREATE_MAP_READS_ONE_BYTE);
            case SPAWN_ASYNC -> has(Bug.SPAWN_ASYNC_READS_ONE_BYTE);
            case NAME_CREATE -> has(Bug.NAME_CREATE_READS_ONE_BYTE);
            case TELL -> has(Bug.TELL_READS_ONE_BYTE);
            case PEEK -> has(Bug.PEEK_READS_ONE_BYTE);
            default -> false;
        };
    }
}
