package org.vmtck.machines.rholang.vm;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.Value;

/**
 * The limits of one execution, EVAL's children included. All are counters, so a program meets the same one on every
 * machine. Sizes are those of {@link Value#size()}.
 */
final class Meter {
    static final int STACK_DEPTH = 1 << 20;
    static final int LOCALS = 1 << 20;
    static final int EVAL_NESTING = 200;
    static final int VALUE_DEPTH = 200;
    static final long VALUE_SIZE = 16L << 20;
    static final long NUMBER_SIZE = 16L << 10;
    static final long MEMORY = 96L << 20;
    static final long WORK = 16L << 30;

    private static final long CENSUS_INTERVAL = 8L << 20;
    private static final long SLOT_SIZE = 32;
    private static final long SPAWN_WORK = 512;
    private static final long SMALL_NUMBERS = 320;

    private final long maxSteps;
    private final Deque<Vm> running = new ArrayDeque<>();
    private long steps;
    private long work;
    private long sinceCensus;

    Meter(long maxSteps, Vm vm) {
        this.maxSteps = maxSteps;
        running.push(vm);
    }

    void step() {
        if (++steps > maxSteps) {
            throw exceeded("step", maxSteps + " steps in one execution; --max-steps sets it");
        }
    }

    long stepsLeft() {
        return maxSteps - steps;
    }

    /** No more than were left. */
    void moreSteps(int taken) {
        steps += taken;
    }

    static Value[] grow(Value[] stack) {
        if (stack.length >= STACK_DEPTH) {
            throw exceeded("stack depth", STACK_DEPTH + " values");
        }
        return Arrays.copyOf(stack, 2 * stack.length);
    }

    static void addLocal(int locals) {
        if (locals >= LOCALS) {
            throw exceeded("locals", LOCALS + " slots");
        }
    }

    /** An operator is about to read both values. */
    void combine(Value left, Value right) {
        if (!isOneWord(left)) {
            read(left, right);
        }
    }

    private void read(Value left, Value right) {
        long size = left.size() + right.size();
        work(size);
        if (isBigNumber(left) && isBigNumber(right) && size > SMALL_NUMBERS) {
            // Multiplying takes about the square of the length, and reducing a fraction far longer.
            long square = (size - SMALL_NUMBERS) * (size - SMALL_NUMBERS);
            work(left instanceof Value.BigRat ? square * 16 : square / 32);
        }
    }

    /** DIFF is about to search a list so many times. */
    void search(Value list, int times) {
        work(list.size() * times / 2);
    }

    /** SPAWN_ASYNC is about to join these, which may be one huge Par many times over. */
    void merge(List<Value> parts) {
        checkSize(parts.stream().mapToLong(Value::size).sum());
    }

    void beginEval() {
        running.element().gathered = 0;
    }

    /** EVAL has one more result, which is on no stack yet. */
    void gather(Value result) {
        running.element().gathered += result.size();
        checkSize(running.element().gathered);
    }

    void build(Value value) {
        if (!isOneWord(value)) {
            admit(value);
        }
    }

    private void admit(Value value) {
        checkSize(value.size());
        if (value.size() > NUMBER_SIZE && isBigNumber(value)) {
            throw exceeded("number size", (NUMBER_SIZE >> 10) + " KiB");
        }
        if (value.depth() > VALUE_DEPTH) {
            throw exceeded("value depth", VALUE_DEPTH + " levels");
        }
        work(value.size());
        allocate(value.size());
    }

    void spawn(ProcessImage child) {
        work(SPAWN_WORK
                + SLOT_SIZE * (child.locals().size() + child.parameters().size()));
    }

    void enter(Vm child) {
        if (nesting() >= EVAL_NESTING) {
            throw exceeded("EVAL nesting", EVAL_NESTING + " levels");
        }
        Vm parent = running.element();
        allocate(SLOT_SIZE * (parent.stack.capacity() + parent.locals.values().size()));
        running.push(child);
    }

    void leave() {
        running.pop();
    }

    int nesting() {
        return running.size() - 1;
    }

    private void work(long amount) {
        work += amount;
        if (work > WORK) {
            throw exceeded("work", (WORK >> 30) + " GiB of values read and built in one execution");
        }
    }

    // Counting what is held takes time, so it is done only after enough has been built to matter.
    private void allocate(long size) {
        sinceCensus += size;
        if (sinceCensus > CENSUS_INTERVAL) {
            work(sinceCensus);
            sinceCensus = 0;
            if (running.stream().mapToLong(Meter::held).sum() > MEMORY) {
                throw exceeded("memory", (MEMORY >> 20) + " MiB in stacks and locals");
            }
        }
    }

    private static long held(Vm vm) {
        vm.stack.forgetPopped();
        long values = Stream.of(vm.stack.values(), vm.locals.values())
                .flatMap(List::stream)
                .mapToLong(Value::size)
                .sum();
        long continuation = vm.continuation.map(stored -> stored.value().size()).orElse(0L);
        return values + continuation + vm.gathered + (long) Integer.BYTES * vm.stack.capacity();
    }

    private static void checkSize(long size) {
        if (size > VALUE_SIZE) {
            throw exceeded("value size", (VALUE_SIZE >> 20) + " MiB");
        }
    }

    private static boolean isOneWord(Value value) {
        return value instanceof Value.Int || value instanceof Value.Bool;
    }

    private static boolean isBigNumber(Value value) {
        return value instanceof Value.BigInt || value instanceof Value.BigRat || value instanceof Value.FixedPoint;
    }

    private static Fault exceeded(String limit, String amount) {
        return new Fault(FaultClass.LIMIT_EXCEEDED, "passed the " + limit + " limit of " + amount);
    }
}
