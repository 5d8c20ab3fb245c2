package org.vmtck.machines.rvm.syntax;

import org.vmtck.machines.rvm.api.Opcode;

/** What an operand of an instruction, or a field of its parameters, stands for. */
public enum Operand {
    REGISTER,
    OPTIONAL_REGISTER,
    FLAG,
    LITERAL,
    TARGET,
    RULE,
    BUILTIN,
    PARAMS,
    MODE,
    REGISTERS,
    LITERAL_KEY_FIELDS,
    FIELDS,
    PATH;

    /** By the real VM's name for it. */
    public static Operand of(Opcode opcode, String name) {
        return switch (name) {
            case "literal_idx", "template_literal_idx" -> LITERAL;
            case "body_start", "loop_end", "comprehension_end" -> TARGET;
            case "rule_index", "func_rule_index" -> RULE;
            case "builtin_index" -> BUILTIN;
            case "params_index" -> PARAMS;
            case "mode" -> MODE;
            case "args", "elements" -> REGISTERS;
            case "literal_key_fields" -> LITERAL_KEY_FIELDS;
            case "fields" -> FIELDS;
            case "path_components" -> PATH;
            case "value" -> opcode == Opcode.LOAD_BOOL ? FLAG : REGISTER;
            case "key_reg" -> opcode == Opcode.COMPREHENSION_YIELD ? OPTIONAL_REGISTER : REGISTER;
            default -> REGISTER;
        };
    }
}
