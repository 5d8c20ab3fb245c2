package org.vmtck.machines.covm.trace;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Matchers;
import org.vmtck.machines.covm.vm.Numbers;
import org.vmtck.machines.covm.vm.Opcode;
import org.vmtck.spec.Trace;

/** What a rule leaves in doubt on the stack or among the events. Nothing else rests on it until an operation reaches the place. */
final class Doubts {
    static final Data ANY_FALSE = Data.field(Matchers.NONE_OF, Data.texts(List.of("0.0", "-0.0")));
    private static final Set<Opcode> BLIND_TO_WHICH_FALSE = EnumSet.of(Opcode.IF, Opcode.WHILE, Opcode.POP);

    private final Trace trace;
    private final Deque<Doubt> topFirst = new ArrayDeque<>();

    /** @param lawful what may stand there without the rule; empty if the count of values up to there is in doubt */
    private record Doubt(int place, String rule, Optional<Data> lawful) {}

    Doubts(Trace trace) {
        this.trace = trace;
    }

    void value(int place, String rule, Data lawful) {
        topFirst.push(new Doubt(place, rule, Optional.of(lawful)));
    }

    /** Without the rule, the stack might have another depth than this. */
    void depth(int depth, String rule) {
        topFirst.push(new Doubt(depth - 1, rule, Optional.empty()));
    }

    /** Without the rule, a check that holds may push nothing, and one that fails may be an error. */
    void answer(Performed check, String rule) {
        trace.decidesIf(!Numbers.isTrue(check.result()), rule);
        depth(check.floor() + 1, rule);
    }

    /** The rule gives an event, whose message is free. */
    void event(String rule) {
        if (trace.expects("events")) {
            trace.decidesField("events", rule);
        }
        trace.unspecified("events");
    }

    void reach(Performed it) {
        while (!topFirst.isEmpty() && topFirst.element().place() >= it.floor()) {
            Doubt doubt = topFirst.pop();
            boolean isFalse = doubt.lawful().equals(Optional.of(ANY_FALSE));
            trace.decidesIf(!isFalse || !BLIND_TO_WHICH_FALSE.contains(it.opcode()), doubt.rule());
        }
    }

    /** The count of values above this depth matters. */
    void countAbove(int depth) {
        topFirst.stream()
                .takeWhile(doubt -> doubt.place() >= depth - 1)
                .forEach(doubt -> trace.decidesIf(doubt.lawful().isEmpty(), doubt.rule()));
    }

    void loosenReply() {
        Map<Integer, Data> open = new HashMap<>();
        for (Doubt doubt : topFirst) {
            if (!trace.trusts(doubt.rule())) {
                doubt.lawful()
                        .ifPresentOrElse(lawful -> open.put(doubt.place(), lawful), () -> trace.unspecified("stack"));
            }
        }
        trace.loosen(fixed -> fixed.has("stack") ? fixed.with("stack", replaced(fixed.items("stack"), open)) : fixed);
    }

    private static Data replaced(List<Data> stack, Map<Integer, Data> open) {
        return new Data.Items(IntStream.range(0, stack.size())
                .mapToObj(place -> open.getOrDefault(place, stack.get(place)))
                .toList());
    }
}
