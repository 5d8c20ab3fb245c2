package org.vmtck.play.results;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Lays each failure of a run at the door of its cause, which need not be a rule that the case names. */
public final class Blame {
    private final Results results;
    private final Map<String, Cause> causes = new HashMap<>();

    public Blame(Results results) {
        this.results = results;
        results.causes().all().forEach(cause -> cause.cases().forEach(id -> causes.putIfAbsent(id, cause)));
    }

    public Results results() {
        return results;
    }

    /** Only a failure has one. */
    Optional<Cause> causeOf(CaseResult each) {
        return Optional.ofNullable(each.verdict().isFailure() ? causes.get(each.id()) : null);
    }

    /** Of the rules of its cause, the first that it names, or else the first. */
    Optional<String> ruleOf(CaseResult each) {
        return causeOf(each)
                .flatMap(cause -> cause.rules().stream()
                        .filter(each.rules()::contains)
                        .findFirst()
                        .or(cause::rule));
    }

    /** Where the fault lies if the case has a cause with a rule, and otherwise what it is about. */
    public Set<Topic> blamed(CaseResult each) {
        return ruleOf(each)
                .map(rule -> Topic.of(results.catalogue(), List.of(rule), each.opcodes()))
                .orElseGet(() -> about(each));
    }

    /** All that it is counted under. */
    public Set<Topic> topics(CaseResult each) {
        if (!each.verdict().isFailure()) {
            return about(each);
        }
        Set<Topic> topics = new LinkedHashSet<>(blamed(each));
        topics.addAll(about(each));
        return topics;
    }

    public Map<Topic, Tally> tallies() {
        Map<Topic, Tally> tallies = new HashMap<>();
        for (CaseResult each : results.cases()) {
            Tally one = Tally.of(each, results.strict());
            Set<Topic> topics = topics(each);
            Set<Topic> own = each.verdict().isFailure() ? blamed(each) : topics;
            topics.forEach(topic -> tallies.merge(topic, own.contains(topic) ? one : Tally.DRAGGED, Tally::plus));
        }
        return tallies;
    }

    private Set<Topic> about(CaseResult each) {
        return Topic.of(results.catalogue(), each.rules(), each.opcodes());
    }
}
