package org.vmtck.play;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.YamlText;
import org.vmtck.base.shape.Matchers;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Case;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.Step;

/** Holds the parts of a reply that are expected to be {@code same_as} an earlier step to what that step answered. */
record Sameness(Case played, List<Data.Fields> answers, Replies replies, Greeting greeting) {
    private static final int SHOWN = 200;

    /** Where two steps rightly fault alike, what else they leave behind is not compared. */
    Judge.Ruling rule(int number, Data.Fields reply) {
        Data.Fields expected = played.steps().get(number - 1).expect();
        boolean isOnlyTheFault = reply.has(Protocol.FAULT)
                && expected.find(Protocol.FAULT).filter(Matchers::isSameAs).isPresent();
        Stream<String> others = isOnlyTheFault ? Stream.empty() : expected.map().keySet().stream();
        return Stream.concat(Stream.of(Protocol.FAULT), others)
                .filter(expected::has)
                .flatMap(field -> difference(
                        field,
                        expected.get(field),
                        withoutAMessage(reply).find(field),
                        step -> replyTo(step).find(field))
                        .map(how -> new Judge.Ruling(Verdict.FAILED, number, field, how, reply, ""))
                        .stream())
                .findFirst()
                .orElse(Judge.Ruling.PASSED);
    }

    /** A list whose order never counts comes as a matcher. */
    private Data.Fields replyTo(int number) {
        Step step = played.steps().get(number - 1);
        return step.expecting(withoutAMessage(replies.decode(step.command(), answers.get(number))))
                .expect();
    }

    private Data.Fields withoutAMessage(Data.Fields reply) {
        String faultClass = greeting.features().contains(Protocol.FAULT_CLASSES)
                ? reply.fields(Protocol.FAULT).text("class", Protocol.ANY_FAULT)
                : Protocol.ANY_FAULT;
        return reply.has(Protocol.FAULT) ? reply.with(Protocol.FAULT, faultClass) : reply;
    }

    /**
     * Says how the first such part differs. A part that both replies lack is the same.
     *
     * @param earlier what a step, counted from 1, answered in this place
     */
    private static Optional<String> difference(
            String path, Data expected, Optional<Data> actual, IntFunction<Optional<Data>> earlier) {
        if (Matchers.isSameAs(expected)) {
            int step = ((Data.Fields) expected).number(Matchers.SAME_AS);
            Optional<Data> other = earlier.apply(step);
            boolean isSame = actual.equals(other)
                    || (actual.isPresent()
                            && other.filter(Matchers::isMatcher)
                                    .filter(bag -> Matchers.meets(actual.get(), bag))
                                    .isPresent());
            return isSame
                    ? Optional.empty()
                    : Optional.of(path + " differs from step " + step + ", which answered "
                            + other.map(part -> YamlText.flow(part, SHOWN)).orElse("none"));
        }
        return parts(expected).entrySet().stream()
                .flatMap(part -> {
                    Function<Data, Data> inside = whole -> parts(whole).get(part.getKey());
                    return difference(
                            path + part.getKey(),
                            part.getValue(),
                            actual.map(inside),
                            step -> earlier.apply(step).map(inside))
                            .stream();
                })
                .findFirst();
    }

    /** Each under the piece of a path that leads to it. */
    private static Map<String, Data> parts(Data whole) {
        Map<String, Data> parts = new LinkedHashMap<>();
        if (whole instanceof Data.Fields fields) {
            fields.map().forEach((key, part) -> parts.put("." + key, part));
        } else if (whole instanceof Data.Items list) {
            list.items().forEach(part -> parts.put("[" + parts.size() + "]", part));
        }
        return parts;
    }
}
