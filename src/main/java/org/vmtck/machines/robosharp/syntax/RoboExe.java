package org.vmtck.machines.robosharp.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Json;
import org.vmtck.base.data.YamlText;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Suggestion;
import org.vmtck.base.text.TextFile;
import org.vmtck.machines.robosharp.api.Fault;
import org.vmtck.machines.robosharp.api.FaultClass;
import org.vmtck.machines.robosharp.vm.Executable;
import org.vmtck.machines.robosharp.vm.Instruction;
import org.vmtck.machines.robosharp.vm.Opcode;

/** The {@code .roboexe} file, read as the real runtime reads it. */
public final class RoboExe {
    private RoboExe() {}

    /** Throws a {@link Fault} for a text that is no executable. */
    public static Executable read(String text) {
        Data.Fields root;
        try {
            root = object(Json.read(new TextFile("", text)));
        } catch (BadInput bad) {
            throw invalid("line " + bad.mistakes().get(0).at().line() + ": " + bad.getMessage());
        }
        return new Executable(
                number(root, "formatVersion"),
                new Executable.Manifest(
                        part(root, "languageVersion", RoboExe::number),
                        part(root, "builtinProfile", RoboExe::string),
                        part(root, "worldKind", RoboExe::string)),
                number(root, "entryFunctionIndex"),
                list(root, "stringTable", RoboExe::string),
                list(root, "numberTable", RoboExe::real),
                list(root, "functions", function -> function(object(function))));
    }

    /** Empty for a text that is no executable. */
    public static Optional<Executable> attempt(String text) {
        try {
            return Optional.of(read(text));
        } catch (Fault invalid) {
            return Optional.empty();
        }
    }

    /** Empty unless the text is just what {@link #write} gives. */
    public static Optional<Executable> asWritten(String text) {
        return attempt(text).filter(read -> write(read).equals(text));
    }

    /** On one line. */
    public static String write(Executable executable) {
        Map<String, Data> root = new LinkedHashMap<>(Map.of("formatVersion", new Data.Int(executable.formatVersion())));
        executable
                .manifest()
                .languageVersion()
                .ifPresent(version -> root.put("languageVersion", new Data.Int(version)));
        executable.manifest().builtinProfile().ifPresent(profile -> root.put("builtinProfile", new Data.Text(profile)));
        executable.manifest().worldKind().ifPresent(kind -> root.put("worldKind", new Data.Text(kind)));
        return text(new Data.Fields(root)
                .with("entryFunctionIndex", executable.entryFunction())
                .with("stringTable", Data.texts(executable.strings()))
                .with("numberTable", Data.items(executable.numbers(), number -> new Data.Decimal(number.toString())))
                .with("functions", Data.items(executable.functions(), RoboExe::function)));
    }

    static String text(Data.Fields root) {
        return new String(Json.line(root), UTF_8).strip();
    }

    static Data.Fields function(String name, Data parameters, Data slots, boolean returnsVoid, Data instructions) {
        return Data.field("name", name)
                .with("parameterCount", parameters)
                .with("localSlotCount", slots)
                .with("returnsVoid", returnsVoid)
                .with("instructions", instructions);
    }

    private static Data function(Executable.CompiledFunction function) {
        Data instructions = Data.items(
                function.instructions(),
                it -> Data.field("op", it.opcode().text())
                        .with("a", it.a())
                        .with("b", it.b())
                        .with("c", it.c()));
        return function(
                function.name(),
                new Data.Int(function.parameterCount()),
                new Data.Int(function.localSlotCount()),
                function.returnsVoid(),
                instructions);
    }

    private static Executable.CompiledFunction function(Data.Fields function) {
        return new Executable.CompiledFunction(
                part(function, "name", RoboExe::string).orElse(""),
                number(function, "parameterCount"),
                number(function, "localSlotCount"),
                part(
                                function,
                                "returnsVoid",
                                flag -> as(Data.Bool.class, flag, "true or false")
                                        .value())
                        .orElse(false),
                list(function, "instructions", instruction -> instruction(object(instruction))));
    }

    private static Instruction instruction(Data.Fields instruction) {
        String op = part(instruction, "op", RoboExe::string).orElse("");
        Stream.of("sourceStart", "sourceLength").forEach(key -> number(instruction, key));
        Opcode opcode = Opcode.named(op)
                .orElseThrow(() ->
                        new Fault(FaultClass.INVALID_INSTRUCTION, Suggestion.unknown("op", op, Assembler.MNEMONICS)));
        return new Instruction(opcode, number(instruction, "a"), number(instruction, "b"), number(instruction, "c"));
    }

    private static <T> List<T> list(Data.Fields fields, String key, Function<Data, T> member) {
        List<Data> items = part(
                        fields,
                        key,
                        data -> as(Data.Items.class, data, "a list").items())
                .orElse(List.of());
        return IntStream.range(0, items.size())
                .mapToObj(i -> at(key + "[" + i + "]", () -> member.apply(items.get(i))))
                .toList();
    }

    private static <T> Optional<T> part(Data.Fields fields, String key, Function<Data, T> reader) {
        return fields.find(key).map(data -> at(key, () -> reader.apply(data)));
    }

    /** A mistake says by which keys it is reached, since a file is often one line. */
    private static <T> T at(String place, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (Fault fault) {
            throw new Fault(fault.faultClass().orElseThrow(), place + ": " + fault.getMessage());
        }
    }

    private static int number(Data.Fields fields, String key) {
        return part(fields, key, RoboExe::number).orElse(0);
    }

    private static int number(Data data) {
        long value = as(Data.Int.class, data, "a whole number").value();
        if (value != (int) value) {
            throw invalid(value + " does not fit 32 bits");
        }
        return (int) value;
    }

    private static double real(Data data) {
        double value = data instanceof Data.Int whole
                ? (double) whole.value()
                : Double.parseDouble(as(Data.Decimal.class, data, "a number").text());
        if (!Double.isFinite(value)) {
            throw invalid("a number is too large");
        }
        return value;
    }

    private static String string(Data data) {
        return as(Data.Text.class, data, "a string").value();
    }

    private static Data.Fields object(Data data) {
        return as(Data.Fields.class, data, "an object");
    }

    private static <T extends Data> T as(Class<T> type, Data data, String wanted) {
        if (!type.isInstance(data)) {
            throw invalid("expected " + wanted + ", but found " + YamlText.flow(data, 60));
        }
        return type.cast(data);
    }

    private static Fault invalid(String why) {
        return new Fault(FaultClass.INVALID_EXECUTABLE, why);
    }
}
