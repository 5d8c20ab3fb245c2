package org.vmtck.machines.rvm.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** Writes a part of an envelope. */
final class BinaryOut {
    private final Envelope format;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    private BinaryOut(Envelope format) {
        this.format = format;
    }

    static byte[] of(Envelope format, Consumer<BinaryOut> writing) {
        BinaryOut out = new BinaryOut(format);
        writing.accept(out);
        return out.bytes.toByteArray();
    }

    BinaryOut raw(byte[] more) {
        bytes.writeBytes(more);
        return this;
    }

    /** Little-endian. */
    BinaryOut fixed(long value, int width) {
        return raw(Arrays.copyOf(
                ByteBuffer.allocate(Long.BYTES)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putLong(value)
                        .array(),
                width));
    }

    BinaryOut u8(int value) {
        return fixed(value, 1);
    }

    BinaryOut flag(boolean value) {
        return u8(value ? 1 : 0);
    }

    /** An unsigned varint. */
    BinaryOut number(long value) {
        format.writeNumber(value, this);
        return this;
    }

    /** Zigzagged, so that a small negative number is short. */
    void signed(long value) {
        number((value << 1) ^ (value >> (Long.SIZE - 1)));
    }

    @SuppressWarnings("EnumOrdinal") // the constants stand in the order of their tags
    BinaryOut tag(Enum<?> constant) {
        return number(constant.ordinal());
    }

    BinaryOut text(String text) {
        byte[] encoded = text.getBytes(UTF_8);
        return number(encoded.length).raw(encoded);
    }

    BinaryOut option(OptionalInt value, IntConsumer member) {
        flag(value.isPresent());
        value.ifPresent(member);
        return this;
    }

    <T> BinaryOut list(List<T> members, Consumer<T> member) {
        number(members.size());
        members.forEach(member);
        return this;
    }
}
