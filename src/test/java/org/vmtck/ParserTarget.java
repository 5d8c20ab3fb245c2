package org.vmtck;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.TextFile;
import org.vmtck.play.causes.Traces;
import org.vmtck.play.known.KnownFailures;
import org.vmtck.play.results.Terms;
import org.vmtck.spec.Machine;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Tools;
import org.vmtck.spec.suite.Suite;
import org.vmtck.spec.suite.SuiteReader;

/** What Jazzer calls. The first line of an input is a machine and a file's name, and the rest is that file. */
public final class ParserTarget {
    private static final Pattern HEADING = Pattern.compile("([\\w.-]+) (a\\.[a-z]+)\n");

    private ParserTarget() {}

    /** Anything that is thrown, but a {@link BadInput} that says something, is a finding. */
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        Matcher heading = HEADING.matcher(new String(input, 0, Math.min(input.length, 40), ISO_8859_1));
        Optional<Machine> machine = heading.lookingAt()
                ? Machine.inEveryEdition()
                        .filter(each -> each.slug().equals(heading.group(1)))
                        .findFirst()
                : Optional.empty();
        if (machine.isPresent()) {
            read(machine.get(), heading.group(2), Arrays.copyOfRange(input, heading.end(), input.length));
        }
    }

    private static void read(Machine machine, String name, byte[] bytes) throws IOException {
        if (name.equals("a.known")) {
            Suite suite = new Suite(machine, Kit.cases("cases: [{name: a, code: NOP, expect: {result: 1}}]"));
            attempt(() -> KnownFailures.read(
                            TextFile.decode(name, bytes), suite, new Traces(machine, suite.cases()), entry -> List.of())
                    .lines(() -> "", Terms.NONE, true));
        } else if (name.equals("a.suite")) {
            attempt(() -> machine.readForeign(TextFile.decode(name, bytes)));
            attempt(() -> SuiteReader.read(TextFile.decode(name, bytes), machine));
        } else {
            Tools tools = machine.tools();
            attempt(() -> tools.assemble(TextFile.decode(name, bytes), note -> {}));
            attempt(() -> tools.disassemble(bytes, new Location(name, 0)));
            Path file = Files.write(Files.createTempFile("vmtck", name), bytes);
            try {
                attempt(() -> tools.exec(
                        file,
                        Map.of(),
                        new ReferenceOptions(200, machine.variants().get(0)),
                        false,
                        line -> {}));
            } finally {
                Files.delete(file);
            }
        }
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
