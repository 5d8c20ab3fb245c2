package org.vmtck.machines.rvm.protocol;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Codec;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Key;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.machines.rvm.api.InstructionData;
import org.vmtck.machines.rvm.api.Program.BuiltinInfo;
import org.vmtck.machines.rvm.api.Program.EntryPoint;
import org.vmtck.machines.rvm.api.Program.Source;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.syntax.Assembler;
import org.vmtck.machines.rvm.syntax.Instructions;
import org.vmtck.machines.rvm.syntax.Operand;
import org.vmtck.machines.rvm.syntax.Table;
import org.vmtck.machines.rvm.vm.Azure;
import org.vmtck.machines.rvm.vm.Change;
import org.vmtck.machines.rvm.vm.Dialect;
import org.vmtck.machines.rvm.vm.Program;
import org.vmtck.machines.rvm.vm.RegoVm;
import org.vmtck.machines.rvm.vm.RuleInfo;

/** The argument {@code code}: assembly in a suite, and the fields of a Program on the wire. */
public final class Code {
    static final Key<List<EntryPoint>> ENTRY_POINTS = rows(
            "entry_points",
            Codec.mapping(EntryPoint.class, Key.required("name", Codec.TEXT), Key.required("pc", Codec.COUNT)));
    static final Key<List<Source>> SOURCES = rows(
            "sources",
            Codec.mapping(Source.class, Key.required("name", Codec.TEXT), Key.required("content", Codec.TEXT)));
    static final Key<Boolean> REGO_V0 = Key.optional("rego_v0", Codec.FLAG, false);

    private static final Codec<OptionalInt> BLOCK = new Codec<>(
            new Shape.Choice("a pc or null", List.of(new Shape.Nothing("null"), Shape.COUNT), List.of()),
            pc -> pc.isPresent() ? new Data.Int(pc.getAsInt()) : Data.NULL,
            Code::perhaps);

    private static final Codec<RuleInfo> RULE = Codec.mapping(
            RuleInfo.class,
            Key.required("name", Codec.TEXT),
            Key.required("rule_type", Operand.word("rule type", org.vmtck.machines.rvm.api.RuleInfo.Type.values())),
            Key.required("definitions", Codec.COUNT.list().list()),
            optional("num_params", Codec.COUNT),
            optional("default_literal_index", Operand.INDEX),
            Key.required("result_reg", Operand.BYTE),
            Key.required("num_registers", Operand.BYTE),
            rows("destructuring_blocks", BLOCK),
            later("else_bodies", Codec.FLAG.list().list(), List.of()),
            later("early_exit_on_first_success", Codec.FLAG, false));

    private static final Codec<Map<String, Value>> ANNOTATIONS = new Codec<>(
            new Shape.MapOf(Values.SENT.shape()),
            values -> new Data.Fields(mapped(values, Values::write)),
            fields -> mapped(((Data.Fields) fields).map(), Values::read));

    private static final Codec<Program.Metadata> METADATA = Codec.mapping(
            Program.Metadata.class,
            later("compiler_version", Codec.TEXT, ""),
            later("compiled_at", Codec.TEXT, ""),
            later("source_info", Codec.TEXT, ""),
            later("optimization_level", Operand.BYTE, 0),
            later("language", Codec.TEXT, ""),
            later("annotations", ANNOTATIONS, Map.of()));

    /** On the wire, the tables stand among the program's own fields, in the place of this key. */
    private static final Key<InstructionData> TABLES = Key.required("instruction_data", Table.ALL);

    /** A program of either edition is read and written alike. Only the shapes differ. */
    private static final Codec<Program> PROGRAM = program(Dialect.V0_15);

    private Code() {}

    public static Codec<Program> codec(Dialect dialect) {
        Shape spelled = new Shape.Converted(flattened(program(dialect)), List.of("string"), new Shape.Converter() {
            @Override
            public Optional<Data> before(Data given, Reading reading) {
                return reading.mode() != Reading.Mode.WIRE && given instanceof Data.Text text
                        ? Assembler.assemble(text, reading, dialect)
                        : Optional.of(given);
            }

            @Override
            public Data after(Data read, Reading reading) {
                noteNeeds((Data.Fields) read, reading.needs());
                return read;
            }
        });
        return new Codec<>(new Shape.Named("program", () -> spelled), Code::write, code -> read((Data.Fields) code));
    }

    public static Program read(Data.Fields code) {
        return PROGRAM.read(code.with(TABLES.name(), code));
    }

    public static Data.Fields write(Program program) {
        Data.Fields nested = (Data.Fields) PROGRAM.write(program);
        return nested.without(TABLES.name()).withAll(nested.fields(TABLES.name()));
    }

    private static Codec<Program> program(Dialect dialect) {
        Codec<RuleInfo> rule =
                dialect.has(Change.RULE_FLAGS) ? RULE : without(RULE, "else_bodies", "early_exit_on_first_success");
        Codec<Program> program = Codec.mapping(
                Program.class,
                Key.required("instructions", Instructions.codec(dialect).list()),
                rows("literals", Values.SENT),
                TABLES,
                rows(
                        "builtin_info_table",
                        Codec.mapping(
                                BuiltinInfo.class,
                                Key.required("name", Codec.TEXT),
                                Key.required("num_args", Operand.INDEX))),
                rows("rule_infos", rule),
                Key.optional("rule_tree", Values.SENT, RegoVm.NO_PROGRAM.ruleTree()),
                ENTRY_POINTS,
                SOURCES,
                Key.optional("main_entry_point", Codec.COUNT, 0),
                Key.required("dispatch_window_size", Operand.BYTE),
                REGO_V0,
                later("metadata", METADATA, Program.Metadata.NONE));
        return dialect.has(Change.CONTEXT_AND_METADATA) ? program : without(program, "metadata");
    }

    private static void noteNeeds(Data.Fields code, Reading.Needs needs) {
        code.records("instructions", it -> needs.opcodes().addAll(it.map().keySet()));
        if (code.has("metadata")
                && !code.items(Table.LOOP_PARAMS.key()).isEmpty()
                && Azure.isTheLanguageOf(read(code))) {
            needs.features().add(Instructions.AZURE_POLICY);
        }
    }

    private static <T> Codec<T> without(Codec<T> mapping, String... keys) {
        return mapping.shaped(new Shape.Struct(((Shape.Struct) mapping.shape())
                .fields().stream()
                        .filter(field -> !List.of(keys).contains(field.name()))
                        .toArray(Field[]::new)));
    }

    /** A key of the later edition. It is not written where it says nothing, so the earlier one never meets it. */
    private static <T> Key<T> later(String name, Codec<T> codec, T absent) {
        Key<T> key = Key.optional(name, codec, absent);
        return new Key<>(
                key.field(),
                value -> value.equals(absent) ? Optional.empty() : key.writer().apply(value),
                key.reader());
    }

    private static <A, B> Map<String, B> mapped(Map<String, A> values, Function<A, B> change) {
        Map<String, B> changed = new LinkedHashMap<>();
        values.forEach((name, value) -> changed.put(name, change.apply(value)));
        return changed;
    }

    private static Shape flattened(Codec<Program> program) {
        return new Shape.Struct(((Shape.Struct) program.shape())
                .fields().stream()
                        .flatMap(field ->
                                field.name().equals(TABLES.name()) && field.shape() instanceof Shape.Struct tables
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
