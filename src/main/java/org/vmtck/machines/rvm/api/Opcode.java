package org.vmtck.machines.rvm.api;

import java.util.List;

/** The 52 instructions, in the order of their tags in the binary form. */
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
    COMPREHENSION_END("");

    private final String operands;

    Opcode(String operands) {
        this.operands = operands;
    }

    /** The real VM's names for its operands, in their order. */
    public List<String> operands() {
        return operands.isEmpty() ? List.of() : List.of(operands.split(" "));
    }
}
