package org.vmtck.machines.rholang.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.machines.rholang.api.Entry;
import org.vmtck.machines.rholang.api.Instruction;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.RSpace;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.vm.Execution;
import org.vmtck.machines.rholang.vm.Host;
import org.vmtck.machines.rholang.vm.Opcode;
import org.vmtck.machines.rholang.vm.Outcome;
import org.vmtck.machines.rholang.vm.Process;
import org.vmtck.machines.rholang.vm.Store;
import org.vmtck.machines.rholang.vm.Tracer;

/** What a batch comes to under each order of its RSpace operations (PARALLEL.6). */
final class Orders {
    private static final int MOST_OPERATIONS = 7;
    private static final Set<Opcode> OPERATIONS = Set.of(Opcode.TELL, Opcode.ASK, Opcode.PEEK);

    /** Code that hands what it is answered to nothing but its result, so that no order leads to a rule that another does not. */
    private static final Pattern PLAIN =
            Pattern.compile("(?:(?:LOAD_LOCAL (?:ASK|PEEK|PUSH_INT TELL)|POP|CREATE_LIST) )*+");

    private final List<ProcessImage> batch;
    private final Map<String, List<Value>> queues = new TreeMap<>();
    private final List<End> ends = new ArrayList<>();

    /** The result of each process, and the RSpace that they leave. */
    record End(List<Outcome> outcomes, RSpace rspace) {}

    private Orders(List<ProcessImage> batch) {
        this.batch = batch;
    }

    static boolean isPlain(ProcessImage process) {
        return process.parameters().isEmpty()
                && PLAIN.matcher(process.code().stream()
                                .map(it -> Opcode.of(it).map(Opcode::name).orElse("?") + " ")
                                .collect(Collectors.joining()))
                        .matches();
    }

    static boolean mayOperate(ProcessImage process) {
        return process.code().stream()
                .anyMatch(it -> isAnOperation(it) || Opcode.of(it).equals(Optional.of(Opcode.EVAL)));
    }

    /** Of plain processes that are about to run on the store. None if there are too many orders, or if one faults. */
    static List<End> of(List<ProcessImage> batch, RSpace store) {
        Orders orders = new Orders(batch);
        for (Value local :
                batch.stream().flatMap(process -> process.locals().stream()).toList()) {
            if (!(local instanceof Value.Name name)
                    || !(store.getEntry(name.value()).orElse(new Entry.Channel(List.of()))
                            instanceof Entry.Channel channel)) {
                return List.of();
            }
            orders.queues.put(name.value(), List.copyOf(channel.queue()));
        }
        List<Integer> turns = IntStream.range(0, batch.size())
                .boxed()
                .flatMap(i -> batch.get(i).code().stream()
                        .filter(Orders::isAnOperation)
                        .map(unused -> i))
                .toList();
        if (turns.size() <= MOST_OPERATIONS) {
            orders.explore(List.of(), turns);
        }
        return orders.ends.stream().flatMap(end -> end.outcomes().stream()).allMatch(Outcome.Result.class::isInstance)
                ? orders.ends
                : List.of();
    }

    private void explore(List<Integer> taken, List<Integer> left) {
        if (left.isEmpty()) {
            ends.add(play(taken));
        }
        for (Integer next : new TreeSet<>(left)) {
            List<Integer> rest = new ArrayList<>(left);
            rest.remove(next);
            explore(Stream.concat(taken.stream(), Stream.of(next)).toList(), rest);
        }
    }

    private End play(List<Integer> turns) {
        RSpace rspace = Store.IN_MEMORY.create();
        queues.forEach((name, queue) -> queue.forEach(value -> rspace.tell(OptionalInt.empty(), name, value)));
        Host host = new Host(rspace, Long.MAX_VALUE, Tracer.NONE);
        List<Execution> executions =
                batch.stream().map(image -> new Process(host, image).start()).toList();
        for (int turn : turns) {
            Execution execution = executions.get(turn);
            for (boolean hasOperated = false; !hasOperated && execution.isRunning(); ) {
                execution.step();
                hasOperated = isAnOperation(execution.image().code().get(execution.index()));
            }
        }
        return new End(executions.stream().map(Execution::finish).toList(), rspace);
    }

    private static boolean isAnOperation(Instruction instruction) {
        return Opcode.of(instruction).filter(OPERATIONS::contains).isPresent();
    }
}
