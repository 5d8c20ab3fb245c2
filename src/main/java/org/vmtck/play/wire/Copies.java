package org.vmtck.play.wire;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.vmtck.spec.Case;
import org.vmtck.spec.Greeting;

/** Several copies of an adapter as one. They take the cases in turn. */
public final class Copies implements Connection {
    private final List<Connection> copies = new CopyOnWriteArrayList<>();
    private final Deque<Integer> awaited = new ArrayDeque<>();
    private int turn;

    private Copies() {}

    public static Connection of(int count, Supplier<Connection> adapter) {
        if (count == 1) {
            return adapter.get();
        }
        Copies all = new Copies();
        try {
            while (all.copies.size() < count) {
                all.copies.add(adapter.get());
            }
        } catch (AdapterUnusable unusable) {
            all.close();
            throw unusable;
        }
        return all;
    }

    @Override
    public Greeting greeting() {
        return copies.get(0).greeting();
    }

    @Override
    public int window() {
        return copies.size() * copies.get(0).window();
    }

    @Override
    public void send(Case played) {
        copies.get(turn).send(played);
        awaited.add(turn);
        turn = (turn + 1) % copies.size();
    }

    @Override
    public Transcript receive() {
        return copies.get(awaited.remove()).receive();
    }

    @Override
    public String stderr() {
        return copies.get(0).stderr();
    }

    @Override
    public void close() {
        copies.parallelStream().forEach(Connection::close);
    }
}
