package org.vmtck.play.causes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the few rules that best explain some failures. A broken rule fails the cases that name it at one rate, and
 * those that only lean on it at another. A rule is blamed if that makes the verdicts so much likelier as to repay
 * the price of one more bug. Rules are added best first, and dropped again once others explain their failures.
 */
final class Suspects {
    /** In nats, as are the next two: the logarithm of how unlikely one more broken rule is. */
    private static final double PRICE = 2;

    /** The further price of a rule whose own cases all pass, or fail by other rules. */
    private static final double PRICE_OF_HEARSAY = 10;

    /** Of a failure that no rule explains. */
    private static final double UNEXPLAINED = -25;

    private static final int MOST_ROUNDS = 6;

    private final Map<String, List<Group>> groups = new TreeMap<>();
    private final List<List<Group>> groupsOfFailure = new ArrayList<>();
    private final Set<String> blamed = new TreeSet<>();
    private final @Nullable Group[] owners;

    /** The cases that name a rule, or those that only lean on it. */
    private static final class Group {
        final String rule;
        final boolean isNamed;
        final List<Integer> failures = new ArrayList<>();
        int passes;
        int owned;

        Group(String rule, boolean isNamed) {
            this.rule = rule;
            this.isNamed = isNamed;
        }

        double logRate(int failed) {
            return Math.log((double) failed / (failed + passes));
        }

        double logLikelihood(int failed) {
            return failed == 0 || passes == 0
                    ? 0
                    : failed * logRate(failed) + passes * Math.log((double) passes / (failed + passes));
        }
    }

    private Suspects(List<Witness> failures, List<Witness> passes) {
        owners = new Group[failures.size()];
        for (Witness failure : failures) {
            List<Group> among = failure.leanedOn().stream()
                    .sorted()
                    .map(rule -> groups.computeIfAbsent(
                                    rule, unused -> List.of(new Group(rule, true), new Group(rule, false)))
                            .get(failure.names(rule) ? 0 : 1))
                    .toList();
            among.forEach(group -> group.failures.add(groupsOfFailure.size()));
            groupsOfFailure.add(among);
        }
        for (Witness pass : passes) {
            for (String rule : pass.leanedOn()) {
                List<Group> both = groups.get(rule);
                if (both != null) {
                    both.get(pass.names(rule) ? 0 : 1).passes++;
                }
            }
        }
    }

    /** For each failure, the rule that it is put down to. */
    static List<Optional<String>> blame(List<Witness> failures, List<Witness> passes) {
        Suspects suspects = new Suspects(failures, passes);
        for (int round = 0; round < MOST_ROUNDS && suspects.addAll(claim -> true); round++) {
            suspects.dropAll();
        }
        List.copyOf(suspects.blamed).forEach(suspects::replaceIfHearsay);
        return Stream.of(suspects.owners)
                .map(owner -> Optional.ofNullable(owner).map(group -> group.rule))
                .toList();
    }

    private boolean addAll(Predicate<Claim> isAdmitted) {
        boolean hasAdded = false;
        while (true) {
            Optional<Claim> best = groups.keySet().stream()
                    .filter(rule -> !blamed.contains(rule))
                    .map(this::claim)
                    .filter(claim -> claim.gain() > 0 && isAdmitted.test(claim))
                    .max(Comparator.comparingDouble(Claim::gain));
            if (best.isEmpty()) {
                return hasAdded;
            }
            blamed.add(best.get().rule());
            best.get().taken().forEach(this::give);
            settle();
            hasAdded = true;
        }
    }

    /** What a rule would take over from the others, and how much likelier that would make the verdicts. */
    private record Claim(String rule, Map<Integer, Group> taken, double gain) {}

    private Claim claim(String rule) {
        Map<Integer, Group> taken = new HashMap<>();
        double gain = -PRICE;
        for (Group group : requireNonNull(groups.get(rule))) {
            List<Integer> worstFirst = group.failures.stream()
                    .sorted(Comparator.comparingDouble(this::logRate))
                    .toList();
            double best = 0;
            int count = 0;
            double before = 0;
            for (int i = 1; i <= worstFirst.size(); i++) {
                before += logRate(worstFirst.get(i - 1));
                if (group.logLikelihood(i) - before > best) {
                    best = group.logLikelihood(i) - before;
                    count = i;
                }
            }
            worstFirst.subList(0, count).forEach(failure -> taken.put(failure, group));
            gain += best - hearsay(group, count);
        }
        return new Claim(rule, taken, gain);
    }

    private void dropAll() {
        for (String rule :
                blamed.stream().sorted(Comparator.comparingInt(this::owned)).toList()) {
            keepIfNoWorse(() -> drop(rule));
        }
        settle();
    }

    /** A rule that all cases lean on explains any failures at one stroke, and no single step gets away from it. */
    private void replaceIfHearsay(String rule) {
        if (requireNonNull(groups.get(rule)).stream().anyMatch(group -> hearsay(group, group.owned) > 0)) {
            keepIfNoWorse(() -> {
                drop(rule);
                addAll(claim -> claim.taken().values().stream().anyMatch(group -> group.isNamed));
            });
        }
    }

    private void drop(String rule) {
        blamed.remove(rule);
        IntStream.range(0, owners.length)
                .filter(failure -> isOwner(rule, failure))
                .forEach(failure -> give(failure, likeliest(failure)));
    }

    private void keepIfNoWorse(Runnable change) {
        @Nullable Group[] ownersBefore = owners.clone();
        Set<String> blamedBefore = Set.copyOf(blamed);
        double score = score();
        change.run();
        if (score() < score) {
            blamed.clear();
            blamed.addAll(blamedBefore);
            IntStream.range(0, owners.length).forEach(failure -> give(failure, ownersBefore[failure]));
        }
    }

    /** Gives each failure to the blamed rule that fails such cases most often. */
    private void settle() {
        for (int failure = 0; failure < owners.length; failure++) {
            give(failure, likeliest(failure));
        }
    }

    private @Nullable Group likeliest(int failure) {
        Group best = null;
        double bestRate = Double.NEGATIVE_INFINITY;
        for (Group group : groupsOfFailure.get(failure)) {
            double rate = blamed.contains(group.rule)
                    ? group.logRate(group.owned + (group.equals(owners[failure]) ? 0 : 1))
                    : bestRate;
            if (rate > bestRate) {
                best = group;
                bestRate = rate;
            }
        }
        return best;
    }

    private double score() {
        return Stream.of(owners).filter(Objects::isNull).count() * UNEXPLAINED
                + blamed.stream()
                        .flatMap(rule -> requireNonNull(groups.get(rule)).stream())
                        .mapToDouble(group -> group.logLikelihood(group.owned) - hearsay(group, group.owned))
                        .sum()
                - blamed.size() * PRICE;
    }

    private static double hearsay(Group group, int owned) {
        return group.isNamed && owned == 0 ? PRICE_OF_HEARSAY : 0;
    }

    private void give(int failure, @Nullable Group owner) {
        Optional.ofNullable(owners[failure]).ifPresent(former -> former.owned--);
        owners[failure] = owner;
        Optional.ofNullable(owner).ifPresent(group -> group.owned++);
    }

    private boolean isOwner(String rule, int failure) {
        Group owner = owners[failure];
        return owner != null && owner.rule.equals(rule);
    }

    private int owned(String rule) {
        return requireNonNull(groups.get(rule)).stream()
                .mapToInt(group -> group.owned)
                .sum();
    }

    private double logRate(int failure) {
        Group owner = owners[failure];
        return owner == null ? UNEXPLAINED : owner.logRate(owner.owned);
    }
}
