package org.vmtck.machines.telltale.vm;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.machines.telltale.api.AnyInstr;
import org.vmtck.machines.telltale.api.FaultClass;
import org.vmtck.machines.telltale.api.Instr;

/** What a load checks of the commands and operations in one role's program. */
record Manifest(String role, List<AnyInstr> program) {
    /** Those of the operation that stand before the pc. */
    static List<LaterInstr.Begin> begins(List<AnyInstr> program, int pc, String operation) {
        return transitions(program.subList(0, pc), operation)
                .filter(LaterInstr.Begin.class::isInstance)
                .map(LaterInstr.Begin.class::cast)
                .toList();
    }

    void check() {
        for (int pc = 0; pc < program.size(); pc++) {
            if (program.get(pc) instanceof LaterInstr.DeclareCommand it) {
                declaration(it, pc);
            } else if (program.get(pc) instanceof LaterInstr.NominalCommand it) {
                command(it, pc);
            } else if (program.get(pc) instanceof LaterInstr.OperationLifecycle it) {
                transition(it.value(), pc);
            }
        }
    }

    private void declaration(LaterInstr.DeclareCommand it, int pc) {
        require(!it.interfaceName().isEmpty() && !it.operationName().isEmpty(), pc, "a name is empty");
        for (AnyInstr earlier : program.subList(0, pc)) {
            require(
                    earlier instanceof LaterInstr.DeclareCommand other
                            && !(other.interfaceName().equals(it.interfaceName())
                                    && other.operationName().equals(it.operationName())),
                    pc,
                    "only declarations of other commands may stand before a declaration");
        }
    }

    private void command(LaterInstr.NominalCommand it, int pc) {
        require(program.contains(it.declaration()), pc, "the command is not declared so");
        require(it.role().equals(role), pc, "the role is not that of the program");
        require(!it.enclosingOperation().isEmpty(), pc, "a name is empty");
        require(it.result().value() != 0, pc, "the result may not go to r0");
        require(it.onOk() != it.onErr(), pc, "on_ok and on_err are the same");
        require(
                IntStream.of(it.onOk(), it.onErr()).allMatch(target -> isEnding(target, pc, it.enclosingOperation())),
                pc,
                "on_ok and on_err must each lead forward to Offer r0, perhaps Await, perhaps Resolve, and Halt");
        require(
                begins(program, pc, it.enclosingOperation()).stream()
                        .allMatch(begin -> begin.requiredChildren().contains(pc)),
                pc,
                "the command is not among the required children of its operation");
    }

    private boolean isEnding(int target, int pc, String operation) {
        Deque<AnyInstr> rest =
                new ArrayDeque<>(program.stream().skip(target).limit(4).toList());
        if (target < pc
                || !(rest.poll() instanceof Instr.Offer offer && offer.chan().value() == 0)) {
            return false;
        }
        for (Class<?> step : List.of(LaterInstr.Await.class, LaterInstr.Resolve.class)) {
            if (transitions(rest.stream().limit(1).toList(), operation).anyMatch(step::isInstance)) {
                rest.remove();
            }
        }
        return rest.peek() instanceof Instr.Halt;
    }

    private void transition(LaterInstr.Transition it, int pc) {
        if (it instanceof LaterInstr.Begin begin) {
            begin(begin, pc);
        } else {
            require(!begins(program, pc, it.operation()).isEmpty(), pc, "no Begin of the operation stands before it");
            require(
                    !(it instanceof LaterInstr.Resolve resolve && resolve.outcome() == LaterInstr.Outcome.TIMEOUT),
                    pc,
                    "a program cannot resolve to Timeout");
        }
    }

    private void begin(LaterInstr.Begin it, int pc) {
        List<Integer> children = it.requiredChildren();
        require(it.role().equals(role), pc, "the role is not that of the program");
        require(!it.operation().isEmpty() && !role.isEmpty(), pc, "a name is empty");
        require(
                transitions(program.subList(pc, program.size()), it.operation())
                        .anyMatch(
                                later -> later instanceof LaterInstr.Resolve || later instanceof LaterInstr.Invalidate),
                pc,
                "no Resolve or Invalidate of the operation stands after it");
        require(
                Set.copyOf(children).size() == children.size()
                        && children.stream().allMatch(child -> isChild(child, it, pc)),
                pc,
                "each required child must be another, later command with the operation's name and budget");
    }

    private boolean isChild(int child, LaterInstr.Begin of, int pc) {
        return child > pc
                && child < program.size()
                && program.get(child) instanceof LaterInstr.NominalCommand command
                && command.enclosingOperation().equals(of.operation())
                && command.budgetTicks() == of.budgetTicks();
    }

    private static Stream<LaterInstr.Transition> transitions(List<AnyInstr> code, String operation) {
        return code.stream()
                .filter(LaterInstr.OperationLifecycle.class::isInstance)
                .map(each -> ((LaterInstr.OperationLifecycle) each).value())
                .filter(each -> each.operation().equals(operation));
    }

    private void require(boolean holds, int pc, String message) {
        Faults.require(holds, FaultClass.INVALID_CODE_IMAGE, "at pc " + pc + " of " + role + ": " + message);
    }
}
