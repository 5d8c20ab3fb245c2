package org.vmtck.machines.rvm.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Codec;
import org.vmtck.base.shape.Key;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.machines.rvm.api.InstructionData;
import org.vmtck.machines.rvm.vm.Opcode;

/** The nine parameter tables, each with the instruction that uses it, the record of a row, and its fields in order. */
public enum Table {
    LOOP_PARAMS(
            Opcode.LOOP_START,
            InstructionData.Loop.class,
            "mode collection key_reg value_reg result_reg body_start loop_end"),
    BUILTIN_CALL_PARAMS(Opcode.BUILTIN_CALL, InstructionData.Call.class, "dest builtin_index args"),
    FUNCTION_CALL_PARAMS(Opcode.FUNCTION_CALL, InstructionData.Call.class, "dest func_rule_index args"),
    OBJECT_CREATE_PARAMS(
            Opcode.OBJECT_CREATE,
            InstructionData.ObjectCreate.class,
            "dest template_literal_idx literal_key_fields fields"),
    ARRAY_CREATE_PARAMS(Opcode.ARRAY_CREATE, InstructionData.Elements.class, "dest elements"),
    SET_CREATE_PARAMS(Opcode.SET_CREATE, InstructionData.Elements.class, "dest elements"),
    VIRTUAL_DATA_DOCUMENT_LOOKUP_PARAMS(
            Opcode.VIRTUAL_DATA_DOCUMENT_LOOKUP, InstructionData.Lookup.class, "dest path_components"),
    CHAINED_INDEX_PARAMS(Opcode.CHAINED_INDEX, InstructionData.ChainedIndex.class, "dest root path_components"),
    COMPREHENSION_BEGIN_PARAMS(
            Opcode.COMPREHENSION_BEGIN,
            InstructionData.Comprehension.class,
            "mode collection_reg result_reg key_reg value_reg body_start comprehension_end");

    /** All nine, each under its key. */
    public static final Codec<InstructionData> ALL = Codec.mapping(
            InstructionData.class,
            Stream.of(values())
                    .map(table ->
                            Key.optional(table.key(), table.row(table.type).list(), List.of()))
                    .toArray(Key<?>[]::new));

    private final Opcode opcode;
    private final Class<? extends Record> type;
    private final String fields;

    Table(Opcode opcode, Class<? extends Record> type, String fields) {
        this.opcode = opcode;
        this.type = type;
        this.fields = fields;
    }

    public static Optional<Table> of(Opcode opcode) {
        return Stream.of(values()).filter(table -> table.opcode == opcode).findAny();
    }

    /** The operands of an instruction on the wire, or else the fields of its row; empty if there is no such row. */
    public static Optional<Data.Fields> resolve(Data.Fields instruction, Data.Fields code) {
        Data.Fields operands = Instructions.operandsOf(instruction);
        return of(Instructions.opcodeOf(instruction))
                .map(table -> code.items(table.key()))
                .map(rows -> Optional.of(operands.number("params_index"))
                        .filter(index -> index < rows.size())
                        .map(index -> (Data.Fields) rows.get(index)))
                .orElse(Optional.of(operands));
    }

    Opcode opcode() {
        return opcode;
    }

    /** Its key in a program. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public List<String> fields() {
        return List.of(fields.split(" "));
    }

    private <R extends Record> Codec<R> row(Class<R> row) {
        Key<?>[] keys = Operand.keys(opcode, fields());
        return Codec.mapping(row, keys).shaped(new Shape.Struct(Key.struct(keys).fields(), Table::checkArguments));
    }

    private static Data.Fields checkArguments(Data.Fields read, Data.Fields given, Reading reading) {
        if (read.map().get("args") instanceof Data.Items args && args.items().size() > Operand.MOST_ARGUMENTS) {
            reading.refuse(given.get("args"), "at most " + Operand.MOST_ARGUMENTS + " arguments");
        }
        return read;
    }
}
