package org.vmtck.play.wire;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.vmtck.base.text.Printable;

/** The pipes of an adapter process. Each has a thread of its own, so no state of the child can block the kit. */
final class Child {
    private static final byte[] END = new byte[0];
    private static final int SMALL_CHUNK = 16 << 10;
    private static final long GATHERING_MILLIS = 1;
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

    /** The statuses after a hang-up, an interrupt, a kill and a request to end. */
    private static final Set<Integer> SIGNALLED = Set.of(129, 130, 137, 143);

    private final ProcessTree tree;
    private final BlockingQueue<byte[]> toChild = new LinkedBlockingQueue<>();
    private final BlockingQueue<byte[]> fromChild = new ArrayBlockingQueue<>(256);
    private final Lines lines = new Lines();
    private final Tail stderr = new Tail();
    private final Thread stdoutReader;
    private final Thread stderrReader;
    private volatile boolean hasBacklog;
    private boolean ended;

    /** Why no line came. */
    static final class Silence extends Exception {
        private static final long serialVersionUID = 1L;

        final Transcript.Cause kind;

        Silence(Transcript.Cause kind, String message) {
            super(message, null, false, false);
            this.kind = kind;
        }
    }

    private interface Sink {
        void accept(byte[] chunk) throws InterruptedException;
    }

    Child(List<String> command) {
        try {
            tree = new ProcessTree(command);
        } catch (IOException e) {
            String reason = String.valueOf(
                            Objects.requireNonNullElse(e.getCause(), e).getMessage())
                    .replaceFirst("(?i)^.*error[=:] ?\\d+,? ", "");
            String advice = command.get(0).contains(" ")
                    ? "; give the program and each argument as separate words, since no shell splits them"
                    : "";
            throw new AdapterUnusable(
                    "cannot start " + Printable.shellWord(command.get(0)) + ": " + reason + advice, "");
        }
        stdoutReader = Threads.daemon("stdout", () -> drain(tree.root().getInputStream(), this::pass));
        stderrReader = Threads.daemon("stderr", () -> drain(tree.root().getErrorStream(), stderr::add));
        stdoutReader.start();
        stderrReader.start();
        Threads.daemon("stdin", this::feed).start();
    }

    void write(byte[] line) {
        toChild.add(line);
    }

    byte[] readLine(Duration timeout) throws Silence {
        long start = System.nanoTime();
        boolean wasDead = false;
        while (true) {
            Optional<byte[]> line = lines.next();
            if (line.isPresent()) {
                return line.get();
            }
            if (lines.isOverlong()) {
                throw new Silence(
                        Transcript.Cause.CRASHED,
                        "a line on stdout passed " + Lines.LIMIT + "; it starts: " + Lines.quote(lines.takePartial()));
            }
            if (ended) {
                return lastLine();
            }
            long left = Timeouts.nanos(timeout) - (System.nanoTime() - start);
            if (left <= 0) {
                throw timedOut(timeout);
            }
            byte[] chunk = poll(Math.min(left, POLL_NANOS));
            if (chunk == null) { // a process that the child started may hold the pipe open
                ended = wasDead;
                wasDead = !tree.root().isAlive();
            } else {
                ended = chunk.length == 0;
                lines.feed(chunk);
            }
        }
    }

    /** Whether the child has so many requests left that no single reply is urgent. */
    void setBacklog(boolean hasBacklog) {
        this.hasBacklog = hasBacklog;
    }

    void greeted() {
        tree.remember();
    }

    String stderr() {
        return stderr.text();
    }

    /** Ends the child's input, and answers whether it exits in time. */
    boolean endInput(Duration grace) {
        tree.remember();
        toChild.add(END);
        return awaitExit(grace);
    }

    /** After a time-out, this tells a reply that sat in a buffer from none at all. */
    boolean answersOnceInputEnds() {
        toChild.add(END);
        try {
            return readLine(Duration.ofMillis(500))[0] == '{';
        } catch (Silence silence) {
            return false;
        }
    }

    void kill() {
        toChild.add(END);
        tree.kill();
        stdoutReader.interrupt();
        Threads.join(stderrReader, 500);
    }

    private byte[] lastLine() throws Silence {
        byte[] partial = lines.takePartial();
        if (!Lines.isBlank(partial) && partial[partial.length - 1] == '}') {
            return partial;
        }
        boolean hasExited = awaitExit(Duration.ofSeconds(1));
        String how = hasExited ? "exited with status " + tree.root().exitValue() : "closed its stdout";
        throw new Silence(
                hasExited && SIGNALLED.contains(tree.root().exitValue())
                        ? Transcript.Cause.SIGNALLED
                        : Transcript.Cause.CRASHED,
                "the adapter " + how
                        + (Lines.isBlank(partial)
                                ? " before it replied"
                                : " in the middle of the line: " + Lines.quote(partial)));
    }

    private Silence timedOut(Duration timeout) {
        byte[] partial = lines.takePartial();
        return new Silence(
                Transcript.Cause.TIMED_OUT,
                "no reply within " + Timeouts.spell(timeout)
                        + (Lines.isBlank(partial)
                                ? "; the adapter hangs, or does not flush its stdout after each reply"
                                : ", only a partial line; end each reply with a newline: " + Lines.quote(partial)));
    }

    private byte @Nullable [] poll(long nanos) throws Silence {
        try {
            return fromChild.poll(nanos, TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Silence(Transcript.Cause.CRASHED, "interrupted");
        }
    }

    private boolean awaitExit(Duration grace) {
        try {
            return tree.root().waitFor(grace.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    // Being woken for every reply costs both sides more than the reply does.
    private void pass(byte[] chunk) throws InterruptedException {
        fromChild.put(chunk);
        if (hasBacklog && chunk.length < SMALL_CHUNK) {
            Thread.sleep(GATHERING_MILLIS);
        }
    }

    private void feed() {
        try (OutputStream stdin = tree.root().getOutputStream()) {
            for (byte[] line = toChild.take(); line.length > 0; line = toChild.take()) {
                stdin.write(line);
                if (toChild.isEmpty()) {
                    stdin.flush();
                }
            }
        } catch (IOException | InterruptedException childIsGone) {
            // Its silence on stdout tells the reader.
        }
    }

    private static void drain(InputStream pipe, Sink sink) {
        byte[] buffer = new byte[1 << 16];
        try (pipe) {
            for (int count = pipe.read(buffer); count > 0; count = pipe.read(buffer)) {
                sink.accept(Arrays.copyOf(buffer, count));
            }
            sink.accept(END);
        } catch (IOException | InterruptedException childIsGone) {
            // The reader finds the process dead.
        }
    }
}
