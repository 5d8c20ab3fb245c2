package org.vmtck.machines.robosharp.trace;

import java.util.List;
import java.util.stream.Stream;
import org.vmtck.machines.robosharp.api.FaultClass;
import org.vmtck.machines.robosharp.api.Value;
import org.vmtck.machines.robosharp.vm.Builtin;
import org.vmtck.machines.robosharp.vm.Opcode;

/**
 * What an opcode pops, and how it can be refused as it runs.
 *
 * @param operands the kind wanted of each, the deepest first
 */
public record Signature(List<String> operands, List<FaultClass> ownFaults) {
    public static final List<String> KINDS = List.of("Int", "Bool", "Number", "String", "Array");
    public static final String ANY = "any";

    public static Signature of(Opcode opcode) {
        return switch (opcode) {
            case NOP, PUSH_INT, PUSH_BOOL, PUSH_NUMBER, PUSH_STRING, JUMP, NEW_ARRAY -> of("");
            case POP, DUP -> of(ANY);
            case LOAD_LOCAL -> of("", FaultClass.INVALID_LOCAL_SLOT);
            case STORE_LOCAL -> of(ANY, FaultClass.INVALID_LOCAL_SLOT);
            case ADD, SUB, MUL, EQ_INT, NE_INT, LT, LE, GT, GE -> of("Int Int");
            case DIV -> of("Int Int", FaultClass.ARITHMETIC_ERROR);
            case NEG -> of("Int");
            case CONV_NUMBER_TO_INT -> of("Number");
            case AND, OR -> of("Bool Bool");
            case NOT, JUMP_IF_FALSE, JUMP_IF_TRUE -> of("Bool");
            case CALL, RETURN -> of("", FaultClass.STACK_UNDERFLOW);
            case CALL_BUILTIN ->
                of(
                        "",
                        FaultClass.INVALID_BUILTIN,
                        FaultClass.STACK_UNDERFLOW,
                        FaultClass.TYPE_MISMATCH,
                        FaultClass.INVALID_ARRAY_REFERENCE,
                        FaultClass.EMPTY_ARRAY);
            case NEW_INT_ARRAY -> of("Int", FaultClass.ARRAY_INDEX_OUT_OF_BOUNDS);
            case ARRAY_LEN, ARRAY_LENGTH -> of("Array");
            case ARRAY_GET -> of("Array Int", FaultClass.ARRAY_INDEX_OUT_OF_BOUNDS);
            case ARRAY_SET -> of("Array Int Int", FaultClass.ARRAY_INDEX_OUT_OF_BOUNDS);
            case ARRAY_ADD -> of("Array Int");
            case ARRAY_GET_LAST, ARRAY_TAKE_LAST -> of("Array", FaultClass.EMPTY_ARRAY);
        };
    }

    public static Signature of(Builtin builtin) {
        return switch (builtin) {
            case PRINT -> of(ANY);
            case COUNT, GET_LAST, TAKE_LAST -> of("Array");
            case ADD -> of("Array Int");
            default -> of("");
        };
    }

    static String kindOf(Value value) {
        return value instanceof Value.Str ? "String" : value.getClass().getSimpleName();
    }

    static FaultClass mismatch(String wanted) {
        return wanted.equals("Array") ? FaultClass.INVALID_ARRAY_REFERENCE : FaultClass.TYPE_MISMATCH;
    }

    Stream<FaultClass> faults() {
        Stream<FaultClass> ofOperands = operands.stream()
                .flatMap(kind -> kind.equals(ANY)
                        ? Stream.of(FaultClass.STACK_UNDERFLOW)
                        : Stream.of(FaultClass.STACK_UNDERFLOW, mismatch(kind)));
        return Stream.concat(ofOperands, ownFaults.stream()).distinct();
    }

    private static Signature of(String operands, FaultClass... faults) {
        return new Signature(operands.isEmpty() ? List.of() : List.of(operands.split(" ")), List.of(faults));
    }
}
