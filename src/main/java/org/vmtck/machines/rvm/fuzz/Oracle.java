package org.vmtck.machines.rvm.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rvm.api.FaultClass;
import org.vmtck.machines.rvm.api.Opcode;
import org.vmtck.machines.rvm.api.Program;
import org.vmtck.machines.rvm.api.RuleInfo;
import org.vmtck.machines.rvm.protocol.Code;
import org.vmtck.machines.rvm.protocol.Commands;
import org.vmtck.machines.rvm.protocol.Reference;
import org.vmtck.machines.rvm.protocol.Values;
import org.vmtck.play.Replies;
import org.vmtck.spec.Fuzzing;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Step;
import org.vmtck.tools.fuzz.Leanings;

/** Plays steps on the audited reference, and keeps of each reply what the rules fix. */
final class Oracle {
    static final ReferenceOptions BOUNDED = new ReferenceOptions(5_000, "");

    private static final Set<String> MISUSES =
            Set.of(Words.camel(FaultClass.MISSING_RESUME_VALUE), Words.camel(FaultClass.UNEXPECTED_RESUME_VALUE));

    private final Leanings leanings;
    private final Audit audit;
    private boolean hasResponses;
    private boolean hasPaused;

    private Oracle(boolean strict) {
        this.leanings = new Leanings(strict);
        this.audit = new Audit(leanings);
    }

    static Optional<Fuzzing.Expected> expect(List<Step> steps, boolean strict) {
        Oracle oracle = new Oracle(strict);
        Audit audit = oracle.audit;
        Replies replies = new Replies(new Greeting("", "", Commands.PROTOCOL.features()));
        List<Step> expecting = new ArrayList<>();
        try (Implementation.Session session = Reference.of(BOUNDED, audit).begin()) {
            for (Step step : steps) {
                oracle.before(step);
                Data.Fields reply = replies.decode(
                        step.command(), session.answer(step.command().name(), step.arguments()));
                boolean isFirst = expecting.isEmpty();
                if (reply.fields(Protocol.FAULT).text("class", "").equals(Words.camel(FaultClass.LIMIT_EXCEEDED))
                        || (isFirst && !(step.arguments().has("code") && oracle.leanings.isSpecified()))) {
                    return Optional.empty();
                }
                expecting.add(new Step(step.command(), step.arguments(), oracle.expectation(reply), 0));
            }
        }
        return Optional.of(oracle.leanings.expected(expecting, audit.cells, audit.telling, audit.settingUp));
    }

    private void before(Step step) {
        Data.Fields arguments = step.arguments();
        Stream.of("data", "input", "value", "responses")
                .flatMap(key -> arguments.find(key).stream())
                .map(Values::read)
                .forEach(value -> Conventions.ofValue(value).ifPresent(leanings::fromNowOn));
        if (arguments.has("code")) {
            Program program = Code.read(arguments.fields("code"));
            program.literals().forEach(literal -> Conventions.ofValue(literal).ifPresent(leanings::fromNowOn));
            for (RuleInfo rule : program.rules()) {
                if (rule.definitions().contains(List.of())
                        || (rule.definitions().isEmpty() && rule.type() != RuleInfo.Type.COMPLETE)) {
                    leanings.unspecified();
                } else if (rule.definitions().isEmpty()) {
                    leanings.fromNowOn("RULE.12");
                } else if (rule.type() != RuleInfo.Type.COMPLETE
                        && rule.definitions().stream().anyMatch(bodies -> bodies.size() > 1)) {
                    leanings.fromNowOn("RULE.18");
                }
            }
            for (Opcode load : List.of(Opcode.LOAD_DATA, Opcode.LOAD_INPUT)) {
                boolean isUnset = !arguments.has(load == Opcode.LOAD_DATA ? "data" : "input");
                Conventions.when(
                                isUnset && program.instructions().stream().anyMatch(each -> each.opcode() == load),
                                load + ".2")
                        .ifPresent(leanings::fromNowOn);
            }
        }
        if (step.command().name().equals("execute") && hasResponses) {
            leanings.fromNowOn("HOST_AWAIT.5");
        }
        if (arguments.flag("strict")) {
            leanings.fromNowOn("STRICT.1");
        }
        if (step.command().name().equals("resume") && hasPaused) {
            audit.resumed();
        }
        hasResponses |= arguments.has("responses");
        (step.command().name().equals("run") ? audit.settingUp : audit.telling)
                .add(step.command().name());
    }

    private Data.Fields expectation(Data.Fields reply) {
        audit.replied(reply);
        if (MISUSES.contains(reply.fields(Protocol.FAULT).text("class", ""))) {
            leanings.fromNowOn("STATE.5");
        }
        hasPaused = reply.has("suspension");
        if (reply.fields(Protocol.FAULT).text("class", "").equals(Words.camel(FaultClass.INVALID_RESUME_STATE))) {
            leanings.inThisReply("STATE.7");
        }
        Data.Fields expected = leanings.expectation(reply);
        if (!expected.has("suspension")) {
            return expected;
        }
        // The real VM's last_result after a cache hit or a lookup is not known.
        Data.Fields suspension = expected.fields("suspension").without("last_result");
        return expected.with(
                "suspension",
                suspension.text("reason").equals("step") && !leanings.allow("STEP.3")
                        ? suspension.without("pc")
                        : suspension);
    }
}
