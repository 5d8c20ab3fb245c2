package org.vmtck.machines.rvm.protocol;

import org.vmtck.machines.rvm.syntax.Assembler;
import org.vmtck.machines.rvm.syntax.Table;
import static org.vmtck.base.shape.Field.optional;
import static org.vmtck.base.shape.Field.required;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rvm.api.InstructionData;
import org.vmtck.machines.rvm.api.Opcode;
import org.vmtck.machines.rvm.api.RuleInfo;
import org.vmtck.machines.rvm.syntax.Operand;

/** The shape of {@code code}: assembly in a suite, and the fields of a Program on the wire. */
public final class Code {
    static final int MOST_ARGUMENTS = 8;

    private static final Map<String, Opcode> OPCODES =
            Arrays.stream(Opcode.values()).collect(Collectors.toUnmodifiableMap(Words::camel, opcode -> opcode));
    private static final Shape BYTE = new Shape.Whole(0, 0xFF);
    private static final Shape INDEX = new Shape.Whole(0, 0xFFFF);

    static final Shape ENTRY_POINTS =
            new Shape.ListOf(new Shape.Struct(required("name", Shape.TEXT), required("pc", Shape.COUNT)));
    static final Shape SOURCES =
            new Shape.ListOf(new Shape.Struct(required("name", Shape.TEXT), required("content", Shape.TEXT)));

    private static final Shape RULE = new Shape.Struct(
            required("name", Shape.TEXT),
            required("rule_type", words("rule type", RuleInfo.Type.values())),
            required("definitions", new Shape.ListOf(new Shape.ListOf(Shape.COUNT))),
            optional("num_params", Shape.COUNT),
            optional("default_literal_index", INDEX),
            required("result_reg", BYTE),
            required("num_registers", BYTE),
            optional(
                    "destructuring_blocks",
                    new Shape.ListOf(new Shape.Choice(
                            "a pc or null", List.of(new Shape.Nothing("null"), Shape.COUNT), List.of()))));

    private static final Shape PROGRAM = new Shape.Converted(program(), List.of("string"), new Shape.Converter() {
        @Override
        public Optional<Data> before(Data given, Reading reading) {
            return reading.mode() != Reading.Mode.WIRE && given instanceof Data.Text text
                    ? Assembler.assemble(text, reading)
                    : Optional.of(given);
        }

        @Override
        public Data after(Data read, Reading reading) {
            ((Data.Fields) read)
                    .records(
                            "instructions",
                            instruction -> reading.needs()
                                    .opcodes()
                                    .addAll(instruction.map().keySet()));
            return read;
        }
    });

    public static final Shape SHAPE = new Shape.Named("program", () -> PROGRAM);

    private Code() {}

    /** By its name on the wire. */
    public static Optional<Opcode> opcode(String name) {
        return Optional.ofNullable(OPCODES.get(name));
    }

    /** Of an instruction as it is sent. */
    public static Opcode opcodeOf(Data.Fields instruction) {
        return opcode(instruction.map().keySet().iterator().next()).orElseThrow();
    }

    public static Data.Fields operandsOf(Data.Fields instruction) {
        return (Data.Fields) instruction.map().values().iterator().next();
    }

    private static Shape program() {
        List<Field> instructions = Arrays.stream(Opcode.values())
                .map(opcode -> required(Words.camel(opcode), operands(opcode, opcode.operands())))
                .toList();
        List<Field> fields = new ArrayList<>(List.of(
                required("instructions", new Shape.ListOf(new Shape.Choice("an instruction", List.of(), instructions))),
                optional("literals", new Shape.ListOf(Values.SENT))));
        for (Table table : Table.values()) {
            fields.add(optional(table.key(), new Shape.ListOf(operands(table.opcode(), table.fields()))));
        }
        fields.addAll(List.of(
                optional(
                        "builtin_info_table",
                        new Shape.ListOf(new Shape.Struct(required("name", Shape.TEXT), required("num_args", INDEX)))),
                optional("rule_infos", new Shape.ListOf(RULE)),
                optional("rule_tree", Values.SENT),
                optional("entry_points", ENTRY_POINTS),
                optional("sources", SOURCES),
                optional("main_entry_point", Shape.COUNT),
                required("dispatch_window_size", BYTE),
                optional("rego_v0", Shape.FLAG)));
        return new Shape.Struct(fields.toArray(Field[]::new));
    }

    private static Shape operands(Opcode opcode, List<String> names) {
        List<Field> fields = names.stream()
                .map(name -> switch (Operand.of(opcode, name)) {
                    case REGISTER -> required(name, BYTE);
                    case OPTIONAL_REGISTER -> optional(name, BYTE);
                    case FLAG -> required(name, Shape.FLAG);
                    case LITERAL, TARGET, RULE, BUILTIN, PARAMS -> required(name, INDEX);
                    case MODE ->
                        required(
                                name,
                                words(
                                        "mode",
                                        opcode == Opcode.LOOP_START
                                                ? InstructionData.LoopMode.values()
                                                : InstructionData.ComprehensionMode.values()));
                    case REGISTERS -> required(name, new Shape.ListOf(BYTE));
                    case LITERAL_KEY_FIELDS -> required(name, new Shape.ListOf(new Shape.PairOf(INDEX)));
                    case FIELDS -> required(name, new Shape.ListOf(new Shape.PairOf(BYTE)));
                    case PATH ->
                        required(
                                name,
                                new Shape.ListOf(new Shape.Choice(
                                        "a component",
                                        List.of(),
                                        List.of(required("literal_idx", INDEX), required("register", BYTE)))));
                })
                .toList();
        return new Shape.Struct(fields, Code::checkArguments);
    }

    private static Data.Fields checkArguments(Data.Fields read, Data.Fields given, Reading reading) {
        if (read.map().get("args") instanceof Data.Items args && args.items().size() > MOST_ARGUMENTS) {
            reading.refuse(given.get("args"), "at most " + MOST_ARGUMENTS + " arguments");
        }
        return read;
    }

    private static Shape words(String what, Enum<?>[] constants) {
        return new Shape.Word(what, Arrays.stream(constants).map(Words::camel).toList());
    }
}
