package org.vmtck.machines.telltale.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.machines.telltale.api.Edge;
import org.vmtck.machines.telltale.api.EffectHandler;
import org.vmtck.machines.telltale.api.Fault;
import org.vmtck.machines.telltale.api.Value;
import org.vmtck.machines.telltale.syntax.Decoder;
import org.vmtck.machines.telltale.syntax.Encoder;

/** The neutral handler, but for the calls that a case's script answers. It keeps a log of the calls. */
final class ScriptedHandler implements EffectHandler {
    private final List<Data.Fields> script;
    private final int[] uses;
    private final List<Data> calls = new ArrayList<>();

    ScriptedHandler(List<Data.Fields> script) {
        this.script = script;
        this.uses = new int[script.size()];
    }

    /** Those since it was last asked. */
    Data takeCalls() {
        Data taken = new Data.Items(List.copyOf(calls));
        calls.clear();
        return taken;
    }

    @Override
    public Optional<Value> sendDecision(Edge edge, String label, Value payload) {
        return decision(
                answer(call("send", edge.sender())
                        .with("sid", edge.sid())
                        .with("partner", edge.receiver())
                        .with("label", label)
                        .with("value", encode(payload))),
                payload);
    }

    @Override
    public void handleRecv(String role, String partner, String label, List<Value> registers, Value payload) {
        write(
                answer(call("recv", role)
                        .with("partner", partner)
                        .with("label", label)
                        .with("value", encode(payload))),
                registers);
    }

    @Override
    public void step(String role, List<Value> registers) {
        write(answer(call("step", role)), registers);
    }

    @Override
    public Optional<Value> handleAcquire(int sid, String role, String layer) {
        return decision(answer(call("acquire", role).with("sid", sid).with("layer", layer)), Value.UNIT);
    }

    @Override
    public void handleRelease(int sid, String role, String layer, Value evidence) {
        answer(call("release", role).with("sid", sid).with("layer", layer).with("value", encode(evidence)));
    }

    @Override
    public Optional<Hint> outputConditionHint(int sid, String role) {
        Data.Fields entry = entryFor(call("hint", role));
        return entry.findText("predicate_ref").map(predicate -> new Hint(predicate, entry.findText("witness_ref")));
    }

    private Data.Fields answer(Data.Fields call) {
        calls.add(call);
        Data.Fields entry = entryFor(call);
        if (entry.text("answer", "").equals("fail")) {
            throw new Fault("the handler failed, as its script says");
        }
        return entry;
    }

    private Data.Fields entryFor(Data.Fields call) {
        for (int i = 0; i < script.size(); i++) {
            Data.Fields entry = script.get(i);
            boolean fits = Stream.of("call", "role", "label", "layer")
                    .allMatch(key -> !entry.has(key) || entry.find(key).equals(call.find(key)));
            if (fits && (!entry.has("times") || uses[i] < entry.number("times"))) {
                uses[i]++;
                return entry;
            }
        }
        return Data.Fields.NONE;
    }

    private static Optional<Value> decision(Data.Fields entry, Value neutral) {
        return entry.has("answer")
                ? Optional.empty()
                : Optional.of(entry.find("value")
                        .map(value -> Decoder.decode(value, Value.class))
                        .orElse(neutral));
    }

    private static void write(Data.Fields entry, List<Value> registers) {
        entry.records("write", each -> each).stream()
                .filter(each -> each.number("register") < registers.size())
                .forEach(
                        each -> registers.set(each.number("register"), Decoder.decode(each.get("value"), Value.class)));
    }

    private static Data.Fields call(String name, String role) {
        return Data.field("call", name).with("role", role);
    }

    private static Data encode(Value value) {
        return Encoder.CANONICAL.encode(value, Value.class);
    }
}
