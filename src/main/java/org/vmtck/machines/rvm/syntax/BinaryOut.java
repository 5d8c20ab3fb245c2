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

/** Writes bincode in its standard configuration. */
final class BinaryOut {
    static final int TWO_BYTES = 251;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    private BinaryOut() {}

    static byte[] of(Consumer<BinaryOut> writing) {
        BinaryOut out = new BinaryOut();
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
        if (Long.compareUnsigned(value, TWO_BYTES) < 0) {
            return fixed(value, 1);
        }
        int doublings = value >>> Short.SIZE == 0 ? 0 : value >>> Integer.SIZE == 0 ? 1 : 2;
        return u8(TWO_BYTES + doublings).fixed(value, Short.BYTES << doublings);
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
