package org.vmtck.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.vmtck.junit.api.Conformance;
import org.vmtck.machines.rholang.api.Entry;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.RSpace;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.second.SecondVm;
import org.vmtck.machines.rholang.vm.Store;
import org.vmtck.play.results.Verdict;

/** Vendors' classes, through {@code --adapter} and through their own JUnit build. */
class JavaAdapterTest extends Workspace {
    /** Only a store, which misbehaves on some names. */
    public static final class Moody implements RSpace {
        private final RSpace inner = Store.IN_MEMORY.create();

        @Override
        public boolean isSolved(String name) {
            System.out.println("a vendor's log line");
            switch (name) {
                case "throws" -> throw new IllegalStateException("out of cheese");
                case "exits" -> Runtime.getRuntime().halt(9);
                case "hangs" -> new CompletableFuture<>().join();
                default -> {}
            }
            return name.equals("overflows") ? !overflow(0) : name.equals("lies") || inner.isSolved(name);
        }

        private static boolean overflow(long depth) {
            return depth < 0 || !overflow(depth + 1);
        }

        @Override
        public Optional<Entry> getEntry(String name) {
            return inner.getEntry(name);
        }

        @Override
        public void tell(OptionalInt kind, String name, Value value) {
            inner.tell(kind, name, value);
        }

        @Override
        public Optional<Value> ask(OptionalInt kind, String name) {
            return inner.ask(kind, name);
        }

        @Override
        public Optional<Value> peek(OptionalInt kind, String name) {
            return inner.peek(kind, name);
        }

        @Override
        public void registerProcess(String name, ProcessState state) {
            inner.registerProcess(name, state);
        }

        @Override
        public void updateProcess(String name, ProcessState state) {
            inner.updateProcess(name, state);
        }

        @Override
        public Optional<ProcessState> getProcessState(String name) {
            return inner.getProcessState(name);
        }

        @Override
        public void setValue(String name, Value value) {
            inner.setValue(name, value);
        }

        @Override
        public Optional<Value> getValue(String name) {
            return inner.getValue(name);
        }

        @Override
        public void reset() {
            inner.reset();
        }
    }

    private Path asking(String... names) {
        return file(
                "suite.yaml",
                Stream.of(names)
                        .map(
                                "  - {name: %s, steps: [{do: is_solved, name: %<s, expect: {result: false}}]}\n"
                                        ::formatted)
                        .collect(joining("", "cases:\n", "")));
    }

    @Test
    void anAdapterThatThrowsOverflowsHangsOrExitsCostsOneCaseEach() {
        Cli cli = run(
                asking("throws", "overflows", "hangs", "exits", "fine"),
                "--timeout",
                2,
                "--adapter",
                Moody.class.getName());

        assertThat(cli.exits(1).out()).contains("out of cheese", "StackOverflowError", "FAIL Moody does not conform");
        assertThat(verdicts())
                .containsExactly(Verdict.CRASHED, Verdict.CRASHED, Verdict.TIMED_OUT, Verdict.CRASHED, Verdict.PASSED);
    }

    @Test
    void aWholeVmPassesCasesAndScenarios() {
        run("docs/examples", "--strict", "--adapter", SecondVm.class.getName()).exits(0);
    }

    @Test
    void aClassThatIsMissingOrNoAdapterGivesStatusThree() {
        assertThat(run(asking("fine"), "--adapter", "com.example.Missing", "--classpath", folder)
                        .exits(3)
                        .err())
                .contains("cannot load com.example.Missing");
        assertThat(run(asking("fine"), "--adapter", "java.lang.String").exits(3).err())
                .contains("must implement");
    }

    @Test
    void inAVendorsBuildEachCaseIsATest() {
        Path known = file("known.txt", "*::throws\n*::fine\n");
        Conformance conformance = Conformance.of(Moody.class)
                .suites(asking("throws", "lies", "hangs", "fine"))
                .knownFailures(known)
                .timeout(Duration.ofSeconds(1));

        try (Stream<DynamicNode> tests = conformance.tests()) {
            assertThat(tests.flatMap(JavaAdapterTest::outcomes).toList())
                    .containsExactly(
                            "throws: TestAbortedException",
                            "lies: AssertionFailedError",
                            "hangs: AssertionFailedError",
                            "fine: passed",
                            "no known failure is stale: AssertionFailedError");
        }
    }

    private static Stream<String> outcomes(DynamicNode node) {
        if (node instanceof org.junit.jupiter.api.DynamicContainer container) {
            return container.getChildren().flatMap(JavaAdapterTest::outcomes);
        }
        Throwable thrown =
                org.assertj.core.api.Assertions.catchThrowable(((DynamicTest) node).getExecutable()::execute);
        return Stream.of(node.getDisplayName() + ": "
                + (thrown == null ? "passed" : thrown.getClass().getSimpleName()));
    }
}
