package org.vmtck.machines.rvm.trace;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.syntax.Table;
import org.vmtck.machines.rvm.vm.Execution;
import org.vmtck.machines.rvm.vm.Fault;
import org.vmtck.machines.rvm.vm.FaultClass;
import org.vmtck.machines.rvm.vm.Instruction;
import org.vmtck.machines.rvm.vm.Opcode;
import org.vmtck.machines.rvm.vm.Program;
import org.vmtck.machines.rvm.vm.RuleInfo;
import org.vmtck.machines.rvm.vm.Tracer;
import org.vmtck.spec.Trace;

/** Stands around each instruction of the reference, and tells the trace what decides it. */
final class Observer implements Tracer {
    private final Trace trace;
    private final Listing listing = new Listing();
    private final List<Window> windows = new ArrayList<>();
    private final ValueFacts values = new ValueFacts();
    private RuleFacts rules = new RuleFacts();
    private Optional<Observation> last = Optional.empty();

    /** What the commands so far have to say of every instruction. */
    final Set<String> circumstances = new HashSet<>();

    long executed;

    /** Whether an instruction has passed a limit of the reference's own. */
    boolean hasOverreached;

    Observer(Trace trace) {
        this.trace = trace;
    }

    /** An execution is about to start. */
    void restart() {
        windows.clear();
        rules = new RuleFacts();
        last = Optional.empty();
        executed = 0;
    }

    /** The latest instruction of this execution. */
    Optional<Observation> last() {
        return last;
    }

    Stream<String> rulesOfTheWindow() {
        return windows.stream().limit(1).flatMap(window -> window.rules().stream());
    }

    /** Whether every result of a rule so far came from a call that ran. */
    boolean onlyCalled() {
        return rules.onlyCalled();
    }

    @Override
    public void perform(Execution execution, Instruction instruction) {
        Observation seen = listing.observe(execution);
        Facts facts = new Facts(trace);
        Window window = window(seen);
        last = Optional.of(seen);
        executed++;
        String site = trace.site(seen::site);
        circumstances(seen, window, facts);
        rules.before(seen, window, facts);
        registers(seen, window, facts);
        Optional<FaultClass> fault = Optional.empty();
        try {
            execution.perform(instruction);
        } catch (Fault thrown) {
            fault = thrown.faultClass();
            hasOverreached |= fault.equals(Optional.of(FaultClass.LIMIT_EXCEEDED));
            otherFaults(seen);
            throw thrown;
        } finally {
            values.note(seen, fault.isPresent(), facts);
            new IterationFacts(seen, window, facts).note(fault.isPresent());
            rules.after(seen, window, fault, facts);
            trace.ran(site, seen.cells(fault), facts.words());
            boolean isPlumbing = seen.opcode().compareTo(Opcode.MOVE) <= 0 || seen.opcode() == Opcode.RETURN;
            trace.trait(
                    Words.camel(seen.opcode())
                            + fault.map(it -> " with " + Words.camel(it)).orElse(""),
                    !isPlumbing || fault.isPresent());
        }
    }

    private Window window(Observation seen) {
        int nesting = seen.execution().nesting();
        if (nesting >= windows.size() || !windows.get(nesting).frame.equals(seen.frame())) {
            windows.subList(Math.min(nesting, windows.size()), windows.size()).clear();
            int arguments = last.map(
                            call -> call.operation().fields().items("args").size())
                    .orElse(0);
            windows.add(new Window(
                    seen.frame(),
                    windows.isEmpty() ? Optional.empty() : Optional.of(windows.get(windows.size() - 1)),
                    arguments));
        }
        Window window = windows.get(Math.min(nesting, windows.size() - 1));
        window.enter();
        return window;
    }

    private void circumstances(Observation seen, Window window, Facts facts) {
        circumstances.forEach(facts::is);
        facts.is("strict", seen.execution().settings().strict());
        facts.is("suspendable", seen.execution().settings().suspendable());
        facts.is("stepping", seen.isStepping());
        facts.is(seen.frame().rule().isPresent() ? "in-rule" : "top-level");
        facts.is("mode:" + seen.operation().mode());
        facts.is("caller-iterates", window.callerIterates);
        facts.is(
                "more-follows",
                seen.operation().pc() + 1 < seen.program().instructions().size());
        facts.is(
                "later-row",
                Table.of(seen.opcode()).isPresent()
                        && seen.operation().instruction().operand(0) > 0);
        facts.is(
                "later-row",
                seen.operation().number("builtin_index") > 0
                        || seen.operation().literals().stream().anyMatch(index -> index > 0));
        facts.is(
                "no-row",
                Table.of(seen.opcode()).isPresent()
                        && seen.operation().fields().map().isEmpty());
    }

    private static void registers(Observation seen, Window window, Facts facts) {
        Operation it = seen.operation();
        if (it.opcode() == Opcode.HALT && !window.isWritten(0)) {
            facts.trace().decidesField("result", Window.UNWRITTEN); // a run that is cut short still shows its registers
        } else {
            it.reads().forEach(register -> window.read(register, facts));
        }
        facts.is("overwrites", it.writes().stream().anyMatch(window::isWritten));
        if (it.opcode() != Opcode.RULE_INIT || !facts.words().containsAll(List.of("partial", "later-body"))) {
            it.writes().forEach(window::write);
        }
        facts.is("in-place", it.writes().stream().anyMatch(it.reads()::contains));
        int declared = seen.frame()
                .rule()
                .map(RuleInfo::numRegisters)
                .orElse(seen.program().dispatchWindowSize());
        int highest = highestRegister(it);
        facts.is("last-register", highest == declared - 1);
        facts.is(
                "spare-register", highest >= declared && declared < seen.frame().size());
        // After an Undefined, a VM need not read on.
        facts.doubtful(highest >= seen.frame().size()
                && it.reads().stream()
                        .anyMatch(register -> register < seen.frame().size()
                                && seen.held(register).equals(Value.UNDEFINED)));
        facts.is("bad-operand", highest >= seen.frame().size() || lacksALiteral(seen));
    }

    /** The order of an instruction's checks is unspecified. */
    private void otherFaults(Observation seen) {
        Operation it = seen.operation();
        Program program = seen.program();
        if (highestRegister(it) >= seen.frame().size()) {
            trace.alsoFaults(FaultClass.REGISTER_INDEX_OUT_OF_BOUNDS);
        }
        if (lacksALiteral(seen)) {
            trace.alsoFaults(
                    it.opcode() == Opcode.OBJECT_CREATE
                            ? FaultClass.INVALID_TEMPLATE_LITERAL_INDEX
                            : FaultClass.LITERAL_INDEX_OUT_OF_BOUNDS);
        }
        if (it.fields().has("func_rule_index")
                && it.number("func_rule_index") >= program.rules().size()) {
            trace.alsoFaults(FaultClass.RULE_INDEX_OUT_OF_BOUNDS);
        }
        ValueFacts.builtin(seen)
                .filter(builtin -> builtin.numArgs() != it.reads().size())
                .ifPresent(builtin -> trace.alsoFaults(FaultClass.BUILTIN_ARGUMENT_MISMATCH));
    }

    private static int highestRegister(Operation it) {
        return Stream.concat(it.reads().stream(), it.writes().stream()).reduce(-1, Math::max);
    }

    private static boolean lacksALiteral(Observation seen) {
        return seen.operation().literals().stream()
                .anyMatch(index -> seen.literal(index).isEmpty());
    }
}
