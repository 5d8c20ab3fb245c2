package org.vmtck.machines.rholang.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vmtck.data.Data;
import org.vmtck.fuzz.Dice;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.protocol.Commands;
import org.vmtck.machines.rholang.protocol.Encoder;
import org.vmtck.machines.rholang.vm.Opcode;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Step;

/** The commands of one generated case. */
final class Dialogue {
    private final Dice dice;
    private final Names names;
    private final Programs programs;
    private final Samples samples;
    private final Encoder encoder = Encoder.ofCommand();
    private final List<Step> steps = new ArrayList<>();
    private final List<String> refs = new ArrayList<>();

    Dialogue(Dice dice) {
        this.dice = dice;
        this.names = new Names(dice);
        this.programs = new Programs(dice, names);
        this.samples = programs.samples();
    }

    List<Step> write(Optional<Cell> aim) {
        Optional<Cell> cell = aim.filter(wanted -> Faults.isOpenTo(wanted, dice));
        if (cell.isPresent()) {
            if (cell.get().label().equals("EntryTypeMismatch")) {
                entry(names.all().get(0));
            }
            run(programs.aimedAt(cell.get()));
            return steps;
        }
        switch (dice.between(0, 9)) {
            case 0, 1, 2, 3 -> run(programs.standalone());
            case 4 -> run(programs.closeCalls());
            case 5, 6 -> series(this::onTheRSpace);
            case 7, 8 -> series(this::onProcesses);
            default -> drain();
        }
        return steps;
    }

    private void run(ProcessImage process) {
        add("run", encoder.process(process));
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
        names.all().forEach(name -> add(dice.percent(75) ? "get_entry" : "is_solved", Data.field("name", name)));
    }

    private void onTheRSpace() {
        String name = names.any();
        switch (dice.between(0, 13)) {
            case 0, 1, 2 -> tell(name, samples.any());
            case 3 -> dice.several(2, 3, samples::any).forEach(value -> tell(name, value));
            case 4, 5, 6 -> add(dice.of(List.of("ask", "ask", "peek")), withKind(name));
            case 7, 8, 9 -> entry(name);
            case 10 -> add("update_process", Data.field("name", name).with("state", encoder.state(samples.state())));
            case 11, 12 ->
                add(dice.of(List.of("get_value", "get_process_state", "is_solved")), Data.field("name", name));
            default -> add(dice.percent(60) ? "reset" : "drain", name);
        }
    }

    private void onProcesses() {
        int choice = refs.isEmpty() ? dice.between(0, 2) : dice.between(0, 11);
        switch (choice) {
            case 0, 1 -> create(dice.percent(60) ? "run" : "create", dice.of(Programs.REFS));
            case 2, 3 -> onTheRSpace();
            case 4 -> add("execute", ref());
            case 5, 6 -> add("is_ready", ref());
            case 7 -> add("set_state", ref().with("state", encoder.state(samples.state())));
            case 8 -> batch();
            default -> again(ref());
        }
    }

    private void create(String command, String ref) {
        add(command, encoder.process(programs.member(ref)));
        refs.add(ref);
    }

    private void again(Data.Fields ref) {
        if (dice.percent(10)) {
            add("reset", Data.Fields.NONE);
        }
        add("set_state", ref.with("state", "ready"));
        add("execute", ref);
    }

    private void batch() {
        Programs.REFS.stream()
                .filter(ref -> !refs.contains(ref) && dice.percent(60))
                .forEach(ref -> create("create", ref));
        add(
                "execute_ready",
                Data.field("refs", Data.texts(refs.stream().distinct().toList())));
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
        add("tell", Data.field("name", channel).with("value", encoder.value(new Value.Par(members))));
        members.forEach(member -> refs.add(member.ref()));
        if (dice.percent(25)) {
            evaluateInPlace(channel);
        } else {
            add("drain", channel);
            if (dice.percent(15)) {
                add("reset", Data.Fields.NONE);
            }
            dice.several(0, 2, this::ref).forEach(this::again);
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
        add("run", encoder.process(out.image("main", List.of(), ProcessState.READY)));
    }

    private void entry(String name) {
        Data.Fields named = Data.field("name", name);
        if (dice.percent(50)) {
            add("set_value", named.with("value", encoder.value(samples.any())));
        } else {
            add("register_process", named.with("state", encoder.state(samples.state())));
        }
    }

    private void tell(String name, Value value) {
        add("tell", withKind(name).with("value", encoder.value(value)));
    }

    private Data.Fields withKind(String name) {
        Data.Fields named = Data.field("name", name);
        return dice.percent(55) ? named : named.with("kind", kind(name));
    }

    private int kind(String name) {
        return dice.percent(75) ? names.kindFor(name) : names.wrongKind();
    }

    private Data.Fields ref() {
        return Data.field("ref", dice.of(refs));
    }

    private void add(String command, String name) {
        add(
                command,
                command.equals("reset")
                        ? Data.Fields.NONE
                        : Data.field("name", name).with("kind", kind(name)));
    }

    private void add(String command, Data.Fields arguments) {
        steps.add(Commands.PROTOCOL.step(command, arguments));
    }
}
