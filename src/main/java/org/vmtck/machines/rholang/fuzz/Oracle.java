package org.vmtck.machines.rholang.fuzz;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Matchers;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.protocol.AdapterSession;
import org.vmtck.machines.rholang.protocol.Encoder;
import org.vmtck.spec.Fuzzing;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.Step;
import org.vmtck.tools.fuzz.Leanings;

/** Plays steps on the audited reference, and keeps of each reply what the rules fix. */
final class Oracle {
    private static final String INVALID_OPCODE = Words.camel(FaultClass.INVALID_OPCODE);

    private Oracle() {}

    static Optional<Fuzzing.Expected> expect(List<Step> steps, boolean strict) {
        Leanings leanings = new Leanings(strict);
        OpenValues values = new OpenValues(leanings);
        Traits traits = new Traits();
        AuditedReference reference = new AuditedReference(leanings, values, traits);
        AdapterSession<?> session = new AdapterSession<>(reference, () -> Encoder.ofReply(values::loosen));
        List<Step> expecting = new ArrayList<>(steps.size());
        boolean anythingIsSpecified = false;
        for (Step step : steps) {
            Data.Fields reply = session.answer(step.command().name(), step.arguments());
            traits.add(step, reply);
            Data.Fields expected = loosened(leanings.expectation(reply), leanings);
            if (step.command().name().equals("execute_ready")
                    && expected.items("events").size() > 1) {
                expected = expected.with("events", Data.field(Matchers.ANY_ORDER, expected.get("events")));
            }
            if (expected.items("ready").size() > 1 && !leanings.allow("DRAIN.10")) {
                expected = expected.with("ready", Data.field(Matchers.ANY_ORDER, expected.get("ready")));
            }
            if (!strict && expecting.isEmpty() && onlyReachedAnInvalidByte(reply, leanings)) {
                expected = Data.field(Protocol.FAULT, INVALID_OPCODE);
            }
            anythingIsSpecified |= leanings.isSpecified() && !reply.map().isEmpty();
            expecting.add(new Step(step.command(), step.arguments(), expected, 0));
        }
        boolean isOfUse = anythingIsSpecified && !reference.metALimit();
        List<String> conventions = strict ? List.copyOf(leanings.conventions()) : List.of();
        return isOfUse
                ? Optional.of(
                        new Fuzzing.Expected(expecting, conventions, traits.cells(), traits.all(), traits.cause()))
                : Optional.empty();
    }

    /** Then the command faults however early the VM notices the byte (ENCODING.2). */
    private static boolean onlyReachedAnInvalidByte(Data.Fields reply, Leanings leanings) {
        return reply.fields(Protocol.FAULT).text("class", "").equals(INVALID_OPCODE)
                && leanings.isSpecified()
                && leanings.conventions().equals(Set.of(Conventions.INVALID_BYTE));
    }

    private static Data.Fields loosened(Data.Fields expected, Leanings leanings) {
        if (expected.map().isEmpty()) {
            return expected;
        }
        Map<String, Data> fields = new LinkedHashMap<>(expected.map());
        if (leanings.conventions().contains(OpenValues.Matter.EVERYTHING.convention)) {
            fields.values().removeIf(OpenValues::holdsUnknown);
        }
        if (fields.get("stack") instanceof Data.Items stack
                && !stack.items().isEmpty()) { // the result may have been taken off
            fields.put(
                    "stack",
                    Data.field(
                            Matchers.ONE_OF,
                            Data.items(
                                    stack,
                                    new Data.Items(stack.items()
                                            .subList(0, stack.items().size() - 1)))));
        }
        return new Data.Fields(fields);
    }
}
