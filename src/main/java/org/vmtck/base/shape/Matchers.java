package org.vmtck.base.shape;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;

/** Expectations: data in which a matcher may stand for any part. */
public final class Matchers {
    public static final String ANY_ORDER = "any_order";
    public static final String ONE_OF = "one_of";
    public static final String NONE_OF = "none_of";
    public static final String MATCHES = "matches";

    public static final String SAME_AS = "same_as";
    static final List<String> NAMES = List.of(ANY_ORDER, ONE_OF, NONE_OF, MATCHES, SAME_AS);

    /** Met by a list or a mapping with no members. As a plain mapping, {@code {}} would ask for nothing. */
    public static final Data EMPTY = Data.field(ANY_ORDER, Data.items());

    private Matchers() {}

    public static boolean isMatcher(Data data) {
        return data instanceof Data.Fields fields
                && fields.map().size() == 1
                && NAMES.contains(fields.map().keySet().iterator().next());
    }

    /** Whether it stands for what an earlier step answered, which only the judge of a whole case can tell. */
    public static boolean isSameAs(Data expected) {
        return expected instanceof Data.Fields fields
                && fields.has(SAME_AS)
                && fields.map().size() == 1;
    }

    /** Whether an expectation holds a {@code same_as}. It is asked of most replies, and so makes no stream. */
    public static boolean namesAStep(Data expected) {
        Collection<Data> parts = expected instanceof Data.Fields fields
                ? fields.map().values()
                : expected instanceof Data.Items list ? list.items() : List.of();
        for (Data part : parts) {
            if (namesAStep(part)) {
                return true;
            }
        }
        return isSameAs(expected);
    }

    /** What each {@code same_as} in an expectation gives for its step. */
    public static Stream<Data> stepsNamed(Data expected) {
        if (expected instanceof Data.Fields fields) {
            return isSameAs(fields)
                    ? Stream.of(fields.get(SAME_AS))
                    : fields.map().values().stream().flatMap(Matchers::stepsNamed);
        }
        return expected instanceof Data.Items list
                ? list.items().stream().flatMap(Matchers::stepsNamed)
                : Stream.empty();
    }

    static Data read(Shape shape, Data.Fields matcher, Reading reading) {
        if (matcher.has(SAME_AS)) {
            return Data.field(SAME_AS, Scalars.read(Shape.COUNT, matcher.get(SAME_AS), reading));
        }
        if (namesAStep(matcher)) {
            return reading.refuse(matcher, "same_as on its own, and not inside another matcher");
        }
        if (matcher.has(ONE_OF)) {
            return options(ONE_OF, shape, matcher, reading);
        }
        if (matcher.has(NONE_OF)) {
            // Among the words for a fault are some that any reply meets.
            return shape instanceof Shape.Word
                    ? reading.refuse(matcher, "one_of with the words that are allowed")
                    : options(NONE_OF, shape, matcher, reading);
        }
        if (matcher.equals(EMPTY) && shape instanceof Shape.MapOf) {
            return EMPTY;
        }
        if (matcher.has(ANY_ORDER)) {
            return itemOf(shape)
                    .<Data>map(item -> Data.field(ANY_ORDER, reading.items(item, matcher.get(ANY_ORDER))))
                    .orElseGet(
                            () -> reading.refuse(matcher, "something other than any_order, since no list stands here"));
        }
        Data pattern = Scalars.read(Shape.TEXT, matcher.get(MATCHES), reading);
        if (pattern instanceof Data.Text text) {
            SafePattern.problem(text.value())
                    .ifPresent(
                            problem -> reading.mistake(reading.origin(matcher).line(), problem));
        }
        return Data.field(MATCHES, pattern);
    }

    private static Data options(String name, Shape shape, Data.Fields matcher, Reading reading) {
        return matcher.get(name) instanceof Data.Items options
                        && !options.items().isEmpty()
                ? Data.field(name, reading.items(shape, options))
                : reading.refuse(matcher, name + " with a list of one or more options");
    }

    private static Optional<Shape> itemOf(Shape shape) {
        if (shape instanceof Shape.Converted converted) {
            return itemOf(converted.shape());
        }
        if (shape instanceof Shape.Choice choice) {
            return choice.bare().stream().flatMap(bare -> itemOf(bare).stream()).findFirst();
        }
        if (shape instanceof Shape.PairOf pair) {
            return Optional.of(pair.item());
        }
        if (shape instanceof Shape.BagOf bag) {
            return Optional.of(bag.item());
        }
        return shape instanceof Shape.ListOf list
                ? Optional.of(list.item())
                : Optional.of(shape).filter(Shape.Any.class::isInstance);
    }

    /** Whether canonical data meets an expectation. */
    public static boolean meets(Data actual, Data expected) {
        if (expected instanceof Data.Items wanted) {
            return actual instanceof Data.Items list
                    && list.items().size() == wanted.items().size()
                    && inOrder(list.items(), wanted.items());
        }
        if (!(expected instanceof Data.Fields wanted)) {
            return expected.equals(actual);
        }
        if (isMatcher(wanted)) {
            return meetsMatcher(actual, wanted);
        }
        Data spelled = actual instanceof Data.Int64 number ? Data.field("int", Long.toString(number.value())) : actual;
        return spelled instanceof Data.Fields fields && holdsAll(fields, wanted);
    }

    private static boolean holdsAll(Data.Fields actual, Data.Fields expected) {
        for (Map.Entry<String, Data> field : expected.map().entrySet()) {
            Data given = actual.map().get(field.getKey());
            if (given == null ? !isSameAs(field.getValue()) : !meets(given, field.getValue())) {
                return false;
            }
        }
        return true;
    }

    private static boolean meetsMatcher(Data actual, Data.Fields matcher) {
        if (matcher.has(ONE_OF)) {
            return matcher.items(ONE_OF).stream().anyMatch(option -> meets(actual, option));
        }
        if (matcher.has(NONE_OF)) {
            return matcher.items(NONE_OF).stream().noneMatch(option -> meets(actual, option));
        }
        if (matcher.has(ANY_ORDER)) {
            return actual instanceof Data.Items list
                    ? AnyOrder.meets(list.items(), matcher.items(ANY_ORDER))
                    : matcher.equals(EMPTY) && actual.equals(Data.Fields.NONE);
        }
        return matcher.has(SAME_AS)
                || (actual instanceof Data.Text text && SafePattern.matches(matcher.text(MATCHES), text.value()));
    }

    private static boolean inOrder(List<Data> actual, List<Data> expected) {
        for (int i = 0; i < expected.size(); i++) {
            if (!meets(actual.get(i), expected.get(i))) {
                return false;
            }
        }
        return true;
    }
}
