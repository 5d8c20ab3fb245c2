package org.vmtck.machines.rholang.second;

import java.util.List;

/** The ten ways in which the real VM, at commit 527af8a, departs from its document, numbered as in docs/rholang.md. */
public enum Departure {
    IGNORES_KINDS(Bug.UPSTREAM_IGNORES_KINDS),
    LACKS_THE_PATTERN_OPCODES(
            Bug.UPSTREAM_LACKS_PATTERN, Bug.UPSTREAM_LACKS_MATCH_TEST, Bug.UPSTREAM_LACKS_EXTRACT_BINDINGS),
    LACKS_THE_DRAIN(Bug.UPSTREAM_LACKS_THE_DRAIN),
    GOES_ON_WITH_AN_EMPTY_STACK(
            Bug.UPSTREAM_POP_ACCEPTS_AN_EMPTY_STACK,
            Bug.UPSTREAM_STORE_LOCAL_ACCEPTS_AN_EMPTY_STACK,
            Bug.UPSTREAM_CONT_STORE_ACCEPTS_AN_EMPTY_STACK,
            Bug.UPSTREAM_CONT_RESUME_ACCEPTS_AN_EMPTY_STACK,
            Bug.UPSTREAM_EVAL_ACCEPTS_AN_EMPTY_STACK),
    STORE_LOCAL_GROWS_THE_LOCALS(Bug.UPSTREAM_STORE_LOCAL_GROWS_THE_LOCALS),
    ORDERS_STRS(Bug.UPSTREAM_ORDERS_STRS),
    PARENT_STAYS_READY_AFTER_A_FAULT_IN_EVAL(Bug.UPSTREAM_PARENT_STAYS_READY_AFTER_A_FAULT_IN_EVAL),
    CONT_RESUME_COMPARES_32_BITS(Bug.UPSTREAM_CONT_RESUME_COMPARES_32_BITS),
    LEAST_INT_MODULO_MINUS_ONE_CRASHES(Bug.UPSTREAM_LEAST_INT_MODULO_MINUS_ONE_CRASHES),
    UNFINISHED_PAR_LEAVES_ITS_CHANNEL_UNSOLVED("SOLVED.2");

    @SuppressWarnings("ImmutableEnumChecker") // both lists are unmodifiable
    private final List<Bug> bugs;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> rules;

    Departure(Bug... bugs) {
        this.bugs = List.of(bugs);
        // Any crash breaks SAFETY.1, so that rule tells no departure from another.
        this.rules = this.bugs.stream()
                .flatMap(bug -> bug.rules().stream())
                .filter(rule -> !rule.equals("SAFETY.1"))
                .toList();
    }

    Departure(String rule) {
        this.bugs = List.of();
        this.rules = List.of(rule);
    }

    /** From 1. */
    public int number() {
        return List.of(values()).indexOf(this) + 1;
    }

    /** The ids of the rules that the departure itself breaks. */
    public List<String> rules() {
        return rules;
    }

    /** The bugs that are the same thing, and that it turns on. */
    List<Bug> bugs() {
        return bugs;
    }
}
