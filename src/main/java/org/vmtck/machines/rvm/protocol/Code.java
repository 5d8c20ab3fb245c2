package org.vmtck.machines.rvm.protocol;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Codec;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Key;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.machines.rvm.api.InstructionData;
import org.vmtck.machines.rvm.api.Program;
import org.vmtck.machines.rvm.api.RuleInfo;
import org.vmtck.machines.rvm.syntax.Assembler;
import org.vmtck.machines.rvm.syntax.Instructions;
import org.vmtck.machines.rvm.syntax.Operand;
import org.vmtck.machines.rvm.syntax.Table;
import org.vmtck.machines.rvm.vm.RegoVm;

/** The argument {@code code}: assembly in a suite, and the fields of a Program on the wire. */
public final class Code {
    static final Key<List<Program.EntryPoint>> ENTRY_POINTS = rows(
            "entry_points",
            Codec.mapping(Program.EntryPoint.class, Key.required("name", Codec.TEXT), Key.required("pc", Codec.COUNT)));
    static final Key<List<Program.Source>> SOURCES = rows(
            "sources",
            Codec.mapping(Program.Source.class, Key.required("name", Codec.TEXT), Key.required("content", Codec.TEXT)));
    static final Key<Boolean> REGO_V0 = Key.optional("rego_v0", Codec.FLAG, false);

    private static final Codec<OptionalInt> BLOCK = new Codec<>(
            new Shape.Choice("a pc or null", List.of(new Shape.Nothing("null"), Shape.COUNT), List.of()),
            pc -> pc.isPresent() ? new Data.Int(pc.getAsInt()) : Data.NULL,
            Code::perhaps);

    private static final Codec<RuleInfo> RULE = Codec.mapping(
            RuleInfo.class,
            Key.required("name", Codec.TEXT),
            Key.required("rule_type", Operand.word("rule type", RuleInfo.Type.values())),
            Key.required("definitions", Codec.COUNT.list().list()),
            optional("num_params", Codec.COUNT),
            optional("default_literal_index", Operand.INDEX),
            Key.required("result_reg", Operand.BYTE),
            Key.required("num_registers", Operand.BYTE),
            rows("destructuring_blocks", BLOCK));

    /** On the wire, the tables stand among the program's own fields, in the place of this key. */
    private static final Key<InstructionData> TABLES = Key.required("instruction_data", Table.ALL);

    private static final Codec<Program> PROGRAM = Codec.mapping(
            Program.class,
            Key.required("instructions", Instructions.CODEC.list()),
            rows("literals", Values.SENT),
            TABLES,
            rows(
                    "builtin_info_table",
                    Codec.mapping(
                            Program.BuiltinInfo.class,
                            Key.required("name", Codec.TEXT),
                            Key.required("num_args", Operand.INDEX))),
            rows("rule_infos", RULE),
            Key.optional("rule_tree", Values.SENT, RegoVm.NO_PROGRAM.ruleTree()),
            ENTRY_POINTS,
            SOURCES,
            Key.optional("main_entry_point", Codec.COUNT, 0),
            Key.required("dispatch_window_size", Operand.BYTE),
            REGO_V0);

    private static final Shape SPELLED = new Shape.Converted(flattened(), List.of("string"), new Shape.Converter() {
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
                            it -> reading.needs().opcodes().addAll(it.map().keySet()));
            return read;
        }
    });

    public static final Codec<Program> CODEC =
            new Codec<>(new Shape.Named("program", () -> SPELLED), Code::write, code -> read((Data.Fields) code));

    private Code() {}

    public static Program read(Data.Fields code) {
        return PROGRAM.read(code.with(TABLES.name(), code));
    }

    public static Data.Fields write(Program program) {
        Data.Fields nested = (Data.Fields) PROGRAM.write(program);
        return nested.without(TABLES.name()).withAll(nested.fields(TABLES.name()));
    }

    private static Shape flattened() {
        return new Shape.Struct(((Shape.Struct) PROGRAM.shape())
                .fields().stream()
                        .flatMap(field -> field.shape() instanceof Shape.Struct tables
                                ? tables.fields().stream()
                                : Stream.of(field))
                        .toArray(Field[]::new));
    }

    private static <T> Key<List<T>> rows(String name, Codec<T> row) {
        return Key.optional(name, row.list(), List.of());
    }

    private static Key<OptionalInt> optional(String name, Codec<Integer> number) {
        return new Key<>(
                Field.optional(name, number.shape()),
                value -> value.stream().mapToObj(number::write).findAny(),
                data -> perhaps(data.orElse(Data.NULL)));
    }

    private static OptionalInt perhaps(Data data) {
        return data instanceof Data.Int ? OptionalInt.of(Codec.COUNT.read(data)) : OptionalInt.empty();
    }
}
