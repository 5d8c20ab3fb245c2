package org.vmtck.machines.rvm.trace;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rvm.api.Settings;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.protocol.AdapterSession;
import org.vmtck.machines.rvm.protocol.Code;
import org.vmtck.machines.rvm.protocol.Commands;
import org.vmtck.machines.rvm.protocol.Reference;
import org.vmtck.machines.rvm.protocol.Values;
import org.vmtck.machines.rvm.vm.Change;
import org.vmtck.machines.rvm.vm.Dialect;
import org.vmtck.machines.rvm.vm.FaultClass;
import org.vmtck.machines.rvm.vm.Opcode;
import org.vmtck.machines.rvm.vm.Program;
import org.vmtck.machines.rvm.vm.RuleInfo;
import org.vmtck.machines.rvm.vm.RuleTree;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Trace;

/** The reference for one case, which tells the trace what each command and each field of its reply rest on. */
final class ObservedSession implements Implementation.Session {
    private static final String SUSPENSION = "suspension";
    private static final String REGISTERS = "registers";

    private final Dialect dialect;
    private final long mostSteps;
    private final Trace trace;
    private final EnvelopeFacts envelope;
    private final Observer observer;
    private final AdapterSession reference;
    private Data.Fields settings = Data.Fields.NONE;

    private boolean hasRefusedData;
    private boolean mayLackAProgram;
    private boolean hasExecuted;
    private boolean pausedInStepMode;
    private boolean isReconfigured;
    private boolean hasOldResponses;

    ObservedSession(Dialect dialect, ReferenceOptions options, Trace trace) {
        this.dialect = dialect;
        this.mostSteps = options.maxSteps();
        this.trace = trace;
        this.observer = new Observer(trace);
        this.reference = new AdapterSession(() -> new Reference(dialect, options, observer));
        this.envelope = new EnvelopeFacts(dialect, reference);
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
        Facts facts = new Facts(trace);
        boolean runsToTheEnd = arguments.items("runs").equals(List.of(Data.Fields.NONE));
        boolean starts = command.equals("run") || command.equals("execute") || runsToTheEnd;
        given(arguments, starts, facts);
        Program before = reference.program();
        Data.Fields reply = toItsOwnLimit(reference.answer(command, arguments));
        String fault = reply.fields(Protocol.FAULT).text("class", "");
        facts.is("do:" + command);
        if (arguments.has("value") && !fault.contains("Resume")) {
            trace.decides("HOST_AWAIT.4");
            facts.decides("STEP.4", pausedInStepMode);
        }
        arguments.find("data").ifPresent(data -> data(Values.read(data), arguments.has("code"), facts));
        facts.is("answers:"
                + (fault.isEmpty()
                        ? reply.text("outcome", reply.fields(SUSPENSION).text("reason", ""))
                        : fault));
        if (arguments.has("code") || reply.text("outcome", "").equals("complete")) {
            loaded(reference.program(), facts);
        }
        if (fault.equals("InvalidResumeState")) {
            trace.decidesReply("STATE.7");
        } else if (starts || command.equals("resume")) {
            executed(arguments, starts, fault, reply, facts);
        } else {
            envelope.note(command, arguments, before, facts);
        }
        if (command.equals("run_each")) {
            ranToTheEnd(facts);
        }
        if (reply.has("state")) {
            trace.decidesField(
                    "state",
                    switch (reply.text("state")) {
                        case "ready" -> "STATE.1";
                        case "completed" -> "STATE.2";
                        case "error" -> "STATE.3";
                        default -> reply.fields(SUSPENSION).text("reason", "").equals("step") ? "STEP.1" : "STATE.4";
                    });
        }
        pausedInStepMode = reply.has(SUSPENSION) ? settings.flag("step") : pausedInStepMode;
        hasRefusedData |= fault.equals("RuleDataConflict");
        facts.doubtful(mayLackAProgram);
        mayLackAProgram |= fault.equals("MissingBuiltin");
        trace.happened(facts.words());
        trace.trait(command, !command.startsWith("run"));
        Shape.Struct shape =
                Commands.protocol(dialect).command(command).orElseThrow().reply();
        return reply.withAll(Reading.ofWire("").read(shape, reply)); // in canonical form, as an expectation is
    }

    /** An error is only a message there, which hides a limit too. A VM that counts afresh at each resume never reaches one. */
    private void ranToTheEnd(Facts facts) {
        trace.unspecified("outcomes");
        if (observer.hasOverreached
                || isLong()
                || (settings.flag("step") && facts.words().contains("at-the-limit"))) {
            trace.unfit();
        }
    }

    /** Whether it may have used up the reference's steps, of which the start of a body takes one too. */
    private boolean isLong() {
        return observer.executed >= mostSteps / 2;
    }

    /** A long run under an instruction limit ends on every VM, so it is worth playing though the reference stops watching it. */
    private Data.Fields toItsOwnLimit(Data.Fields reply) {
        if (reply.fields(Protocol.FAULT).text("class", "").equals(Words.camel(FaultClass.LIMIT_EXCEEDED))
                && isLong()
                && settings.has("max_instructions")
                && settings.number("max_instructions") <= Settings.DEFAULT.maxInstructions()) {
            trace.unspecified();
            return reply.with(Protocol.FAULT, Data.field("class", Words.camel(FaultClass.INSTRUCTION_LIMIT_EXCEEDED)));
        }
        return reply;
    }

    private void given(Data.Fields arguments, boolean starts, Facts facts) {
        if (arguments.has("code")) {
            settings = Data.Fields.NONE;
            hasExecuted = false;
        }
        settings = settings.withAll(arguments);
        isReconfigured = !arguments.has("code") && (isReconfigured || arguments.has("mode"));
        hasOldResponses &= !arguments.has("responses") && hasExecuted;
        Stream.concat(
                        Stream.of("data", "input", "context", "value").flatMap(key -> arguments.find(key).stream()),
                        arguments.items("responses").stream().flatMap(pair -> ((Data.Items) pair).items().stream()))
                .forEach(value -> ValueFacts.carried(Values.read(value), facts));
        Facts always = new Facts(trace, observer.circumstances);
        if (starts) {
            observer.restart();
            always.words().clear();
            always.is("again", hasExecuted || isReconfigured);
            always.is("old-responses", hasOldResponses);
            Value tree = arguments.has("code")
                    ? Code.read(arguments.fields("code")).ruleTree()
                    : reference.program().ruleTree();
            always.is(
                    "data-in-the-way",
                    settings.find("data")
                            .filter(data -> RuleTree.conflicts(tree, Values.read(data)))
                            .isPresent());
            always.is("no-data", !settings.has("data"));
            always.is("no-context", !settings.has("context"));
            always.is("no-input", !settings.has("input"));
            always.is(
                    "limited",
                    settings.has("max_instructions")
                            && settings.number("max_instructions") < Settings.DEFAULT.maxInstructions());
            always.is(
                    "pausing",
                    settings.flag("step") || !settings.items("breakpoints").isEmpty());
            facts.decides("RUN.3", hasExecuted);
            facts.decides("DATA.2", hasRefusedData);
            hasExecuted = true;
            hasOldResponses = settings.has("responses");
        }
    }

    private void data(Value data, boolean precedesTheProgram, Facts facts) {
        Program program = reference.program();
        facts.decides("DATA.1", !precedesTheProgram && !program.rules().isEmpty());
        facts.decides("DATA.2", RuleTree.conflicts(program.ruleTree(), precedesTheProgram ? data : Value.NULL));
    }

    private void loaded(Program program, Facts facts) {
        program.metadata().annotations().values().forEach(annotation -> ValueFacts.carried(annotation, facts));
        facts.is("deep-tree", program.ruleTree().depth() >= RuleTree.MOST_LEVELS);
        program.literals().forEach(literal -> ValueFacts.carried(literal, facts));
        facts.decides("BUILTIN_CALL.5", !program.builtins().isEmpty());
        for (RuleInfo rule : program.rules()) {
            boolean isComplete = rule.isComplete();
            boolean isABarePartial = rule.definitions().isEmpty() && !isComplete;
            boolean hasItsDefault = dialect.has(Change.DEFAULT_OF_ANY_RULE)
                    && rule.defaultLiteralIndex().stream()
                            .anyMatch(index -> index < program.literals().size());
            facts.decides("RULE.21", isABarePartial && hasItsDefault);
            facts.allowsEither("RULE.17", rule.definitions().contains(List.of()) || (isABarePartial && !hasItsDefault));
            facts.allowsEither(
                    "RULE.16",
                    rule.definitions().stream()
                            .flatMap(List::stream)
                            .anyMatch(pc -> pc >= program.instructions().size()));
            facts.decides(
                    "RULE.12",
                    rule.definitions().isEmpty()
                            || rule.defaultLiteralIndex().orElse(-1)
                                    >= program.literals().size());
        }
    }

    private void executed(Data.Fields arguments, boolean starts, String fault, Data.Fields reply, Facts facts) {
        Program program = reference.program();
        boolean isSuspendable = settings.text("mode", "").equals(Commands.SUSPENDABLE);
        Optional<Observation> last = observer.last();
        boolean hasEnded = last.filter(it -> it.frame().rule().isEmpty() && it.endsABlock())
                .isPresent();
        long limit = settings.has("max_instructions")
                ? settings.number("max_instructions")
                : Settings.DEFAULT.maxInstructions();
        facts.is(isSuspendable ? "suspendable" : "to-completion");
        facts.is("step-mode", settings.flag("step"));
        facts.is("breakpoints", !settings.items("breakpoints").isEmpty());
        facts.is("at-the-limit", observer.executed >= limit);
        facts.is("default-limit", !settings.has("max_instructions"));
        facts.is("left-in-rule", last.filter(it -> it.execution().nesting() > 0).isPresent());
        facts.is("past-the-end", reply.has("result") && !hasEnded);
        facts.is(
                "main-entry",
                starts
                        && !arguments.has("entry")
                        && !arguments.has("entry_index")
                        && (program.mainEntryPoint() != 0
                                || !program.entryPoints().isEmpty()));
        if (reply.has(SUSPENSION)) {
            suspended(reply.fields(SUSPENSION), facts.words().contains("left-in-rule"));
        }
        if (fault.isEmpty()) {
            observer.rulesOfTheWindow().forEach(rule -> trace.decidesField(REGISTERS, rule));
            if (isSuspendable
                    && last.filter(it -> it.returns()
                                    && (it.opcode() == Opcode.RETURN_UNDEFINED_IF_NOT_TRUE
                                            || it.operation().number("value") > 0))
                            .isPresent()) {
                trace.decidesField(REGISTERS, "RETURN.3");
            }
            if (program.dispatchWindowSize() < 2) {
                trace.decidesField(REGISTERS, "REGISTER.5");
            }
        }
    }

    private void suspended(Data.Fields suspension, boolean isInARule) {
        if (isInARule) {
            trace.unspecified(REGISTERS);
        }
        if (!trace.trusts("STATE.6") || !observer.onlyCalled()) {
            leaveOut("last_result");
        }
        if (suspension.text("reason").equals("step") && !trace.trusts("STEP.3")) {
            leaveOut("pc");
        }
    }

    private void leaveOut(String field) {
        trace.loosen(fixed -> fixed.with(SUSPENSION, fixed.fields(SUSPENSION).without(field)));
    }
}
