package org.vmtck.play.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A child process with all that it starts, so that none of them outlives the kit. */
final class ProcessTree {
    private static final String MARK = "VMTCK_ADAPTER";

    private final Process root;
    private final String mark;
    private final Set<ProcessHandle> known = ConcurrentHashMap.newKeySet();
    private final Thread hook = new Thread(this::killAll);

    ProcessTree(List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command);
        this.mark = MARK + "_" + ProcessHandle.current().pid() + "_" + Long.toHexString(System.nanoTime());
        builder.environment().put(mark, "1");
        this.root = builder.start();
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            killAll();
        }
    }

    Process root() {
        return root;
    }

    /** Once the root has died, its children can no longer be found through it. */
    void remember() {
        root.descendants().forEach(known::add);
    }

    void kill() {
        killAll();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and does the same.
        }
    }

    // Process.destroy() closes the pipes first, which blocks while a write is stuck; a handle does not.
    private void killAll() {
        remember();
        root.toHandle().destroyForcibly();
        known.forEach(ProcessHandle::destroyForcibly);
        orphans().forEach(ProcessHandle::destroyForcibly);
    }

    /** On Linux, a process that has lost its parent still shows the mark that it inherited. */
    private Stream<ProcessHandle> orphans() {
        Instant since = ProcessHandle.current().info().startInstant().orElse(Instant.MAX);
        return Files.isDirectory(Path.of("/proc/self"))
                ? ProcessHandle.allProcesses()
                        .filter(other -> other.info()
                                .startInstant()
                                .filter(start -> !start.isBefore(since))
                                .isPresent())
                        .filter(this::isMarked)
                : Stream.empty();
    }

    private boolean isMarked(ProcessHandle other) {
        try {
            return new String(Files.readAllBytes(Path.of("/proc/" + other.pid() + "/environ")), UTF_8)
                    .contains(mark + "=");
        } catch (IOException goneOrNotOurs) {
            return false;
        }
    }
}
