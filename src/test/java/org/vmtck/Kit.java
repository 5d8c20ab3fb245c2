package org.vmtck;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.vmtck.base.text.OutputFiles;
import org.vmtck.base.text.TextFile;
import org.vmtck.machines.rholang.api.RholangAdapter;
import org.vmtck.machines.rholang.protocol.AdapterSession;
import org.vmtck.play.Judge;
import org.vmtck.play.Plan;
import org.vmtck.play.Player;
import org.vmtck.play.Restarts;
import org.vmtck.play.Runner;
import org.vmtck.play.causes.Traces;
import org.vmtck.play.known.KnownFailures;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Results;
import org.vmtck.play.wire.Connection;
import org.vmtck.play.wire.LocalConnection;
import org.vmtck.play.wire.Timeouts;
import org.vmtck.spec.Case;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Machine;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.suite.Suite;
import org.vmtck.spec.suite.SuiteReader;
import org.vmtck.spec.suite.Suites;
import org.vmtck.tools.fuzz.Aim;
import org.vmtck.tools.fuzz.Fuzzer;

/** What many tests need: the built-in cases, read once, and a run without the command line. */
public final class Kit {
    public static final Machine RHOLANG = machine("rholang");
    public static final ReferenceOptions DEFAULTS = ReferenceOptions.defaults(RHOLANG);

    private static final Map<String, List<Case>> BUILT_IN = new ConcurrentHashMap<>();

    private Kit() {}

    public static List<Case> builtIn() {
        return builtIn(RHOLANG.name());
    }

    public static List<Case> builtIn(String machine) {
        return BUILT_IN.computeIfAbsent(
                machine, name -> Suites.builtIn(machine(name)).cases());
    }

    /** The built-in cases without their twins. */
    public static List<Case> written(String name) {
        Machine machine = machine(name);
        Set<String> twins = builtIn(name).stream()
                .flatMap(each -> machine.twins(each).stream())
                .map(Case::id)
                .collect(Collectors.toSet());
        return builtIn(name).stream().filter(each -> !twins.contains(each.id())).toList();
    }

    /** By its name, or that of a later edition, such as rvm-0.15. */
    public static Machine machine(String slug) {
        return Machine.inEveryEdition()
                .filter(each -> each.slug().equals(slug))
                .findFirst()
                .orElseThrow();
    }

    /** With {@code -Dupdate}, it writes the file instead. */
    public static void assertCurrent(Path file, String text) {
        if (System.getProperty("update") != null) {
            OutputFiles.prepare(file.getParent());
            OutputFiles.write(file, text);
        }
        assertThat(TextFile.read(file).text().equals(text))
                .as("%s is current; 'mvn test -Dupdate' writes it again", file)
                .isTrue();
    }

    /** The deadline is far off, and only keeps a broken build from hanging. */
    public static void await(BooleanSupplier condition) {
        for (int waited = 0; !condition.getAsBoolean(); waited++) {
            assertThat(waited).as("hundredths of a second spent waiting").isLessThan(3_000);
            java.util.concurrent.locks.LockSupport.parkNanos(
                    Duration.ofMillis(10).toNanos());
        }
    }

    public static List<Case> cases(String yaml) {
        return SuiteReader.read(new TextFile("suite.yaml", yaml), RHOLANG).cases();
    }

    public static Implementation reference() {
        return reference(RHOLANG);
    }

    public static Implementation reference(Machine machine) {
        return machine.reference(ReferenceOptions.defaults(machine));
    }

    public static Implementation of(Supplier<? extends RholangAdapter<?>> adapters) {
        return () -> new AdapterSession<>(adapters.get());
    }

    public static Results play(List<Case> cases, Implementation implementation, boolean strict) {
        return play(Plan.of(RHOLANG, cases, strict), () -> new LocalConnection(implementation));
    }

    /** The results, as yet without their causes. */
    public static Results play(Plan plan, Supplier<Connection> adapter) {
        Runner runner = new Runner(plan, adapter);
        runner.run(1, result -> {});
        return runner.results();
    }

    public static CaseResult play(Case single, Implementation implementation) {
        return play(RHOLANG, single, implementation);
    }

    public static CaseResult play(Machine machine, Case single, Implementation implementation) {
        try (Player player =
                new Player(() -> new LocalConnection(implementation), new Restarts(Restarts.MOST_AFTER_TIMEOUTS))) {
            return new Judge(machine, player.greeting()).judge(single, player.play(single));
        }
    }

    public static Fuzzer.Outcome fuzz(Machine machine, Implementation implementation, int cases, boolean strict) {
        return fuzzer(machine, cases, strict).run(alone(implementation), Timeouts.of(0), (played, found) -> {});
    }

    public static Fuzzer.Outcome fuzzUntilFound(
            Machine machine, Implementation implementation, int cases, boolean strict) {
        Fuzzer fuzzer = fuzzer(machine, cases, strict);
        return fuzzer.run(alone(implementation), Timeouts.of(0), (played, found) -> {
            if (found > 0) {
                fuzzer.interrupt();
            }
        });
    }

    public static Fuzzer.Adapters alone(Implementation implementation) {
        return new Fuzzer.Adapters(unused -> new LocalConnection(implementation), Optional.empty());
    }

    public static Fuzzer fuzzer(Machine machine, int cases, boolean strict) {
        return fuzzer(machine, cases, strict, KnownFailures.none(new Traces(machine, List.of())));
    }

    public static Fuzzer fuzzer(Machine machine, int cases, boolean strict, KnownFailures known) {
        return new Fuzzer(
                machine,
                new Fuzzer.Plan(
                        Long.getLong("seed", 1),
                        1,
                        cases,
                        Duration.ofDays(1),
                        strict,
                        Aim.ANYWHERE,
                        known,
                        List.of(),
                        () -> new Suite(machine, builtIn(machine.slug()))));
    }
}
