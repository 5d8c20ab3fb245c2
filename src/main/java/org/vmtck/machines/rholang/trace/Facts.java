package org.vmtck.machines.rholang.trace;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.vm.Opcode;
import org.vmtck.spec.Trace;

/** What an instruction's cells do not tell of it, in the words that the catalogue's cues use. */
final class Facts {
    private final List<String> words = new ArrayList<>();

    /** They start with the types of its operands. */
    static Facts of(Observation seen) {
        Facts facts = new Facts();
        List<Value> operands = seen.operands();
        int size = seen.execution().image().code().size();
        operands.forEach(operand -> facts.and(Cells.typeOf(operand)).andIf(Parts.isNumeric(operand), "numeric"));
        facts.and(seen.execution().index() + 1 < size ? "followed" : "final")
                .andIf(seen.op16() != 0, "operand")
                .andIf(
                        operands.size() == 2
                                && operands.get(0).getClass() == operands.get(1).getClass(),
                        "alike");
        return switch (seen.opcode()) {
            case JUMP, BRANCH_TRUE, BRANCH_FALSE, BRANCH_SUCCESS -> facts.andIf(seen.op16() == size, "to-the-end");
            case EVAL -> facts.ofChildren(operands).andIf(seen.execution().hasFaulted(), "child-faults");
            case PUSH_INT -> facts.andIf((short) seen.op16() < 0, "negative");
            case NEG -> facts.andIf(operands.contains(new Value.Int(Long.MIN_VALUE)), "overflow");
            case ADD, SUB, MUL, DIV, MOD ->
                facts.ofArithmetic(seen.opcode(), operands).ofNumbers(operands);
            case CMP_EQ, CMP_NEQ, CMP_LT, CMP_LTE, CMP_GT, CMP_GTE -> facts.ofNumbers(operands);
            case DIFF ->
                facts.ofNumbers(operands)
                        .andIf(
                                operands.size() == 2 && operands.stream().allMatch(Value.List.class::isInstance),
                                "CMP_EQ"); // DIFF.3
            case PUSH_STR ->
                facts.andIf(
                        seen.execution().image().strings().stream()
                                .skip(seen.op16())
                                .limit(1)
                                .anyMatch(Parts::isNumeric),
                        "numeric");
            default -> facts;
        };
    }

    /** Of a process whose readiness is tested for some purpose. */
    static Facts of(String purpose, ProcessImage process, ProcessState state) {
        return new Facts().and(purpose).and(state).andIf(!process.parameters().isEmpty(), "parameters");
    }

    /** The state is spelled as in the document: {@code in-Ready}, {@code in-Wait}, {@code in-Value} or {@code in-Error}. */
    Facts and(ProcessState state) {
        return and(
                state instanceof ProcessState.Finished
                        ? "in-Value"
                        : state instanceof ProcessState.Failed
                                ? "in-Error"
                                : "in-" + state.getClass().getSimpleName());
    }

    Facts and(String word) {
        words.add(word);
        return this;
    }

    Facts andIf(boolean holds, String word) {
        return holds ? and(word) : this;
    }

    List<String> words() {
        return words;
    }

    void tell(Trace trace) {
        trace.happened(words);
    }

    private Facts ofChildren(List<Value> operands) {
        if (!operands.isEmpty() && operands.get(0) instanceof Value.Par par) {
            par.processes()
                    .forEach(child ->
                            and(child.state()).andIf(!child.parameters().isEmpty(), "parameters"));
        }
        return this;
    }

    private Facts ofArithmetic(Opcode opcode, List<Value> operands) {
        if (operands.isEmpty() || !(operands.get(0) instanceof Value.Int a && operands.get(1) instanceof Value.Int b)) {
            return andIf(!operands.isEmpty() && operands.get(1) instanceof Value.Float f && f.value() == 0, "by-zero");
        }
        BigInteger left = BigInteger.valueOf(a.value());
        BigInteger right = BigInteger.valueOf(b.value());
        BigInteger exact = switch (opcode) {
            case ADD -> left.add(right);
            case SUB -> left.subtract(right);
            case MUL -> left.multiply(right);
            default -> b.value() == 0 ? right : left.divide(right);
        };
        return andIf(exact.bitLength() >= Long.SIZE, "overflow")
                .andIf(b.value() != 0 && a.value() % b.value() != 0, "inexact")
                .andIf(a.value() < 0 || b.value() < 0, "negative");
    }

    /** Of the numbers at any depth. */
    private Facts ofNumbers(List<Value> operands) {
        if (!words.contains("numeric") && operands.stream().allMatch(operand -> operand.depth() == 0)) {
            return this;
        }
        List<Value> numbers = Parts.all(operands)
                .filter(part -> part instanceof Value.Int || Parts.isNumeric(part))
                .toList();
        numbers.forEach(number -> and("holds-" + Cells.typeOf(number)));
        Stream<Integer> scales = numbers.stream()
                .flatMap(
                        number -> number instanceof Value.FixedPoint fixed ? Stream.of(fixed.scale()) : Stream.empty());
        return andIf(numbers.stream().map(Cells::typeOf).distinct().count() > 1, "mixed-numbers")
                .andIf(scales.distinct().count() > 1, "mixed-scales");
    }
}
