package org.vmtck.machines.rvm.trace;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.machines.rvm.api.Opcode;
import org.vmtck.machines.rvm.api.Program;
import org.vmtck.machines.rvm.api.RuleInfo;
import org.vmtck.machines.rvm.api.Settings;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.protocol.AdapterSession;
import org.vmtck.machines.rvm.protocol.Code;
import org.vmtck.machines.rvm.protocol.Commands;
import org.vmtck.machines.rvm.protocol.Reference;
import org.vmtck.machines.rvm.protocol.Values;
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
    private static final String MAGIC = "5245474f";
    private static final int VERSION_AT = 4;
    private static final int LENGTHS_AT = 8;
    private static final int FLAG_AT = 24;

    private final Trace trace;
    private final Observer observer;
    private final AdapterSession reference;
    private Data.Fields settings = Data.Fields.NONE;
    private boolean hasDeserialized;
    private boolean hasRefusedData;
    private boolean hasExecuted;
    private boolean pausedInStepMode;
    private boolean isReconfigured;
    private boolean hasOldResponses;

    ObservedSession(ReferenceOptions options, Trace trace) {
        this.trace = trace;
        this.observer = new Observer(trace);
        this.reference = new AdapterSession(() -> new Reference(options, observer));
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
        boolean starts = command.equals("run") || command.equals("execute");
        given(arguments, starts, facts);
        Data.Fields reply = reference.answer(command, arguments);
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
            envelope(command, arguments, facts);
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
        trace.happened(facts.words());
        trace.trait(command, !command.equals("run"));
        Shape.Struct shape = Commands.PROTOCOL.command(command).orElseThrow().reply();
        return reply.withAll(Reading.ofWire("").read(shape, reply)); // in canonical form, as an expectation is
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
                        Stream.of("data", "input", "value").flatMap(key -> arguments.find(key).stream()),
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

    private static void loaded(Program program, Facts facts) {
        program.literals().forEach(literal -> ValueFacts.carried(literal, facts));
        facts.decides("BUILTIN_CALL.5", !program.builtins().isEmpty());
        for (RuleInfo rule : program.rules()) {
            boolean isComplete = rule.type() == RuleInfo.Type.COMPLETE;
            facts.allowsEither(
                    "RULE.17",
                    rule.definitions().contains(List.of())
                            || (rule.definitions().isEmpty() && !isComplete));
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
        boolean hasEnded = last.filter(it -> it.frame().rule().isEmpty()
                        && Set.of(Opcode.RETURN, Opcode.HALT, Opcode.RULE_RETURN, Opcode.DESTRUCTURING_SUCCESS)
                                .contains(it.opcode()))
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
                    && last.filter(it -> it.opcode() == Opcode.RETURN
                                    && it.operation().number("value") > 0)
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

    private void envelope(String command, Data.Fields arguments, Facts facts) {
        String hex = arguments.text("bytes", "");
        Data.Fields overwrite = arguments.fields("overwrite");
        int at = overwrite.has("at") ? overwrite.number("at") : Integer.MIN_VALUE;
        boolean isComplete = facts.words().contains("answers:complete");
        facts.is("version-1", hex.startsWith(MAGIC + "01"));
        facts.is(
                "version-2",
                hex.startsWith(MAGIC + "02")
                        || (at == VERSION_AT && overwrite.text("bytes").startsWith("02")));
        facts.is("header-written", at >= 0 && at <= VERSION_AT);
        facts.is(
                "layout",
                (hex.startsWith(MAGIC) && hex.length() > 2 * LENGTHS_AT) || (at > VERSION_AT && at < LENGTHS_AT));
        facts.is("flag-written", at == FLAG_AT);
        facts.is("core-cut", arguments.number("length") < 0);
        facts.is(
                "bytes-left-over",
                isComplete
                        && hex.length()
                                > reference
                                        .answer("serialize", Data.Fields.NONE)
                                        .text("bytes", hex)
                                        .length());
        facts.is("deserialized", hasDeserialized);
        hasDeserialized |= command.equals("deserialize");
        if (command.equals("serialize")) {
            trace.decidesField("bytes", "BINARY.6");
        }
    }
}
