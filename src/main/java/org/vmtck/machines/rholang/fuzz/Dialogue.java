package org.vmtck.machines.rholang.fuzz;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vmtck.machines.rholang.api.Instruction;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.vm.Opcode;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Step;
import org.vmtck.tools.fuzz.Dice;

/** One generated case: a program, a series of commands drawn one by one, or a story. */
final class Dialogue {
    private final Dice dice;
    private final Names names;
    private final Programs programs;
    private final Samples samples;
    private final Steps steps;
    private final List<String> refs = new ArrayList<>();

    Dialogue(Dice dice) {
        this.dice = dice;
        this.names = new Names(dice);
        this.programs = new Programs(dice, names);
        this.samples = programs.samples();
        this.steps = new Steps(dice, names);
    }

    List<Step> write(Optional<Cell> aim) {
        Optional<Cell> cell = aim.filter(wanted -> Faults.isOpenTo(wanted, dice));
        if (cell.isPresent()) {
            if (cell.get().label().equals("EntryTypeMismatch")) {
                entry(names.all().get(0));
            }
            run(programs.aimedAt(cell.get()));
            return steps.written();
        }
        switch (dice.between(0, 23)) {
            case 0, 1, 2, 3, 4, 5, 6, 7 -> run(programs.standalone());
            case 8, 9, 10 -> run(programs.closeCalls());
            case 11, 12, 13, 14 -> series(this::onTheRSpace);
            case 15, 16, 17 -> series(this::onProcesses);
            case 18, 19 -> drain();
            case 20, 21 -> new Waiting(dice, names, samples, steps).write();
            case 22 -> contest();
            default -> new Reruns(dice, names, samples, steps).write();
        }
        return steps.written();
    }

    private void run(ProcessImage process) {
        steps.add("run", process);
        if (process.code().stream()
                .map(Opcode::of)
                .flatMap(Optional::stream)
                .anyMatch(opcode -> opcode == Opcode.TELL || opcode == Opcode.EVAL)) {
            readBack();
        }
    }

    private void series(Runnable command) {
        for (int left = dice.between(2, 5); left > 0; left--) {
            command.run();
        }
        readBack();
    }

    private void readBack() {
        names.all().forEach(name -> steps.onName(dice.percent(75) ? "get_entry" : "is_solved", name));
    }

    private void onTheRSpace() {
        String name = names.any();
        switch (dice.between(0, 13)) {
            case 0, 1, 2 -> steps.tellLoosely(name, samples.any());
            case 3 -> dice.several(2, 3, samples::any).forEach(value -> steps.tellLoosely(name, value));
            case 4, 5, 6 -> steps.readLoosely(dice.of(List.of("ask", "ask", "peek")), name);
            case 7, 8, 9 -> entry(name);
            case 10 -> steps.setEntry("update_process", name, samples.state());
            case 11, 12 -> steps.onName(dice.of(List.of("get_value", "get_process_state", "is_solved")), name);
            default -> {
                if (dice.percent(60)) {
                    steps.reset();
                } else {
                    steps.drain(name, names.likelyKindFor(name));
                }
            }
        }
    }

    private void onProcesses() {
        int choice = refs.isEmpty() ? dice.between(0, 2) : dice.between(0, 11);
        switch (choice) {
            case 0, 1 -> create(dice.percent(60) ? "run" : "create", dice.of(Programs.REFS));
            case 2, 3 -> onTheRSpace();
            case 4 -> steps.onRef("execute", dice.of(refs));
            case 5, 6 -> steps.onRef("is_ready", dice.of(refs));
            case 7 -> steps.setState(dice.of(refs), samples.state());
            case 8 -> batch();
            default -> again(dice.of(refs));
        }
    }

    private void create(String command, String ref) {
        steps.add(command, programs.member(ref));
        refs.add(ref);
    }

    private void again(String ref) {
        if (dice.percent(10)) {
            steps.reset();
        }
        steps.executeAgain(ref);
    }

    private void batch() {
        Programs.REFS.stream()
                .filter(ref -> !refs.contains(ref) && dice.percent(60))
                .forEach(ref -> create("create", ref));
        steps.executeReady(refs.stream().distinct().toList());
    }

    /** A batch that shares one channel, perhaps beside a process on which a VM may fault or panic. */
    private void contest() {
        String channel = names.channel();
        int kind = names.kindFor(channel);
        int queued = dice.between(0, 3);
        IntStream.range(0, queued).forEach(value -> steps.tell(channel, new Value.Int(value)));
        int told = queued;
        for (String ref : Programs.REFS.subList(0, dice.percent(75) ? 2 : 3)) {
            List<Instruction> code = new ArrayList<>();
            List<Opcode> operations = dice.several(
                    1, 2, () -> dice.of(List.of(Opcode.TELL, Opcode.TELL, Opcode.ASK, Opcode.ASK, Opcode.PEEK)));
            for (Opcode operation : operations) {
                code.add(Opcode.LOAD_LOCAL.with(0));
                if (operation == Opcode.TELL) {
                    code.add(Opcode.PUSH_INT.with(told++));
                }
                code.add(operation.with(kind));
            }
            queued += Collections.frequency(operations, Opcode.TELL) - Collections.frequency(operations, Opcode.ASK);
            code.add(Opcode.CREATE_LIST.with(operations.size()));
            steps.add(
                    "create",
                    new ProcessImage(
                            ref,
                            code,
                            List.of(),
                            List.of(),
                            List.of(new Value.Name(channel)),
                            List.of(),
                            ProcessState.READY));
            refs.add(ref);
        }
        if (dice.percent(60)) {
            steps.add("create", programs.hazard("main"));
            refs.add(dice.between(0, refs.size()), "main");
        }
        steps.executeReady(refs);
        if (queued > 0) {
            steps.onName("get_entry", channel);
        }
    }

    private void drain() {
        String channel = names.channel();
        if (dice.percent(40)) {
            onTheRSpace();
        }
        if (dice.percent(15)) {
            create("run", dice.of(Programs.REFS));
        }
        List<ProcessImage> members = Programs.REFS.subList(0, dice.between(1, 3)).stream()
                .map(programs::member)
                .toList();
        steps.tell(channel, new Value.Par(members));
        members.forEach(member -> refs.add(member.ref()));
        if (dice.percent(25)) {
            evaluateInPlace(channel);
        } else {
            steps.drain(channel, names.likelyKindFor(channel));
            if (dice.percent(15)) {
                steps.reset();
            }
            dice.several(0, 2, () -> dice.of(refs)).forEach(this::again);
            if (dice.percent(30)) {
                onProcesses();
            }
        }
        readBack();
    }

    private void evaluateInPlace(String channel) {
        Emitter out = new Emitter(dice);
        out.push(new Value.Name(channel));
        out.emit(Opcode.PEEK, names.kindFor(channel));
        out.emit(Opcode.EVAL);
        steps.add("run", out.image("main", List.of(), ProcessState.READY));
    }

    private void entry(String name) {
        if (dice.percent(50)) {
            steps.setValue(name, samples.any());
        } else {
            steps.setEntry("register_process", name, samples.state());
        }
    }
}
