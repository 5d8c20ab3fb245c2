package org.vmtck.spec.suite;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.datatable.DataTable;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vmtck.Kit;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Origins;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Mistakes;
import org.vmtck.spec.Command;
import org.vmtck.spec.Machine;

/** The manual's tables of commands and of Gherkin steps are written from the code that serves them. */
class ManualTablesTest {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w*)}");

    static Stream<String> machines() {
        return Machine.all().stream().map(Machine::name);
    }

    @ParameterizedTest
    @MethodSource("machines")
    void theCommandsAreCurrent(String name) throws IOException {
        List<Command> commands = Kit.machine(name).protocol().commands();
        String rows = commands.stream()
                .map(command -> row(
                        code(command.name()),
                        command.about(),
                        keys(command.arguments(), true),
                        keys(command.reply(), false)))
                .collect(joining());
        String meanings = meanings("Argument", commands.stream().map(Command::arguments))
                + meanings("In a reply", commands.stream().map(Command::reply));
        assertCurrent(
                Path.of("docs", name + ".md"),
                "commands",
                header("Command", "What it does", "Arguments", "Reply") + rows + meanings);
    }

    @Test
    void theStepsAreCurrent() throws IOException {
        assertCurrent(Path.of("docs", "cases.md"), "steps", steps(FaultSteps.class));
        for (Machine machine : Machine.all()) {
            assertCurrent(Path.of("docs", machine.name() + ".md"), "steps", steps(machine.steps()));
        }
    }

    private static String keys(Shape.Struct struct, boolean areSent) {
        Map<Boolean, String> keys = struct.fields().stream()
                .collect(Collectors.partitioningBy(
                        field -> areSent && !field.isRequired(),
                        Collectors.mapping(
                                field -> code(field.name())
                                        + field.feature()
                                                .map(feature -> " (feature " + code(feature) + ")")
                                                .orElse(""),
                                joining(", "))));
        String all = Stream.of(keys.get(false), keys.get(true).replaceFirst("^(?=.)", "optionally "))
                .filter(part -> !part.isEmpty())
                .collect(joining("; "));
        return all.isEmpty() ? "nothing" : all;
    }

    private static String meanings(String title, Stream<Shape.Struct> structs) {
        String rows = structs.flatMap(struct -> struct.fields().stream())
                .filter(field -> !field.about().isEmpty())
                .map(field -> row(code(field.name()), field.about()))
                .distinct()
                .collect(joining());
        return rows.isEmpty() ? "" : "\n" + header(title, "Meaning") + rows;
    }

    /** Those that send a command come first. */
    private static String steps(Class<?> steps) {
        Map<String, Set<String>> byEffect =
                new TreeMap<>(Comparator.comparing((String effect) -> !effect.startsWith("sends"))
                        .thenComparing(effect -> effect.startsWith("expects"))
                        .thenComparing(effect -> effect));
        Recorder.definitions(steps)
                .forEach(each -> byEffect.computeIfAbsent(effect(each.method()), unused -> new TreeSet<>())
                        .add(code(spelled(each.phrase().getSource(), each.method()))));
        return header("Step", "What it does")
                + byEffect.entrySet().stream()
                        .map(each -> row(String.join(", ", each.getValue()), each.getKey()))
                        .collect(joining());
    }

    private static String spelled(String phrase, Method method) {
        Iterator<Parameter> parameters = List.of(method.getParameters()).iterator();
        return PLACEHOLDER.matcher(phrase).replaceAll(found -> {
            String word = parameters.next().getName().replaceAll("[A-Z]", "_$0").toUpperCase(Locale.ROOT);
            return found.group(1).equals("string") ? '"' + word + '"' : word;
        });
    }

    /** What the step writes down when it follows a command. */
    private static String effect(Method method) {
        Script script = new Script(new Origins(""), new Mistakes()).command("");
        try {
            method.invoke(
                    method.getDeclaringClass().getConstructor(Script.class).newInstance(script),
                    Stream.of(method.getParameterTypes())
                            .map(type -> type == DataTable.class
                                    ? DataTable.create(List.of(List.of("ref"), List.of("p")))
                                    : ">")
                            .toArray());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(method + " cannot be tried", e);
        }
        List<String> effects = new ArrayList<>();
        for (Data.Fields step : script.toCase("", List.of(), List.of()).records("steps", step -> step)) {
            String arguments = names(step.without("do", "expect"));
            if (!step.text("do").isEmpty()) {
                effects.add("sends " + code(step.text("do")) + (arguments.isEmpty() ? "" : " with " + arguments));
            } else if (!arguments.isEmpty()) {
                effects.add("adds " + arguments + " to the previous command");
            }
            if (step.has("expect")) {
                effects.add("expects " + names(step.fields("expect")));
            }
        }
        return effects.isEmpty() ? "prepares a later command" : String.join(", and ", effects);
    }

    private static String names(Data.Fields fields) {
        return fields.map().keySet().stream()
                .sorted()
                .map(ManualTablesTest::code)
                .collect(joining(", "));
    }

    private static void assertCurrent(Path page, String what, String table) throws IOException {
        String text = Files.readString(page);
        String start = "<!-- generated: " + what + " -->\n";
        assertThat(text).contains(start);
        int from = text.indexOf(start) + start.length();
        Kit.assertCurrent(
                page, text.substring(0, from) + table + "\n" + text.substring(text.indexOf("<!-- end -->", from)));
    }

    private static String code(String text) {
        return "`" + text + "`";
    }

    private static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    private static String header(String... cells) {
        return row(cells) + "|" + "---|".repeat(cells.length) + "\n";
    }
}
