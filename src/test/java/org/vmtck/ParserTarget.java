package org.vmtck;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.TextFile;
import org.vmtck.play.causes.Traces;
import org.vmtck.play.known.KnownFailures;
import org.vmtck.play.results.Terms;
import org.vmtck.spec.Machine;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.suite.FeatureReader;
import org.vmtck.spec.suite.Suite;
import org.vmtck.spec.suite.SuiteReader;

/** What Jazzer calls. The first line of an input is a machine and a file's name, and the rest is that file. */
public final class ParserTarget {
    private static final Pattern HEADING = Pattern.compile("([\\w.-]+) (a\\.[a-z]+)\n");

    private static final Map<String, Machine> MACHINES =
            Machine.inEveryEdition().collect(Collectors.toMap(Machine::slug, machine -> machine));
    private static final Path FOLDER = Path.of("target", "jazzer");
    private static final FeatureReader FEATURES = new FeatureReader();
    private static final Suite LISTED =
            new Suite(Kit.RHOLANG, Kit.cases("cases: [{name: a, rules: [NOP.1], code: NOP, expect: {result: 1}}]"));
    private static final Traces TRACES = new Traces(Kit.RHOLANG, LISTED.cases());

    private ParserTarget() {}

    /** Anything that is thrown, but a {@link BadInput} that says something, is a finding. */
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        Matcher heading = HEADING.matcher(new String(input, 0, Math.min(input.length, 40), ISO_8859_1));
        if (heading.lookingAt() && MACHINES.containsKey(heading.group(1))) {
            read(
                    MACHINES.get(heading.group(1)),
                    heading.group(2),
                    Arrays.copyOfRange(input, heading.end(), input.length));
        }
    }

    private static void read(Machine machine, String name, byte[] bytes) throws IOException {
        Supplier<TextFile> text = () -> TextFile.decode(name, bytes);
        switch (name) {
            case "a.known" ->
                attempt(() -> KnownFailures.read(text.get(), LISTED, TRACES, entry -> List.of())
                        .lines(() -> "", Terms.NONE, true));
            case "a.suite" -> {
                attempt(() -> machine.readForeign(text.get()));
                attempt(() -> SuiteReader.read(text.get(), machine));
            }
            case "a.feature" -> attempt(() -> FEATURES.read(text.get(), machine));
            case "a.world" -> {
                Map<String, String> world = Map.of("world", saved(name, bytes).toString());
                attempt(() -> exec(machine, Path.of("docs", "examples", "robosharp", "walk.roboasm"), world));
            }
            case "a.code" -> attempt(() -> machine.tools().disassemble(bytes, new Location(name, 0)));
            case "a.image", "a.rvmb" -> {
                Path file = saved(name, bytes);
                attempt(() -> exec(machine, file, Map.of()));
            }
            default -> attempt(() -> machine.tools().assemble(text.get(), note -> {}));
        }
    }

    private static Path saved(String name, byte[] bytes) throws IOException {
        return Files.write(Files.createDirectories(FOLDER).resolve(name), bytes);
    }

    private static void exec(Machine machine, Path program, Map<String, String> parameters) {
        ReferenceOptions options = new ReferenceOptions(50, machine.variants().get(0));
        machine.tools().exec(program, parameters, options, false, line -> {});
    }

    private static void attempt(Runnable reading) {
        try {
            reading.run();
        } catch (BadInput bad) {
            if (bad.mistakes().isEmpty()
                    || bad.mistakes().stream()
                            .anyMatch(each ->
                                    each.message().isBlank() || each.message().equals("null"))) {
                throw new AssertionError("a refusal that says nothing", bad);
            }
        }
    }
}
