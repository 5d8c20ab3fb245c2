package org.vmtck.machines.rholang.vm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vmtck.machines.rholang.vm.Programs.number;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vmtck.machines.rholang.api.Entry;
import org.vmtck.machines.rholang.api.ProcessEvent;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.spec.ReferenceOptions;

class SchedulerTest {
    private static final int EACH = 5_000;
    private static final Value SOURCE = new Value.Name("@1:source");
    private static final Value SINK = new Value.Name("@1:sink");

    @ParameterizedTest
    @EnumSource(Store.class)
    void workersOnRealThreadsLoseAndRepeatNothing(Store store) {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        Host host = new Host(new SynchronizedRSpace(store.create()), ReferenceOptions.DEFAULT_MAX_STEPS, Tracer.NONE);
        List<Process> workers = IntStream.range(0, 16)
                .mapToObj(i -> new Process(
                        host,
                        Programs.image(
                                "w" + i,
                                Programs.repeated("LOAD_LOCAL 2/LOAD_LOCAL 1/ASK 1/TELL 1/POP"),
                                number(EACH),
                                SOURCE,
                                SINK)))
                .toList();
        List<Value> told = LongStream.range(0, (long) EACH * workers.size())
                .mapToObj(Programs::number)
                .toList();
        told.forEach(value -> host.rspace().tell(OptionalInt.empty(), "@1:source", value));
        Queue<ProcessEvent> events = new ConcurrentLinkedQueue<>();

        Scheduler.executeReady(workers, event -> {
            threads.add(Thread.currentThread());
            events.add(event);
        });

        List<Value> moved = ((Entry.Channel) host.rspace().getEntry("@1:sink").orElseThrow()).queue();
        assertThat(moved.size()).isEqualTo(told.size());
        assertThat(new HashSet<>(moved).equals(new HashSet<>(told))).isTrue();
        assertThat(events).hasSameSizeAs(workers).doesNotHaveDuplicates();
        assertThat(threads).hasSizeGreaterThan(1);
    }
}
