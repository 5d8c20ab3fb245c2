package org.vmtck.machines.telltale.vm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vmtck.machines.telltale.api.AnyInstr;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.LocalType;

/** The document's {@code compile(local_type)}. */
public final class TypeCompiler {
    private static final Instr.Register CHAN = new Instr.Register(0);
    private static final Instr.Register PAYLOAD = new Instr.Register(1);
    public static final AnyInstr STEP = new Instr.Invoke(new Instr.Named("runtime.step"), Optional.empty());

    private final List<AnyInstr> code;
    private final Map<String, Integer> loopTargets;

    private TypeCompiler(List<AnyInstr> code, Map<String, Integer> loopTargets) {
        this.code = code;
        this.loopTargets = loopTargets;
    }

    public static List<AnyInstr> compile(LocalType type) {
        List<AnyInstr> code = new ArrayList<>();
        new TypeCompiler(code, Map.of()).emit(type);
        return List.copyOf(code);
    }

    private void emit(LocalType type) {
        if (type instanceof LocalType.Send send && !send.branches().isEmpty()) {
            send(send.branches());
        } else if (type instanceof LocalType.Recv recv && !recv.branches().isEmpty()) {
            receive(recv.branches());
        } else if (type instanceof LocalType.Mu mu) {
            loop(mu);
        } else {
            Integer target = type instanceof LocalType.Var variable ? loopTargets.get(variable.value()) : null;
            code.add(target == null ? new Instr.Halt() : new Instr.Jump(target));
        }
    }

    /** COMPILE.10: the target holds for the body alone. */
    private void loop(LocalType.Mu mu) {
        Map<String, Integer> within = new HashMap<>(loopTargets);
        within.put(mu.var(), code.size());
        new TypeCompiler(code, within).emit(mu.body());
    }

    private void send(List<LocalType.Branch> branches) {
        LocalType.Branch first = branches.get(0);
        code.addAll(
                branches.size() == 1
                        ? List.of(new Instr.Send(CHAN, PAYLOAD), STEP)
                        : List.of(new Instr.Offer(CHAN, first.label().name())));
        emit(first.continuation());
    }

    private void receive(List<LocalType.Branch> branches) {
        if (branches.size() == 1) {
            code.addAll(List.of(new Instr.Receive(CHAN, PAYLOAD), STEP));
            emit(branches.get(0).continuation());
        } else {
            choose(branches);
        }
    }

    private void choose(List<LocalType.Branch> branches) {
        int at = code.size();
        List<Instr.Arm> table = new ArrayList<>();
        code.add(new Instr.Choose(CHAN, List.of()));
        for (LocalType.Branch branch : branches) {
            table.add(new Instr.Arm(branch.label().name(), code.size()));
            emit(branch.continuation());
        }
        code.set(at, new Instr.Choose(CHAN, List.copyOf(table)));
    }
}
