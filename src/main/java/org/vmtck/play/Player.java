package org.vmtck.play;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.vmtck.play.wire.AdapterUnusable;
import org.vmtck.play.wire.Connection;
import org.vmtck.play.wire.Transcript;
import org.vmtck.spec.Case;
import org.vmtck.spec.Greeting;

/** Plays cases on one adapter, sending ahead, and starts it again when it breaks down. */
public final class Player implements AutoCloseable {
    private final Supplier<Connection> adapter;
    private final Restarts restarts;
    private final Greeting greeting;
    private Connection connection;
    private Optional<Transcript.Breakdown> broken = Optional.empty();
    private boolean wasForeseen;

    /** Throws {@link AdapterUnusable} if the adapter cannot start or greet. */
    public Player(Supplier<Connection> adapter, Restarts restarts) {
        this.adapter = adapter;
        this.restarts = restarts;
        this.connection = adapter.get();
        this.greeting = connection.greeting();
    }

    public Greeting greeting() {
        return greeting;
    }

    /** Plays until {@code cases} is empty. Throws {@link AdapterUnusable} if the adapter cannot be started again. */
    public void play(Supplier<Optional<Case>> cases, BiConsumer<Case, Transcript> played) {
        Deque<Case> sent = new ArrayDeque<>();
        while (true) {
            // Sending in bursts saves a wake-up of the adapter for each case.
            boolean refills = sent.size() <= connection.window() / 2;
            while (refills && sent.size() < connection.window()) {
                Optional<Case> next = cases.get();
                if (next.isEmpty()) {
                    break;
                }
                sent.add(next.get());
                if (broken.isEmpty()) {
                    connection.send(next.get());
                }
            }
            if (sent.isEmpty()) {
                return;
            }
            if (broken.isPresent()) {
                restart(broken.get());
                sent.forEach(connection::send);
            }
            Transcript transcript = connection.receive();
            broken = transcript.breakdown();
            Case answered = sent.remove();
            wasForeseen = broken.filter(breakdown -> restarts.foresees(answered, breakdown))
                    .isPresent();
            played.accept(answered, transcript);
        }
    }

    public Transcript play(Case single) {
        Deque<Case> cases = new ArrayDeque<>(List.of(single));
        List<Transcript> transcripts = new ArrayList<>();
        play(() -> Optional.ofNullable(cases.poll()), (unused, transcript) -> transcripts.add(transcript));
        return transcripts.get(0);
    }

    public String stderr() {
        return connection.stderr();
    }

    @Override
    public void close() {
        connection.close();
    }

    private void restart(Transcript.Breakdown cause) {
        connection.close();
        if (!wasForeseen) {
            restarts.count(cause);
        }
        connection = adapter.get();
        broken = Optional.empty();
    }
}
