package org.vmtck.machines.rvm.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.vmtck.machines.rvm.vm.Fault;
import org.vmtck.machines.rvm.vm.FaultClass;

/** Reads a part of an envelope. Whatever the input says, it takes no more time or memory than its length allows. */
final class BinaryIn {
    static final int MOST_MEMBERS = 1_000_000;

    private final Envelope format;
    private final ByteBuffer bytes;
    private int members;

    BinaryIn(byte[] bytes, Envelope format) {
        this.format = format;
        this.bytes = ByteBuffer.wrap(bytes);
    }

    static Fault invalid(String why) {
        return new Fault(FaultClass.INVALID_ENVELOPE, "this is no program: " + why);
    }

    byte[] raw(long length) {
        if (Long.compareUnsigned(length, bytes.remaining()) > 0) {
            throw invalid("it is cut short");
        }
        byte[] read = new byte[(int) length];
        bytes.get(read);
        return read;
    }

    /** Bytes behind a length of four bytes. */
    byte[] sized() {
        return raw(fixed(Integer.BYTES));
    }

    long fixed(int width) {
        return ByteBuffer.wrap(Arrays.copyOf(raw(width), Long.BYTES))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getLong();
    }

    int u8() {
        return (int) fixed(1);
    }

    boolean flag() {
        return within(u8(), 1) == 1;
    }

    /** An unsigned varint. */
    long number() {
        return format.readNumber(this);
    }

    long signed() {
        long zigzagged = number();
        return (zigzagged >>> 1) ^ -(zigzagged & 1);
    }

    int u16() {
        return within(number(), 0xFFFF);
    }

    /** A pc too large for an int lies past the end of any program, as the largest int does. */
    int u32() {
        long value = number();
        within(value >>> Integer.SIZE, 0);
        return (int) Math.min(value, Integer.MAX_VALUE);
    }

    boolean isAtItsEnd() {
        return !bytes.hasRemaining();
    }

    <T> T tag(List<T> constants) {
        return constants.get(within(number(), constants.size() - 1));
    }

    String text() {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(raw(number()))).toString();
        } catch (java.nio.charset.CharacterCodingException e) {
            throw invalid("a string is not UTF-8");
        }
    }

    OptionalInt option(IntSupplier member) {
        return flag() ? OptionalInt.of(member.getAsInt()) : OptionalInt.empty();
    }

    <T> List<T> list(Function<BinaryIn, T> member) {
        int count = within(number(), MOST_MEMBERS - members);
        members += count;
        return Stream.generate(() -> member.apply(this)).limit(count).toList();
    }

    static int within(long value, int most) {
        if (Long.compareUnsigned(value, most) > 0) {
            throw invalid("a tag or a number is out of range");
        }
        return (int) value;
    }
}
