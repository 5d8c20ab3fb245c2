package org.vmtck.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.vmtck.play.wire.Threads;
import org.vmtck.spec.Machine;
import org.vmtck.spec.suite.Choice;
import org.vmtck.spec.suite.Suite;
import org.vmtck.spec.suite.Suites;

/** Loads what a run will most likely need on the other core, while its arguments are being read. */
final class HeadStart {
    private final CompletableFuture<Optional<Suite>> guess;

    HeadStart(List<String> args) {
        boolean isForTheDefaultMachine = args.indexOf("run") == 0
                && args.stream().noneMatch(arg -> arg.startsWith("--machine") || arg.startsWith("--edition"));
        boolean namesAFile = args.size() > 1 && !args.get(1).startsWith("-");
        guess = isForTheDefaultMachine
                ? CompletableFuture.supplyAsync(() -> preload(!namesAFile), Threads.starting("head-start"))
                : CompletableFuture.completedFuture(Optional.empty());
    }

    Suite load(List<Path> paths, Choice chosen) {
        Optional<Suite> loaded = paths.isEmpty()
                        && chosen.machine().isEmpty()
                        && chosen.edition().isEmpty()
                ? guess.join()
                : Optional.empty();
        return loaded.orElseGet(() -> Suites.load(paths, chosen));
    }

    private static Optional<Suite> preload(boolean withCases) {
        Machine machine = Machine.byDefault();
        machine.catalogue();
        return withCases ? Optional.of(Suites.builtIn(machine)) : Optional.empty();
    }
}
