package org.vmtck.bench;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** What {@code mvn verify -Pbenchmark} runs. It prints its figures, and asserts only that each job did its work. */
class Benchmarks {
    private static final String VMTCK = Path.of("vmtck").toAbsolutePath().toString();
    private static final int RUNS = 7;

    @TempDir
    Path folder;

    /** The medians of some runs. */
    private record Cost(double seconds, long mebibytes) {}

    @Test
    void interpreter() throws Exception {
        assertThat(new Runner(new OptionsBuilder()
                                .include(InterpreterBenchmark.class.getSimpleName())
                                .build())
                        .run())
                .hasSize(4);
    }

    @Test
    void wholeProcesses() throws Exception {
        report("java -version", RUNS, "java", "-version");
        report("one case", RUNS, VMTCK, "run", suite(1));
        report("the Rholang suite, in 256 MB", RUNS, "env", "JDK_JAVA_OPTIONS=-Xmx256m", VMTCK, "run");
        report("the same through serve", RUNS, VMTCK, "run", "--", VMTCK, "serve");
        report("2,000 cases", RUNS, VMTCK, "run", suite(2_000));
        report("20,000 cases", RUNS, VMTCK, "run", suite(20_000));
        for (String cases : List.of("20000", "100000")) {
            report("fuzzing serve, " + cases + " cases", 3, VMTCK, "fuzz", "--cases", cases, "--", VMTCK, "serve");
        }
    }

    private String suite(int cases) throws IOException {
        String text = IntStream.range(0, cases)
                .mapToObj(i ->
                        "  - name: sum %d\n    code: |\n      PUSH_INT %<d\n      PUSH_INT 1\n      ADD\n    expect: {result: %d}\n"
                                .formatted(i, i + 1))
                .collect(joining("", "cases:\n", ""));
        return Files.writeString(folder.resolve(cases + ".yaml"), text).toString();
    }

    private void report(String work, int runs, String... command) throws Exception {
        List<Cost> costs = new ArrayList<>();
        for (int i = 0; i < runs; i++) {
            costs.add(measure(command));
        }
        System.out.printf(
                "%-32s %7.3f s %5d MiB%n",
                work,
                costs.stream().map(Cost::seconds).sorted().toList().get(runs / 2),
                costs.stream().map(Cost::mebibytes).sorted().toList().get(runs / 2));
    }

    private Cost measure(String... command) throws Exception {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        long peak = 0;
        while (!process.waitFor(25, TimeUnit.MILLISECONDS)) {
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
