package org.vmtck.machines.rholang.protocol;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.vmtck.base.data.Data;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.syntax.Bytecode;

/** From the canonical data of a command to the machine's own types. */
public final class Decoder {
    private Decoder() {}

    public static ProcessImage process(Data.Fields data) {
        return new ProcessImage(
                data.text("ref", Commands.DEFAULT_REF),
                Bytecode.fromHex(data.text("code")),
                values(data.items("strings")),
                values(data.items("constants")),
                values(data.items("locals")),
                data.texts("parameters"),
                data.find("state").map(Decoder::state).orElse(ProcessState.READY));
    }

    public static ProcessState state(Data data) {
        if (data instanceof Data.Fields finished) {
            return new ProcessState.Finished(value(finished.get("value")));
        }
        return switch (((Data.Text) data).value()) {
            case "ready" -> ProcessState.READY;
            case "wait" -> ProcessState.WAIT;
            default -> new ProcessState.Failed("put in this state by the host");
        };
    }

    public static Value value(Data data) {
        if (data instanceof Data.Int64 number) {
            return new Value.Int(number.value());
        }
        if (data instanceof Data.Bool bool) {
            return new Value.Bool(bool.value());
        }
        if (data instanceof Data.Text text) {
            return new Value.Str(text.value());
        }
        if (data instanceof Data.Items list) {
            return new Value.List(values(list.items()));
        }
        return data instanceof Data.Fields tagged
                ? tagged(tagged.map().keySet().iterator().next(), tagged)
                : Value.NIL;
    }

    private static Value tagged(String tag, Data.Fields data) {
        return switch (tag) {
            case "name" -> new Value.Name(data.text(tag));
            case "tuple" -> new Value.Tuple(values(data.items(tag)));
            case "map" ->
                new Value.Map(data.items(tag).stream().map(Decoder::pair).toList());
            case "par" -> new Value.Par(data.records(tag, Decoder::process));
            case "float" -> new Value.Float(Double.parseDouble(data.text(tag)));
            case "bigint" -> new Value.BigInt(new BigInteger(data.text(tag)));
            case "bigrat" -> Numbers.bigRat(data.text(tag));
            case "fixed" -> fixed(new BigDecimal(data.text(tag)));
            default -> throw new IllegalArgumentException("no value has the tag " + tag);
        };
    }

    private static Value fixed(BigDecimal number) {
        return new Value.FixedPoint(number.unscaledValue(), number.scale());
    }

    private static Value.Pair pair(Data data) {
        List<Data> both = ((Data.Items) data).items();
        return new Value.Pair(value(both.get(0)), value(both.get(1)));
    }

    private static List<Value> values(List<Data> items) {
        List<Value> values = new ArrayList<>(items.size());
        for (Data item : items) {
            values.add(value(item));
        }
        return values;
    }
}
