package org.vmtck.machines.rholang.fuzz;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.Instruction;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.syntax.Disassembler;
import org.vmtck.machines.rholang.trace.Observation;
import org.vmtck.machines.rholang.vm.Opcode;

/** What one instruction rests on, as far as its own bytes and operands tell. */
final class Conventions {
    static final String INVALID_BYTE = "ENCODING.7";

    private Conventions() {}

    /** A VM may check these before it runs anything, so they count whether or not the instruction is reached. */
    static Optional<String> ofBytes(Instruction instruction, ProcessImage image) {
        Opcode opcode = Opcode.of(instruction).orElse(null);
        if (opcode == null) {
            return Optional.of(INVALID_BYTE);
        }
        int op16 = instruction.op16();
        return when(instruction.flags() != 0, "ENCODING.4").or(() -> switch (opcode) {
            case JUMP, BRANCH_TRUE, BRANCH_FALSE, BRANCH_SUCCESS ->
                when(op16 > image.code().size(), "JUMP.3");
            case PUSH_BOOL -> when(op16 > 1, instruction.op2() != 0 ? "ENCODING.5" : "PUSH_BOOL.2");
            case PUSH_STR -> when(op16 >= image.strings().size(), "PUSH_STR.2");
            case DUP, SWAP, PUSH_CONST -> Optional.of(opcode + ".1");
            case ALLOC_LOCAL -> when(op16 != 0, "ALLOC_LOCAL.2");
            default -> when(op16 != 0 && !Disassembler.usesOperand(opcode), "ENCODING.5");
        });
    }

    /** The faults that a VM which checks in another order could meet first. */
    static List<FaultClass> otherFaults(Observation observed) {
        FaultClass fault = observed.fault().flatMap(Fault::faultClass).orElse(null);
        List<FaultClass> possible = observed.signature().faults();
        if (fault == FaultClass.STACK_UNDERFLOW) {
            return observed.depth() > 0 || observed.opcode() == Opcode.STORE_LOCAL ? possible : List.of();
        }
        boolean divides = possible.contains(FaultClass.DIVISION_BY_ZERO);
        return fault == FaultClass.TYPE_MISMATCH
                        && divides
                        && isZero(observed.operands().get(1))
                ? List.of(FaultClass.DIVISION_BY_ZERO)
                : List.of();
    }

    static Optional<String> ofOperands(Observation observed) {
        List<Value> operands = observed.operands();
        return switch (observed.opcode()) {
            case BRANCH_TRUE, BRANCH_FALSE, BRANCH_SUCCESS ->
                when(!operands.stream().allMatch(Value.Bool.class::isInstance), observed.opcode() + ".2");
            case CONT_RESUME -> when(!operands.stream().allMatch(Value.Int.class::isInstance), "CONT_RESUME.3");
            case SPAWN_ASYNC ->
                when(
                        !operands.stream().allMatch(Value.Par.class::isInstance),
                        observed.fault().isPresent() ? "SPAWN_ASYNC.6" : "SPAWN_ASYNC.5");
            case NEG -> when(operands.equals(List.of(new Value.Int(Long.MIN_VALUE))), "NEG.4");
            case ADD, SUB, MUL, DIV, MOD ->
                operands.size() == 2 && operands.get(0) instanceof Value.Int a && operands.get(1) instanceof Value.Int b
                        ? ofInts(observed.opcode(), a.value(), b.value())
                        : Optional.empty();
            default -> Optional.empty();
        };
    }

    private static Optional<String> ofInts(Opcode opcode, long a, long b) {
        BigInteger left = BigInteger.valueOf(a);
        BigInteger right = BigInteger.valueOf(b);
        return switch (opcode) {
            case ADD -> when(overflows(left.add(right)), "ADD.6");
            case SUB -> when(overflows(left.subtract(right)), "SUB.4");
            case MUL -> when(overflows(left.multiply(right)), "MUL.4");
            default ->
                when(a == Long.MIN_VALUE && b == -1, opcode + ".6")
                        .or(() -> when(b != 0 && a % b != 0 && (a < 0 || b < 0), opcode + ".3"));
        };
    }

    private static boolean overflows(BigInteger exact) {
        return exact.bitLength() >= Long.SIZE;
    }

    private static boolean isZero(Value divisor) {
        return divisor.equals(new Value.Int(0)) || Parts.isNumeric(divisor);
    }

    private static Optional<String> when(boolean leans, String convention) {
        return leans ? Optional.of(convention) : Optional.empty();
    }
}
