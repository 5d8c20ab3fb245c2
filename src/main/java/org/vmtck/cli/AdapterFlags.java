package org.vmtck.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vmtck.base.text.BadInput;
import org.vmtck.cli.flags.JavaAdapterFlags;
import org.vmtck.cli.flags.ReferenceFlags;
import org.vmtck.play.wire.AdapterUnusable;
import org.vmtck.play.wire.ChildConnection;
import org.vmtck.play.wire.Connection;
import org.vmtck.play.wire.Greeted;
import org.vmtck.play.wire.LocalConnection;
import org.vmtck.play.wire.Timeouts;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Machine;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.suite.Choice;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which implementation is tested: a command after {@code --}, a Java class, or else the reference. */
final class AdapterFlags implements AutoCloseable {
    @Mixin
    private JavaAdapterFlags java = new JavaAdapterFlags();

    @Mixin
    private ReferenceFlags reference = new ReferenceFlags();

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "How long one reply may take; 0 for no limit. Default: 10.")
    private double timeout = Timeouts.DEFAULT_REPLY_SECONDS;

    @Option(
            names = "--start-timeout",
            paramLabel = "SECONDS",
            description = "How long the reply to hello may take. Default: twice --timeout, and at least 10.")
    private @Nullable Double startTimeout;

    /** The copy that was started to hear its edition, until it is put to work. */
    private final AtomicReference<Supplier<ChildConnection>> greeted = new AtomicReference<>();

    /** What the user has chosen, with the adapter to ask for an edition that is left open. */
    Choice asking(Choice choice, List<String> command) {
        Map<Machine, Machine> heard = new HashMap<>();
        return choice.asking(named -> heard.computeIfAbsent(named, unused -> hear(named, command)));
    }

    /** An adapter that cannot greet says why when it is played. */
    private Machine hear(Machine machine, List<String> command) {
        Optional<List<String>> child = childCommand(machine, command);
        if (command.isEmpty() || child.isEmpty() || machine.edition().all().isEmpty() || greeted.get() != null) {
            return machine;
        }
        try {
            ChildConnection first = new ChildConnection(child.get(), machine, timeouts());
            greeted.set(() -> first);
            return Greeted.by(first.greeting(), machine);
        } catch (AdapterUnusable unusable) {
            greeted.set(() -> {
                throw unusable;
            });
            return machine;
        }
    }

    ChildConnection start(List<String> words, Machine machine, Timeouts timeouts) {
        Supplier<ChildConnection> started = timeouts.equals(timeouts()) ? greeted.getAndSet(null) : null;
        return started == null ? new ChildConnection(words, machine, timeouts) : started.get();
    }

    @Override
    public void close() {
        try {
            Optional.ofNullable(greeted.getAndSet(null))
                    .ifPresent(unused -> unused.get().close());
        } catch (AdapterUnusable neverStarted) {
            // There is nothing to close.
        }
    }

    Supplier<Connection> connect(Machine machine, List<String> command) {
        Function<Timeouts, Connection> connector = connector(machine, command);
        Timeouts timeouts = timeouts();
        return () -> connector.apply(timeouts);
    }

    Function<Timeouts, Connection> connector(Machine machine, List<String> command) {
        Optional<List<String>> child = childCommand(machine, command);
        ReferenceOptions options = reference.of(machine);
        if (child.isPresent()) {
            return timeouts -> start(child.get(), machine, timeouts);
        }
        Implementation own = machine.reference(options);
        return timeouts -> new LocalConnection(own, timeouts);
    }

    /** A Java adapter gets a JVM of its own, so that it can be killed when it hangs, and may even call exit. */
    Optional<List<String>> childCommand(Machine machine, List<String> command) {
        if (!java.isGiven()) {
            return command.isEmpty() ? Optional.empty() : Optional.of(command);
        }
        if (!command.isEmpty()) {
            throw new BadInput("give either --adapter CLASS or a command after --, not both");
        }
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+DisplayVMOutputToStderr",
                "-Xlog:disable",
                "-cp",
                Launcher.classPath(),
                Main.class.getName(),
                "serve"));
        words.addAll(machine.flag());
        words.addAll(java.words());
        words.addAll(reference.words());
        return Optional.of(words);
    }

    static int checkedJobs(int jobs) {
        if (jobs < 1 || jobs > 256) {
            throw new BadInput("--jobs must be from 1 to 256");
        }
        return jobs;
    }

    Timeouts timeouts() {
        if (!(timeout >= 0) || (startTimeout != null && !(startTimeout >= 0))) {
            throw new BadInput("a time-out is a number of seconds, 0 or more");
        }
        Timeouts timeouts = Timeouts.of(timeout);
        return startTimeout == null ? timeouts : new Timeouts(timeouts.reply(), Timeouts.seconds(startTimeout));
    }

    /** The words that name the same implementation again. */
    List<String> words(List<String> command) {
        List<String> words = new ArrayList<>(java.words());
        words.addAll(reference.words());
        if (timeout != Timeouts.DEFAULT_REPLY_SECONDS) {
            words.addAll(List.of(
                    "--timeout",
                    BigDecimal.valueOf(Math.min(timeout, Integer.MAX_VALUE))
                            .stripTrailingZeros()
                            .toPlainString()));
        }
        if (!command.isEmpty()) {
            words.add("--");
            words.addAll(command);
        }
        return words;
    }
}
