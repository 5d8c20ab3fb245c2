package org.vmtck.release;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vmtck.cli.Cli;
import org.vmtck.spec.Command;
import org.vmtck.spec.Machine;
import org.vmtck.spec.suite.FaultSteps;

/** All that a user's program or stored file can name, a line for each. */
final class Surface {
    private Surface() {}

    static Stream<String> lines() {
        return Stream.of(
                        api(),
                        flags(),
                        Machine.inEveryEdition().flatMap(Surface::of),
                        phrases(FaultSteps.class).map(phrase -> "step " + phrase))
                .flatMap(lines -> lines);
    }

    /** The types of the api that a vendor's switch or pattern takes apart. One part more would stop it from compiling. */
    static Stream<Class<?>> closedTypes() {
        return types().filter(type -> type.isEnum() || type.isSealed() || type.isRecord());
    }

    /** The lines of its constants, its variants or its constructor. */
    static Stream<String> parts(Class<?> closed) {
        if (closed.isEnum()) {
            return members(closed).filter(line -> line.matches(".*: [A-Z_0-9]+"));
        }
        return closed.isRecord()
                ? members(closed).filter(line -> line.contains(": " + closed.getSimpleName() + "("))
                : Stream.of(closed.getPermittedSubclasses())
                        .flatMap(Surface::members)
                        .filter(line -> line.endsWith(": exists"));
    }

    private static Stream<String> api() {
        return types().flatMap(Surface::members);
    }

    private static Stream<Class<?>> types() {
        return new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.vmtck").stream()
                        .filter(type -> type.getPackageName().endsWith(".api"))
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(type -> Modifier.isPublic(type.getModifiers()));
    }

    /** What a vendor must implement is one line, so that an addition to it is a loss too. */
    private static Stream<String> members(Class<?> type) {
        List<String> members = Stream.of(
                        type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                .<Member>flatMap(Stream::of)
                .filter(member -> Modifier.isPublic(member.getModifiers())
                        && !member.getName().matches("equals|hashCode|toString|values|valueOf"))
                .map(member -> member instanceof java.lang.reflect.Executable callable
                        ? callable.toGenericString()
                        : member.getName())
                .map(text -> text.replaceAll("public |final |(\\w+[.$])+", ""))
                .toList();
        List<String> owed = Stream.of(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(Member::getName)
                .sorted()
                .toList();
        return Stream.concat(
                        members.stream(),
                        Stream.of(type.isInterface() && !type.isSealed() ? "asks for " + owed : "exists"))
                .map(member -> type.getName().replace("org.vmtck.", "") + ": " + member);
    }

    private static Stream<String> flags() {
        return Cli.commands().stream()
                .flatMap(command -> Pattern.compile("(?m)^ {2,6}(?:(-\\w), )?(--[\\w-]+)")
                        .matcher(Cli.run(command, "--help").out())
                        .results()
                        .flatMap(found -> Stream.of(found.group(1), found.group(2)))
                        .filter(Objects::nonNull)
                        .map(flag -> "vmtck " + command + " " + flag));
    }

    private static Stream<String> of(Machine machine) {
        return Stream.of(
                        machine.catalogue().rules().keySet().stream().map(id -> "rule " + id),
                        machine.variants().stream().map(name -> "variant " + name),
                        machine.protocol().features().stream().map(name -> "feature " + name),
                        machine.protocol().faultClasses().stream().map(name -> "fault " + name),
                        machine.protocol().commands().stream().flatMap(Surface::fields),
                        phrases(machine.steps()).map(phrase -> "step " + phrase))
                .flatMap(lines -> lines)
                .map(line -> machine.slug() + " " + line);
    }

    private static Stream<String> fields(Command command) {
        return Stream.concat(
                        command.arguments().keys().stream().map(key -> " takes " + key),
                        Stream.concat(
                                Stream.of(""), command.reply().keys().stream().map(key -> " answers " + key)))
                .map(rest -> "command " + command.name() + rest);
    }

    private static Stream<String> phrases(Class<?> steps) {
        return Stream.of(steps.getMethods())
                .flatMap(method -> Stream.of(
                                Stream.of(method.getAnnotationsByType(Given.class))
                                        .map(Given::value),
                                Stream.of(method.getAnnotationsByType(When.class))
                                        .map(When::value),
                                Stream.of(method.getAnnotationsByType(Then.class))
                                        .map(Then::value))
                        .flatMap(phrases -> phrases));
    }
}
