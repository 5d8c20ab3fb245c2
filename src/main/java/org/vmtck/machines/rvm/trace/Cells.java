package org.vmtck.machines.rvm.trace;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rvm.syntax.Operand;
import org.vmtck.machines.rvm.syntax.Table;
import org.vmtck.machines.rvm.vm.Change;
import org.vmtck.machines.rvm.vm.Dialect;
import org.vmtck.machines.rvm.vm.FaultClass;
import org.vmtck.machines.rvm.vm.Kind;
import org.vmtck.machines.rvm.vm.Opcode;
import org.vmtck.spec.Cell;

/** The cells of the RVM's matrix. */
final class Cells {
    private Cells() {}

    static List<Cell> all(Dialect dialect) {
        return dialect.opcodes().stream().flatMap(opcode -> of(opcode, dialect)).toList();
    }

    /** Whether each of its modes is another instruction in all but name. */
    static boolean hasModes(Opcode opcode) {
        return opcode == Opcode.GUARD || opcode == Opcode.POLICY_CONDITION || opcode == Opcode.LOGICAL_BLOCK_END;
    }

    /** A label is also a word for cues, where a bare Not or Contains would stand for that instruction. */
    static Cell ofMode(Opcode opcode, String mode) {
        return new Cell(Words.camel(opcode), Cell.Kind.BRANCH, "as " + mode);
    }

    /** The names of the operands, or fields, whose kinds make the instruction's cells. */
    static List<String> inspected(Opcode opcode) {
        return switch (opcode) {
            case ADD, SUB, MUL, DIV, MOD, EQ, NE, LT, LE, GT, GE, AND, OR, ASSERT_EQ, POLICY_CONDITION ->
                List.of("left", "right");
            case INDEX -> List.of("container", "key");
            case CONTAINS -> List.of("collection", "value");
            case NOT, MOVE, COUNT, INDEX_LITERAL, ARRAY_PUSH_DEFINED ->
                List.of(opcode.operands().get(1));
            case ARRAY_PUSH,
                    SET_ADD,
                    OBJECT_SET,
                    ASSERT_CONDITION,
                    ASSERT_NOT_UNDEFINED,
                    RETURN,
                    GUARD,
                    RETURN_UNDEFINED_IF_NOT_TRUE,
                    COALESCE_UNDEFINED_TO_NULL,
                    ALL_OF_NEXT,
                    ANY_OF_NEXT -> List.of(opcode.operands().get(0));
            case LOOP_START -> List.of("collection");
            case COMPREHENSION_BEGIN -> List.of("collection_reg");
            default -> List.of();
        };
    }

    /** The two ways that an instruction can go: on to the next one, and elsewhere. */
    static List<String> directions(Opcode opcode) {
        return switch (opcode) {
            case ASSERT_CONDITION, ASSERT_NOT_UNDEFINED, GUARD, ASSERT_EQ -> List.of("holds", "fails");
            case RETURN_UNDEFINED_IF_NOT_TRUE -> List.of("goes on", "returns");
            case ALL_OF_NEXT, ANY_OF_NEXT -> List.of("goes on", "leaves");
            case LOOP_START, COMPREHENSION_BEGIN -> List.of("enters", "skips");
            case LOOP_NEXT, COMPREHENSION_YIELD -> List.of("goes on", "goes back");
            default -> List.of();
        };
    }

    private static Stream<Cell> of(Opcode opcode, Dialect dialect) {
        String name = Words.camel(opcode);
        List<String> kinds = Arrays.stream(Kind.values()).map(Kind::typeName).toList();
        return Stream.of(
                        Stream.of(new Cell(name, Cell.Kind.EFFECT, Cell.EFFECT)),
                        Cell.ofTypes(name, kinds, inspected(opcode).size()),
                        directions(opcode).stream().map(direction -> new Cell(name, Cell.Kind.BRANCH, direction)),
                        Operand.modes(opcode).stream()
                                .filter(mode -> hasModes(opcode))
                                .map(mode -> ofMode(opcode, mode)),
                        faults(opcode, dialect).map(fault -> Cell.of(name, Optional.of(fault))))
                .flatMap(Function.identity());
    }

    private static Stream<FaultClass> faults(Opcode opcode, Dialect dialect) {
        boolean hasARegister = Table.of(opcode).isPresent()
                || opcode.operands().stream().anyMatch(name -> Operand.of(opcode, name) == Operand.REGISTER);
        return Stream.concat(
                Stream.concat(ownFaults(opcode).stream(), changedFault(opcode, dialect).stream()),
                Stream.of(FaultClass.REGISTER_INDEX_OUT_OF_BOUNDS).filter(unused -> hasARegister));
    }

    /** One that it has in some editions only. */
    private static Optional<FaultClass> changedFault(Opcode opcode, Dialect dialect) {
        return switch (opcode) {
            case NOT -> Optional.of(FaultClass.ARITHMETIC_ERROR).filter(fault -> !dialect.has(Change.NOT_OF_ANY_VALUE));
            case MOD ->
                Optional.of(FaultClass.ARITHMETIC_ERROR).filter(fault -> dialect.has(Change.NO_MOD_OF_LARGE_DOUBLES));
            case ADD, SUB, MUL, DIV, BUILTIN_CALL ->
                Optional.of(FaultClass.NUMERIC_OVERFLOW).filter(fault -> dialect.has(Change.FINITE_RESULTS));
            case CALL_RULE, FUNCTION_CALL, VIRTUAL_DATA_DOCUMENT_LOOKUP ->
                Optional.of(FaultClass.RULE_CALL_DEPTH_EXCEEDED).filter(fault -> dialect.has(Change.CALL_DEPTH_LIMIT));
            default -> Optional.empty();
        };
    }

    private static List<FaultClass> ownFaults(Opcode opcode) {
        return switch (opcode) {
            case LOAD, INDEX_LITERAL -> List.of(FaultClass.LITERAL_INDEX_OUT_OF_BOUNDS);
            case ADD -> List.of(FaultClass.INVALID_ADDITION);
            case SUB -> List.of(FaultClass.INVALID_SUBTRACTION);
            case MUL -> List.of(FaultClass.INVALID_MULTIPLICATION);
            case DIV -> List.of(FaultClass.INVALID_DIVISION);
            case MOD -> List.of(FaultClass.INVALID_MODULO, FaultClass.MODULO_ON_FLOAT);
            case LT, LE, GT, GE, AND, OR -> List.of(FaultClass.ARITHMETIC_ERROR);
            case BUILTIN_CALL ->
                List.of(
                        FaultClass.INVALID_BUILTIN_CALL_PARAMS_INDEX,
                        FaultClass.INVALID_BUILTIN_INFO_INDEX,
                        FaultClass.BUILTIN_ARGUMENT_MISMATCH,
                        FaultClass.ARITHMETIC_ERROR);
            case HOST_AWAIT -> List.of(FaultClass.HOST_AWAIT_RESPONSE_MISSING);
            case FUNCTION_CALL ->
                List.of(FaultClass.INVALID_FUNCTION_CALL_PARAMS_INDEX, FaultClass.RULE_INDEX_OUT_OF_BOUNDS);
            case CALL_RULE -> List.of(FaultClass.RULE_INDEX_OUT_OF_BOUNDS);
            case RULE_INIT -> List.of(FaultClass.CALL_RULE_STACK_UNDERFLOW);
            case OBJECT_SET -> List.of(FaultClass.REGISTER_NOT_OBJECT);
            case ARRAY_PUSH, ARRAY_PUSH_DEFINED -> List.of(FaultClass.REGISTER_NOT_ARRAY);
            case SET_ADD -> List.of(FaultClass.REGISTER_NOT_SET);
            case OBJECT_CREATE ->
                List.of(
                        FaultClass.INVALID_OBJECT_CREATE_PARAMS,
                        FaultClass.INVALID_TEMPLATE_LITERAL_INDEX,
                        FaultClass.OBJECT_CREATE_INVALID_TEMPLATE);
            case ARRAY_CREATE -> List.of(FaultClass.INVALID_ARRAY_CREATE_PARAMS);
            case SET_CREATE -> List.of(FaultClass.INVALID_SET_CREATE_PARAMS);
            case CHAINED_INDEX ->
                List.of(FaultClass.INVALID_CHAINED_INDEX_PARAMS, FaultClass.LITERAL_INDEX_OUT_OF_BOUNDS);
            case ASSERT_CONDITION, ASSERT_NOT_UNDEFINED, GUARD, ASSERT_EQ -> List.of(FaultClass.ASSERTION_FAILED);
            case LOOP_START -> List.of(FaultClass.INVALID_LOOP_PARAMS);
            case COMPREHENSION_BEGIN -> List.of(FaultClass.INVALID_COMPREHENSION_BEGIN_PARAMS);
            case COMPREHENSION_YIELD, COMPREHENSION_END -> List.of(FaultClass.INVALID_ITERATION);
            case VIRTUAL_DATA_DOCUMENT_LOOKUP ->
                List.of(
                        FaultClass.INVALID_VIRTUAL_DATA_DOCUMENT_LOOKUP_PARAMS,
                        FaultClass.LITERAL_INDEX_OUT_OF_BOUNDS,
                        FaultClass.INVALID_RULE_INDEX,
                        FaultClass.RULE_INDEX_OUT_OF_BOUNDS,
                        FaultClass.INVALID_RULE_TREE_ENTRY);
            default -> List.of();
        };
    }
}
