package org.vmtck.play.wire;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Json;
import org.vmtck.base.data.YamlText;
import org.vmtck.base.text.BadInput;
import org.vmtck.spec.Case;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Machine;

/** An adapter process that speaks the protocol. Requests go ahead, and a breakdown is the fault of the oldest one. */
public final class ChildConnection implements Connection {
    private static final int WINDOW = 128;
    private static final Duration GRACE = Duration.ofSeconds(2);

    private final Child child;
    private final Duration timeout;
    private final Requests requests = new Requests();
    private final Deque<Integer> awaited = new ArrayDeque<>();
    private final ByteArrayOutputStream unsent = new ByteArrayOutputStream();
    private final Greeting greeting;
    private final AtomicBoolean closed = new AtomicBoolean();
    private long received;

    public ChildConnection(List<String> command, Machine machine, Timeouts timeouts) {
        this.child = new Child(command);
        this.timeout = timeouts.reply();
        child.write(Json.line(requests.hello(machine)));
        try {
            Data.Fields hello = reply(timeouts.start());
            this.greeting = Hello.read(hello, child.stderr());
            Hello.checkMachine(hello, machine.name(), child.stderr());
        } catch (Child.Silence silence) {
            boolean unflushed = (silence.kind == Transcript.Cause.TIMED_OUT) && child.answersOnceInputEnds();
            child.kill();
            if (unflushed) {
                throw new AdapterUnusable(
                        "the adapter did not greet until its input ended; read one line at a time, and flush stdout after each reply",
                        child.stderr());
            }
            throw new AdapterUnusable(
                    "the adapter did not greet: " + silence.getMessage()
                            + (silence.kind == Transcript.Cause.TIMED_OUT ? " (--start-timeout gives it longer)" : ""),
                    child.stderr());
        } catch (AdapterUnusable e) {
            child.kill();
            throw e;
        }
        child.greeted();
    }

    @Override
    public Greeting greeting() {
        return greeting;
    }

    @Override
    public int window() {
        return WINDOW;
    }

    @Override
    public void send(Case played) {
        List<Data.Fields> lines = requests.of(played);
        awaited.add(lines.size());
        lines.forEach(line -> unsent.writeBytes(Json.line(line)));
    }

    @Override
    public Transcript receive() {
        if (unsent.size() > 0) {
            child.write(unsent.toByteArray());
            unsent.reset();
        }
        child.setBacklog(awaited.size() > WINDOW / 4);
        List<Data.Fields> replies = new ArrayList<>();
        try {
            for (int left = awaited.remove(); left > 0; left--) {
                replies.add(reply(timeout));
            }
            return new Transcript(replies, Optional.empty());
        } catch (Child.Silence silence) {
            closed.set(true);
            child.kill();
            String message = silence.getMessage()
                    + (silence.kind == Transcript.Cause.TIMED_OUT ? " (--timeout gives it longer)" : "");
            return new Transcript(
                    replies, Optional.of(new Transcript.Breakdown(silence.kind, message, child.stderr())));
        }
    }

    @Override
    public String stderr() {
        return child.stderr();
    }

    /** Ends the adapter's input, and answers whether it then exits, as it should. */
    public boolean exitsAtEndOfInput() {
        return child.endInput(GRACE);
    }

    @Override
    public void close() {
        if (!closed.getAndSet(true)) {
            child.endInput(GRACE);
            child.kill();
        }
    }

    private Data.Fields reply(Duration limit) throws Child.Silence {
        byte[] line = child.readLine(limit);
        Data.Int id = new Data.Int(++received);
        Data data;
        try {
            data = Json.read(line);
        } catch (BadInput bad) {
            throw Lines.quote(line).startsWith("{")
                    ? new Child.Silence(
                            Transcript.Cause.CRASHED,
                            "the reply is unreadable (" + bad.getMessage()
                                    + "); write one JSON object a line, and log to stderr: " + Lines.quote(line))
                    : stray(line);
        }
        if (!(data instanceof Data.Fields reply)) {
            throw stray(line);
        }
        if (!reply.has("id")) {
            throw new Child.Silence(
                    Transcript.Cause.CRASHED,
                    "a line on stdout has no id; echo the id " + id.value() + " of the request, and log to stderr: "
                            + Lines.quote(line));
        }
        if (!reply.get("id").equals(id) && !reply.get("id").equals(new Data.Decimal(id.value() + ".0"))) {
            throw new Child.Silence(
                    Transcript.Cause.CRASHED,
                    "the reply has the wrong id, " + YamlText.flow(reply.get("id"), 40) + " for the number "
                            + id.value() + "; answer each request once, in order: " + Lines.quote(line));
        }
        return reply;
    }

    private static Child.Silence stray(byte[] line) {
        return new Child.Silence(
                Transcript.Cause.CRASHED,
                "a stray line on stdout, which is for replies alone; log to stderr instead: " + Lines.quote(line));
    }
}
