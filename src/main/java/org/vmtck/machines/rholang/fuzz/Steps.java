package org.vmtck.machines.rholang.fuzz;

import java.util.ArrayList;
import java.util.List;
import org.vmtck.base.data.Data;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.protocol.Commands;
import org.vmtck.machines.rholang.protocol.Encoder;
import org.vmtck.spec.Step;
import org.vmtck.tools.fuzz.Dice;

/** The commands of one generated case, as they are being written. */
final class Steps {
    private final Dice dice;
    private final Names names;
    private final Encoder encoder = Encoder.ofCommand();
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
        add(command, encoder.process(process));
    }

    void onName(String command, String name) {
        add(command, Data.field("name", name));
    }

    void onRef(String command, String ref) {
        add(command, Data.field("ref", ref));
    }

    void tell(String name, Value value) {
        add("tell", Data.field("name", name).with("value", encoder.value(value)));
    }

    /** With a kind, which is now and then a wrong one, or with none. */
    void tellLoosely(String name, Value value) {
        add("tell", withKind(name).with("value", encoder.value(value)));
    }

    void readLoosely(String command, String name) {
        add(command, withKind(name));
    }

    void setValue(String name, Value value) {
        add("set_value", Data.field("name", name).with("value", encoder.value(value)));
    }

    void setEntry(String command, String name, ProcessState state) {
        add(command, Data.field("name", name).with("state", encoder.state(state)));
    }

    void setState(String ref, ProcessState state) {
        add("set_state", Data.field("ref", ref).with("state", encoder.state(state)));
    }

    void executeAgain(String ref) {
        setState(ref, ProcessState.READY);
        onRef("execute", ref);
    }

    void executeReady(List<String> refs) {
        add("execute_ready", Data.field("refs", Data.texts(refs)));
    }

    void drain(String name, int kind) {
        add("drain", Data.field("name", name).with("kind", kind));
    }

    void reset() {
        add("reset", Data.Fields.NONE);
    }

    private Data.Fields withKind(String name) {
        Data.Fields named = Data.field("name", name);
        return dice.percent(55) ? named : named.with("kind", names.likelyKindFor(name));
    }
}
