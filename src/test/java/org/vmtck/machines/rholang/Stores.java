package org.vmtck.machines.rholang;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.vmtck.api.Unsupported;
import org.vmtck.machines.rholang.api.Entry;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.RSpace;
import org.vmtck.machines.rholang.api.Value;

/** Stores of channels alone. Each racy one is right under one thread, and none sleeps or yields. */
public final class Stores {
    static final List<Class<? extends Sound>> RACY = List.of(
            LostUpdate.class,
            CheckThenCreate.class,
            PeekTakesAndPutsBack.class,
            DoubledAsk.class,
            Reordering.class,
            UnsynchronisedMap.class,
            UnsynchronisedQueue.class,
            RemovesEmptiedChannel.class,
            AskGivesUpWhenBusy.class);

    private Stores() {}

    /** Safe under any number of threads, with a lock for each channel. */
    public static class Sound implements RSpace {
        final Map<String, Deque<Value>> channels = new ConcurrentHashMap<>();

        Deque<Value> queue(String name) {
            return channels.computeIfAbsent(name, unused -> new LinkedBlockingDeque<>());
        }

        @Override
        public void tell(OptionalInt kind, String name, Value value) {
            queue(name).addLast(value);
        }

        @Override
        public Optional<Value> ask(OptionalInt kind, String name) {
            return Optional.ofNullable(queue(name).pollFirst());
        }

        @Override
        public Optional<Value> peek(OptionalInt kind, String name) {
            return Optional.ofNullable(queue(name).peekFirst());
        }

        @Override
        public Optional<Entry> getEntry(String name) {
            throw onlyChannels();
        }

        @Override
        public boolean isSolved(String name) {
            throw onlyChannels();
        }

        @Override
        public void registerProcess(String name, ProcessState state) {
            throw onlyChannels();
        }

        @Override
        public void updateProcess(String name, ProcessState state) {
            throw onlyChannels();
        }

        @Override
        public Optional<ProcessState> getProcessState(String name) {
            throw onlyChannels();
        }

        @Override
        public void setValue(String name, Value value) {
            throw onlyChannels();
        }

        @Override
        public Optional<Value> getValue(String name) {
            throw onlyChannels();
        }

        @Override
        public void reset() {
            channels.clear();
        }

        private static Unsupported onlyChannels() {
            return new Unsupported("this store has only channels");
        }
    }

    /** Reads where the tail is, and writes there under a second lock. */
    public static final class LostUpdate extends Sound {
        private final Map<String, Integer> tails = new ConcurrentHashMap<>();

        @Override
        public void tell(OptionalInt kind, String name, Value value) {
            int tail = tails.getOrDefault(name, 0);
            synchronized (this) {
                if (tails.getOrDefault(name, 0) != tail) {
                    queue(name).pollLast();
                }
                super.tell(kind, name, value);
                tails.put(name, tail + 1);
            }
        }
    }

    public static final class CheckThenCreate extends Sound {
        @Override
        Deque<Value> queue(String name) {
            if (!channels.containsKey(name)) {
                channels.put(name, new LinkedBlockingDeque<>());
            }
            return channels.get(name);
        }
    }

    public static final class PeekTakesAndPutsBack extends Sound {
        @Override
        public Optional<Value> peek(OptionalInt kind, String name) {
            Deque<Value> queue = queue(name);
            Optional<Value> head = Optional.ofNullable(queue.pollFirst());
            head.ifPresent(queue::addFirst);
            return head;
        }
    }

    public static final class DoubledAsk extends Sound {
        @Override
        public Optional<Value> ask(OptionalInt kind, String name) {
            Deque<Value> queue = queue(name);
            Optional<Value> head = Optional.ofNullable(queue.peekFirst());
            head.ifPresent(queue::remove);
            return head;
        }
    }

    /** Values pass through a shared inbox, which two threads may empty at once. */
    public static final class Reordering extends Sound {
        private final List<Map.Entry<String, Value>> inbox = new ArrayList<>();

        @Override
        public void tell(OptionalInt kind, String name, Value value) {
            synchronized (inbox) {
                inbox.add(Map.entry(name, value));
            }
            List<Map.Entry<String, Value>> taken;
            synchronized (inbox) {
                taken = List.copyOf(inbox);
                inbox.clear();
            }
            taken.forEach(each -> super.tell(kind, each.getKey(), each.getValue()));
        }
    }

    public static final class UnsynchronisedMap extends Sound {
        private final Map<String, Deque<Value>> plain = new HashMap<>();

        @Override
        Deque<Value> queue(String name) {
            Deque<Value> fresh = new LinkedBlockingDeque<>();
            Deque<Value> known = plain.putIfAbsent(name, fresh);
            return known == null ? fresh : known;
        }
    }

    public static final class UnsynchronisedQueue extends Sound {
        @Override
        Deque<Value> queue(String name) {
            return channels.computeIfAbsent(name, unused -> new ArrayDeque<>());
        }
    }

    public static final class RemovesEmptiedChannel extends Sound {
        @Override
        public Optional<Value> ask(OptionalInt kind, String name) {
            Optional<Value> head = super.ask(kind, name);
            if (queue(name).isEmpty()) {
                channels.remove(name);
            }
            return head;
        }
    }

    /** Makes one attempt, and takes its failure for an empty channel. */
    public static final class AskGivesUpWhenBusy extends Sound {
        private final Lock lock = new ReentrantLock();

        @Override
        public Optional<Value> ask(OptionalInt kind, String name) {
            if (!lock.tryLock()) {
                return Optional.empty();
            }
            try {
                return super.ask(kind, name);
            } finally {
                lock.unlock();
            }
        }
    }

    /** No race: it fails at its first call, and says who made that. */
    public static final class NamesItsCaller extends Sound {
        @Override
        Deque<Value> queue(String name) {
            throw new IllegalStateException("called by " + new Throwable().getStackTrace()[2].getClassName());
        }
    }
}
