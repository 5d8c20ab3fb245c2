package org.vmtck.machines.rholang.protocol;

import static java.util.Objects.requireNonNull;
import static org.vmtck.base.shape.Codec.bare;
import static org.vmtck.base.shape.Codec.tagged;

import java.util.List;
import java.util.Optional;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Codec;
import org.vmtck.base.shape.Key;
import org.vmtck.base.shape.Shape;
import org.vmtck.machines.rholang.api.Instruction;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.syntax.Bytecode;

/** How values, and the states and processes that hold them, stand on the wire. */
public final class Values {
    /** A Par is sent with whole processes, and answered with refs and states. */
    public static final Codec<Value> SENT = Codec.named("sentValue", () -> Values.SENT_VALUE);

    static final Codec<ProcessState> SENT_STATE = state("sentState", SENT);

    static final String DEFAULT_REF = "main";

    private static final Codec<List<Instruction>> CODE = Codec.text(Code.SHAPE).as(Bytecode::fromHex, Bytecode::toHex);

    private static final Codec<ProcessImage> IMAGE = Codec.mapping(
            ProcessImage.class,
            usually("ref", Codec.TEXT, DEFAULT_REF)
                    .about("The name of a process, which its events carry. The default is `main`."),
            Key.required("code", CODE).about("The process's [instructions](#code)."),
            usually("strings", SENT.list(), List.of()).about("The strings that PUSH_STR can push."),
            usually("constants", SENT.list(), List.of()).about("The values that PUSH_CONST can push."),
            usually("locals", SENT.list(), List.of()).about("The values that its locals start with."),
            usually("parameters", Codec.TEXT.list(), List.of())
                    .about("The names of the entries that must be solved before it may run."),
            usually("state", SENT_STATE, ProcessState.READY)
                    .about("`ready`, `wait`, `error` or `{value: VALUE}`. A new process is `ready` by default."));

    public static final Shape.Struct PROCESS = new Shape.Struct(((Shape.Struct) IMAGE.shape()).fields(), Code::finish);

    private static final Codec<Value> SENT_VALUE = value(SENT, IMAGE.shaped(PROCESS));

    private Values() {}

    public static ProcessImage process(Data.Fields data) {
        return IMAGE.read(data);
    }

    public static Data.Fields spell(ProcessImage process) {
        return (Data.Fields) IMAGE.write(process);
    }

    static Codec<Value> value(Codec<Value> member, Codec<ProcessImage> process) {
        Codec<Value.Nil> nil =
                new Codec<>(new Shape.Nothing("Nil"), unused -> Data.NULL, unused -> (Value.Nil) Value.NIL);
        Codec<Value.Pair> pair = member.pair(Value.Pair::new, Value.Pair::key, Value.Pair::value);
        return Codec.choice(
                "a value: a 64-bit Int, a Bool, text, null, a list, or a tagged value such as {name: '@3:x'} or {float: '1.5'}",
                List.of(
                        bare(Value.Nil.class, nil),
                        bare(Value.Bool.class, Codec.FLAG.as(Value.Bool::new, Value.Bool::value)),
                        bare(Value.Int.class, Codec.INT64.as(Value.Int::new, Value.Int::value)),
                        bare(Value.Str.class, Codec.TEXT.as(Value.Str::new, str -> requireNonNull(str.value()))),
                        bare(Value.List.class, member.list().as(Value.List::new, Value.List::items)),
                        tagged("name", Value.Name.class, Codec.TEXT.as(Value.Name::new, Value.Name::value)),
                        tagged("tuple", Value.Tuple.class, member.list().as(Value.Tuple::new, Value.Tuple::items)),
                        tagged("map", Value.Map.class, pair.list().as(Value.Map::new, Value.Map::pairs)),
                        tagged("par", Value.Par.class, process.list().as(Value.Par::new, Value.Par::processes)),
                        number("float", Value.Float.class, Numbers.FLOAT),
                        number("bigint", Value.BigInt.class, Numbers.BIGINT),
                        number("bigrat", Value.BigRat.class, Numbers.BIGRAT),
                        number("fixed", Value.FixedPoint.class, Numbers.FIXED)));
    }

    static Codec<ProcessState> state(String name, Codec<Value> value) {
        Codec<ProcessState> plain = Codec.word(
                "state",
                List.of(
                        ProcessState.READY,
                        ProcessState.WAIT,
                        new ProcessState.Failed("put in this state by the host")),
                state -> state instanceof ProcessState.Ready
                        ? "ready"
                        : state instanceof ProcessState.Wait ? "wait" : "error");
        Codec<ProcessState.Finished> finished = value.as(ProcessState.Finished::new, ProcessState.Finished::value);
        Codec<ProcessState> state = Codec.choice(
                "a state: ready, wait, error or {value: V}",
                List.of(tagged("value", ProcessState.Finished.class, finished), bare(ProcessState.class, plain)));
        return Codec.named(name, () -> state);
    }

    private static <V extends Value> Codec.Variant<Value> number(String tag, Class<V> type, Codec<V> codec) {
        return Codec.<Value, V>tagged(tag, type, codec).under(Features.NUMERICS);
    }

    /** Left out where it has its usual value. */
    private static <T> Key<T> usually(String name, Codec<T> codec, T usual) {
        Key<T> key = Key.optional(name, codec, usual);
        return new Key<>(
                key.field(),
                value -> value.equals(usual) ? Optional.empty() : key.writer().apply(value),
                key.reader());
    }
}
