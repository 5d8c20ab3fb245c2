package org.vmtck.play;

import java.util.List;
import java.util.stream.IntStream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Field;
import org.vmtck.spec.Fuzzing;
import org.vmtck.spec.Machine;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.Step;
import org.vmtck.spec.Trace;

/**
 * A program that is cut short after one instruction, with the reference's last reply to it.
 *
 * @param moot the fields of that reply that tell of the cut, such as a result that the whole program never has
 * @param isEndless whether the reference gave up on it
 */
record Probe(List<Step> steps, Trace.Reply reply, List<String> moot, boolean isEndless) {
    /**
     * Every rule is trusted, since a state that only a convention fixes still shows where a result went wrong.
     *
     * @param endsEarly whether the cut gives the program a false end, so that only a feature's fields tell its state
     */
    static Probe of(Machine machine, Fuzzing.Cut cut, boolean endsEarly) {
        int last = cut.steps().size() - 1;
        Trace trace = Trace.of(machine, cut.steps(), Fuzzing.bounded(machine), rule -> true);
        Trace.Reply reply = trace.replies().get(last);
        List<Field> fields = cut.steps().get(last).command().reply().fields();
        return new Probe(
                cut.steps(),
                reply,
                fields.stream()
                        .filter(field -> endsEarly && field.feature().isEmpty())
                        .map(Field::name)
                        .toList(),
                trace.isUnfit() && reply.given().has(Protocol.FAULT));
    }

    Data.Fields state() {
        return withoutMoot(reply.given());
    }

    Data.Fields decoded(Replies replies) {
        return replies.decode(last().command(), reply.given());
    }

    /** The steps, expecting what the rules fix. */
    List<Step> fixed() {
        return expecting(reply.fixed());
    }

    /**
     * The steps, expecting the reference's fault and its answer in the part that a case found wrong. The trace leaves
     * open what a real VM is known to get wrong, so {@link #fixed} alone would miss that.
     */
    List<Step> asked(Replies replies, String field, Data.Fields expected) {
        Data.Fields ours = decoded(replies);
        Data.Fields part = ours.has(field) && expected.has(field)
                ? Difference.partAsked(Data.field(field, ours.get(field)), expected)
                : Data.Fields.NONE;
        return expecting(last().expecting(part)
                .expect()
                .with(
                        Protocol.FAULT,
                        ours.has(Protocol.FAULT)
                                ? ours.fields(Protocol.FAULT).text("class", Protocol.ANY_FAULT)
                                : Protocol.NO_FAULT));
    }

    private List<Step> expecting(Data.Fields expected) {
        return IntStream.range(0, steps.size())
                .mapToObj(i -> new Step(
                        steps.get(i).command(),
                        steps.get(i).arguments(),
                        i == steps.size() - 1 ? withoutMoot(expected) : Step.OPEN,
                        0))
                .toList();
    }

    private Data.Fields withoutMoot(Data.Fields fields) {
        return fields.without(moot.toArray(String[]::new));
    }

    private Step last() {
        return steps.get(steps.size() - 1);
    }
}
