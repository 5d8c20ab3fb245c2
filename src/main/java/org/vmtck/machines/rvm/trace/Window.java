package org.vmtck.machines.rvm.trace;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.vm.Frame;
import org.vmtck.machines.rvm.vm.RuleCall;
import org.vmtck.machines.rvm.vm.RuleInfo;

/** What is known of one frame: above all, the rule on which each register's content rests, if there is one. */
final class Window {
    static final String UNWRITTEN = "REGISTER.1";

    /** A value that is read after this many other writes shows that those kept to their own registers. */
    private static final int BYSTANDER = 4;

    final Frame frame;

    /** Whether a caller is in a loop or a comprehension, and whether one of those goes over a set or an object. */
    final boolean callerIterates;

    final boolean callerIsUnordered;

    /** The openers of its own loops and comprehensions that go over a set or an object. */
    final Set<Integer> unordered = new HashSet<>();

    /** The destination of a lookup that gathers rules, until its result is there. */
    OptionalInt gathering = OptionalInt.empty();

    /** Whether it runs as one of several rules that a lookup gathers, and whether its own lookup gathers several. */
    final boolean isOneOfSeveral;

    boolean gathersSeveral;

    /** Whether a body has written its result and then failed. */
    boolean hasWrittenInVain;

    /** What the result register held when the body began. */
    Value resultAtStart = Value.UNDEFINED;

    private final Map<Integer, String> restsOn = new HashMap<>();
    private final BitSet written = new BitSet();
    private final Map<Integer, Long> writtenAt = new HashMap<>();
    private final int arguments;
    private long writes;
    private Optional<RuleCall.Place> place = Optional.empty();

    Window(Frame frame, Optional<Window> caller, int arguments) {
        this.frame = frame;
        this.callerIterates = caller.filter(it -> it.callerIterates || it.frame.openCount() > 0)
                .isPresent();
        this.callerIsUnordered = caller.filter(Window::isUnordered).isPresent();
        this.isOneOfSeveral =
                caller.filter(it -> it.isOneOfSeveral || it.gathersSeveral).isPresent();
        this.arguments = arguments;
        written.set(1, arguments + 1);
    }

    boolean isUnordered() {
        return callerIsUnordered
                || frame.openers().limit(Observation.NESTING_SEEN).anyMatch(unordered::contains);
    }

    /** Call it before each instruction. */
    void enter() {
        Optional<RuleCall.Place> now = frame.call().map(RuleCall::place);
        boolean isANewBody = place.isPresent()
                && !now.equals(place)
                && (!place.get().isDestructuring()
                        || now.orElseThrow().isDestructuring()
                        || now.orElseThrow().definition() != place.get().definition());
        if (isANewBody) {
            RuleInfo rule = frame.rule().orElseThrow();
            resultAtStart = frame.get(rule.resultReg());
            written.stream()
                    .filter(register ->
                            register == 0 ? rule.isComplete() : register > arguments || writtenAt.containsKey(register))
                    .forEach(register -> restsOn(register, "RULE.11"));
        }
        place = now;
    }

    void read(int register, Facts facts) {
        if (register < frame.size()) {
            facts.is("bystander", writes - writtenAt.getOrDefault(register, writes) >= BYSTANDER);
            facts.decides(UNWRITTEN, !written.get(register));
            facts.doubtful(!written.get(register));
            Optional.ofNullable(restsOn.get(register)).ifPresent(facts.trace()::decides);
        }
    }

    boolean isWritten(int register) {
        return written.get(register);
    }

    void write(int register) {
        written.set(register);
        writtenAt.put(register, ++writes);
        restsOn.remove(register);
    }

    void restsOn(int register, String rule) {
        written.set(register);
        restsOn.put(register, rule);
    }

    /** Those on which a view of the whole window rests. The protocol fixes how an unwritten register shows. */
    Collection<String> rules() {
        return restsOn.values();
    }
}
