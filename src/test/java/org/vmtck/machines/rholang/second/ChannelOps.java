package org.vmtck.machines.rholang.second;

import java.util.Optional;
import java.util.OptionalInt;
import org.vmtck.machines.rholang.api.Value;

/** NAME_CREATE, TELL, ASK and PEEK. */
final class ChannelOps extends Part {
    private final Frame frame;
    private final Channels channels;

    ChannelOps(Frame frame, Channels channels) {
        super(frame.switches);
        this.frame = frame;
        this.channels = channels;
    }

    void nameCreate() {
        int kind = has(Bug.NAME_CREATE_TAKES_THE_KIND_FOR_SIGNED) ? (short) frame.operand : frame.operand;
        String name = "@" + kind + ":" + nextId();
        while (has(Liberty.NAME_CREATE_PASSES_OVER_NAMES_IN_USE) && isInUse(name)) {
            name = "@" + kind + ":" + nextId();
        }
        if (has(Bug.NAME_CREATE_EMPTIES_THE_CHANNEL_OF_ITS_NAME)) {
            channels.remove(name);
        }
        if (has(Liberty.NAME_CREATE_OPENS_AN_EMPTY_CHANNEL) && !isInUse(name)) {
            channels.open(name);
        }
        frame.push(new Value.Name(name));
    }

    private boolean isInUse(String name) {
        return channels.exists(name) || channels.isTaken(name);
    }

    private String nextId() {
        LiveProcess.Counter counter = has(Liberty.NAME_IDS_COUNT_FOR_EACH_KIND)
                ? frame.process.namesByKind.computeIfAbsent(frame.operand, unused -> new LiveProcess.Counter())
                : frame.process.names;
        long count = ++counter.count;
        if (has(Bug.NAME_ID_IS_THE_INDEX_OF_THE_INSTRUCTION)) {
            count = frame.process.pc;
        } else if (has(Bug.NAME_IDS_WRAP_AT_256)) {
            count %= 256;
        } else if (has(Bug.NAME_IDS_WRAP_AT_65536)) {
            count %= 65_536;
        } else if (has(Liberty.NAME_IDS_COUNT_FROM_ZERO)) {
            count--;
        } else if (has(Liberty.NAME_IDS_COUNT_IN_STEPS)) {
            count *= 7;
        }
        String id = Long.toString(count, has(Liberty.NAME_IDS_ARE_IN_HEX) ? 16 : 10);
        return has(Liberty.NAME_IDS_ARE_SALTED_BY_PROCESS) ? "p" + frame.process.salt + "-" + id : id;
    }

    void tell() {
        Value upper = frame.pop();
        Value deeper = frame.pop();
        boolean swaps = upper instanceof Value.Name
                && deeper instanceof Value.Name
                && has(Bug.TELL_TAKES_THE_UPPER_OF_TWO_NAMES_FOR_THE_CHANNEL);
        String name = nameOf(swaps ? upper : deeper, has(Bug.TELL_ACCEPTS_A_STR));
        Value value = swaps ? deeper : upper;
        channels.tell(kind(), name, value);
        if (!has(Bug.TELL_PUSHES_NOTHING)) {
            frame.push(new Value.Bool(true));
        }
    }

    void ask() {
        String name = nameOf(frame.pop(), has(Bug.ASK_ACCEPTS_A_STR));
        Optional<Value> head = channels.ask(kind(), name);
        if (has(Bug.ASK_ANSWERS_NIL_FOR_A_FALSY_VALUE)) {
            head = head.filter(LogicOps::isTruthy);
        }
        if (head.isPresent() || !has(Bug.ASK_OF_AN_EMPTY_CHANNEL_PUSHES_NOTHING)) {
            frame.push(head.orElse(Value.NIL));
        }
    }

    void peek() {
        Value channel = frame.pop();
        String name = nameOf(channel, has(Bug.PEEK_ACCEPTS_A_STR));
        Optional<Value> head = channels.peek(kind(), name);
        Value otherwise = has(Bug.PEEK_OF_AN_EMPTY_CHANNEL_PUSHES_FALSE) ? new Value.Bool(false) : Value.NIL;
        frame.push(new Slot(head.orElse(otherwise), Slot.Origin.CHANNEL, value -> channels.replaceHead(name, value)));
    }

    private OptionalInt kind() {
        if (has(Bug.OPCODES_IGNORE_THE_KIND)) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(has(Bug.OPCODES_TAKE_THE_KIND_FOR_SIGNED) ? (short) frame.operand : frame.operand);
    }

    private String nameOf(Value value, boolean acceptsStr) {
        if (value instanceof Value.Name name) {
            return name.value();
        }
        if (acceptsStr && value instanceof Value.Str str) {
            return str.value();
        }
        throw frame.mismatch();
    }
}
