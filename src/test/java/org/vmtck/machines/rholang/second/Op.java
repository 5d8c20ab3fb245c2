package org.vmtck.machines.rholang.second;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.vmtck.machines.rholang.api.Instruction;

/** The opcodes that have a meaning, each with its byte and the count of operand bytes that it uses. */
enum Op {
    NOP(0x00, 0),
    JUMP(0x01, 2),
    BRANCH_TRUE(0x02, 2),
    BRANCH_FALSE(0x03, 2),
    BRANCH_SUCCESS(0x04, 2),
    HALT(0x06, 0),
    PUSH_INT(0x10, 2),
    PUSH_STR(0x11, 2),
    PUSH_BOOL(0x12, 1),
    PUSH_NIL(0x15, 0),
    POP(0x16, 0),
    DUP(0x17, 0),
    SWAP(0x18, 0),
    PUSH_CONST(0x19, 2),
    LOAD_LOCAL(0x21, 2),
    STORE_LOCAL(0x22, 2),
    ALLOC_LOCAL(0x23, 0),
    ADD(0x30, 0),
    SUB(0x31, 0),
    MUL(0x32, 0),
    DIV(0x33, 0),
    MOD(0x34, 0),
    NEG(0x35, 0),
    CMP_EQ(0x40, 0),
    CMP_NEQ(0x41, 0),
    CMP_LT(0x42, 0),
    CMP_LTE(0x43, 0),
    CMP_GT(0x44, 0),
    CMP_GTE(0x45, 0),
    NOT(0x50, 0),
    AND(0x51, 0),
    OR(0x52, 0),
    CREATE_LIST(0x60, 2),
    CREATE_TUPLE(0x61, 2),
    CREATE_MAP(0x62, 2),
    CONCAT(0x63, 0),
    DIFF(0x64, 0),
    SPAWN_ASYNC(0x70, 2),
    EVAL(0x71, 0),
    TELL(0x80, 2),
    ASK(0x81, 2),
    PEEK(0x83, 2),
    NAME_CREATE(0x84, 2),
    CONT_STORE(0x87, 0),
    CONT_RESUME(0x88, 0),
    PATTERN(0x90, 0),
    MATCH_TEST(0x91, 0),
    EXTRACT_BINDINGS(0x92, 0);

    private static final List<Optional<Op>> BY_BYTE = IntStream.range(0, 256)
            .mapToObj(code ->
                    Arrays.stream(values()).filter(op -> op.code == code).findFirst())
            .toList();
    private static final Set<Integer> RESERVED = Set.of(
            0x05, 0x13, 0x14, 0x20, 0x24, 0x25, 0x65, 0x72, 0x73, 0x74, 0x75, 0x82, 0x85, 0x86, 0x89, 0x8A, 0xA0, 0xA1,
            0xA2, 0xB0, 0xB1);

    private final int code;
    private final int operandBytes;

    Op(int code, int operandBytes) {
        this.code = code;
        this.operandBytes = operandBytes;
    }

    static Optional<Op> of(int code) {
        return BY_BYTE.get(code);
    }

    static boolean isReserved(int code) {
        return RESERVED.contains(code);
    }

    boolean usesEverySetByteOf(Instruction instruction) {
        return instruction.op16() >> (Byte.SIZE * operandBytes) == 0;
    }
}
