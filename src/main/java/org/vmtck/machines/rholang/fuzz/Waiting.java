package org.vmtck.machines.rholang.fuzz;

import java.util.List;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.vm.Opcode;
import org.vmtck.tools.fuzz.Dice;

/**
 * A story of processes that wait on names which change, until one of the four ways to run them is tried. Each tells on a
 * channel of its own, so no order among them can show.
 */
final class Waiting {
    private final Dice dice;
    private final Names names;
    private final Samples samples;
    private final Steps steps;

    Waiting(Dice dice, Names names, Samples samples, Steps steps) {
        this.dice = dice;
        this.names = names;
        this.samples = samples;
        this.steps = steps;
    }

    void write() {
        List<String> refs = Programs.REFS.subList(0, dice.between(1, 3));
        List<ProcessImage> processes = refs.stream().map(this::witness).toList();
        changes(0, 2);
        switch (dice.between(0, 3)) {
            case 0 -> oneByOne(processes);
            case 1 -> {
                processes.forEach(process -> steps.add("create", process));
                changes(1, 2);
                steps.executeReady(refs);
            }
            case 2 -> drain(processes);
            default -> evaluate(processes);
        }
        refs.forEach(ref -> steps.onName("get_entry", names.aside(ref)));
    }

    private void oneByOne(List<ProcessImage> processes) {
        processes.forEach(process -> steps.add("create", process));
        for (int left = dice.between(1, 3); left > 0; left--) {
            changes(1, 1);
            steps.onRef("is_ready", dice.of(processes).ref());
        }
        processes.forEach(process -> steps.onRef("execute", process.ref()));
    }

    private void drain(List<ProcessImage> processes) {
        String queue = names.aside("queue");
        steps.tell(queue, new Value.Par(processes));
        changes(1, 2);
        steps.drain(queue, names.kindFor(queue));
        changes(0, 1);
        steps.onRef(dice.of(List.of("is_ready", "execute")), dice.of(processes).ref());
    }

    private void evaluate(List<ProcessImage> processes) {
        changes(1, 2);
        steps.add("run", parent("main", dice.percent(30) ? List.of(parent("between", processes)) : processes));
    }

    /** It has a continuation stored while its children run. */
    private ProcessImage parent(String ref, List<ProcessImage> children) {
        Emitter out = new Emitter(dice);
        out.push(samples.of("Str"));
        out.emit(Opcode.CONT_STORE);
        out.push(new Value.Par(children));
        out.emit(Opcode.EVAL);
        out.emit(Opcode.POP);
        out.emit(Opcode.CONT_RESUME);
        return out.image(ref, List.of(), ProcessState.READY);
    }

    /** It tells what its continuation slot holds, which is nothing unless another has filled it, and then fills it. */
    private ProcessImage witness(String ref) {
        Emitter out = new Emitter(dice);
        String channel = names.aside(ref);
        out.push(new Value.Name(channel));
        out.emit(Opcode.PUSH_INT, dice.between(0, 2));
        out.emit(Opcode.CONT_RESUME);
        out.emit(Opcode.TELL, names.kindFor(channel));
        out.emit(Opcode.CONT_STORE);
        out.emit(Opcode.POP);
        return out.image(ref, dice.several(0, 2, names::any), dice.percent(20) ? samples.state() : ProcessState.READY);
    }

    private void changes(int least, int most) {
        dice.several(least, most, names::any).forEach(this::change);
    }

    private void change(String name) {
        switch (dice.between(0, 6)) {
            case 0, 1 -> steps.tell(name, samples.of(dice.of(List.of("Int", "Nil", "Bool"))));
            case 2 -> steps.onName("ask", name);
            case 3 -> steps.setValue(name, samples.of(dice.of(List.of("Int", "Nil", "Bool"))));
            default -> {
                steps.setEntry("register_process", name, samples.state());
                if (dice.percent(40)) {
                    steps.setEntry("update_process", name, samples.state());
                    steps.onName("get_process_state", name);
                }
            }
        }
    }
}
