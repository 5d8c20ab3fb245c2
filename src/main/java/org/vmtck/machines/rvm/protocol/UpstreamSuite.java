package org.vmtck.machines.rvm.protocol;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Origins;
import org.vmtck.base.data.Yaml;
import org.vmtck.base.shape.Matchers;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.text.Mistakes;
import org.vmtck.base.text.TextFile;
import org.vmtck.machines.rvm.syntax.Spelling;
import org.vmtck.machines.rvm.vm.Dialect;
import org.vmtck.spec.Case;
import org.vmtck.spec.Command;
import org.vmtck.spec.Level;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.Step;

/** Reads a suite in the real VM's own format, and turns its way of judging into expectations. */
public final class UpstreamSuite {
    private static final Pattern OURS = Pattern.compile("(?m)^machine\\s*+:");
    private static final Pattern THEIRS = Pattern.compile("(?m)^[\\s-]*+instructions\\s*+:|^cases\\s*+:\\s*+\\[\\s*+]");
    private static final String NO_RESPONSE = "HostAwait executed but no response provided";
    private static final int RUNS = 3;

    private final Protocol protocol;
    private final Origins origins;
    private final Mistakes mistakes = new Mistakes();
    private final Map<String, Integer> uses = new HashMap<>();

    private UpstreamSuite(TextFile file, Dialect dialect) {
        this.protocol = Commands.protocol(dialect);
        this.origins = new Origins(file.name(), true);
    }

    /** Empty if the file is not in that format. Throws all its mistakes at once. */
    public static Optional<List<Case>> read(TextFile file, Dialect dialect) {
        if (!THEIRS.matcher(file.text()).find() || OURS.matcher(file.text()).find()) {
            return Optional.empty();
        }
        UpstreamSuite suite = new UpstreamSuite(file, dialect);
        UpstreamProgram reader =
                new UpstreamProgram(suite.origins, suite.reading(Reading.Mode.SUITE, new Reading.Needs()));
        List<Case> cases = Yaml.read(file.text(), 1, suite.origins, suite.mistakes).stream()
                .flatMap(document -> reader.list(reader.mapping(document), "cases").stream())
                .map(given -> suite.caseOf(reader.mapping(given), reader))
                .toList();
        suite.mistakes.throwIfAny();
        return Optional.of(cases);
    }

    private Case caseOf(Data.Fields given, UpstreamProgram reader) {
        Reading.Needs needs = new Reading.Needs();
        Data.Fields loading = Data.field("code", reader.of(given));
        for (String key : List.of("data", "input")) {
            loading = UpstreamProgram.present(given, key).isPresent()
                    ? loading.with(key, reader.value(given.get(key)))
                    : loading;
        }
        loading = UpstreamProgram.present(given, "max_instructions").isPresent()
                ? loading.with("max_instructions", given.get("max_instructions"))
                : loading;
        List<Step> steps = new ArrayList<>();
        for (String suffix : List.of("", "_strict")) {
            Data.Fields arguments = loading.with("strict", !suffix.isEmpty()).with("runs", runs(given, reader));
            outcomes(given, suffix, reader)
                    .ifPresent(outcomes ->
                            steps.add(step("run_each", arguments, Data.field("outcomes", outcomes), given, needs)));
        }
        if (steps.isEmpty() || !given.has("note") || !given.has("instructions")) {
            mistakes.add(
                    origins.at(given),
                    "a case needs a note, instructions, and a want_result or a want_error; add what is missing");
        }
        if (Stream.of("want_error", "want_error_strict")
                .noneMatch(key ->
                        origins.of(given.find(key).orElse(Data.NULL)).spelling().contains("Missing builtin"))) {
            steps.add(step(
                    "reload",
                    Data.Fields.NONE,
                    Data.field("outcome", "complete").with("stable", true),
                    given,
                    needs));
        }
        String note = origins.of(given.find("note").orElse(Data.NULL))
                .spelling()
                .replace('\n', ' ')
                .strip();
        int use = uses.merge(note, 1, Integer::sum);
        return new Case(
                use == 1 ? note : note + " (" + use + ")",
                origins.at(given),
                Case.Source.YAML,
                Level.REQUIRED,
                List.of(),
                List.of(),
                steps,
                List.copyOf(needs.opcodes()),
                List.copyOf(needs.features()));
    }

    private Data runs(Data.Fields given, UpstreamProgram reader) {
        Data.Fields suspendable =
                Data.field("mode", Commands.SUSPENDABLE).with("responses", responses(given, "_suspendable", reader));
        return Data.items(
                Data.field("mode", Commands.RUN_TO_COMPLETION)
                        .with("responses", responses(given, "_run_to_completion", reader)),
                suspendable,
                suspendable.with("step", true));
    }

    private Data responses(Data.Fields given, String mode, UpstreamProgram reader) {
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

    private Optional<Data> outcomes(Data.Fields given, String suffix, UpstreamProgram reader) {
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

    private Step step(String name, Data.Fields arguments, Data.Fields expect, Data.Fields given, Reading.Needs needs) {
        Command command = protocol.command(name).orElseThrow();
        return new Step(
                command,
                reading(Reading.Mode.SUITE, needs).read(command.arguments(), arguments),
                reading(Reading.Mode.EXPECTATION, needs).read(protocol.expectation(command), expect),
                origins.of(given).line());
    }

    private Reading reading(Reading.Mode mode, Reading.Needs needs) {
        return new Reading(mode, origins, mistakes, needs);
    }
}
