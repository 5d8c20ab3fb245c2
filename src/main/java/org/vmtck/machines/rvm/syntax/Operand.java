package org.vmtck.machines.rvm.syntax;

import java.util.List;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Codec;
import org.vmtck.base.shape.Key;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rvm.api.InstructionData;
import org.vmtck.machines.rvm.vm.Instruction;
import org.vmtck.machines.rvm.vm.Opcode;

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

    public static final Codec<Integer> BYTE = Codec.whole(0, 0xFF);
    public static final Codec<Integer> INDEX = Codec.whole(0, 0xFFFF);
    static final int MOST_ARGUMENTS = 8;

    private static final Codec<InstructionData.Component> COMPONENT = new Codec<>(
            new Shape.Choice(
                    "a component",
                    List.of(),
                    Key.struct(Key.required("literal_idx", INDEX), Key.required("register", BYTE))
                            .fields()),
            it -> Data.field(it.isRegister() ? "register" : "literal_idx", INDEX.write(it.index())),
            data -> component((Data.Fields) data));

    /** By the real VM's name for it. */
    public static Operand of(Opcode opcode, String name) {
        return switch (name) {
            case "literal_idx", "template_literal_idx" -> LITERAL;
            case "body_start", "loop_end", "comprehension_end", "end_pc" -> TARGET;
            case "rule_index", "func_rule_index" -> RULE;
            case "builtin_index" -> BUILTIN;
            case "params_index" -> PARAMS;
            case "mode", "op" -> MODE;
            case "args", "elements" -> REGISTERS;
            case "literal_key_fields" -> LITERAL_KEY_FIELDS;
            case "fields" -> FIELDS;
            case "path_components" -> PATH;
            case "value" -> opcode == Opcode.LOAD_BOOL ? FLAG : REGISTER;
            case "key_reg" -> opcode == Opcode.COMPREHENSION_YIELD ? OPTIONAL_REGISTER : REGISTER;
            default -> REGISTER;
        };
    }

    public static <E extends Enum<E>> Codec<E> word(String what, E[] constants) {
        return Codec.word(what, List.of(constants), Words::camel);
    }

    /** How those operands or fields of an instruction stand on the wire. */
    static Key<?>[] keys(Opcode opcode, List<String> names) {
        return names.stream().map(name -> of(opcode, name).key(opcode, name)).toArray(Key<?>[]::new);
    }

    /** The words that its mode or op can be, in the order of their tags. */
    public static List<String> modes(Opcode opcode) {
        return constants(opcode).stream().map(Words::camel).toList();
    }

    private static List<Enum<?>> constants(Opcode opcode) {
        return List.of(
                switch (opcode) {
                    case LOOP_START -> InstructionData.LoopMode.values();
                    case COMPREHENSION_BEGIN -> InstructionData.ComprehensionMode.values();
                    case GUARD -> Instruction.GuardMode.values();
                    case POLICY_CONDITION -> Instruction.PolicyOp.values();
                    default -> Instruction.LogicalBlockMode.values();
                });
    }

    private Key<?> key(Opcode opcode, String name) {
        return switch (this) {
            case REGISTER -> Key.required(name, BYTE);
            case OPTIONAL_REGISTER -> Key.optional(name, BYTE);
            case FLAG -> Key.required(name, Codec.FLAG);
            case LITERAL, TARGET, RULE, BUILTIN, PARAMS -> Key.required(name, INDEX);
            case MODE -> Key.required(name, Codec.word(name, constants(opcode), Words::camel));
            case REGISTERS -> Key.required(name, BYTE.list());
            case LITERAL_KEY_FIELDS, FIELDS ->
                Key.required(
                        name,
                        (this == FIELDS ? BYTE : INDEX)
                                .pair(
                                        InstructionData.Field::new,
                                        InstructionData.Field::key,
                                        InstructionData.Field::value)
                                .list());
            case PATH -> Key.required(name, COMPONENT.list());
        };
    }

    private static InstructionData.Component component(Data.Fields tagged) {
        return new InstructionData.Component(
                tagged.has("register"), tagged.number(tagged.has("register") ? "register" : "literal_idx"));
    }
}
