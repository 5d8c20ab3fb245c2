package org.vmtck.machines.rholang.fuzz;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.YamlText;
import org.vmtck.base.text.Printable;
import org.vmtck.machines.rholang.fuzz.Contender.Op;
import org.vmtck.machines.rholang.fuzz.Contender.Verb;
import org.vmtck.machines.rholang.protocol.Commands;
import org.vmtck.machines.rholang.protocol.Values;
import org.vmtck.spec.Step;
import org.vmtck.spec.Workload.Outcome;
import org.vmtck.spec.Workload.Violation;

/** One round of {@code race}: a filler that runs alone, then the contenders, and then a sweeper that asks for what is left. */
final class Batch {
    private static final String ONE_EVENT = "PARALLEL.5";
    private static final String NO_PROCESS_LOST = "PARALLEL.9";

    /** Shared out among the contenders, since a sequential VM waits it all out. */
    private static final int PATIENCE = 16_000;

    private final List<Contender> all = new ArrayList<>();
    private final List<List<Contender>> phases = new ArrayList<>();
    private final int passes;
    private long nextValue = 1;

    Batch(List<Op> filler, List<List<Op>> bodies, int passes) {
        this.passes = passes;
        if (!filler.isEmpty()) {
            phases.add(List.of(add("filler", filler, 0)));
        }
        List<Contender> contenders = new ArrayList<>();
        bodies.forEach(body -> contenders.add(add("p" + (contenders.size() + 1), body, PATIENCE / bodies.size())));
        phases.add(contenders);
        phases.add(List.of(add("sweeper", sweep(), 0)));
    }

    private Contender add(String ref, List<Op> body, int patience) {
        Contender added = new Contender(ref, body, passes, nextValue, patience);
        nextValue += (long) passes * body.size();
        all.add(added);
        return added;
    }

    /** It asks each channel more often than it was told, so that a doubled value comes out too. */
    private List<Op> sweep() {
        List<Op> tells = all.stream()
                .flatMap(each -> each.body().stream())
                .filter(op -> op.verb() == Verb.TELL)
                .toList();
        return Stream.concat(tells.stream(), tells.stream().distinct())
                .map(op -> new Op(Verb.ASK, op.channel()))
                .toList();
    }

    List<Step> steps(boolean atOnce) {
        Stream<List<Contender>> batches =
                atOnce ? phases.stream() : all.stream().map(List::of);
        return Stream.concat(
                        all.stream().map(each -> Commands.PROTOCOL.step("create", Values.spell(each.image()))),
                        batches.map(batch -> Commands.PROTOCOL.step(
                                "execute_ready",
                                Commands.REFS.of(
                                        batch.stream().map(Contender::ref).toList()))))
                .toList();
    }

    Outcome judge(List<Data.Fields> replies) {
        List<Data> states = replies.stream()
                .flatMap(reply -> reply.items("states").stream())
                .toList();
        List<Data> events = replies.stream()
                .flatMap(reply -> reply.items("events").stream())
                .toList();
        Optional<Violation> lost = states.size() == all.size()
                ? all.stream()
                        .flatMap(each -> ending(each, states.get(all.indexOf(each)), events).stream())
                        .findFirst()
                : violation(
                        NO_PROCESS_LOST,
                        Printable.count(states.size(), "state") + " came back for " + all.size() + " processes");
        if (lost.isPresent()) {
            return new Outcome(false, lost);
        }
        History history = new History();
        for (List<Contender> phase : phases) {
            history.beginBatch();
            phase.forEach(each -> history.add(each, answersIn(states.get(all.indexOf(each)))));
        }
        return history.judge();
    }

    private static Optional<Violation> ending(Contender process, Data state, List<Data> events) {
        String ref = process.ref();
        boolean faulted = state.equals(new Data.Text("error"));
        if (!faulted && !(state instanceof Data.Fields)) {
            return violation(NO_PROCESS_LOST, "the process " + ref + " was lost: it ended in neither Value nor Error");
        }
        if (faulted != process.faults()) {
            return faulted
                    ? violation(History.SOME_ORDER, ref + " faulted, though it only tells, asks and peeks")
                    : violation("PARALLEL.4", ref + " divided by zero, and did not end in Error");
        }
        int fitting = Collections.frequency(events, Data.field(faulted ? "error" : "value", ref));
        int fired = fitting + Collections.frequency(events, Data.field(faulted ? "value" : "error", ref));
        if (fired != 1 || fitting != 1) {
            return violation(
                    ONE_EVENT, ref + " fired " + (fired == 1 ? "the wrong event" : Printable.count(fired, "event")));
        }
        return answersIn(state).size() == process.answers()
                ? Optional.empty()
                : violation(
                        "PARALLEL.1",
                        ref + " should end with a List of its " + process.answers() + " answers, and ended as "
                                + YamlText.flow(state, 60));
    }

    private static List<Data> answersIn(Data state) {
        return state instanceof Data.Fields finished && finished.get("value") instanceof Data.Items list
                ? list.items()
                : List.of();
    }

    private static Optional<Violation> violation(String rule, String message) {
        return Optional.of(new Violation(rule, message));
    }
}
