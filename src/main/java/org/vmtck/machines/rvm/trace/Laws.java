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
import org.vmtck.spec.Protocol;
import org.vmtck.spec.Step;
import org.vmtck.spec.Trace;

/** What holds between the replies of one case, whatever its program does. */
record Laws(List<Step> steps, Trace trace) {

    private static final Data.Fields NOT_COMPLETE = Data.field(
                    Protocol.FAULT,
                    Data.field(
                            Matchers.ONE_OF,
                            Data.texts(List.of(Words.camel(FaultClass.INVALID_ENVELOPE), Protocol.NO_FAULT))))
            .with("outcome", "partial");

    /** Under these a second execution may rightly end otherwise than the first. */
    private static final List<String> EXCEPTIONS =
            List.of("LIMIT.1", "DEPTH.1", "HOST_AWAIT.2", "HOST_AWAIT.5", "DATA.2", "BINARY.18", "BINARY.19");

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
            if (!run.has("entry") && !run.has("entry_index") && isRepeatable(run)) {
                trace.law("BINARY.2", Trace.sameAs(steps.size() - 2, Protocol.FAULT, "result"));
            }
        }
    }

    private void repeated(Data.Fields first, Data.Fields second) {
        Data.Fields sameEnd = Trace.sameAs(steps.size() - 1, Protocol.FAULT, "result");
        boolean goesToTheEnd = first.has("runs");
        Data.Fields same = goesToTheEnd
                ? Data.field("outcomes", Data.items(first.items("runs"), run -> sameEnd.without(Protocol.FAULT)))
                : sameEnd;
        if (!isRepeatable(first)) {
            return;
        }
        if (!first.has("mode") && second.equals(first.with("mode", Commands.SUSPENDABLE))) {
            boolean mayPause = first.flag("step") || first.has("breakpoints") || awaits(first);
            if (goesToTheEnd || !mayPause) {
                trace.law("MODES.1", same);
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
        trace.law("DAMAGE.1", isCut ? NOT_COMPLETE : Data.Fields.NONE);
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
