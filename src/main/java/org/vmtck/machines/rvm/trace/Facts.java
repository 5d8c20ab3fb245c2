package org.vmtck.machines.rvm.trace;

import java.util.HashSet;
import java.util.Set;
import org.vmtck.spec.Trace;

/** What is noted of one instruction or command: words for the catalogue's cues, and rules that no cue could tell. */
record Facts(Trace trace, Set<String> words) {
    Facts(Trace trace) {
        this(trace, new HashSet<>());
    }

    void is(String fact) {
        words.add(fact);
    }

    void is(String fact, boolean holds) {
        if (holds) {
            is(fact);
        }
    }

    void decides(String rule, boolean applies) {
        trace.decidesIf(applies, rule);
    }

    /** For a rule that allows two answers, of which the reference gives just one. */
    void allowsEither(String rule, boolean applies) {
        decides(rule, applies);
        unspecified(applies);
    }

    void unspecified(boolean applies) {
        if (applies) {
            trace.unspecified();
        }
    }

    void doubtful(boolean applies) {
        if (applies) {
            trace.doubtful();
        }
    }
}
