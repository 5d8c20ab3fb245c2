package org.vmtck.machines.rvm.trace;

import java.util.Collections;
import java.util.List;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Matchers;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rvm.protocol.Code;
import org.vmtck.machines.rvm.protocol.Commands;
import org.vmtck.machines.rvm.syntax.Instructions;
import org.vmtck.machines.rvm.vm.FaultClass;
import org.vmtck.machines.rvm.vm.Opcode;
import org.vmtck.spec.Law;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.Step;
import org.vmtck.spec.Trace;

/** What holds between the replies of one case, whatever its program does. */
record Laws(List<Step> steps, Trace trace) {

    private static final Law NOT_COMPLETE = new Law(Data.field(
                    Protocol.FAULT,
                    Data.field(
                            Matchers.ONE_OF,
                            Data.texts(List.of(Words.camel(FaultClass.INVALID_ENVELOPE), Protocol.NO_FAULT))))
            .with("outcome", "partial"));

    /** Under these a second execution may rightly end otherwise than the first. */
    private static final List<String> EXCEPTIONS =
            List.of("LIMIT.1", "DEPTH.1", "HOST_AWAIT.2", "HOST_AWAIT.5", "DATA.2", "BINARY.18", "BINARY.19");

    /** The conventions that allow two answers, as the real VM gives one in each mode. */
    private static final List<String> EITHER_WAY = List.of(
            "RULE.15",
            "FAILURE.6",
            "RETURN.2",
            "RULE_RETURN.3",
            "RULE.14",
            "RULE.16",
            "RULE.17",
            "CALL_RULE.5",
            "HOST_AWAIT.6",
            "LOOP_NEXT.7",
            "LOOP_NEXT.9",
            "LOOP_NEXT.10",
            "LOOP_NEXT.11",
            "COMPREHENSION_END.3",
            "COMPREHENSION_END.4",
            "COMPREHENSION_YIELD.3");

    void note() {
        Step last = back(0);
        if (last.command().name().equals("reload") && !last.arguments().map().isEmpty()) {
            damaged(last.arguments());
        } else if (steps.size() > 1
                && last.arguments().has("code")
                && back(1).command().name().equals(last.command().name())) {
            repeated(back(1).arguments(), last.arguments());
        } else if (steps.size() > 2
                && back(2).command().name().equals("run")
                && isBare(back(1), "reload")
                && isBare(last, "execute")) {
            Data.Fields run = back(2).arguments();
            boolean isLoaded = trace.replies()
                    .get(steps.size() - 2)
                    .given()
                    .text("outcome", "")
                    .equals("complete");
            if (isLoaded && !run.has("entry") && !run.has("entry_index") && isRepeatable(run)) {
                trace.law("BINARY.2", Law.sameAs(steps.size() - 2, Protocol.FAULT, "result"));
            }
        }
    }

    private void repeated(Data.Fields first, Data.Fields second) {
        int earlier = steps.size() - 1;
        boolean goesToTheEnd = first.has("runs");
        Law same = goesToTheEnd
                ? new Law(Data.field(
                        "outcomes", Data.items(Law.sameAs(earlier, "result").expectation())))
                : Law.sameAs(earlier, Protocol.FAULT, "result");
        if (!isRepeatable(first) || (goesToTheEnd && !first.items("runs").equals(List.of(Data.Fields.NONE)))) {
            return;
        }
        if (!first.has("mode") && second.equals(first.with("mode", Commands.SUSPENDABLE))) {
            boolean mayPause = first.flag("step") || first.has("breakpoints") || awaits(first);
            if (goesToTheEnd || !mayPause) {
                trace.law(Collections.disjoint(trace.rules(), EITHER_WAY) ? "MODES.1" : "MODES.2", same);
            }
        } else if (goesToTheEnd
                && first.text("mode", "").equals(Commands.SUSPENDABLE)
                && !first.has("step")
                && second.equals(first.with("step", true))) {
            trace.law("STEP.1", same);
        }
    }

    /** Only the magic and the version are where the document puts them, and nothing lets a VM notice every other change. */
    private void damaged(Data.Fields damage) {
        Data.Fields overwrite = damage.fields("overwrite");
        boolean spoilsTheHeader = overwrite.text("bytes", "").matches("[89a-f].")
                && overwrite.number("at") >= 0
                && overwrite.number("at") <= EnvelopeFacts.VERSION_AT;
        boolean isCut = !overwrite.has("at") && damage.number("length") <= EnvelopeFacts.FLAG_AT;
        if (!spoilsTheHeader && !(isCut && damage.number("length") >= 0)) {
            trace.doubtful();
        }
        trace.law("DAMAGE.1", isCut ? NOT_COMPLETE : Law.NONE);
    }

    private boolean isRepeatable(Data.Fields run) {
        return Collections.disjoint(trace.rules(), EXCEPTIONS)
                && !run.has("max_instructions")
                && Code.read(run.fields("code")).builtins().stream()
                        .noneMatch(builtin -> builtin.name().equals("rand.intn"));
    }

    private static boolean awaits(Data.Fields run) {
        return run.fields("code")
                .records("instructions", Instructions::opcodeOf)
                .contains(Opcode.HOST_AWAIT);
    }

    private static boolean isBare(Step step, String command) {
        return step.command().name().equals(command) && step.arguments().map().isEmpty();
    }

    private Step back(int count) {
        return steps.get(steps.size() - 1 - count);
    }
}
