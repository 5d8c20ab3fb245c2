package org.vmtck.machines.telltale.vm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.LocalType;

/** The document's {@code compile(local_type)}. */
public final class TypeCompiler {
    private static final Instr.Register CHAN = new Instr.Register(0);
    private static final Instr.Register PAYLOAD = new Instr.Register(1);
    private static final Instr STEP = new Instr.Invoke(new Instr.Named("runtime.step"), Optional.empty());

    private final List<Instr> code = new ArrayList<>();
    private final Map<String, Integer> loopTargets = new HashMap<>(); // COMPILE.10: it has no scopes

    private TypeCompiler() {}

    public static List<Instr> compile(LocalType type) {
        TypeCompiler compiler = new TypeCompiler();
        compiler.emit(type);
        return List.copyOf(compiler.code);
    }

    private void emit(LocalType type) {
        if (type instanceof LocalType.Send send) {
            send(send.branches());
        } else if (type instanceof LocalType.Recv recv) {
            receive(recv.branches());
        } else if (type instanceof LocalType.Mu mu) {
            loopTargets.put(mu.var(), code.size());
            emit(mu.body());
        } else {
            Integer target = type instanceof LocalType.Var variable ? loopTargets.get(variable.value()) : null;
            code.add(target == null ? new Instr.Halt() : new Instr.Jump(target));
        }
    }

    private void send(List<LocalType.Branch> branches) {
        if (!branches.isEmpty()) {
            code.addAll(
                    branches.size() == 1
                            ? List.of(new Instr.Send(CHAN, PAYLOAD), STEP)
                            : List.of(new Instr.Offer(
                                    CHAN, branches.get(0).label().name())));
            emit(branches.get(0).continuation());
        }
    }

    private void receive(List<LocalType.Branch> branches) {
        if (branches.size() == 1) {
            code.addAll(List.of(new Instr.Receive(CHAN, PAYLOAD), STEP));
            emit(branches.get(0).continuation());
        } else if (!branches.isEmpty()) {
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
