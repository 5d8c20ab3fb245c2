package org.vmtck.machines.robosharp.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Numerals;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Suggestion;
import org.vmtck.machines.robosharp.vm.Builtin;
import org.vmtck.machines.robosharp.vm.Opcode;
import org.vmtck.spec.suite.AssemblyLine;
import org.vmtck.spec.suite.Symbols;

/** Assembly text to the text of a {@code .roboexe} file. */
public final class Assembler {
    public static final List<String> MNEMONICS =
            Arrays.stream(Opcode.values()).map(Opcode::text).toList();

    private static final Map<String, Opcode> OPCODES = Arrays.stream(Opcode.values())
            .collect(Collectors.toUnmodifiableMap(opcode -> opcode.text().toLowerCase(Locale.ROOT), opcode -> opcode));
    private static final Map<String, String> PROPERTIES = Map.of(
            ".version",
            "formatVersion",
            ".language",
            "languageVersion",
            ".profile",
            "builtinProfile",
            ".worldkind",
            "worldKind");
    private static final List<String> DIRECTIVES =
            List.of(".function", ".slots", ".entry", ".version", ".language", ".profile", ".worldkind");
    private static final Shape INT = new Shape.Whole(Integer.MIN_VALUE, Integer.MAX_VALUE);
    private static final Data ZERO = new Data.Int(0);

    private final Reading reading;
    private final Symbols functionNames;
    private final Symbols builtinNames;
    private final List<Body> bodies = new ArrayList<>();
    private final List<AssemblyLine> directives = new ArrayList<>();
    private final List<Data> strings = new ArrayList<>();
    private final List<Data> numbers = new ArrayList<>();

    /** One function, as it is gathered. */
    private static final class Body {
        final List<AssemblyLine> lines = new ArrayList<>();
        final Symbols labels;
        String name = "TopLevel";
        Data parameters = ZERO;
        Data slots = ZERO;
        boolean returnsVoid = true;

        Body(Reading reading) {
            this.labels = new Symbols("label", reading);
        }
    }

    private Assembler(Reading reading) {
        this.reading = reading;
        this.functionNames = new Symbols("function", reading);
        this.builtinNames = new Symbols("builtin", reading);
        IntStream.range(0, Builtin.BY_ID.size())
                .forEach(id -> builtinNames.offer(Builtin.BY_ID.get(id).text(), id));
    }

    /** Empty after a mistake. */
    public static Optional<Data> assemble(Data.Text text, Reading reading) {

        int before = reading.mistakeCount();
        Assembler assembler = new Assembler(reading);
        AssemblyLine.forEach(
                text,
                reading,
                (label, at) -> assembler
                        .body()
                        .labels
                        .define(label, assembler.body().lines.size(), at),
                assembler::gather);
        Data.Fields file = assembler.file();
        return reading.mistakeCount() == before ? Optional.of(new Data.Text(RoboExe.text(file))) : Optional.empty();
    }

    private Body body() {
        if (bodies.isEmpty()) {
            bodies.add(new Body(reading));
        }
        return bodies.get(bodies.size() - 1);
    }

    private void gather(AssemblyLine line) {
        List<Data> given = line.operands();
        if (!line.isDirective()) {
            body().lines.add(line);
        } else if (line.word().equalsIgnoreCase(".function")) {
            bodies.add(new Body(reading));
            if (line.takes(4, List.of("name", "parameters", "slots", "void or value"), reading)) {
                body().name = reading.origin(given.get(0)).spelling();
                body().parameters = reading.read(INT, given.get(1));
                body().slots = reading.read(INT, given.get(2));
                body().returnsVoid = reading.read(new Shape.Word("result", List.of("void", "value")), given.get(3))
                        .equals(new Data.Text("void"));
            }
        } else if (!DIRECTIVES.contains(line.word().toLowerCase(Locale.ROOT))) {
            reading.mistake(line.number(), Suggestion.unknown("directive", line.word(), DIRECTIVES));
        } else if (line.takes(1, List.of("a value"), reading)) {
            if (line.word().equalsIgnoreCase(".slots")) {
                body().slots = reading.read(INT, given.get(0));
            } else {
                directives.add(line);
            }
        }
    }

    private Data.Fields file() {
        IntStream.range(0, bodies.size()).forEach(index -> functionNames.offer(bodies.get(index).name, index));
        Data.Fields root = Data.field("formatVersion", new Data.Int(1));
        Data entry = ZERO;
        for (AssemblyLine line : directives) {
            String property = PROPERTIES.get(line.word().toLowerCase(Locale.ROOT));
            if (property == null) {
                entry = reading.read(INT, functionNames.resolve(line.operands().get(0)));
            } else {
                root = root.with(
                        property,
                        reading.read(
                                property.endsWith("Version") ? INT : Shape.TEXT,
                                line.operands().get(0)));
            }
        }
        Data functions = Data.items(
                bodies,
                body -> RoboExe.function(
                        body.name,
                        body.parameters,
                        body.slots,
                        body.returnsVoid,
                        Data.items(body.lines, line -> instruction(line, body))));
        return root.with("entryFunctionIndex", entry)
                .with("stringTable", new Data.Items(strings))
                .with("numberTable", new Data.Items(numbers))
                .with("functions", functions);
    }

    private Data instruction(AssemblyLine line, Body body) {
        Opcode opcode = OPCODES.get(line.word().toLowerCase(Locale.ROOT));
        if (opcode == null) {
            reading.mistake(line.number(), Suggestion.unknown("opcode", line.word(), MNEMONICS));
            return Data.NULL;
        }
        List<Data> given = line.takes(Disassembler.readsA(opcode) ? 1 : 0, List.of("a", "b", "c"), reading)
                ? line.operands()
                : List.of();
        Data a = given.isEmpty() ? ZERO : reading.read(INT, first(opcode, given.get(0), body));
        Data b = given.size() > 1 ? reading.read(INT, given.get(1)) : count(opcode, a);
        return Data.field("op", opcode.text())
                .with("a", a)
                .with("b", b)
                .with("c", given.size() > 2 ? reading.read(INT, given.get(2)) : ZERO);
    }

    private Data first(Opcode opcode, Data operand, Body body) {
        return switch (opcode) {
            case PUSH_BOOL -> operand instanceof Data.Bool bool ? new Data.Int(bool.value() ? 1 : 0) : operand;
            case PUSH_STRING ->
                AssemblyLine.rawIndex(operand).orElseGet(() -> pooled(strings, reading.read(Shape.TEXT, operand)));
            case PUSH_NUMBER -> AssemblyLine.rawIndex(operand).orElseGet(() -> pooled(numbers, number(operand)));
            case JUMP, JUMP_IF_FALSE, JUMP_IF_TRUE -> body.labels.resolve(operand);
            case CALL -> functionNames.resolve(operand);
            case CALL_BUILTIN -> builtinNames.resolve(operand);
            default -> operand;
        };
    }

    private Data number(Data operand) {
        return reading.read(Numerals.FLOAT, operand) instanceof Data.Text text
                        && Double.isFinite(Double.parseDouble(text.value()))
                ? new Data.Decimal(text.value())
                : reading.refuse(operand, "a finite number");
    }

    private Data count(Opcode opcode, Data callee) {
        long index = callee instanceof Data.Int number ? number.value() : -1;
        if (opcode == Opcode.CALL && index >= 0 && index < bodies.size()) {
            return bodies.get((int) index).parameters;
        }
        return opcode == Opcode.CALL_BUILTIN && index >= 0 && index < Builtin.BY_ID.size()
                ? new Data.Int(Builtin.BY_ID.get((int) index).arguments())
                : ZERO;
    }

    private static Data pooled(List<Data> table, Data value) {
        table.add(value);
        return new Data.Int(table.size() - 1);
    }
}
