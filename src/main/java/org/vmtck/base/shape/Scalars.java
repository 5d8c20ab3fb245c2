package org.vmtck.base.shape;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Origins;
import org.vmtck.base.data.Origins.Origin;
import org.vmtck.base.data.YamlText;
import org.vmtck.base.text.Suggestion;

/** The part of {@link Reading} for shapes that hold no other. */
final class Scalars {
    private static final String INT = "int";

    private Scalars() {}

    /** Whether data is of this shape's kind, be it well formed or not. */
    static boolean suits(Shape shape, Data given, Reading reading) {
        if (shape instanceof Shape.Nothing nothing) {
            return given instanceof Data.Null
                    || (given instanceof Data.Text text
                            && text.value().equals(nothing.word())
                            && reading.origin(given).style() == Origins.Style.PLAIN);
        }
        if (shape instanceof Shape.Int64) {
            return given instanceof Data.Int
                    || given instanceof Data.Int64
                    || (given instanceof Data.Fields fields && fields.has(INT));
        }
        if (shape instanceof Shape.Flag || shape instanceof Shape.Whole) {
            return shape instanceof Shape.Flag ? given instanceof Data.Bool : given instanceof Data.Int;
        }
        return given instanceof Data.Text && (shape instanceof Shape.Text || shape instanceof Shape.Word);
    }

    static Data read(Shape shape, Data given, Reading reading) {
        if (shape instanceof Shape.Int64) {
            return int64(given, reading);
        }
        if (shape instanceof Shape.Unsigned64) {
            return unsigned64(given, reading);
        }
        if (shape instanceof Shape.Nothing) {
            return suits(shape, given, reading) ? Data.NULL : reading.refuse(given, "null");
        }
        if (shape instanceof Shape.Flag) {
            return given instanceof Data.Bool ? given : reading.refuse(given, "true or false");
        }
        if (shape instanceof Shape.Whole whole) {
            return given instanceof Data.Int number && number.value() >= whole.min() && number.value() <= whole.max()
                    ? given
                    : reading.refuse(given, "a whole number from " + whole.min() + " to " + whole.max());
        }
        if (shape instanceof Shape.Spelled spelled) {
            return number(given, reading)
                    .flatMap(text -> spelled.spelling().canonical(text, reading.mode()))
                    .<Data>map(Data.Text::new)
                    .orElseGet(() -> reading.refuse(given, spelled.example()));
        }
        Optional<String> text = text(given, reading);
        if (text.isEmpty()) {
            return reading.refuse(given, "text");
        }
        if (shape instanceof Shape.Word word && !word.words().contains(text.get())) {
            reading.mistake(reading.origin(given).line(), Suggestion.unknown(word.what(), text.get(), word.words()));
            return Data.NULL;
        }
        return given instanceof Data.Text ? given : new Data.Text(text.get());
    }

    private static Data unsigned64(Data given, Reading reading) {
        boolean fits = given instanceof Data.Decimal large
                ? large.text().matches("[1-9]\\d{18,19}") && new BigInteger(large.text()).bitLength() == Long.SIZE
                : given instanceof Data.Int small && small.value() >= 0;
        return fits ? given : reading.refuse(given, "a whole number from 0 to " + Long.toUnsignedString(-1));
    }

    private static Data int64(Data given, Reading reading) {
        if (given instanceof Data.Int64) {
            return given;
        }
        Data number = given;
        if (given instanceof Data.Fields tagged && tagged.has(INT)) {
            number = tagged.get(INT);
            if (reading.mode() != Reading.Mode.WIRE) {
                reading.checkKeys(tagged, List.of(INT), "key");
            }
            if (reading.mode() == Reading.Mode.EXPECTATION && Matchers.isMatcher(number)) {
                return Data.field(INT, reading.read(Shape.TEXT, number));
            }
        }
        try {
            return new Data.Int64(
                    number instanceof Data.Int plain
                            ? plain.value()
                            : Long.parseLong(text(number, reading).orElse("")));
        } catch (NumberFormatException e) {
            return reading.refuse(given, "a whole number that fits 64 bits");
        }
    }

    private static Optional<String> number(Data given, Reading reading) {
        return text(given, reading)
                .or(() -> given instanceof Data.Int || given instanceof Data.Decimal
                        ? Optional.of(YamlText.flow(given, Integer.MAX_VALUE))
                        : Optional.empty());
    }

    private static Optional<String> text(Data given, Reading reading) {
        if (given instanceof Data.Text text) {
            return Optional.of(text.value());
        }
        Origin origin = reading.origin(given);
        return origin.spelling().isEmpty() ? Optional.empty() : Optional.of(origin.spelling());
    }
}
