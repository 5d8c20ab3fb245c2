package org.vmtck.machines.telltale.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Codec;
import org.vmtck.base.shape.Key;
import org.vmtck.base.shape.Shape;
import org.vmtck.machines.telltale.api.Edge;
import org.vmtck.machines.telltale.api.Fault;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.Value;
import org.vmtck.machines.telltale.syntax.Vocabulary;
import org.vmtck.machines.telltale.vm.CommandHandler;
import org.vmtck.machines.telltale.vm.LaterInstr;

/** The neutral handler, but for the calls that a case's script answers. It keeps a log of the calls. */
final class ScriptedHandler implements CommandHandler {
    static final Key<Value> VALUE = Key.required("value", Codecs.WHOLE.of(Value.class));
    static final Key<Instr.Register> REGISTER = Key.required("register", Codecs.WHOLE.of(Instr.Register.class));

    private static final Key<String> CALL = Key.answered("call", Codec.TEXT);
    private static final Key<Integer> SID = Key.answered("sid", Codec.COUNT);
    private static final Key<String> ROLE = Key.answered("role", Codec.TEXT);
    private static final Key<String> PARTNER = Key.answered("partner", Codec.TEXT);
    private static final Key<String> LABEL = Key.answered("label", Codec.TEXT);
    private static final Key<String> LAYER = Key.answered("layer", Codec.TEXT);
    private static final Key<Value> GIVEN = Key.answered("value", Codecs.WHOLE.of(Value.class));
    private static final Key<Integer> TIMES = Key.optional("times", Codec.COUNT, Integer.MAX_VALUE);
    private static final Key<String> ANSWER =
            Key.optional("answer", word("answer", "drop", "defer", "block", "fail"), "");
    private static final Key<List<Data.Fields>> WRITE =
            Key.optional("write", fields(REGISTER, VALUE).list(), List.of());
    private static final Key<Optional<String>> PREDICATE = Key.optional("predicate_ref", Codec.TEXT);
    private static final Key<Optional<String>> WITNESS = Key.optional("witness_ref", Codec.TEXT);

    private final List<Data.Fields> script;
    private final int[] uses;
    private final List<Data.Fields> calls = new ArrayList<>();

    ScriptedHandler(List<Data.Fields> script) {
        this.script = script;
        this.uses = new int[script.size()];
    }

    /** One of a script. */
    static Codec<Data.Fields> entry(Vocabulary vocabulary) {
        return fields(
                Key.required("call", kinds(vocabulary)),
                ROLE,
                LABEL,
                LAYER,
                TIMES,
                ANSWER,
                GIVEN,
                WRITE,
                PREDICATE,
                WITNESS);
    }

    /** One of {@code calls}. */
    static Codec<Data.Fields> logged(Vocabulary vocabulary) {
        return fields(Key.answered("call", kinds(vocabulary)), SID, ROLE, PARTNER, LABEL, LAYER, GIVEN);
    }

    /** Those since it was last asked. */
    List<Data.Fields> takeCalls() {
        List<Data.Fields> taken = List.copyOf(calls);
        calls.clear();
        return taken;
    }

    @Override
    public Optional<Value> sendDecision(Edge edge, String label, Value payload) {
        Data.Fields entry = answer(
                "send",
                edge.sender(),
                SID.of(edge.sid()),
                PARTNER.of(edge.receiver()),
                LABEL.of(label),
                GIVEN.of(payload));
        return decision(entry, payload);
    }

    @Override
    public void handleRecv(String role, String partner, String label, List<Value> registers, Value payload) {
        write(answer("recv", role, PARTNER.of(partner), LABEL.of(label), GIVEN.of(payload)), registers);
    }

    @Override
    public void step(String role, List<Value> registers) {
        write(answer("step", role), registers);
    }

    @Override
    public Optional<Value> handleAcquire(int sid, String role, String layer) {
        return decision(answer("acquire", role, SID.of(sid), LAYER.of(layer)), Value.UNIT);
    }

    @Override
    public void handleRelease(int sid, String role, String layer, Value evidence) {
        answer("release", role, SID.of(sid), LAYER.of(layer), GIVEN.of(evidence));
    }

    @Override
    public Optional<Value> handleCommand(int sid, String role, LaterInstr.DeclareCommand command) {
        String label = command.interfaceName() + "." + command.operationName();
        Optional<Value> answer = decision(answer("command", role, SID.of(sid), LABEL.of(label)), new Value.Bool(true));
        if (!answer.stream().allMatch(it -> it instanceof Value.Bool || it instanceof Value.Str)) {
            throw new Fault("a command answers a Bool or a Str");
        }
        return answer;
    }

    @Override
    public Optional<Hint> outputConditionHint(int sid, String role) {
        Data.Fields entry = entryFor(CALL.of("hint").withAll(ROLE.of(role)));
        return PREDICATE.in(entry).map(predicate -> new Hint(predicate, WITNESS.in(entry)));
    }

    private Data.Fields answer(String name, String role, Data.Fields... more) {
        Data.Fields call = Stream.of(more).reduce(CALL.of(name).withAll(ROLE.of(role)), Data.Fields::withAll);
        calls.add(call);
        Data.Fields entry = entryFor(call);
        if (ANSWER.in(entry).equals("fail")) {
            throw new Fault("the handler failed, as its script says");
        }
        return entry;
    }

    private Data.Fields entryFor(Data.Fields call) {
        for (int i = 0; i < script.size(); i++) {
            Data.Fields entry = script.get(i);
            boolean fits = Stream.of(CALL, ROLE, LABEL, LAYER)
                    .map(Key::name)
                    .allMatch(key -> !entry.has(key) || entry.find(key).equals(call.find(key)));
            if (fits && uses[i] < TIMES.in(entry)) {
                uses[i]++;
                return entry;
            }
        }
        return Data.Fields.NONE;
    }

    private static Optional<Value> decision(Data.Fields entry, Value neutral) {
        return ANSWER.in(entry).isEmpty()
                ? Optional.of(entry.has(GIVEN.name()) ? GIVEN.in(entry) : neutral)
                : Optional.empty();
    }

    private static void write(Data.Fields entry, List<Value> registers) {
        WRITE.in(entry).stream()
                .filter(each -> REGISTER.in(each).value() < registers.size())
                .forEach(each -> registers.set(REGISTER.in(each).value(), VALUE.in(each)));
    }

    private static Codec<String> kinds(Vocabulary vocabulary) {
        return word(
                "call",
                Stream.of("send", "recv", "step", "acquire", "release", "hint", "command")
                        .filter(kind -> vocabulary.hasCommands() || !kind.equals("command"))
                        .toArray(String[]::new));
    }

    private static Codec<String> word(String what, String... words) {
        return Codec.text(new Shape.Word(what, List.of(words)));
    }

    private static Codec<Data.Fields> fields(Key<?>... keys) {
        return new Codec<>(Key.struct(keys), fields -> fields, Data.Fields.class::cast);
    }
}
