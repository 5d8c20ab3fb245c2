package org.vmtck.machines.rholang.vm;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.Instruction;

/** The 69 opcodes, with the byte that stands for each. */
public enum Opcode {
    NOP(0x00),
    JUMP(0x01),
    BRANCH_TRUE(0x02),
    BRANCH_FALSE(0x03),
    BRANCH_SUCCESS(0x04),
    RETURN(0x05),
    HALT(0x06),

    PUSH_INT(0x10),
    PUSH_STR(0x11),
    PUSH_BOOL(0x12),
    PUSH_PROC(0x13),
    PUSH_NAME(0x14),
    PUSH_NIL(0x15),
    POP(0x16),
    DUP(0x17),
    SWAP(0x18),
    PUSH_CONST(0x19),

    LOAD_VAR(0x20),
    LOAD_LOCAL(0x21),
    STORE_LOCAL(0x22),
    ALLOC_LOCAL(0x23),
    LOAD_ENV(0x24),
    STORE_ENV(0x25),

    ADD(0x30),
    SUB(0x31),
    MUL(0x32),
    DIV(0x33),
    MOD(0x34),
    NEG(0x35),

    CMP_EQ(0x40),
    CMP_NEQ(0x41),
    CMP_LT(0x42),
    CMP_LTE(0x43),
    CMP_GT(0x44),
    CMP_GTE(0x45),

    NOT(0x50),
    AND(0x51),
    OR(0x52),

    CREATE_LIST(0x60),
    CREATE_TUPLE(0x61),
    CREATE_MAP(0x62),
    CONCAT(0x63),
    DIFF(0x64),
    INTERPOLATE(0x65),

    SPAWN_ASYNC(0x70),
    EVAL(0x71),
    EVAL_BOOL(0x72),
    EVAL_STAR(0x73),
    EXEC(0x74),
    PROC_NEG(0x75),

    TELL(0x80),
    ASK(0x81),
    ASK_NB(0x82),
    PEEK(0x83),
    NAME_CREATE(0x84),
    NAME_QUOTE(0x85),
    NAME_UNQUOTE(0x86),
    CONT_STORE(0x87),
    CONT_RESUME(0x88),
    BUNDLE_BEGIN(0x89),
    BUNDLE_END(0x8A),

    PATTERN(0x90),
    MATCH_TEST(0x91),
    EXTRACT_BINDINGS(0x92),

    COPY(0xA0),
    MOVE(0xA1),
    REF(0xA2),

    LOAD_METHOD(0xB0),
    INVOKE_METHOD(0xB1);

    private static final @Nullable Opcode[] BY_CODE = new Opcode[256];

    static {
        for (Opcode opcode : values()) {
            BY_CODE[opcode.code] = opcode;
        }
    }

    private final int code;

    Opcode(int code) {
        this.code = code;
    }

    /** Empty when the first byte is no opcode. */
    public static Optional<Opcode> of(Instruction instruction) {
        return Optional.ofNullable(BY_CODE[instruction.opcode()]);
    }

    static Opcode decode(Instruction instruction) {
        Opcode opcode = BY_CODE[instruction.opcode()];
        if (opcode == null) {
            throw new Fault(FaultClass.INVALID_OPCODE, "this byte is no opcode");
        }
        return opcode;
    }

    public Instruction with(int op16) {
        return new Instruction(code, 0, op16 & 0xFF, op16 >> 8 & 0xFF);
    }
}
