package org.vmtck.machines.rvm.vm;

import java.util.List;

/**
 * The instructions of every edition. The first 52 are those of 0.9, in the order of their tags in its binary form.
 * 0.15 has the rest too, with Guard in place of the two assertions.
 */
public enum Opcode {
    LOAD("dest literal_idx"),
    LOAD_TRUE("dest"),
    LOAD_FALSE("dest"),
    LOAD_NULL("dest"),
    LOAD_BOOL("dest value"),
    LOAD_DATA("dest"),
    LOAD_INPUT("dest"),
    MOVE("dest src"),
    ADD("dest left right"),
    SUB("dest left right"),
    MUL("dest left right"),
    DIV("dest left right"),
    MOD("dest left right"),
    EQ("dest left right"),
    NE("dest left right"),
    LT("dest left right"),
    LE("dest left right"),
    GT("dest left right"),
    GE("dest left right"),
    AND("dest left right"),
    OR("dest left right"),
    NOT("dest operand"),
    BUILTIN_CALL("params_index"),
    HOST_AWAIT("dest arg id"),
    FUNCTION_CALL("params_index"),
    RETURN("value"),
    OBJECT_SET("obj key value"),
    OBJECT_CREATE("params_index"),
    INDEX("dest container key"),
    INDEX_LITERAL("dest container literal_idx"),
    CHAINED_INDEX("params_index"),
    ARRAY_NEW("dest"),
    ARRAY_PUSH("arr value"),
    ARRAY_CREATE("params_index"),
    SET_NEW("dest"),
    SET_ADD("set value"),
    SET_CREATE("params_index"),
    CONTAINS("dest collection value"),
    COUNT("dest collection"),
    ASSERT_CONDITION("condition"),
    ASSERT_NOT_UNDEFINED("register"),
    LOOP_START("params_index"),
    LOOP_NEXT("body_start loop_end"),
    CALL_RULE("dest rule_index"),
    RULE_INIT("result_reg rule_index"),
    VIRTUAL_DATA_DOCUMENT_LOOKUP("params_index"),
    DESTRUCTURING_SUCCESS(""),
    RULE_RETURN(""),
    HALT(""),
    COMPREHENSION_BEGIN("params_index"),
    COMPREHENSION_YIELD("value_reg key_reg"),
    COMPREHENSION_END(""),
    LOAD_CONTEXT("dest"),
    LOAD_METADATA("dest"),
    ARRAY_PUSH_DEFINED("arr value"),
    ASSERT_EQ("left right"),
    GUARD("register mode"),
    RETURN_UNDEFINED_IF_NOT_TRUE("condition"),
    COALESCE_UNDEFINED_TO_NULL("register"),
    POLICY_CONDITION("dest left right op"),
    LOGICAL_BLOCK_START("mode result end_pc"),
    ALL_OF_NEXT("check result end_pc"),
    ANY_OF_NEXT("check result end_pc"),
    LOGICAL_BLOCK_END("mode result");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<String> operands;

    Opcode(String operands) {
        this.operands = operands.isEmpty() ? List.of() : List.of(operands.split(" "));
    }

    /** The real VM's names for its operands, in their order. */
    public List<String> operands() {
        return operands;
    }
}
