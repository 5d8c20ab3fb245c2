package org.vmtck;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Matchers;
import org.vmtck.base.text.OutputFiles;
import org.vmtck.play.Bench;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Case;
import org.vmtck.spec.Level;
import org.vmtck.spec.Machine;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Step;
import org.vmtck.spec.Trace;

/**
 * Holds the built-in cases to the trace. Where the trace cannot see that an expectation holds whatever a convention
 * says, the case has the tag {@code regardless:RULE}.
 */
class TraceTest {
    private static final String REGARDLESS = "regardless:";

    @ParameterizedTest
    @MethodSource("org.vmtck.CatalogueTest#machines")
    void aCaseLeansOnEveryRuleThatItNamesAndOnNoneThatIsUnknown(String name) {
        Machine machine = Kit.machine(name);
        assertNone(name + "-unleaned", Kit.builtIn(name).stream().flatMap(each -> {
            Set<String> leanedOn = trace(machine, each, rule -> true).rules();
            return Stream.concat(
                            each.rules().stream().filter(rule -> !leanedOn.contains(rule)),
                            leanedOn.stream()
                                    .filter(rule -> !machine.catalogue().rules().containsKey(rule)))
                    .map(rule -> rule + "\t" + each.at() + "\t" + each.name());
        }));
    }

    @ParameterizedTest
    @MethodSource("org.vmtck.CatalogueTest#machines")
    void noRequiredCaseRestsOnAConvention(String name) {
        Machine machine = Kit.machine(name);
        assertNone(
                name + "-resting",
                Kit.builtIn(name).stream()
                        .filter(each -> each.level() == Level.REQUIRED)
                        .flatMap(each -> unfixed(machine, each, regardless(each))
                                .map(what -> what + "\t" + each.at() + "\t" + each.name())
                                .stream()));
    }

    /** In some edition, since a rule may be a convention in just one. */
    @ParameterizedTest
    @MethodSource("names")
    void everyTagOfRegardlessIsNeededInItsFile(String name) {
        Map<String, Boolean> needed = new TreeMap<>();
        for (Machine machine : Kit.machine(name).editions()) {
            for (Case each : Kit.builtIn(machine.slug())) {
                for (String rule : regardless(each)) {
                    List<String> others = regardless(each).stream()
                            .filter(other -> !other.equals(rule))
                            .toList();
                    needed.merge(
                            rule + "\t" + each.at().file(),
                            each.level() == Level.REQUIRED
                                    && unfixed(machine, each, others).isPresent(),
                            Boolean::logicalOr);
                }
            }
        }
        assertNone(name + "-needless", needed.keySet().stream().filter(tag -> !needed.get(tag)));
    }

    @ParameterizedTest
    @MethodSource("org.vmtck.CatalogueTest#machines")
    void whatTheRulesFixOfAReplyIsMetByTheReference(String name) {
        Machine machine = Kit.machine(name);
        assertNone(
                name + "-unsound",
                Kit.builtIn(name).stream()
                        .filter(each -> {
                            Iterator<Trace.Reply> replies = trace(machine, each, machine.catalogue()::isRequired)
                                    .replies()
                                    .iterator();
                            List<Step> fixed = each.steps().stream()
                                    .map(step -> new Step(
                                            step.command(),
                                            step.arguments(),
                                            replies.next().fixed(),
                                            0))
                                    .toList();
                            return Bench.verdict(machine, Kit.reference(machine), each.withSteps(fixed))
                                    != Verdict.PASSED;
                        })
                        .map(each -> each.at() + "\t" + each.name()));
    }

    static Stream<String> names() {
        return Machine.all().stream().map(Machine::name);
    }

    private static List<String> regardless(Case each) {
        return each.tags().stream()
                .filter(tag -> tag.startsWith(REGARDLESS))
                .map(tag -> tag.substring(REGARDLESS.length()))
                .toList();
    }

    private static Trace trace(Machine machine, Case each, Predicate<String> trusted) {
        return Trace.of(machine, each.steps(), ReferenceOptions.defaults(machine), trusted);
    }

    /** The first field that the case expects and the required rules do not fix, with the conventions up to there. */
    private static Optional<String> unfixed(Machine machine, Case each, List<String> regardless) {
        Predicate<String> trusted = rule -> machine.catalogue().isRequired(rule) || regardless.contains(rule);
        List<Trace.Reply> replies = trace(machine, each, trusted).replies();
        for (int i = 0; i < replies.size(); i++) {
            Data.Fields expected = withFault(each.steps().get(i).expect());
            Data.Fields fixed = withFault(replies.get(i).fixed());
            for (String field : expected.map().keySet()) {
                if (field.equals(Protocol.FAULT)
                        ? !faults(expected).containsAll(faults(fixed)) && !isLoose(expected, fixed)
                        : asksMore(expected.get(field), fixed.find(field))) {
                    return Optional.of(replies.get(i).rules().stream()
                                    .filter(trusted.negate())
                                    .sorted()
                                    .toList() + (replies.get(i).isSpecified() ? "" : " unspecified") + "\tstep "
                            + (i + 1) + " " + field);
                }
            }
        }
        return Optional.empty();
    }

    private static Data.Fields withFault(Data.Fields expectation) {
        return expectation.has(Protocol.FAULT) ? expectation : expectation.with(Protocol.FAULT, Protocol.NO_FAULT);
    }

    private static List<String> faults(Data.Fields expectation) {
        if (Matchers.isSameAs(expectation.get(Protocol.FAULT))) {
            return List.of(Protocol.MAYBE_FAULT);
        }
        return expectation.get(Protocol.FAULT) instanceof Data.Fields matcher
                ? matcher.texts(Matchers.ONE_OF)
                : List.of(expectation.text(Protocol.FAULT));
    }

    private static boolean isLoose(Data.Fields expected, Data.Fields fixed) {
        boolean mustFault = Collections.disjoint(faults(fixed), List.of(Protocol.MAYBE_FAULT, Protocol.NO_FAULT));
        return faults(expected).contains(Protocol.MAYBE_FAULT)
                || (faults(expected).contains(Protocol.ANY_FAULT) && mustFault)
                || (faults(expected).contains(Protocol.NO_FAULT)
                        && faults(expected).size() > 1);
    }

    /** A matcher is taken to leave room for the other lawful answers. */
    private static boolean asksMore(Data expected, Optional<Data> fixed) {
        if (Matchers.isMatcher(expected)) {
            return false;
        }
        if (fixed.filter(Matchers::isMatcher).isPresent()) {
            return !holdsAMatcher(expected);
        }
        if (expected instanceof Data.Fields fields && !fields.map().isEmpty()) {
            Data.Fields known = fixed.orElse(Data.NULL) instanceof Data.Fields given ? given : Data.Fields.NONE;
            return fields.map().keySet().stream().anyMatch(key -> asksMore(fields.get(key), known.find(key)));
        }
        if (expected instanceof Data.Items list
                && fixed.orElse(Data.NULL) instanceof Data.Items known
                && known.items().size() == list.items().size()) {
            return IntStream.range(0, list.items().size())
                    .anyMatch(i -> asksMore(
                            list.items().get(i), Optional.of(known.items().get(i))));
        }
        return fixed.isEmpty() && !holdsAMatcher(expected);
    }

    private static boolean holdsAMatcher(Data data) {
        return data instanceof Data.Fields fields
                ? Matchers.isMatcher(fields) || fields.map().values().stream().anyMatch(TraceTest::holdsAMatcher)
                : data instanceof Data.Items list && list.items().stream().anyMatch(TraceTest::holdsAMatcher);
    }

    private static void assertNone(String name, Stream<String> found) {
        List<String> lines = found.sorted().toList();
        Path all = Path.of("target", "trace", name + ".tsv");
        OutputFiles.prepare(all.getParent());
        OutputFiles.write(all, String.join("\n", lines));
        assertThat(lines.stream().limit(10))
                .as("the first of %d in %s", lines.size(), all)
                .isEmpty();
    }
}
