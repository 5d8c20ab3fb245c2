package org.vmtck.machines.rholang.trace;

import java.util.List;
import java.util.Optional;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.vm.Opcode;

/**
 * What an opcode reads, and how it can be refused.
 *
 * @param takesNumerics whether the four numbers of that feature are among its operand types
 */
public record Signature(Reads reads, boolean takesNumerics, List<FaultClass> faults) {
    /** Whose types make an opcode's cells. */
    public enum Reads {
        NOTHING,
        /** No operand, but a local or pool member of any type. */
        PUSHED,
        ONE,
        PAIR,
        /** Several operands, each on its own. */
        EACH
    }

    private static final FaultClass UNDERFLOW = FaultClass.STACK_UNDERFLOW;
    private static final FaultClass TYPE = FaultClass.TYPE_MISMATCH;

    /** Empty for an opcode without a meaning. */
    public static Optional<Signature> of(Opcode opcode) {
        return Optional.ofNullable(
                switch (opcode) {
                    case NOP,
                            HALT,
                            JUMP,
                            PUSH_INT,
                            PUSH_BOOL,
                            PUSH_NIL,
                            ALLOC_LOCAL,
                            NAME_CREATE,
                            PATTERN,
                            EXTRACT_BINDINGS -> plain(Reads.NOTHING);
                    case PUSH_STR -> plain(Reads.NOTHING, FaultClass.INVALID_OPERAND, TYPE);
                    case PUSH_CONST -> numeric(Reads.PUSHED, FaultClass.INVALID_OPERAND);
                    case LOAD_LOCAL -> plain(Reads.PUSHED, FaultClass.INVALID_LOCAL);
                    case STORE_LOCAL -> plain(Reads.ONE, UNDERFLOW, FaultClass.INVALID_LOCAL);
                    case POP, DUP, CONT_STORE, EVAL -> plain(Reads.ONE, UNDERFLOW);
                    case BRANCH_TRUE, BRANCH_FALSE, BRANCH_SUCCESS, NOT, CONT_RESUME ->
                        plain(Reads.ONE, UNDERFLOW, TYPE);
                    case NEG -> numeric(Reads.ONE, UNDERFLOW, TYPE);
                    case ASK, PEEK ->
                        plain(Reads.ONE, UNDERFLOW, TYPE, FaultClass.KIND_MISMATCH, FaultClass.ENTRY_TYPE_MISMATCH);
                    case TELL ->
                        plain(Reads.PAIR, UNDERFLOW, TYPE, FaultClass.KIND_MISMATCH, FaultClass.ENTRY_TYPE_MISMATCH);
                    case ADD, SUB, MUL, CMP_LT, CMP_LTE, CMP_GT, CMP_GTE -> numeric(Reads.PAIR, UNDERFLOW, TYPE);
                    case DIV, MOD -> numeric(Reads.PAIR, UNDERFLOW, TYPE, FaultClass.DIVISION_BY_ZERO);
                    case CMP_EQ, CMP_NEQ -> numeric(Reads.PAIR, UNDERFLOW);
                    case AND, OR, CONCAT, DIFF -> plain(Reads.PAIR, UNDERFLOW, TYPE);
                    case MATCH_TEST -> plain(Reads.PAIR, UNDERFLOW);
                    case SWAP, CREATE_LIST, CREATE_TUPLE, CREATE_MAP -> plain(Reads.EACH, UNDERFLOW);
                    case SPAWN_ASYNC -> plain(Reads.EACH, UNDERFLOW, TYPE);
                    default -> null;
                });
    }

    /** The types of operand that the opcode insists on, if any. For TELL they are those of its channel. */
    public static List<String> accepted(Opcode opcode) {
        return switch (opcode) {
            case ADD -> List.of("Int", "Str", "List");
            case SUB, MUL, DIV, MOD, NEG, CMP_LT, CMP_LTE, CMP_GT, CMP_GTE, CONT_RESUME -> List.of("Int");
            case AND, OR, NOT, BRANCH_TRUE, BRANCH_FALSE, BRANCH_SUCCESS -> List.of("Bool");
            case CONCAT -> List.of("List", "Str");
            case DIFF -> List.of("List");
            case SPAWN_ASYNC -> List.of("Par");
            case TELL, ASK, PEEK -> List.of("Name");
            default -> List.of();
        };
    }

    /** How many values the instruction takes off the stack. */
    public int arity(Opcode opcode, int op16) {
        return switch (reads) {
            case NOTHING, PUSHED -> 0;
            case ONE -> 1;
            case PAIR -> 2;
            case EACH -> opcode == Opcode.SWAP ? 2 : opcode == Opcode.CREATE_MAP ? 2 * op16 : op16;
        };
    }

    private static Signature plain(Reads reads, FaultClass... faults) {
        return new Signature(reads, false, List.of(faults));
    }

    private static Signature numeric(Reads reads, FaultClass... faults) {
        return new Signature(reads, true, List.of(faults));
    }
}
