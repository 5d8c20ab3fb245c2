package org.vmtck.machines.rholang.protocol;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Numerals;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rholang.api.Entry;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.ProcessEvent;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.syntax.Bytecode;
import org.vmtck.spec.Protocol;

/** From the machine's own types to canonical data. */
public final class Encoder {
    /** What one reply may hold, in the units of {@link Value#estimatedBytes()}; more would not fit a line of the protocol. */
    static final long MAX_SIZE = 64L << 20;

    private static final int MAX_DEPTH = 220;

    private final Function<ProcessImage, Data> processes;
    private final BiFunction<Value, Data, Data> respelling;
    private long size;

    private Encoder(Function<ProcessImage, Data> processes, BiFunction<Value, Data, Data> respelling) {
        this.processes = processes;
        this.respelling = respelling;
    }

    /** For one reply. It throws a {@link Fault} once it has been given too much. */
    public static Encoder ofReply() {
        return ofReply((value, spelled) -> spelled);
    }

    /** Each value, and each within it, is handed to {@code respelling} with its usual spelling. */
    public static Encoder ofReply(BiFunction<Value, Data, Data> respelling) {
        return new Encoder(
                process -> Data.field("ref", process.ref())
                        .with("state", ofReply(respelling).state(process.state())),
                respelling);
    }

    /** For one command. */
    public static Encoder ofCommand() {
        return new Encoder(process -> ofCommand().process(process), (value, spelled) -> spelled);
    }

    public static String faultClass(FaultClass faultClass) {
        return Words.camel(faultClass);
    }

    /** Leaves out whatever has its default. */
    public Data.Fields process(ProcessImage process) {
        Map<String, Data> fields = new LinkedHashMap<>();
        fields.put("ref", new Data.Text(process.ref()));
        fields.put("code", new Data.Text(Bytecode.toHex(process.code())));
        fields.put("strings", values(process.strings()));
        fields.put("constants", values(process.constants()));
        fields.put("locals", values(process.locals()));
        fields.put("parameters", Data.texts(process.parameters()));
        fields.put("state", state(process.state()));
        fields.values().removeIf(Data.items()::equals);
        fields.remove("ref", new Data.Text(Commands.DEFAULT_REF));
        fields.remove("state", state(ProcessState.READY));
        return new Data.Fields(fields);
    }

    public Data state(ProcessState state) {
        if (state instanceof ProcessState.Finished finished) {
            return Data.field("value", value(finished.value()));
        }
        return new Data.Text(
                state instanceof ProcessState.Ready ? "ready" : state instanceof ProcessState.Wait ? "wait" : "error");
    }

    Data entry(Entry entry) {
        if (entry instanceof Entry.Channel channel) {
            return Data.field("channel", values(channel.queue()));
        }
        return entry instanceof Entry.Process process
                ? Data.field("process", state(process.state()))
                : Data.field("value", value(((Entry.Stored) entry).value()));
    }

    static Data event(ProcessEvent event) {
        return Data.field(event instanceof ProcessEvent.Finished ? "value" : "error", event.ref());
    }

    static Data.Fields fault(Fault fault) {
        return Protocol.fault(fault.faultClass(), fault);
    }

    public Data values(List<Value> values) {
        return Data.items(values, this::value);
    }

    // Values share structure, so a small heap can stand for a reply that would fill a large one.
    public Data value(Value value) {
        size += value.estimatedBytes();
        if (size > MAX_SIZE || value.depth() > MAX_DEPTH) {
            throw new Fault(
                    FaultClass.LIMIT_EXCEEDED,
                    "passed the reply size limit of " + (MAX_SIZE >> 20) + " MiB or " + MAX_DEPTH + " levels");
        }
        return measured(value);
    }

    private Data measured(Value value) {
        return respelling.apply(value, spelled(value));
    }

    private Data spelled(Value value) {
        if (value instanceof Value.Int number) {
            return new Data.Int64(number.value());
        }
        if (value instanceof Value.Bool bool) {
            return new Data.Bool(bool.value());
        }
        if (value instanceof Value.Str str) {
            return new Data.Text(requireNonNull(str.value()));
        }
        if (value instanceof Value.Name name) {
            return Data.field("name", name.value());
        }
        if (value instanceof Value.List list) {
            return Data.items(list.items(), this::measured);
        }
        if (value instanceof Value.Tuple tuple) {
            return Data.field("tuple", Data.items(tuple.items(), this::measured));
        }
        if (value instanceof Value.Map map) {
            return Data.field(
                    "map", Data.items(map.pairs(), pair -> Data.items(measured(pair.key()), measured(pair.value()))));
        }
        return value instanceof Value.Par par
                ? Data.field("par", Data.items(par.processes(), processes))
                : number(value);
    }

    private static Data number(Value value) {
        if (value instanceof Value.Float number) {
            return Data.field("float", Numerals.spell(number.value()));
        }
        if (value instanceof Value.BigInt number) {
            return Data.field("bigint", number.value().toString());
        }
        if (value instanceof Value.BigRat number) {
            return Data.field("bigrat", Numbers.spell(number));
        }
        return value instanceof Value.FixedPoint number
                ? Data.field("fixed", new BigDecimal(number.unscaled(), number.scale()).toPlainString())
                : Data.NULL;
    }
}
