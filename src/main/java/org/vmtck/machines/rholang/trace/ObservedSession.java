package org.vmtck.machines.rholang.trace;

import java.util.List;
import java.util.Locale;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Matchers;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.protocol.AdapterSession;
import org.vmtck.machines.rholang.protocol.Reference;
import org.vmtck.machines.rholang.protocol.Replies;
import org.vmtck.machines.rholang.vm.Host;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Trace;

/** Answers as the reference does, and tells the trace what each command rests on. */
final class ObservedSession implements Implementation.Session {
    private static final String INVALID_BYTE = "ENCODING.7";

    private final Trace trace;
    private final OpenValues values;
    private final Intake intake;
    private final ObservedReference reference;
    private final AdapterSession<?> session;

    ObservedSession(ReferenceOptions options, Trace trace) {
        this.trace = trace;
        this.values = new OpenValues(trace);
        this.intake = new Intake(trace, values);
        ObservedRSpace rspace = new ObservedRSpace(Reference.store(options), trace, values, intake);
        Observer observer = new Observer(trace, values, rspace);
        this.reference =
                new ObservedReference(new Host(rspace, options.maxSteps(), observer), trace, intake, rspace, observer);
        this.session = new AdapterSession<>(reference, reference, new Replies(values::shown));
    }

    @Override
    public Greeting greeting() {
        return session.greeting();
    }

    @Override
    public Data.Fields answer(String command, Data.Fields arguments) {
        boolean wasValid = !intake.heldAnInvalidByte();
        Data.Fields reply = session.answer(command, arguments);
        String fault = reply.fields(Protocol.FAULT).text("class", "");
        noteTrait(command, fault);
        values.loosenShown();
        trace.loosen(ObservedSession::withOrWithoutTheResult);
        reference.batches.loosen(command, arguments);
        if (reply.items("ready").size() > 1 && !trace.trusts("DRAIN.10")) {
            trace.loosen(fixed -> OpenValues.inAnyOrder("ready", fixed));
        }
        if (wasValid && command.equals("run") && fault.equals(Words.camel(FaultClass.INVALID_OPCODE))) {
            // The command faults however early the VM notices the byte.
            reply.without(Protocol.FAULT).map().keySet().forEach(field -> trace.decidesField(field, INVALID_BYTE));
        } else {
            trace.decidesIf(intake.heldAnInvalidByte(), INVALID_BYTE);
        }
        return reply;
    }

    @Override
    public void close() {
        session.close();
    }

    private void noteTrait(String command, String fault) {
        switch (command) {
            case "run", "create", "execute" -> trace.trait(command, false);
            // An opcode and its command reach the same code in most VMs.
            case "tell", "ask", "peek" ->
                trace.trait(Observer.trait(fault.isEmpty() ? command.toUpperCase(Locale.ROOT) : command, fault), true);
            default -> trace.trait(Observer.trait(command, fault), true);
        }
    }

    private static Data.Fields withOrWithoutTheResult(Data.Fields fixed) {
        List<Data> stack = fixed.items("stack");
        return stack.isEmpty()
                ? fixed
                : fixed.with(
                        "stack",
                        Data.field(
                                Matchers.ONE_OF,
                                Data.items(new Data.Items(stack), new Data.Items(stack.subList(0, stack.size() - 1)))));
    }
}
