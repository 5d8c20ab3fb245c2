package org.vmtck.play;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Matchers;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.BadInput;
import org.vmtck.spec.Case;
import org.vmtck.spec.Command;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.Step;

/** Brings the replies of one implementation to canonical form. */
public final class Replies {
    private final Greeting greeting;
    private final Map<String, Shape.Struct> shapes = new HashMap<>();
    private final Reading reading = Reading.ofWire("");

    public Replies(Greeting greeting) {
        this.greeting = greeting;
    }

    /** Throws {@link BadInput} for an undecodable value. Fields of features that are not declared are ignored. */
    public Data.Fields decode(Command command, Data.Fields reply) {
        Data.Fields decoded =
                reading.read(shapes.computeIfAbsent(command.name(), unused -> declared(command.reply())), reply);
        Data fault = reply.find(Protocol.FAULT).orElse(Data.NULL);
        if (fault instanceof Data.Null) {
            return decoded;
        }
        Data.Fields read = (Data.Fields) reading.read(
                (Shape) Protocol.FAULT_SHAPE, fault instanceof Data.Text ? Data.field("message", fault) : fault);
        // Some serialisers write an absent fault as an empty one.
        boolean saysNothing = (read.text("class", "") + read.text("message", "")).isBlank();
        if (saysNothing && (fault instanceof Data.Text || reply.has("result"))) {
            throw new BadInput("fault: it is empty, so it may mean either; leave it out, or give it a message");
        }
        return Data.field(Protocol.FAULT, read).withAll(decoded);
    }

    /** Why no reply of this implementation could fail the case, if none could. */
    Optional<String> whyNothingIsChecked(Case played) {
        Set<String> lacking = new TreeSet<>();
        for (Step step : played.steps()) {
            ExpectedFault fault = ExpectedFault.of(step);
            if (step.expect().has(Protocol.FAULT) && !fault.mayGoEitherWay()) {
                return Optional.empty();
            }
            if (fault.mayGoEitherWay() && !fault.takesAnyClass()) {
                if (greeting.features().contains(Protocol.FAULT_CLASSES)) {
                    return Optional.empty();
                }
                lacking.add(Protocol.FAULT_CLASSES);
            }
            for (Field field : step.command().reply().fields()) {
                if (step.expect()
                        .find(field.name())
                        .filter(Replies::asksSomething)
                        .isPresent()) {
                    if (serves(field)) {
                        return Optional.empty();
                    }
                    lacking.add(field.feature().orElseThrow());
                }
            }
        }
        return Optional.of(
                lacking.isEmpty()
                        ? "expects nothing that a reply could get wrong"
                        : "needs the feature " + String.join(" or ", lacking) + ", without which it checks nothing");
    }

    private static boolean asksSomething(Data expected) {
        return !(expected instanceof Data.Fields fields)
                || (!fields.map().isEmpty()
                        && fields.find(Matchers.ONE_OF).stream()
                                .allMatch(options -> !(options instanceof Data.Items list)
                                        || list.items().stream().allMatch(Replies::asksSomething)));
    }

    /**
     * Whether this implementation could pass the step with another answer than the one that is expected. It is asked
     * of every reply, and so makes no stream.
     */
    boolean mayVary(Step step) {
        for (Field field : step.command().reply().fields()) {
            if (!serves(field) && step.expect().has(field.name())) {
                return true;
            }
        }
        return ExpectedFault.of(step).leavesTheClassOpen(greeting.features().contains(Protocol.FAULT_CLASSES))
                || holdsAMatcher(step.expect());
    }

    private static boolean holdsAMatcher(Data expected) {
        Collection<Data> parts = expected instanceof Data.Fields fields
                ? fields.map().values()
                : expected instanceof Data.Items list ? list.items() : List.of();
        for (Data part : parts) {
            if (Matchers.isMatcher(part) || holdsAMatcher(part)) {
                return true;
            }
        }
        return false;
    }

    boolean serves(Field field) {
        return field.feature().map(greeting.features()::contains).orElse(true);
    }

    private Shape.Struct declared(Shape.Struct reply) {
        return new Shape.Struct(reply.fields().stream().filter(this::serves).toList(), reply.finisher());
    }
}
