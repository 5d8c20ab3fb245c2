package org.vmtck.machines.robosharp.trace;

import java.util.Set;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.text.Words;
import org.vmtck.machines.robosharp.api.FaultClass;
import org.vmtck.machines.robosharp.protocol.Commands;
import org.vmtck.machines.robosharp.protocol.Reference;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Trace;

/** The reference for one case. It notes the rules that decide each command, and leaves its instructions to an {@link Observer}. */
final class ObservedSession implements Implementation.Session {
    private static final String STATUS = "status";
    private static final String STEPS = "steps";

    private final Trace trace;
    private final Implementation.Session reference;
    private Observer observer;
    private Data.Fields launch = Data.Fields.NONE;

    /** The last reply of this run, snapshots apart. */
    private Data.Fields earlier = Data.Fields.NONE;

    private boolean isPastTheEnd;
    private boolean hasSnapshots;

    ObservedSession(ReferenceOptions options, Trace trace) {
        this.trace = trace;
        this.observer = new Observer(trace, true);
        this.reference = Reference.of(options, (execution, it) -> observer.perform(execution, it))
                .begin();
    }

    @Override
    public Greeting greeting() {
        return reference.greeting();
    }

    @Override
    public void close() {
        reference.close();
    }

    @Override
    public Data.Fields answer(String command, Data.Fields arguments) {
        boolean loads = command.equals("run") || command.equals("load");
        if (loads) {
            trace.decidesIf(launch.has("code"), "START.3");
            launch = arguments;
            earlier = Data.Fields.NONE;
            isPastTheEnd = false;
            observer = new Observer(trace, isInTheDefaultWorld());
        }
        Data.Fields reply = reference.answer(command, arguments);
        boolean isRejected = reply.text(STATUS, "").equals("rejected");
        trace.trait(command, false);
        trace.decidesIf(hasSnapshots, "SNAPSHOT.5");
        hasSnapshots |= command.equals("snapshot");
        if (command.equals("rewrite")) {
            Loading.ofFile(Commands.CODE.in(arguments), trace);
        } else if (loads) {
            Loading.ofLaunch(arguments, !isRejected, trace);
        } else if (isRejected) {
            trace.unspecified();
        }
        if (reply.has(STEPS)) {
            if (command.equals("snapshot")) {
                ofSnapshot(reply);
            } else {
                ofProgress(command, arguments, reply);
                earlier = reply;
            }
            ofState(reply);
        }
        return reply;
    }

    private void ofProgress(String command, Data.Fields arguments, Data.Fields reply) {
        int ran = reply.number(STEPS) - earlier.number(STEPS);
        boolean hadEnded = !earlier.text(STATUS, "running").equals("running");
        if (command.equals("step") ? ran < Commands.COUNT.in(arguments) : hadEnded) {
            isPastTheEnd = true;
            trace.decides(reply.text(STATUS).equals("faulted") ? "STATUS.4" : "STATUS.3");
        }
        trace.decidesIf(faultIs(earlier, FaultClass.STEP_LIMIT_EXCEEDED), "RUN.3");
        int limit = Commands.MAX_STEPS.in(arguments);
        trace.decidesIf(limit < 1, "RUN.3");
        trace.decidesIf(
                command.equals("run_to_end") && ran > 0 && ran < reply.number(STEPS) && reply.number(STEPS) >= limit,
                "RUN.4");
        if (faultIs(reply, FaultClass.STEP_LIMIT_EXCEEDED)) {
            Stream.of("fault_at", "next", STATUS).forEach(field -> trace.decidesField(field, "RUN.3"));
            if (ran < limit) {
                trace.unfit();
            }
        }
    }

    private void ofSnapshot(Data.Fields reply) {
        boolean showsAnId = shown(reply, "locals", "stack")
                .anyMatch(value -> value instanceof Data.Fields fields && fields.has("array"));
        if (showsAnId) {
            decidesIfExpected("frames", "SNAPSHOT.6");
        }
        if (shown(reply, "locals").anyMatch(new Data.Int(0)::equals)) {
            decidesIfExpected("frames", "FRAME.4");
        }
        decidesIfExpected("instruction", "SNAPSHOT.6");
    }

    private void ofState(Data.Fields reply) {
        boolean hasFaulted = reply.text(STATUS).equals("faulted");
        trace.happened(Set.of(reply.text(STATUS)));
        if (faultIs(reply, FaultClass.INVALID_INSTRUCTION)) {
            trace.decides("STEP.4");
            trace.unspecified(STEPS);
        } else if (hasFaulted) {
            trace.decidesField(STEPS, "STEP.5");
        }
        if (isPastTheEnd && !trace.trusts("STATUS.5")) {
            trace.loosen(fixed -> fixed.without(hasFaulted ? "faulted_with" : STATUS, STEPS, "fault_at")
                    .with(Protocol.FAULT, reply.has(Protocol.FAULT) ? Protocol.ANY_FAULT : Protocol.MAYBE_FAULT));
        }
        if (reply.number(STEPS) > 0) {
            Stream.of("stderr", "stderr_at").forEach(field -> decidesIfExpected(field, "OUTPUT.3"));
        }
        ofWorld(reply);
        observer.loosen(reply);
    }

    private void ofWorld(Data.Fields reply) {
        if (isInTheDefaultWorld()) {
            Stream.of("robot", "items", "terrain", "goal").forEach(field -> decidesIfExpected(field, "WORLD.4"));
            return;
        }
        String source = launch.has("world") ? "WORLD.1" : "WORLD.2";
        boolean hasOneGoal = String.join("", reply.texts("terrain")).matches("[^G]*+G[^G]*+");
        decidesIfExpected("terrain", source);
        decidesIfExpected("goal", hasOneGoal && !launch.has("world") ? source : "WORLD.3");
    }

    /** For a rule that nearly every case would lean on, were a field to count that it never looks at. */
    private void decidesIfExpected(String field, String rule) {
        if (trace.expects(field)) {
            trace.decidesField(field, rule);
        } else {
            trace.unspecified(field);
        }
    }

    private boolean isInTheDefaultWorld() {
        return !launch.has("world") && !launch.has("layout");
    }

    private static Stream<Data> shown(Data.Fields snapshot, String... parts) {
        return snapshot.records("frames", frame -> frame).stream()
                .flatMap(frame -> Stream.of(parts).flatMap(part -> frame.items(part).stream()));
    }

    private static boolean faultIs(Data.Fields reply, FaultClass faultClass) {
        return reply.fields(Protocol.FAULT).text("class", "").equals(Words.camel(faultClass));
    }
}
