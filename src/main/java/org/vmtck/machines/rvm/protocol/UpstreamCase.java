package org.vmtck.machines.rvm.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Origins;
import org.vmtck.base.shape.Matchers;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.Mistakes;
import org.vmtck.machines.rvm.syntax.Spelling;
import org.vmtck.machines.rvm.vm.Change;
import org.vmtck.machines.rvm.vm.Dialect;
import org.vmtck.spec.Case;
import org.vmtck.spec.Command;
import org.vmtck.spec.Level;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.Step;

/** One case in the real VM's own format, with that project's way of judging turned into expectations. */
final class UpstreamCase {
    private static final String NO_RESPONSE = "HostAwait executed but no response provided";
    private static final int RUNS = 3;

    private final Dialect dialect;
    private final Protocol protocol;
    private final Origins origins;
    private final Mistakes mistakes = new Mistakes();
    private final Reading.Needs needs = new Reading.Needs();
    private final UpstreamProgram reader;
    private final Data.Fields given;

    UpstreamCase(Data given, Origins origins, Dialect dialect) {
        this.dialect = dialect;
        this.protocol = Commands.protocol(dialect);
        this.origins = origins;
        this.reader = new UpstreamProgram(origins, new Reading(Reading.Mode.SUITE, origins, mistakes, needs));
        this.given = reader.mapping(given);
    }

    /** Throws all its mistakes at once. */
    Case read(String name, Location at) {
        Data.Fields loading = loading();
        List<Step> steps = new ArrayList<>();
        for (String suffix : List.of("", "_strict")) {
            Data.Fields arguments = loading.with("strict", !suffix.isEmpty()).with("runs", runs());
            outcomes(suffix)
                    .ifPresent(outcomes -> steps.add(step("run_each", arguments, Data.field("outcomes", outcomes))));
        }
        if (steps.isEmpty() || !given.has("note") || !given.has("instructions")) {
            mistakes.add(
                    at, "a case needs a note, instructions, and a want_result or a want_error; add what is missing");
        }
        if (Stream.of("want_error", "want_error_strict")
                .anyMatch(key ->
                        origins.of(given.find(key).orElse(Data.NULL)).spelling().contains("Missing builtin"))) {
            needs.features().removeIf(BuiltinFeatures::isOne);
        } else {
            steps.add(step(
                    "reload",
                    Data.Fields.NONE,
                    Data.field("outcome", "complete").with("stable", true)));
        }
        mistakes.throwIfAny();
        return new Case(
                name,
                at,
                Case.Source.YAML,
                Level.REQUIRED,
                List.of(),
                List.of(),
                steps,
                List.copyOf(needs.opcodes()),
                List.copyOf(needs.features()));
    }

    private Data.Fields loading() {
        boolean hasAContext = dialect.has(Change.CONTEXT_AND_METADATA);
        Data.Fields code = reader.of(given);
        Data.Fields loading = Data.field("code", hasAContext ? code.with("metadata", reader.metadata(given)) : code);
        for (String key : hasAContext ? List.of("data", "input", "context") : List.of("data", "input")) {
            if (UpstreamProgram.present(given, key).isPresent()) {
                loading = loading.with(key, reader.value(given.get(key)));
            }
        }
        return UpstreamProgram.present(given, "max_instructions").isPresent()
                ? loading.with("max_instructions", given.get("max_instructions"))
                : loading;
    }

    private Data runs() {
        Data.Fields suspendable = Data.field("mode", Commands.SUSPENDABLE).with("responses", responses("_suspendable"));
        return Data.items(
                Data.field("mode", Commands.RUN_TO_COMPLETION).with("responses", responses("_run_to_completion")),
                suspendable,
                suspendable.with("step", true));
    }

    private Data responses(String mode) {
        String key = "host_await_responses"
                + (UpstreamProgram.present(given, "host_await_responses" + mode).isPresent() ? mode : "");
        List<Data> pairs = new ArrayList<>();
        for (Data each : reader.list(given, key)) {
            Data.Fields entry = reader.mapping(each);
            List<Data> values = Stream.concat(
                            UpstreamProgram.present(entry, "value").stream(), reader.list(entry, "values").stream())
                    .toList();
            if (values.isEmpty()) {
                mistakes.add(origins.at(each), "a response needs a value or values; add one");
            }
            values.forEach(value ->
                    pairs.add(Data.items(reader.value(entry.find("id").orElse(Data.NULL)), reader.value(value))));
        }
        return new Data.Items(pairs);
    }

    private Optional<Data> outcomes(String suffix) {
        Optional<Data> error = UpstreamProgram.present(given, "want_error" + suffix);
        Optional<Data> result = given.find("want_result" + suffix).map(reader::value);
        if (error.isPresent() && result.isPresent()) {
            mistakes.add(origins.at(given), "the case wants both a result and an error; remove one");
        }
        if (error.isPresent()) {
            Data failing = errorWith(origins.of(error.get()).spelling());
            return Optional.of(oneOf(IntStream.range(0, RUNS)
                    .mapToObj(one -> Data.items(
                            IntStream.range(0, RUNS).boxed().toList(),
                            run -> run == one ? failing : Data.Fields.NONE))));
        }
        return result.map(value -> {
            Stream<Data> agreed = Stream.concat(
                    Stream.of(Data.field("result", value)),
                    Stream.of(errorWith("Assertion failed")).filter(unused -> value.equals(Spelling.UNDEFINED)));
            boolean mayLackAResponse = given.flag("ignore_run_to_completion_hostawait_failure");
            return oneOf(agreed.map(each ->
                    Data.items(mayLackAResponse ? oneOf(Stream.of(each, errorWith(NO_RESPONSE))) : each, each, each)));
        });
    }

    private static Data errorWith(String text) {
        return Data.field(
                "error",
                Data.field(Matchers.MATCHES, "(?s).*" + text.replaceAll("[\\\\.+*?()|\\[\\]{}^$]", "\\\\$0") + ".*"));
    }

    private static Data oneOf(Stream<? extends Data> options) {
        List<Data> all = options.map(Data.class::cast).toList();
        return all.size() == 1 ? all.get(0) : Data.field(Matchers.ONE_OF, new Data.Items(all));
    }

    private Step step(String name, Data.Fields arguments, Data.Fields expect) {
        Command command = protocol.command(name).orElseThrow();
        return new Step(
                command,
                reading(Reading.Mode.SUITE).read(command.arguments(), arguments),
                reading(Reading.Mode.EXPECTATION).read(protocol.expectation(command), expect),
                origins.of(given).line());
    }

    private Reading reading(Reading.Mode mode) {
        return new Reading(mode, origins, mistakes, needs);
    }
}
