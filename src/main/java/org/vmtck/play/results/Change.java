package org.vmtck.play.results;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What became of the causes from one version of a VM to the next. A cause is known again by its rules or by its cases,
 * since two runs may lay one bug at different rules.
 *
 * @param later its place among the sides; the earlier version is just before it
 * @param broke the ids of the cases that passed and fail, or that only now crash or hang
 * @param fixed those that failed and pass
 */
public record Change(int later, int shared, Set<String> broke, Set<String> fixed, List<Item> items) {
    /** What became of a cause. */
    public enum Fate {
        NEW,
        /** It was there before, and has broken more cases. */
        WORSE,
        MENDED,
        UNCHANGED,
        /** The other version played none of its cases, or fails them all by other causes. */
        NOT_COMPARED
    }

    /**
     * One cause.
     *
     * @param cases the ids of those that both versions played, the most telling first; all if there is none
     * @param isEnforced whether its run fails by it, leaving aside any list of known failures
     */
    public record Item(Fate fate, Optional<String> rule, List<String> cases, boolean isEnforced) {
        public boolean isRegression() {
            return isEnforced && (fate == Fate.NEW || fate == Fate.WORSE);
        }
    }

    /** A case that both versions played. */
    private record Pair(CaseResult was, CaseResult now) {
        boolean broke() {
            return (was.verdict() == Verdict.PASSED && now.verdict().isFailure())
                    || (!was.verdict().isBreakdown() && now.verdict().isBreakdown());
        }

        boolean isFixed() {
            return was.verdict().isFailure() && now.verdict() == Verdict.PASSED;
        }

        boolean isAlike() {
            return Answers.areAlike(was, now);
        }
    }

    static Change of(int index, Blame earlier, Blame later) {
        Map<String, CaseResult> before = earlier.results().byId();
        Map<String, Pair> pairs = new LinkedHashMap<>();
        for (CaseResult now : later.results().cases()) {
            CaseResult was = before.get(now.id());
            if (was != null && was.verdict().wasPlayed() && now.verdict().wasPlayed()) {
                pairs.put(now.id(), new Pair(was, now));
            }
        }
        List<Item> items = new ArrayList<>(itemsOf(later, pairs, (cause, own) -> {
            Fate known = own.stream().anyMatch(Pair::broke) ? Fate.WORSE : Fate.UNCHANGED;
            return isAlsoIn(earlier, cause, own, Pair::was) ? known : Fate.NEW;
        }));
        itemsOf(earlier, pairs, (cause, own) -> {
                    Fate gone = own.stream().anyMatch(Pair::isFixed) ? Fate.MENDED : Fate.NOT_COMPARED;
                    return isAlsoIn(later, cause, own, Pair::now) ? Fate.UNCHANGED : gone;
                })
                .stream()
                .filter(item -> item.fate() != Fate.UNCHANGED)
                .forEach(items::add);
        return new Change(index, pairs.size(), ids(pairs, Pair::broke), ids(pairs, Pair::isFixed), items);
    }

    public List<Item> items(Fate fate) {
        return items.stream().filter(item -> item.fate() == fate).toList();
    }

    /** A cause with several rules may be several bugs, so the cases of each rule have a fate of their own. */
    private static List<Item> itemsOf(Blame side, Map<String, Pair> pairs, BiFunction<Cause, List<Pair>, Fate> fates) {
        Map<String, CaseResult> byId = side.results().byId();
        List<Item> items = new ArrayList<>();
        for (Cause cause : side.results().causes().all()) {
            List<CaseResult> failures = cause.cases().stream()
                    .map(byId::get)
                    .filter(each -> each != null && each.verdict().isFailure())
                    .toList();
            Map<Fate, List<CaseResult>> byFate = new EnumMap<>(Fate.class);
            failures.stream()
                    .filter(each -> pairs.containsKey(each.id()))
                    .collect(Collectors.groupingBy(side::ruleOf, LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .forEach(part -> byFate.computeIfAbsent(
                                    fates.apply(
                                            cause,
                                            part.stream()
                                                    .map(each -> pairs.get(each.id()))
                                                    .toList()),
                                    unused -> new ArrayList<>())
                            .addAll(part));
            if (byFate.isEmpty() && !failures.isEmpty()) {
                byFate.put(Fate.NOT_COMPARED, failures);
            }
            byFate.forEach((fate, cases) -> items.add(item(fate, cases, side, pairs)));
        }
        return items;
    }

    /** Whether most of these cases fail alike in the other version, or one fails there by a rule of this cause. */
    private static boolean isAlsoIn(Blame other, Cause cause, List<Pair> own, Function<Pair, CaseResult> there) {
        return 2 * own.stream().filter(Pair::isAlike).count() > own.size()
                || own.stream()
                        .flatMap(pair -> other.causeOf(there.apply(pair)).stream())
                        .anyMatch(theirs -> !Collections.disjoint(theirs.rules(), cause.rules()));
    }

    private static Item item(Fate fate, List<CaseResult> cases, Blame side, Map<String, Pair> pairs) {
        List<CaseResult> telling = cases.stream()
                .filter(each -> fate != Fate.WORSE
                        || requireNonNull(pairs.get(each.id())).broke())
                .toList();
        return new Item(
                fate,
                side.ruleOf(cases.get(0)),
                Stream.concat(telling.stream(), cases.stream())
                        .map(CaseResult::id)
                        .distinct()
                        .toList(),
                telling.stream()
                        .anyMatch(each ->
                                each.knownBy(List.of()).failsRun(side.results().strict())));
    }

    private static Set<String> ids(Map<String, Pair> pairs, Predicate<Pair> test) {
        return pairs.values().stream().filter(test).map(pair -> pair.now().id()).collect(Collectors.toSet());
    }
}
