package org.vmtck.machines.covm.trace;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.vmtck.base.data.Data;
import org.vmtck.base.text.Words;
import org.vmtck.machines.covm.api.CovmAdapter;
import org.vmtck.machines.covm.api.FaultClass;
import org.vmtck.machines.covm.api.Program;
import org.vmtck.machines.covm.protocol.AdapterSession;
import org.vmtck.machines.covm.protocol.Commands;
import org.vmtck.machines.covm.protocol.Reference;
import org.vmtck.machines.covm.syntax.Programs;
import org.vmtck.machines.covm.syntax.Trees;
import org.vmtck.machines.covm.vm.Execution;
import org.vmtck.machines.covm.vm.Op;
import org.vmtck.machines.covm.vm.Opcode;
import org.vmtck.machines.covm.vm.Tracer;
import org.vmtck.machines.covm.vm.Vm;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.Trace;

/** Plays one case on the reference, and writes to the trace what each command and operation rests on. */
final class Observer implements Implementation.Adapted, Tracer {
    private static final Set<Opcode> PLUMBING = EnumSet.of(Opcode.PUSH, Opcode.DEF, Opcode.EMIT);

    private final Vm vm = new Vm();
    private final Trace trace;
    private final AdapterSession reference;
    private final Doubts doubts;
    private final ValueRules values;
    private final FlowRules flow;
    private final GovernanceRules governance;
    private final HostRules host;
    private final Set<String> decidingLater = new HashSet<>();
    private long begun;
    private boolean hasAWhile;

    Observer(long maxSteps, Trace trace) {
        this.trace = trace;
        this.reference = Reference.traced(vm, maxSteps, this);
        this.doubts = new Doubts(trace);
        this.values = new ValueRules(trace, vm, doubts);
        this.flow = new FlowRules(trace, vm, doubts);
        this.governance = new GovernanceRules(trace, doubts);
        this.host = new HostRules(trace, vm, doubts);
    }

    @Override
    public CovmAdapter adapter() {
        return reference.adapter();
    }

    @Override
    public Data.Fields answer(String command, Data.Fields arguments) {
        trace.trait(arguments.flag(Commands.BYTECODE) ? Commands.BYTECODE : command, false);
        decidingLater.forEach(trace::decides);
        if (command.equals(Commands.POWER)) {
            trace.decidesReply("LIQUID_DELEGATE.6");
        }
        return Commands.program(arguments)
                .map(program -> run(program, arguments))
                .orElseGet(() -> reference.answer(command, arguments));
    }

    @Override
    public void perform(Execution execution, Op op) {
        String site = trace.site(() -> Long.toString(++begun));
        values.before(op);
        flow.before(op);
        host.before(op);
        Performed.watch(execution, op, it -> {
            trace.ran(site, Cells.of(it), facts(it));
            trace.trait(
                    Words.camel(op.opcode())
                            + it.fault()
                                    .map(fault -> " with " + Words.camel(fault))
                                    .orElse(""),
                    !PLUMBING.contains(op.opcode()));
            doubts.reach(it);
            values.after(it);
            flow.after(it);
            host.after(it);
            governance.after(it);
            it.fault().ifPresent(fault -> faulted(it));
        });
    }

    /** A VM that went another way may never leave a While. */
    @Override
    public void close() {
        if (hasAWhile && trace.isLost()) {
            trace.unfit();
        }
    }

    private Data.Fields run(Program program, Data.Fields arguments) {
        Optional<List<Op>> parsed = Programs.attempt(program);
        List<Op> ops = parsed.orElse(List.of());
        new TextRules(trace).read(program, ops);
        new TreeRules(trace).read(ops);
        hasAWhile |= Trees.all(ops).anyMatch(Op.While.class::isInstance);
        trace.decidesIf(meetsAnEarlierRun(ops), "STATE.1");
        flow.begin(ops);
        Data.Fields reply = reference.answer(Commands.RUN, arguments);
        if (parsed.isEmpty()) {
            refused(reply.fields(Protocol.FAULT).text("class"));
        } else if (!reply.has(Protocol.FAULT)) {
            flow.end();
            doubts.loosenReply();
        }
        host.loosenReply();
        return reply;
    }

    private boolean meetsAnEarlierRun(List<Op> ops) {
        boolean asksForFunctions =
                Trees.all(ops).map(Op::opcode).anyMatch(Set.of(Opcode.CALL, Opcode.DUMP_STATE)::contains);
        return vm.stack().size() > 0
                || !vm.memory().current().isEmpty()
                || governance.hasDelegations()
                || (asksForFunctions && !vm.functions().isEmpty());
    }

    /** PARSE.1 fixes of an unknown command only that it is a fault. */
    private void refused(String mistake) {
        if (mistake.equals(Words.camel(FaultClass.UNKNOWN_COMMAND)) && !trace.trusts("PARSE.2")) {
            trace.loosen(fixed -> Data.field(Protocol.FAULT, Protocol.ANY_FAULT));
            decidingLater.add("PARSE.2");
        } else {
            trace.decides(mistake.equals(Words.camel(FaultClass.INVALID_JSON)) ? "JSON.3" : "PARSE.2");
        }
    }

    private void faulted(Performed it) {
        trace.unspecified("stack");
        if (!it.taken().isEmpty()) {
            decidingLater.add("STATE.1"); // the values may be left for the next run
        }
        if (vm.memory().openCalls() > 0) {
            trace.decidesField("memory", "MEMORY.3");
            decidingLater.add("MEMORY.3");
        }
        if (it.failedWith(FaultClass.STACK_UNDERFLOW) && it.opcode() == Opcode.IF && !trace.trusts("IF.4")) {
            trace.alsoFaults(FaultClass.INVALID_CONDITION);
        }
    }

    /** The words that the catalogue's cues may use beside those of the cells. */
    private static List<String> facts(Performed it) {
        List<String> facts = new ArrayList<>();
        if (it.openCalls() > 0) {
            facts.add("in-call");
        }
        if (it.floor() > 0 && !it.taken().isEmpty()) {
            facts.add("above-others");
        }
        if (it.taken().stream().anyMatch(ValueRules::isOdd)) {
            facts.add("odd");
        }
        return facts;
    }
}
