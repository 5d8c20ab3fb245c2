package org.vmtck.machines.rholang.fuzz;

import java.util.List;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.vm.Opcode;
import org.vmtck.tools.fuzz.Dice;

/**
 * A story of one process that is executed several times. Its first execution fills the VM and its last looks at what
 * has been kept. The host picks each by a tell, so that a faulting one need change nothing (EXECUTION.5).
 */
final class Reruns {
    private static final String REF = "main";
    private static final int LITTER = 4;

    private final Dice dice;
    private final Names names;
    private final Samples samples;
    private final Steps steps;
    private final Emitter out;
    private final int kind;
    private final int name;
    private final int id;
    private final int kept;

    Reruns(Dice dice, Names names, Samples samples, Steps steps) {
        this.dice = dice;
        this.names = names;
        this.samples = samples;
        this.steps = steps;
        this.out = new Emitter(dice);
        this.kind = names.freshKind();
        this.name = out.variable(Value.NIL);
        this.id = out.variable(Value.NIL);
        this.kept = out.variable(Value.NIL);
    }

    void write() {
        int toLast = branchOn("last");
        int toMiddle = branchOn("middle");
        fill();
        out.land(toMiddle);
        interlude();
        out.land(toLast);
        look();
        steps.add("run", out.image(REF, List.of(), ProcessState.READY));
        if (dice.percent(60)) {
            again("middle");
        }
        again("last");
    }

    private int branchOn(String signal) {
        String channel = names.aside(signal);
        out.push(new Value.Name(channel));
        out.emit(Opcode.PEEK, names.kindFor(channel));
        out.emit(Opcode.PUSH_NIL);
        out.emit(Opcode.CMP_EQ);
        return out.emit(Opcode.BRANCH_FALSE);
    }

    private void again(String signal) {
        if (dice.percent(20)) {
            steps.reset();
        }
        steps.tell(names.aside(signal), new Value.Int(1));
        steps.executeAgain(REF);
    }

    private void fill() {
        out.emit(Opcode.NAME_CREATE, kind);
        out.emit(Opcode.STORE_LOCAL, name);
        out.push(samples.any());
        out.emit(Opcode.CONT_STORE);
        out.emit(Opcode.STORE_LOCAL, id);
        if (dice.percent(25)) {
            out.emit(Opcode.PUSH_INT, 1);
            out.emit(Opcode.CONT_STORE);
        }
        out.push(samples.any());
        out.emit(Opcode.STORE_LOCAL, kept);
        litter();
        out.emit(Opcode.HALT);
    }

    private void interlude() {
        litter();
        out.emit(dice.percent(75) ? Opcode.NOT : Opcode.NOP);
        out.emit(Opcode.HALT);
    }

    private void litter() {
        for (int i = 0; i < LITTER; i++) {
            out.emit(Opcode.PUSH_INT, i);
        }
    }

    private void look() {
        if (dice.percent(20)) {
            out.emit(Opcode.CREATE_LIST, LITTER - 1);
            return;
        }
        out.emit(Opcode.LOAD_LOCAL, kept);
        out.emit(Opcode.LOAD_LOCAL, id);
        out.emit(Opcode.CONT_RESUME);
        out.emit(Opcode.NAME_CREATE, kind);
        out.emit(Opcode.LOAD_LOCAL, name);
        out.emit(Opcode.CMP_EQ);
        out.emit(Opcode.PUSH_NIL);
        out.emit(Opcode.CONT_STORE);
        out.emit(Opcode.LOAD_LOCAL, id);
        out.emit(Opcode.CMP_GT);
        out.emit(Opcode.CREATE_TUPLE, 4);
    }
}
