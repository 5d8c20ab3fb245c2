package org.vmtck.machines.rholang.vm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.vmtck.machines.rholang.api.ProcessEvent;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.Value;

/** The document's two helpers for many processes: the ready-queue drain and parallel execution. */
public final class Scheduler {
    private static final int THREADS = 4;

    private Scheduler() {}

    public static List<Process> drain(Host host, int kind, String name) {
        OptionalInt checked = OptionalInt.of(kind);
        Optional<Value> taken = host.rspace().ask(checked, name);
        if (!(taken.orElse(Value.NIL) instanceof Value.Par par)) {
            taken.ifPresent(other -> host.rspace().tell(checked, name, other)); // DRAIN.9
            return List.of();
        }
        List<Process> ready = new ArrayList<>();
        List<ProcessImage> pending = new ArrayList<>();
        for (ProcessImage member : par.processes()) {
            Process process = new Process(host, member);
            if (process.isReady()) {
                ready.add(process);
            } else {
                pending.add(member);
            }
        }
        if (!pending.isEmpty()) {
            host.rspace().tell(checked, name, new Value.Par(pending));
        }
        return ready;
    }

    /** Readiness is tested before any process starts. The callback is called from several threads. */
    public static void executeReady(List<Process> processes, Consumer<ProcessEvent> events) {
        List<Process> ready =
                processes.stream().distinct().filter(Process::isReady).toList();
        ExecutorService threads = Executors.newFixedThreadPool(THREADS);
        try {
            ready.stream()
                    .map(process -> CompletableFuture.runAsync(() -> process.run(events), threads))
                    .toList()
                    .forEach(CompletableFuture::join);
        } finally {
            threads.shutdown();
        }
    }
}
