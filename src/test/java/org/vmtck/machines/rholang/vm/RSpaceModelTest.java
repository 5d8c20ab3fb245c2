package org.vmtck.machines.rholang.vm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.vmtck.machines.rholang.api.Entry;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.RSpace;
import org.vmtck.machines.rholang.api.Value;

/** Both stores against a model that is too simple to be wrong. */
class RSpaceModelTest {
    enum Verb {
        TELL,
        ASK,
        PEEK,
        REGISTER,
        UPDATE,
        STATE,
        SET,
        GET,
        SOLVED,
        RESET
    }

    record Call(Verb verb, String name, OptionalInt kind, Value value, ProcessState state) {}

    @Provide
    Arbitrary<List<Call>> calls() {
        return Combinators.combine(
                        Arbitraries.of(Verb.class)
                                .filter(verb -> verb != Verb.RESET)
                                .injectNull(0.02)
                                .map(verb -> verb == null ? Verb.RESET : verb),
                        Arbitraries.of("@3:a", "@3:a/b", "@3:a/", "@3:a//b", "@31:a", "a", "/", ""),
                        Arbitraries.of(OptionalInt.empty(), OptionalInt.of(3), OptionalInt.of(31)),
                        Arbitraries.longs().between(0, 9).<Value>map(Value.Int::new),
                        Arbitraries.of(
                                ProcessState.READY,
                                ProcessState.WAIT,
                                new ProcessState.Finished(Value.NIL),
                                new ProcessState.Failed("")))
                .as(Call::new)
                .list()
                .ofMaxSize(60);
    }

    @Property(seed = "1", tries = 1_000)
    void aStoreAgreesWithTheModel(@ForAll Store store, @ForAll("calls") List<Call> calls) {
        RSpace rspace = store.create();
        Map<String, Entry> model = new HashMap<>();
        for (Call call : calls) {
            assertThat(real(rspace, call)).as("%s", call).isEqualTo(modelled(model, call));
            calls.forEach(other ->
                    assertThat(rspace.getEntry(other.name()).orElse(null)).isEqualTo(model.get(other.name())));
        }
    }

    private static Object real(RSpace rspace, Call call) {
        try {
            Object answer = "done";
            switch (call.verb()) {
                case TELL -> rspace.tell(call.kind(), call.name(), call.value());
                case ASK -> answer = rspace.ask(call.kind(), call.name());
                case PEEK -> answer = rspace.peek(call.kind(), call.name());
                case REGISTER -> rspace.registerProcess(call.name(), call.state());
                case UPDATE -> rspace.updateProcess(call.name(), call.state());
                case STATE -> answer = rspace.getProcessState(call.name());
                case SET -> rspace.setValue(call.name(), call.value());
                case GET -> answer = rspace.getValue(call.name());
                case SOLVED -> answer = rspace.isSolved(call.name());
                case RESET -> rspace.reset();
            }
            return answer;
        } catch (Fault fault) {
            return fault.faultClass().orElseThrow();
        }
    }

    private static Object modelled(Map<String, Entry> model, Call call) {
        Entry entry = model.get(call.name());
        return switch (call.verb()) {
            case TELL, ASK, PEEK -> onAChannel(model, call, entry);
            case REGISTER ->
                entry != null ? FaultClass.ENTRY_EXISTS : put(model, call, new Entry.Process(call.state()));
            case SET -> entry != null ? FaultClass.ENTRY_EXISTS : put(model, call, new Entry.Stored(call.value()));
            case UPDATE ->
                entry instanceof Entry.Process
                        ? put(model, call, new Entry.Process(call.state()))
                        : entry == null ? FaultClass.NO_SUCH_ENTRY : FaultClass.ENTRY_TYPE_MISMATCH;
            case STATE -> Optional.ofNullable(entry instanceof Entry.Process process ? process.state() : null);
            case GET -> Optional.ofNullable(entry instanceof Entry.Stored stored ? stored.value() : null);
            case SOLVED ->
                entry instanceof Entry.Stored
                        || (entry instanceof Entry.Channel channel
                                && !channel.queue().isEmpty())
                        || (entry instanceof Entry.Process process && process.state() instanceof ProcessState.Finished);
            case RESET -> {
                model.clear();
                yield "done";
            }
        };
    }

    private static Object onAChannel(Map<String, Entry> model, Call call, Entry entry) {
        if (call.kind().isPresent() && !call.name().matches("@" + call.kind().getAsInt() + ":.*")) {
            return FaultClass.KIND_MISMATCH;
        }
        if (entry != null && !(entry instanceof Entry.Channel)) {
            return FaultClass.ENTRY_TYPE_MISMATCH;
        }
        List<Value> queue = entry == null ? List.of() : ((Entry.Channel) entry).queue();
        if (call.verb() == Verb.TELL) {
            return put(
                    model,
                    call,
                    new Entry.Channel(Stream.concat(queue.stream(), Stream.of(call.value()))
                            .toList()));
        }
        if (call.verb() == Verb.ASK && !queue.isEmpty()) {
            put(model, call, new Entry.Channel(queue.subList(1, queue.size())));
        }
        return queue.stream().findFirst();
    }

    private static String put(Map<String, Entry> model, Call call, Entry entry) {
        model.put(call.name(), entry);
        return "done";
    }
}
