package org.vmtck.bench;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** What {@code mvn verify -Pbenchmark} runs. It prints its figures, and asserts only that each job did its work. */
class Benchmarks {
    private static final String VMTCK = Path.of("vmtck").toAbsolutePath().toString();
    private static final int RUNS = 15;
    private static final int FUZZING_RUNS = 3;

    @TempDir
    Path folder;

    private record Cost(double seconds, long mebibytes) {}

    private record Job(String name, List<String> command, List<Cost> costs) {
        Job(String name, String... command) {
            this(name, List.of(command), new ArrayList<>());
        }

        <T extends Comparable<T>> T median(Function<Cost, T> measure) {
            return costs.stream().map(measure).sorted().toList().get(costs.size() / 2);
        }
    }

    @Test
    void interpreter() throws Exception {
        assertThat(new Runner(new OptionsBuilder()
                                .include(InterpreterBenchmark.class.getSimpleName())
                                .build())
                        .run())
                .hasSize(5);
    }

    @Test
    void wholeProcesses() throws Exception {
        report(
                RUNS,
                List.of(
                        new Job("java -version", "java", "-version"),
                        new Job("one case", VMTCK, "run", suite(1)),
                        new Job("the Rholang suite, in 256 MB", "env", "JDK_JAVA_OPTIONS=-Xmx256m", VMTCK, "run"),
                        new Job(
                                "the same through serve",
                                "env",
                                "JDK_JAVA_OPTIONS=-Xmx256m",
                                VMTCK,
                                "run",
                                "--",
                                VMTCK,
                                "serve"),
                        new Job("2,000 cases", VMTCK, "run", suite(2_000)),
                        new Job("20,000 cases", VMTCK, "run", suite(20_000))));
        report(FUZZING_RUNS, List.of(fuzzing(20_000, 1), fuzzing(100_000, 1), fuzzing(100_000, 2)));
    }

    private static Job fuzzing(int cases, int jobs) {
        return new Job(
                "fuzzing " + cases + " cases, jobs " + jobs,
                VMTCK,
                "fuzz",
                "--cases=" + cases,
                "--jobs=" + jobs,
                "--",
                VMTCK,
                "serve");
    }

    private String suite(int cases) throws IOException {
        String text = IntStream.range(0, cases)
                .mapToObj(i ->
                        "  - name: sum %d\n    code: |\n      PUSH_INT %<d\n      PUSH_INT 1\n      ADD\n    expect: {result: %d}\n"
                                .formatted(i, i + 1))
                .collect(joining("", "cases:\n", ""));
        return Files.writeString(folder.resolve(cases + ".yaml"), text).toString();
    }

    // The jobs take turns, so that a busy spell of the host slows all alike and their ratios hold.
    private void report(int runs, List<Job> jobs) throws Exception {
        for (int i = 0; i < runs; i++) {
            for (Job job : jobs) {
                job.costs().add(measure(job.command()));
            }
        }
        for (Job job : jobs) {
            System.out.printf(
                    "%-32s %7.3f s %6.1f times the first %5d MiB%n",
                    job.name(),
                    job.median(Cost::seconds),
                    job.median(Cost::seconds) / jobs.get(0).median(Cost::seconds),
                    job.median(Cost::mebibytes));
        }
    }

    private Cost measure(List<String> command) throws Exception {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        long peak = 0;
        while (!process.waitFor(10, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakKibibytes(process));
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        assertThat(process.exitValue()).isZero();
        return new Cost(seconds, peak >> 10);
    }

    /** 0 where Linux does not tell. */
    private static long peakKibibytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException gone) {
            return 0;
        }
    }
}
