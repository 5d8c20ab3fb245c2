package org.vmtck.machines.rholang.vm;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.Instruction;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.Value;

/**
 * The limits of one execution, EVAL's children included. It stands around the instructions, which know nothing of it.
 * All are counters, so a program meets the same one on every machine. Sizes are {@link Value#estimatedBytes()}.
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

    /** By the byte of the opcode, since every instruction asks. */
    private static final Weight[] WEIGHTS = IntStream.range(0, 256)
            .mapToObj(code -> Opcode.of(new Instruction(code, 0, 0, 0))
                    .map(Meter::weightOf)
                    .orElse(Weight.NONE))
            .toArray(Weight[]::new);

    private final long maxSteps;
    private final Deque<Vm> running = new ArrayDeque<>();
    private long stepsLeft;
    private long work;
    private long sinceCensus;

    private enum Weight {
        NONE,
        OF_ITS_OPERANDS,
        ALWAYS
    }

    Meter(long maxSteps, Vm vm) {
        this.maxSteps = maxSteps;
        this.stepsLeft = maxSteps;
        running.push(vm);
    }

    void step() {
        if (--stepsLeft < 0) {
            throw exceeded("step", maxSteps + " steps in one execution; --max-steps sets it");
        }
    }

    static Value[] grow(Value[] stack) {
        if (stack.length >= STACK_DEPTH) {
            throw exceeded("stack depth", STACK_DEPTH + " values");
        }
        return Arrays.copyOf(stack, 2 * stack.length);
    }

    /** Whether the instruction could pass a limit other than those of steps and of the stack's depth. */
    static boolean weighs(Instruction instruction, Vm vm) {
        Weight weight = WEIGHTS[instruction.opcode()];
        return weight != Weight.NONE && (weight == Weight.ALWAYS || !vm.stack.hasAnIntOnTop());
    }

    private static Weight weightOf(Opcode opcode) {
        return switch (opcode) {
            case ADD, SUB, MUL, DIV, MOD, NEG, CONCAT, DIFF -> Weight.OF_ITS_OPERANDS;
            case CMP_EQ, CMP_NEQ, CMP_LT, CMP_LTE, CMP_GT, CMP_GTE -> Weight.OF_ITS_OPERANDS;
            case CREATE_LIST, CREATE_TUPLE, CREATE_MAP, ALLOC_LOCAL, NAME_CREATE, SPAWN_ASYNC, EVAL -> Weight.ALWAYS;
            default -> Weight.NONE;
        };
    }

    /** Charges what an instruction reads before it runs, and what it has built after. */
    void weigh(Instruction instruction, Runnable effect) {
        Vm vm = running.element();
        boolean builds = charge(Opcode.decode(instruction), instruction.op16(), vm);
        effect.run();
        if (builds && vm.stack.size() > 0) { // a child's fault leaves nothing
            admit(vm.stack.top(1).get(0));
        }
    }

    /** Answers whether the instruction leaves a new value on top. */
    private boolean charge(Opcode opcode, int op16, Vm vm) {
        switch (opcode) {
            case ALLOC_LOCAL -> {
                if (vm.locals.values().size() >= LOCALS) {
                    throw exceeded("locals", LOCALS + " slots");
                }
                return false;
            }
            case EVAL -> {
                return spawn(vm);
            }
            // The parts may be one huge Par many times over.
            case SPAWN_ASYNC -> checkSize(bytesOf(vm.stack.top(op16)));
            case NEG, CREATE_LIST, CREATE_TUPLE, CREATE_MAP, NAME_CREATE -> {}
            default -> read(opcode, vm.stack.top(2).get(0), vm.stack.top(2).get(1));
        }
        return true;
    }

    private void read(Opcode opcode, Value left, Value right) {
        long size = left.estimatedBytes() + right.estimatedBytes();
        work(size);
        if (isBigNumber(left) && isBigNumber(right) && size > SMALL_NUMBERS) {
            // Multiplying takes about the square of the length, and reducing a fraction far longer.
            long square = (size - SMALL_NUMBERS) * (size - SMALL_NUMBERS);
            work(left instanceof Value.BigRat ? square * 16 : square / 32);
        }
        if (opcode == Opcode.DIFF && left instanceof Value.List && right instanceof Value.List cancelling) {
            work(left.estimatedBytes() * cancelling.items().size() / 2);
        }
    }

    private void admit(Value value) {
        checkSize(value.estimatedBytes());
        if (value.estimatedBytes() > NUMBER_SIZE && isBigNumber(value)) {
            throw exceeded("number size", (NUMBER_SIZE >> 10) + " KiB");
        }
        if (value.depth() > VALUE_DEPTH) {
            throw exceeded("value depth", VALUE_DEPTH + " levels");
        }
        work(value.estimatedBytes());
        allocate(value.estimatedBytes());
    }

    private boolean spawn(Vm parent) {
        if (!(parent.stack.top(1).get(0) instanceof Value.Par par)) {
            return false;
        }
        parent.gathered = 0;
        for (ProcessImage child : par.processes()) {
            work(SPAWN_WORK
                    + SLOT_SIZE * (child.locals().size() + child.parameters().size()));
        }
        return true;
    }

    /** Runs a child of EVAL, whose result is on no stack until the last child has ended. */
    Outcome nest(Vm child, Supplier<Outcome> execution) {
        if (nesting() >= EVAL_NESTING) {
            throw exceeded("EVAL nesting", EVAL_NESTING + " levels");
        }
        Vm parent = running.element();
        allocate(SLOT_SIZE * (parent.stack.capacity() + parent.locals.values().size()));
        running.push(child);
        Outcome outcome = execution.get();
        running.pop();
        if (outcome instanceof Outcome.Result result) {
            parent.gathered += result.value().estimatedBytes();
            checkSize(parent.gathered);
        }
        return outcome;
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
        long values = bytesOf(vm.stack.values()) + bytesOf(vm.locals.values());
        long continuation =
                vm.continuation.map(stored -> stored.value().estimatedBytes()).orElse(0L);
        return values + continuation + vm.gathered + (long) Integer.BYTES * vm.stack.capacity();
    }

    private static void checkSize(long size) {
        if (size > VALUE_SIZE) {
            throw exceeded("value size", (VALUE_SIZE >> 20) + " MiB");
        }
    }

    private static long bytesOf(List<Value> values) {
        return values.stream().mapToLong(Value::estimatedBytes).sum();
    }

    private static boolean isBigNumber(Value value) {
        return value instanceof Value.BigInt || value instanceof Value.BigRat || value instanceof Value.FixedPoint;
    }

    private static Fault exceeded(String limit, String amount) {
        return new Fault(FaultClass.LIMIT_EXCEEDED, "passed the " + limit + " limit of " + amount);
    }
}
