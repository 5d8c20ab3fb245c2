package org.vmtck.junit.api;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.vmtck.base.text.TextFile;
import org.vmtck.junit.CaseTests;
import org.vmtck.play.Plan;
import org.vmtck.play.causes.Traces;
import org.vmtck.play.known.KnownFailures;
import org.vmtck.play.results.Shard;
import org.vmtck.play.results.Terms;
import org.vmtck.play.wire.LocalConnection;
import org.vmtck.play.wire.Timeouts;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Machine;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.folder.FolderMachine;
import org.vmtck.spec.suite.Choice;
import org.vmtck.spec.suite.Selection;
import org.vmtck.spec.suite.Suite;
import org.vmtck.spec.suite.Suites;

/**
 * Makes every case and scenario a test in your own JUnit build.
 *
 * <pre>
 * &#64;TestFactory
 * Stream&lt;DynamicNode&gt; conformance() {
 *     return Conformance.of(MyAdapter.class).tests();
 * }
 * </pre>
 *
 * A case that would fail a run fails its test. A skipped case, a convention and a known failure are aborted tests.
 */
public final class Conformance {
    private final Class<?> adapter;
    private final List<Path> paths = new ArrayList<>();
    private final List<String> rules = new ArrayList<>();
    private Optional<Path> knownFailures = Optional.empty();
    private Timeouts timeouts = Timeouts.DEFAULT;
    private boolean strict;

    private Conformance(Class<?> adapter) {
        this.adapter = adapter;
    }

    /** The class implements an interface from a machine's {@code api} package, which tells the machine. */
    public static Conformance of(Class<?> adapter) {
        return new Conformance(adapter);
    }

    /** Lets conventions fail too. */
    public Conformance strict() {
        strict = true;
        return this;
    }

    /** Plays these suite files, feature files and folders instead of the built-in ones. A machine's own folder stands for
     * that machine, whose adapter is a {@code Function<String, String>} from a request's JSON to its reply's. */
    public Conformance suites(Path... filesAndFolders) {
        paths.addAll(List.of(filesAndFolders));
        return this;
    }

    /** Plays only the cases of these rules, families or globs. */
    public Conformance rules(String... ids) {
        rules.addAll(List.of(ids));
        return this;
    }

    /** Reads a known-failures list. One more test, the last, fails if a line of it is stale. */
    public Conformance knownFailures(Path file) {
        knownFailures = Optional.of(file);
        return this;
    }

    /** How long one command may take: 10 seconds by default, and zero for no limit, as under a debugger. */
    public Conformance timeout(Duration timeout) {
        timeouts = Timeouts.of(timeout.toMillis() / 1000.0);
        return this;
    }

    /** A container for each file, with a test for each case. */
    public Stream<DynamicNode> tests() {
        Map<Boolean, List<Path>> areMachines = this.paths.stream()
                .collect(Collectors.partitioningBy(path -> Files.exists(path.resolve(FolderMachine.FILE))));
        List<Path> paths = areMachines.getOrDefault(false, List.of());
        Machine served = Stream.concat(
                        areMachines.getOrDefault(true, List.of()).stream().map(FolderMachine::read),
                        Machine.all().stream().filter(each -> each.accepts(adapter)))
                .findFirst()
                .orElseGet(Machine::byDefault);
        Suite suite = Suites.load(paths, new Choice(Optional.of(served), Optional.empty(), named -> named));
        Machine machine = suite.machine();
        Implementation implementation = machine.adapt(adapter, ReferenceOptions.defaults(machine));
        Selection selection = new Selection(List.of(), rules, List.of(), List.of(), List.of(), List.of());
        Traces traces = new Traces(suite);
        KnownFailures known = knownFailures
                .map(file -> KnownFailures.read(TextFile.read(file), suite, traces))
                .orElseGet(() -> KnownFailures.none(traces));
        Terms terms = new Terms(selection.toString(), !paths.isEmpty(), List.of(), "", List.of());
        Timeouts chosen = timeouts;
        return new CaseTests(
                        new Plan(machine, selection.of(suite), Shard.WHOLE, strict, known, terms),
                        () -> new LocalConnection(implementation, chosen))
                .tests();
    }
}
