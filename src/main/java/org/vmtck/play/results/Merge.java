package org.vmtck.play.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.Mistakes;

/** Joins the shards of one run into the results that the whole run would have had. */
public final class Merge {
    private Merge() {}

    /** {@code names} tells the files apart in messages. Throws {@link BadInput} unless the shards make one whole. */
    public static Results of(List<Results> shards, List<String> names) {
        Results first = shards.get(0);
        Mistakes mistakes = new Mistakes();
        SortedMap<Integer, Integer> fileOfShard = new TreeMap<>();
        for (int i = 0; i < shards.size(); i++) {
            Location at = new Location(names.get(i), 0);
            Shard shard = shards.get(i).shard();
            Optional<String> foreign = difference(first, shards.get(i));
            Integer earlier = foreign.isPresent() ? null : fileOfShard.putIfAbsent(shard.index(), i);
            foreign.ifPresent(what -> mistakes.add(
                    at,
                    "is foreign to the run of " + names.get(0) + ": " + what + "; merge only the shards of one run"));
            if (earlier != null || shard.index() > shard.count()) {
                mistakes.add(
                        at,
                        earlier == null
                                ? "names a shard " + shard + ", which cannot be"
                                : "overlaps " + names.get(earlier) + ": both hold shard " + shard
                                        + "; give each shard once");
            }
        }
        int count = first.shard().count();
        IntStream.rangeClosed(1, count)
                .filter(index -> !fileOfShard.containsKey(index))
                .limit(20)
                .forEach(index -> mistakes.add(
                        Location.NONE,
                        "shard " + index + "/" + count + " of the run of " + names.get(0)
                                + " is missing; give its results too"));
        mistakes.throwIfAny();
        List<Results> ordered = fileOfShard.values().stream().map(shards::get).toList();
        String stderr = ordered.stream()
                .map(Results::stderr)
                .filter(log -> !log.isEmpty())
                .reduce("", (earlier, later) -> later);
        List<CaseResult> cases = interleave(ordered);
        return new Results(
                first.machine(),
                first.edition(),
                first.adapter(),
                first.strict(),
                count == 1 ? first.shard() : Shard.whole(cases.stream().map(CaseResult::id)),
                first.terms(),
                first.catalogue(),
                first.knownFailures(),
                cases,
                ordered.size() == 1 ? first.causes() : Results.Causes.NONE,
                stderr);
    }

    private static Optional<String> difference(Results first, Results other) {
        if (!first.subject().equals(other.subject())) {
            return Optional.of("its machine is " + other.subject() + ", not " + first.subject());
        }
        if (!first.adapter().equals(other.adapter())) {
            return Optional.of("its adapter is " + other.adapter().title() + " "
                    + other.adapter().features() + ", not " + first.adapter().title() + " "
                    + first.adapter().features());
        }
        if (first.shard().count() != other.shard().count()) {
            return Optional.of("it is shard " + other.shard() + ", not one of "
                    + first.shard().count());
        }
        if (!first.shard().selection().equals(other.shard().selection())) {
            return Optional.of("it was cut from another selection of cases, or from another version of them");
        }
        boolean sameTerms = first.strict() == other.strict() && entries(first).equals(entries(other));
        return sameTerms ? Optional.empty() : Optional.of("it ran with another --strict or other known failures");
    }

    private static List<String> entries(Results results) {
        return results.knownFailures().stream().map(KnownLine::entry).toList();
    }

    private static List<CaseResult> interleave(List<Results> ordered) {
        List<CaseResult> cases = new ArrayList<>();
        int longest =
                ordered.stream().mapToInt(shard -> shard.cases().size()).max().orElse(0);
        for (int turn = 0; turn < longest; turn++) {
            for (Results shard : ordered) {
                if (turn < shard.cases().size()) {
                    cases.add(shard.cases().get(turn));
                }
            }
        }
        return cases;
    }
}
