package org.vmtck.machines.rvm.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.vmtck.machines.rvm.api.Value;

/** Values in the binary form. */
final class BinaryValues {
    private static final int MOST_DIGITS = 40_000;
    static final int MOST_LEVELS = 200;

    private enum Tag {
        NULL,
        BOOL,
        NUMBER_AS_TEXT,
        STRING,
        ARRAY,
        SET,
        OBJECT,
        UNDEFINED,
        I64,
        U64,
        DOUBLE
    }

    private BinaryValues() {}

    static void write(Value value, BinaryOut out) {
        if (value instanceof Value.Bool bool) {
            out.tag(Tag.BOOL).flag(bool.value());
        } else if (value instanceof Value.Num number) {
            writeNumber(number, out);
        } else if (value instanceof Value.Str str) {
            out.tag(Tag.STRING).text(str.value());
        } else if (value instanceof Value.Array array) {
            out.tag(Tag.ARRAY).list(array.items(), item -> write(item, out));
        } else if (value instanceof Value.Set set) {
            out.tag(Tag.SET).list(set.members(), member -> write(member, out));
        } else if (value instanceof Value.Obj object) {
            out.tag(Tag.OBJECT)
                    .list(
                            object.pairs(),
                            pair -> List.of(pair.key(), pair.value()).forEach(part -> write(part, out)));
        } else {
            out.tag(value instanceof Value.Null ? Tag.NULL : Tag.UNDEFINED);
        }
    }

    static Value read(BinaryIn in) {
        return read(in, 0);
    }

    /** A whole double stays a double, since an integer in its place could change a result (BINARY.2). */
    private static void writeNumber(Value.Num number, BinaryOut out) {
        if (number instanceof Value.Int whole) {
            writeInteger(whole.value(), out);
        } else if (Double.isFinite(number.toDouble())) {
            out.tag(Tag.DOUBLE).fixed(Double.doubleToLongBits(number.toDouble()), Long.BYTES);
        } else {
            out.tag(Tag.NUMBER_AS_TEXT).text(Double.toString(number.toDouble()).replace("Infinity", "inf"));
        }
    }

    private static void writeInteger(BigInteger number, BinaryOut out) {
        long low = number.longValue();
        if (number.bitLength() < Long.SIZE) {
            out.tag(Tag.I64).signed(low);
        } else if (number.shiftRight(Long.SIZE).signum() == 0) {
            out.tag(Tag.U64).number(low);
        } else {
            int exponent = number.abs().toString().length() - 1;
            out.tag(Tag.NUMBER_AS_TEXT).text(new BigDecimal(number, exponent).toPlainString() + "e" + exponent);
        }
    }

    private static Value read(BinaryIn in, int depth) {
        int deeper = BinaryIn.within(depth, MOST_LEVELS) + 1;
        return switch (in.tag(List.of(Tag.values()))) {
            case NULL -> Value.NULL;
            case BOOL -> new Value.Bool(in.flag());
            case NUMBER_AS_TEXT -> parse(in.text());
            case STRING -> new Value.Str(in.text());
            case ARRAY -> new Value.Array(in.list(each -> read(each, deeper)));
            case SET -> new Value.Set(in.list(each -> read(each, deeper)));
            case OBJECT -> new Value.Obj(in.list(each -> new Value.Pair(read(each, deeper), read(each, deeper))));
            case UNDEFINED -> Value.UNDEFINED;
            case I64 -> new Value.Int(in.signed());
            case U64 -> new Value.Int(new BigInteger(Long.toUnsignedString(in.number())));
            case DOUBLE -> new Value.Real(Double.longBitsToDouble(in.fixed(Long.BYTES)));
        };
    }

    // A short text can stand for a huge number, so only an exponent that its digits fill gives an integer.
    private static Value parse(String text) {
        try {
            BinaryIn.within(text.length(), MOST_DIGITS);
            if (text.matches("-?inf|NaN")) {
                return new Value.Real(Double.parseDouble(text.replace("inf", "Infinity")));
            }
            BigDecimal number = new BigDecimal(text);
            boolean isWhole = number.scale() <= 0 && number.scale() >= -Double.MAX_EXPONENT;
            return isWhole ? new Value.Int(number.toBigInteger()) : new Value.Real(Double.parseDouble(text));
        } catch (NumberFormatException e) {
            throw BinaryIn.invalid("a number is misspelt");
        }
    }
}
