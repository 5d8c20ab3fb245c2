package org.vmtck.machines.rholang.fuzz;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.vmtck.base.data.Data;
import org.vmtck.machines.rholang.fuzz.Contender.Op;
import org.vmtck.machines.rholang.fuzz.Contender.Verb;
import org.vmtck.spec.Workload.Outcome;
import org.vmtck.spec.Workload.Violation;

/**
 * What the processes of a round told and were answered, held to a sequential RSpace. All told values differ, and the last
 * process empties the channels. Each check holds in every order of the operations, so none fails a lawful VM.
 */
final class History {
    static final String SOME_ORDER = "PARALLEL.6";

    private final List<Access> accesses = new ArrayList<>();
    private final Map<Data, Access> tells = new HashMap<>();
    private final Map<Data, Access> asks = new HashMap<>();
    private final List<List<Access>> batches = new ArrayList<>();

    /** One process's use of one channel. */
    private record Use(String process, int channel) {
        static Use of(Access access) {
            return new Use(access.process(), access.channel());
        }
    }

    /** What one process gets of one sender. */
    private record Link(Use receiver, String sender) {}

    void beginBatch() {
        batches.add(new ArrayList<>());
    }

    void add(Contender process, List<Data> answers) {
        Iterator<Data> answer = answers.iterator();
        List<Op> body = process.body();
        for (int i = 0; i < process.passes() * body.size(); i++) {
            Op op = body.get(i % body.size());
            Data value = op.verb() == Verb.TELL ? new Data.Int64(process.firstValue() + i) : answer.next();
            Access access = new Access(accesses.size(), batches.size(), process.ref(), op.verb(), op.channel(), value);
            accesses.add(access);
            batches.get(batches.size() - 1).add(access);
            if (op.verb() != Verb.PEEK && !access.foundNothing()) {
                (op.verb() == Verb.TELL ? tells : asks).putIfAbsent(value, access);
            }
        }
    }

    /** The plainest account comes first. */
    Outcome judge() {
        Optional<String> wrong = first(this::invented)
                .or(() -> first(this::doubled))
                .or(() -> first(this::lost))
                .or(this::reordered)
                .or(this::wronglyEmpty);
        boolean overlapped = false;
        if (wrong.isEmpty()) {
            Precedence precedence = precedence();
            wrong = precedence.contradiction();
            overlapped = wrong.isEmpty() && precedence.showsOverlap();
        }
        return new Outcome(overlapped, wrong.map(message -> new Violation(SOME_ORDER, message)));
    }

    private Optional<String> first(Function<Access, Optional<String>> check) {
        for (Access each : accesses) {
            Optional<String> wrong = each.foundNothing() ? Optional.empty() : check.apply(each);
            if (wrong.isPresent()) {
                return wrong;
            }
        }
        return Optional.empty();
    }

    private Optional<String> invented(Access access) {
        Access tell = tells.get(access.value());
        return tell != null && tell.channel() == access.channel()
                ? Optional.empty()
                : Optional.of(access.inWords() + ", where nobody told it");
    }

    private Optional<String> doubled(Access access) {
        return access.verb() != Verb.ASK || askOf(access).id() == access.id()
                ? Optional.empty()
                : Optional.of("the value " + access.what() + " was received twice on " + access.where() + ", by "
                        + askOf(access).process() + " and by " + access.process());
    }

    private Optional<String> lost(Access access) {
        return access.verb() != Verb.TELL || asks.containsKey(access.value())
                ? Optional.empty()
                : Optional.of("the value " + access.what() + " was lost: " + access.process() + " told it on "
                        + access.where() + ", and no ask in the batch or after it received it");
    }

    private Optional<String> reordered() {
        Map<Link, Access> latest = new HashMap<>();
        return first(access -> {
            Access tell = tellOf(access);
            Access earlier =
                    access.verb() == Verb.TELL ? null : latest.put(new Link(Use.of(access), tell.process()), access);
            return earlier == null || tellOf(earlier).id() <= tell.id()
                    ? Optional.empty()
                    : Optional.of(earlier.inWords() + " before it saw " + access.what() + ", though " + tell.process()
                            + " told them in the other order");
        });
    }

    private Optional<String> wronglyEmpty() {
        Map<Integer, Integer> held = new HashMap<>();
        for (List<Access> batch : batches) {
            Optional<Access> empty = wronglyEmpty(batch, new HashMap<>(held));
            if (empty.isPresent()) {
                return Optional.of(empty.get().inWords() + ", though that channel cannot have been empty then");
            }
            batch.forEach(access -> held.merge(access.channel(), access.change(), Integer::sum));
        }
        return Optional.empty();
    }

    /** A channel holds at least what it began with and this process has added, less the most that each other has out. */
    private static Optional<Access> wronglyEmpty(List<Access> batch, Map<Integer, Integer> least) {
        Map<Use, Integer> added = new HashMap<>();
        Map<Use, Integer> lowest = new HashMap<>();
        for (Access access : batch) {
            lowest.merge(
                    Use.of(access), Math.min(0, added.merge(Use.of(access), access.change(), Integer::sum)), Math::min);
        }
        lowest.forEach((use, low) -> least.merge(use.channel(), low, Integer::sum));
        added.clear();
        for (Access access : batch) {
            int own = added.merge(Use.of(access), access.change(), Integer::sum);
            if (access.foundNothing()
                    && least.getOrDefault(access.channel(), 0) - lowest.getOrDefault(Use.of(access), 0) + own > 0) {
                return Optional.of(access);
            }
        }
        return Optional.empty();
    }

    private Precedence precedence() {
        Precedence order = new Precedence(accesses);
        Map<Use, Access> lastTell = new HashMap<>();
        Map<Use, Access> lastRead = new HashMap<>();
        Map<Data, Access> toldBefore = new HashMap<>();
        for (Access access : accesses) {
            if (access.verb() == Verb.TELL) {
                toldBefore.put(access.value(), lastTell.put(Use.of(access), access));
            }
        }
        lastTell.clear();
        for (Access access : accesses) {
            if (access.verb() == Verb.TELL) {
                lastTell.put(Use.of(access), access);
                continue;
            }
            // What was told ahead of an answer has left the queue by then.
            Access ahead = access.foundNothing() ? lastTell.get(Use.of(access)) : toldBefore.get(access.value());
            if (ahead != null) {
                order.add(askOf(ahead), access);
            }
            if (!access.foundNothing()) {
                order.add(tellOf(access), access);
                order.add(access, askOf(access));
            }
            Access earlier = lastRead.put(Use.of(access), access);
            if (earlier != null && !earlier.value().equals(access.value())) {
                headChanged(order, earlier, access);
            }
        }
        return order;
    }

    /** The old head was taken in between, and the new one was told after it, or after the channel was found empty. */
    private void headChanged(Precedence order, Access earlier, Access later) {
        if (!earlier.foundNothing()) {
            order.add(askOf(earlier), later);
        }
        if (!later.foundNothing()) {
            order.add(earlier.foundNothing() ? earlier : tellOf(earlier), tellOf(later));
        }
    }

    private Access tellOf(Access access) {
        return Objects.requireNonNull(tells.get(access.value()));
    }

    private Access askOf(Access access) {
        return Objects.requireNonNull(asks.get(access.value()));
    }
}
