package org.vmtck.machines.rholang.fuzz;

import java.util.ArrayList;
import java.util.List;
import org.vmtck.base.data.Data;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.protocol.Commands;
import org.vmtck.machines.rholang.protocol.Values;
import org.vmtck.spec.Step;
import org.vmtck.tools.fuzz.Dice;

/** The commands of one generated case, as they are being written. */
final class Steps {
    private final Dice dice;
    private final Names names;
    private final List<Step> written = new ArrayList<>();

    Steps(Dice dice, Names names) {
        this.dice = dice;
        this.names = names;
    }

    List<Step> written() {
        return written;
    }

    void add(String command, Data.Fields arguments) {
        written.add(Commands.PROTOCOL.step(command, arguments));
    }

    void add(String command, ProcessImage process) {
        add(command, Values.spell(process));
    }

    void onName(String command, String name) {
        add(command, Commands.NAME.of(name));
    }

    void onRef(String command, String ref) {
        add(command, Commands.REF.of(ref));
    }

    void tell(String name, Value value) {
        add("tell", Commands.NAME.of(name).withAll(Commands.VALUE.of(value)));
    }

    /** With a kind, which is now and then a wrong one, or with none. */
    void tellLoosely(String name, Value value) {
        add("tell", withKind(name).withAll(Commands.VALUE.of(value)));
    }

    void readLoosely(String command, String name) {
        add(command, withKind(name));
    }

    void setValue(String name, Value value) {
        add("set_value", Commands.NAME.of(name).withAll(Commands.VALUE.of(value)));
    }

    void setEntry(String command, String name, ProcessState state) {
        add(command, Commands.NAME.of(name).withAll(Commands.STATE.of(state)));
    }

    void setState(String ref, ProcessState state) {
        add("set_state", Commands.REF.of(ref).withAll(Commands.STATE.of(state)));
    }

    void executeAgain(String ref) {
        setState(ref, ProcessState.READY);
        onRef("execute", ref);
    }

    void executeReady(List<String> refs) {
        add("execute_ready", Commands.REFS.of(refs));
    }

    void drain(String name, int kind) {
        add("drain", Commands.NAME.of(name).withAll(Commands.KIND.of(kind)));
    }

    void reset() {
        add("reset", Data.Fields.NONE);
    }

    private Data.Fields withKind(String name) {
        Data.Fields named = Commands.NAME.of(name);
        return dice.percent(55) ? named : named.withAll(Commands.KIND.of(names.likelyKindFor(name)));
    }
}
