package org.vmtck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Printable;
import org.vmtck.cli.flags.FilterFlags;
import org.vmtck.cli.flags.KnownFailureFlags;
import org.vmtck.cli.flags.MachineFlag;
import org.vmtck.play.Plan;
import org.vmtck.play.Retracer;
import org.vmtck.play.Runner;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Shard;
import org.vmtck.play.results.Terms;
import org.vmtck.play.wire.AdapterUnusable;
import org.vmtck.play.wire.Connection;
import org.vmtck.play.wire.Threads;
import org.vmtck.spec.Case;
import org.vmtck.spec.suite.Choice;
import org.vmtck.spec.suite.Places;
import org.vmtck.spec.suite.Selection;
import org.vmtck.spec.suite.Suite;
import org.vmtck.tools.report.ConsoleReport;
import org.vmtck.tools.report.RunFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        customSynopsis = "vmtck run [OPTIONS] [PATH...] [-- COMMAND...]",
        description = "Play suites and scenarios on an implementation, or on the reference.",
        footer = {
            "  vmtck run",
            "  vmtck run -- python3 adapter.py",
            "  vmtck run --rule FIFO --strict -- ./my-vm --protocol",
            "  vmtck run my-suites --adapter com.example.MyVm --classpath my-vm.jar"
        })
final class RunCommand extends Subcommand {
    /** For the built-in cases on the reference. Two of a user's cases might each take most of the heap. */
    private static final int SELF_TEST_JOBS = 2;

    private static final Pattern SHARD = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

    @Parameters(
            paramLabel = "PATH",
            description =
                    "Suite and feature files, or folders. FILE:LINE is the case on that line. Default: the built-in ones.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--strict", description = "Let conventions fail the run too.")
    private boolean strict;

    @Option(names = "--fail-fast", description = "Stop at the first case that fails the run.")
    private boolean failFast;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the reports go. Default: reports/latest.")
    private Path out = RunFiles.DEFAULT_FOLDER;

    @Option(
            names = "--jobs",
            paramLabel = "N",
            description =
                    "How many copies of the adapter run at once. Default: 1, and 2 for the built-in cases on the reference.")
    private @Nullable Integer jobs;

    @Option(names = "--shard", paramLabel = "I/N", description = "Play part I of N, counting from 1.")
    private String shard = "1/1";

    @Option(
            names = {"-v", "--verbose"},
            description = "Print every failure in full.")
    private boolean verbose;

    @Mixin
    private MachineFlag machine = new MachineFlag();

    @Mixin
    private FilterFlags filters = new FilterFlags();

    @Mixin
    private KnownFailureFlags knownFailures = new KnownFailureFlags();

    @Mixin
    private AdapterFlags adapter = new AdapterFlags();

    @Override
    public Integer call() {
        try (AdapterFlags closing = adapter) {
            return call(closing.asking(machine.choice(), adapterCommand()));
        }
    }

    private int call(Choice choice) {
        Optional<Integer> asked = Optional.ofNullable(jobs).map(AdapterFlags::checkedJobs);
        Places places = Places.of(paths);
        Optional<Suite> builtIn = places.builtIn(choice);
        Suite suite = builtIn.orElseGet(() -> headStart().load(places.paths(), choice));
        Selection selection = filters.selection(places.lines());
        List<Case> selected = selection.of(suite);
        if (suite.leftOut() > 0) {
            println("Left out, for holding only in other editions: " + Printable.count(suite.leftOut(), "case"));
        }
        boolean isSelfTest = paths.isEmpty()
                && adapter.childCommand(suite.machine(), adapterCommand()).isEmpty();
        Terms terms = new Terms(
                selection.toString(),
                !paths.isEmpty() && builtIn.isEmpty(),
                List.of(),
                terminal().launcher(),
                Stream.concat(
                                suite.machine().folder().stream().flatMap(own -> suite.machine().flag().stream()),
                                adapter.words(adapterCommand()).stream())
                        .toList());
        Plan plan = new Plan(
                suite.machine(), selected, shardOf(selected), strict, knownFailures.read(suite, isSelfTest), terms);
        Supplier<Connection> connections = adapter.connect(suite.machine(), adapterCommand());
        Runner runner = new Runner(plan, connections);
        RunFiles.claim(out);
        CompletableFuture<Map<String, String>> texts =
                CompletableFuture.supplyAsync(() -> plan.texts(suite.packedTexts()), Threads.starting("texts"));
        AtomicBoolean isInterrupted = new AtomicBoolean();
        Runnable interrupt = () -> {
            isInterrupted.set(true);
            runner.stop("the run was interrupted");
        };
        int copies = asked.orElse(isSelfTest ? SELF_TEST_JOBS : 1);
        return Interruption.guard(interrupt, terminal(), () -> {
            Map<String, Long> micros = play(runner, copies, plan.cases().size());
            Results results = plan.diagnosed(runner.results()).noted(texts.join(), micros);
            return report(plan, runner, Retracer.retraced(plan, results, connections, isInterrupted::get));
        });
    }

    /** Answers how long each case took. Cases are sent ahead, so that is the time since the same copy's last answer. */
    private Map<String, Long> play(Runner runner, int copies, int total) {
        Progress progress = new Progress(terminal());
        AtomicInteger failed = new AtomicInteger();
        Map<String, Long> micros = new ConcurrentHashMap<>();
        Map<Thread, Long> lastAnswer = new ConcurrentHashMap<>();
        long start = System.nanoTime();
        runner.run(copies, result -> {
            long now = System.nanoTime();
            Long last = result.verdict().wasPlayed() ? lastAnswer.put(Thread.currentThread(), now) : Long.valueOf(now);
            micros.put(result.id(), TimeUnit.NANOSECONDS.toMicros(now - (last == null ? start : last)));
            failed.addAndGet(result.verdict().isFailure() ? 1 : 0);
            if (failFast && result.failsRun(strict)) {
                runner.stop("--fail-fast stopped the run");
            }
            progress.show(() -> micros.size() + " of " + total + " cases, " + failed + " failing");
        });
        progress.clear();
        return micros;
    }

    private int report(Plan plan, Runner runner, Results results) {
        writeReports(results, out);
        Optional<AdapterUnusable> unusable = runner.neverGreeted();
        if (unusable.isPresent()) {
            throw unusable.get();
        }
        new ConsoleReport(results, terminal().out(), terminal().style(), verbose).print();
        pointToThePage(out);
        return knownFailures.update(plan, results, terminal().out()) || results.conforms() ? Exit.OK : Exit.FAILED;
    }

    private Shard shardOf(List<Case> selected) {
        Matcher parts = SHARD.matcher(shard);
        int index = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
        if (index < 1 || index > Integer.parseInt(parts.group(2))) {
            throw new BadInput("--shard takes I/N with I from 1 to N, such as 2/4, not '" + shard + "'");
        }
        if (index > selected.size()) {
            throw new BadInput("no case is selected: shard " + shard + " of " + Printable.count(selected.size(), "case")
                    + " is empty; use fewer shards");
        }
        return Shard.of(index, Integer.parseInt(parts.group(2)), selected);
    }
}
