package org.vmtck.tools.fuzz;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Matchers;
import org.vmtck.base.text.Words;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Fuzzing;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.Step;

/** What the replies of one case rest on, beyond the required rules. The audits write here, step by step. */
public final class Leanings {
    private final boolean strict;
    private final Set<String> conventions = new TreeSet<>();
    private final Set<String> openFields = new HashSet<>();
    private final Set<String> otherFaults = new TreeSet<>();
    private boolean lost;
    private boolean specified = true;
    private boolean replyIsOpen;

    public Leanings(boolean strict) {
        this.strict = strict;
    }

    /** A lawful VM may have gone another way here, so this reply and all later ones rest on the convention. */
    public void fromNowOn(String convention) {
        lost |= !allow(convention);
    }

    /** Whatever the VM does from here on is lawful. */
    public void unspecified() {
        lost = true;
        specified = false;
    }

    /** This reply rests on the convention, and later ones do not. */
    public void inThisReply(String convention) {
        replyIsOpen |= !allow(convention);
    }

    public void inField(String field, String convention) {
        if (!allow(convention)) {
            openFields.add(field);
        }
    }

    public void unspecified(String field) {
        openFields.add(field);
    }

    /** Answers whether an expectation may rest on the convention, and notes that one does. */
    public boolean allow(String convention) {
        conventions.add(convention);
        return strict;
    }

    /** The instruction or command holds this fault too, and the order of checks is unspecified. */
    public void alsoFaults(Enum<?> faultClass) {
        otherFaults.add(Words.camel(faultClass));
    }

    /** What the rules fix of a reply. Call it once after each step. */
    public Data.Fields expectation(Data.Fields reply) {
        Data.Fields expected = lost || replyIsOpen ? Data.field(Protocol.FAULT, Protocol.MAYBE_FAULT) : fixed(reply);
        openFields.clear();
        otherFaults.clear();
        replyIsOpen = false;
        return expected;
    }

    /** The finished case. Its cause lies among the telling traits, if it has any. */
    public Fuzzing.Expected expected(List<Step> steps, List<Cell> cells, Set<String> telling, Set<String> settingUp) {
        Set<String> traits = new HashSet<>(telling);
        traits.addAll(settingUp);
        return new Fuzzing.Expected(
                steps,
                strict ? List.copyOf(conventions) : List.of(),
                cells,
                traits,
                telling.isEmpty() ? settingUp : telling);
    }

    public Set<String> conventions() {
        return conventions;
    }

    public boolean isSpecified() {
        return specified;
    }

    private Data.Fields fixed(Data.Fields reply) {
        if (reply.map().isEmpty()) {
            return reply;
        }
        Map<String, Data> fields = new LinkedHashMap<>(reply.map());
        fields.keySet().removeAll(openFields);
        if (reply.has(Protocol.FAULT)) {
            Set<String> classes =
                    new LinkedHashSet<>(List.of(reply.fields(Protocol.FAULT).text("class")));
            classes.addAll(otherFaults);
            fields.put(
                    Protocol.FAULT,
                    classes.size() == 1
                            ? new Data.Text(classes.iterator().next())
                            : Data.field(Matchers.ONE_OF, Data.texts(classes)));
        }
        return new Data.Fields(fields);
    }
}
