package org.vmtck.machines.telltale.fuzz;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.vmtck.machines.telltale.api.AnyInstr;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.trace.LocalTypes;
import org.vmtck.machines.telltale.trace.Operands;
import org.vmtck.machines.telltale.vm.CodeImage;
import org.vmtck.machines.telltale.vm.LaterInstr;
import org.vmtck.machines.telltale.vm.TypeCompiler;
import org.vmtck.spec.Chunks;

/** Tells whether a program ends, and keeps its jumps right when it is cut. */
final class Programs {
    private Programs() {}

    /** Whether each program only goes forward, and to a Halt. It then ends under any scheduler and after any check. */
    static boolean halts(CodeImage image) {
        return image.localTypes().entrySet().stream()
                .allMatch(role -> image.programs()
                        .getOrDefault(role.getKey(), Optional.empty())
                        .map(Programs::halts)
                        .orElseGet(() -> LocalTypes.compilesInOneWay(role.getValue())
                                && halts(TypeCompiler.compile(role.getValue()))));
    }

    static AnyInstr retargeted(AnyInstr instr, Chunks.Chunk cut) {
        IntUnaryOperator moved = pc -> pc <= cut.from() ? pc : Math.max(cut.from(), pc - (cut.to() - cut.from()));
        if (instr instanceof Instr.Choose choose) {
            return new Instr.Choose(
                    choose.chan(),
                    choose.table().stream()
                            .map(arm -> new Instr.Arm(arm.label(), moved.applyAsInt(arm.target())))
                            .toList());
        }
        if (instr instanceof LaterInstr.NominalCommand it) {
            return new LaterInstr.NominalCommand(
                    it.declaration(),
                    it.enclosingOperation(),
                    it.role(),
                    it.budgetTicks(),
                    it.result(),
                    moved.applyAsInt(it.onOk()),
                    moved.applyAsInt(it.onErr()));
        }
        if (instr instanceof LaterInstr.OperationLifecycle lifecycle
                && lifecycle.value() instanceof LaterInstr.Begin it) {
            List<Integer> children =
                    it.requiredChildren().stream().map(moved::applyAsInt).toList();
            return new LaterInstr.OperationLifecycle(
                    new LaterInstr.Begin(it.operation(), it.role(), it.budgetTicks(), children));
        }
        if (instr instanceof Instr.Spawn spawn) {
            return new Instr.Spawn(moved.applyAsInt(spawn.target()), spawn.args());
        }
        return instr instanceof Instr.Jump jump ? new Instr.Jump(moved.applyAsInt(jump.target())) : instr;
    }

    private static boolean halts(List<AnyInstr> code) {
        return !code.isEmpty()
                && code.get(code.size() - 1) instanceof Instr.Halt
                && IntStream.range(0, code.size())
                        .allMatch(pc ->
                                Operands.targets(code.get(pc)).allMatch(target -> pc < target && target < code.size()));
    }
}
