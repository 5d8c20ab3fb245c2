package org.vmtck.machines.rvm.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.vmtck.machines.rvm.api.Opcode;

/** The nine parameter tables, each with the instruction that uses it and its fields in binary order. */
public enum Table {
    LOOP_PARAMS(Opcode.LOOP_START, "mode collection key_reg value_reg result_reg body_start loop_end"),
    BUILTIN_CALL_PARAMS(Opcode.BUILTIN_CALL, "dest builtin_index args"),
    FUNCTION_CALL_PARAMS(Opcode.FUNCTION_CALL, "dest func_rule_index args"),
    OBJECT_CREATE_PARAMS(Opcode.OBJECT_CREATE, "dest template_literal_idx literal_key_fields fields"),
    ARRAY_CREATE_PARAMS(Opcode.ARRAY_CREATE, "dest elements"),
    SET_CREATE_PARAMS(Opcode.SET_CREATE, "dest elements"),
    VIRTUAL_DATA_DOCUMENT_LOOKUP_PARAMS(Opcode.VIRTUAL_DATA_DOCUMENT_LOOKUP, "dest path_components"),
    CHAINED_INDEX_PARAMS(Opcode.CHAINED_INDEX, "dest root path_components"),
    COMPREHENSION_BEGIN_PARAMS(
            Opcode.COMPREHENSION_BEGIN,
            "mode collection_reg result_reg key_reg value_reg body_start comprehension_end");

    private final Opcode opcode;
    private final String fields;

    Table(Opcode opcode, String fields) {
        this.opcode = opcode;
        this.fields = fields;
    }

    public static Optional<Table> of(Opcode opcode) {
        return Arrays.stream(values()).filter(table -> table.opcode == opcode).findAny();
    }

    public Opcode opcode() {
        return opcode;
    }

    /** Its key in a program. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public List<String> fields() {
        return List.of(fields.split(" "));
    }
}
