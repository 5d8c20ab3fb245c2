package org.vmtck.machines.rholang.fuzz;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.vmtck.data.Data;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.protocol.Encoder;
import org.vmtck.shape.Matchers;
import org.vmtck.spec.Protocol;

/** What the replies of one case rest on, beyond the required rules. The audits write here, step by step. */
final class Leanings {
    private final boolean strict;
    private final Set<String> conventions = new TreeSet<>();
    private final Set<String> openFields = new HashSet<>();
    private final Set<FaultClass> otherFaults = EnumSet.noneOf(FaultClass.class);
    private boolean lost;
    private boolean specified = true;
    private boolean replyIsOpen;

    Leanings(boolean strict) {
        this.strict = strict;
    }

    /** A lawful VM may have gone another way here, so this reply and all later ones rest on the convention. */
    void fromNowOn(String convention) {
        lost |= !allow(convention);
    }

    /** Whatever the VM does from here on is lawful. */
    void unspecified() {
        lost = true;
        specified = false;
    }

    /** This reply rests on the convention, and later ones do not. */
    void inThisReply(String convention) {
        replyIsOpen |= !allow(convention);
    }

    void inField(String field, String convention) {
        if (!allow(convention)) {
            openFields.add(field);
        }
    }

    void unspecified(String field) {
        openFields.add(field);
    }

    /** Answers whether an expectation may rest on the convention, and notes that one does. */
    boolean allow(String convention) {
        conventions.add(convention);
        return strict;
    }

    /** The instruction or command holds this fault too, and the order of checks is unspecified. */
    void alsoFaults(FaultClass other) {
        otherFaults.add(other);
    }

    /** What the rules fix of a reply. Call it once after each step. */
    Data.Fields expectation(Data.Fields reply) {
        Data.Fields expected = lost || replyIsOpen ? Data.field(Protocol.FAULT, Protocol.MAYBE_FAULT) : fixed(reply);
        openFields.clear();
        otherFaults.clear();
        replyIsOpen = false;
        return expected;
    }

    Set<String> conventions() {
        return conventions;
    }

    boolean isSpecified() {
        return specified;
    }

    private Data.Fields fixed(Data.Fields reply) {
        if (reply.map().isEmpty()) {
            return reply;
        }
        Map<String, Data> fields = new LinkedHashMap<>(reply.map());
        fields.keySet().removeAll(openFields);
        if (conventions.contains(OpenValues.Matter.EVERYTHING.convention)) {
            fields.values().removeIf(OpenValues::holdsUnknown);
        }
        if (fields.get("stack") instanceof Data.Items stack
                && !stack.items().isEmpty()) { // the result may have been taken off
            fields.put(
                    "stack",
                    Data.field(
                            Matchers.ONE_OF,
                            Data.items(
                                    stack,
                                    new Data.Items(stack.items()
                                            .subList(0, stack.items().size() - 1)))));
        }
        if (reply.has(Protocol.FAULT)) {
            Set<String> classes =
                    new LinkedHashSet<>(List.of(reply.fields(Protocol.FAULT).text("class")));
            otherFaults.forEach(other -> classes.add(Encoder.faultClass(other)));
            fields.put(
                    Protocol.FAULT,
                    classes.size() == 1
                            ? new Data.Text(classes.iterator().next())
                            : Data.field(Matchers.ONE_OF, Data.texts(classes)));
        }
        return new Data.Fields(fields);
    }
}
