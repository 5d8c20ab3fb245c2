package org.vmtck.machines.rholang.vm;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.OptionalInt;
import org.jetbrains.lincheck.LincheckAssertionError;
import org.jetbrains.lincheck.datastructures.IntGen;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jetbrains.lincheck.datastructures.Operation;
import org.jetbrains.lincheck.datastructures.Param;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.vmtck.machines.rholang.api.Entry;
import org.vmtck.machines.rholang.api.RSpace;
import org.vmtck.machines.rholang.api.Value;

/** Lincheck's model checker picks scenarios and switches threads from fixed seeds, so every run is the same. */
@Isolated("Lincheck rewrites loaded classes while it runs")
class RSpaceLincheckTest {
    @Test
    void bothStoresAreLinearizableBehindTheLock() {
        check(LockedPathMap.class);
        check(LockedInMemory.class);
    }

    @Test
    void theSameCheckFailsAStoreWithoutTheLock() {
        assertThatThrownBy(() -> check(Unlocked.class)).isInstanceOf(LincheckAssertionError.class);
    }

    private static void check(Class<? extends Operations> store) {
        new ModelCheckingOptions()
                .iterations(6)
                .invocationsPerIteration(20)
                .actorsBefore(0)
                .actorsPerThread(3)
                .actorsAfter(2)
                .minimizeFailedScenario(false)
                .check(store);
    }

    /** All on one channel, so that even a short scenario contends. */
    public abstract static class Operations {
        private static final String NAME = "a/b";

        private final RSpace rspace;

        Operations(RSpace rspace) {
            this.rspace = rspace;
        }

        @Operation
        public void tell(@Param(gen = IntGen.class) int value) {
            rspace.tell(OptionalInt.empty(), NAME, new Value.Int(value));
        }

        @Operation
        public Optional<Value> ask() {
            return rspace.ask(OptionalInt.empty(), NAME);
        }

        @Operation
        public Optional<Value> peek() {
            return rspace.peek(OptionalInt.empty(), NAME);
        }

        @Operation
        public Optional<Entry> getEntry() {
            return rspace.getEntry(NAME);
        }
    }

    public static final class LockedPathMap extends Operations {
        public LockedPathMap() {
            super(new SynchronizedRSpace(Store.PATH_MAP.create()));
        }
    }

    public static final class LockedInMemory extends Operations {
        public LockedInMemory() {
            super(new SynchronizedRSpace(Store.IN_MEMORY.create()));
        }
    }

    public static final class Unlocked extends Operations {
        public Unlocked() {
            super(Store.IN_MEMORY.create());
        }
    }
}
