package org.vmtck.spec;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Matchers;
import org.vmtck.base.text.Words;

/**
 * What the reference did in one case: the cells that its instructions ran in, and the rules that decide each reply.
 * A machine's observer writes it, and names rules whatever their level. The reader says which rules it trusts, and
 * gets of each reply what those alone fix.
 */
public final class Trace {
    private static final String LIMIT_EXCEEDED = "LimitExceeded";

    private final Cues cues;
    private final Predicate<String> trusted;
    private final Purpose purpose;
    private final List<Reply> replies = new ArrayList<>();
    private final Set<List<String>> heeded = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Sighting> sightings = new LinkedHashSet<>();
    private final Set<String> telling = new TreeSet<>();
    private final Set<String> settingUp = new TreeSet<>();
    private final Set<String> rules = new TreeSet<>();
    private final Map<String, Set<String>> fieldsOfRule = new HashMap<>();
    private final Set<String> otherFaults = new TreeSet<>();
    private final List<UnaryOperator<Data.Fields>> loosenings = new ArrayList<>();
    private Data.Fields expected = Data.Fields.NONE;
    private Law laws = Law.NONE;
    private long instructions;
    private boolean isLost;
    private boolean isSpecified = true;
    private boolean replyIsOpen;
    private boolean isUnfit;

    /**
     * One reply of the reference.
     *
     * @param fixed what the trusted rules fix of it, as an expectation
     * @param rules those that have decided anything up to it
     * @param isSpecified whether all rules together fix it
     */
    public record Reply(Data.Fields given, Data.Fields fixed, Set<String> rules, boolean isSpecified) {}

    private enum Purpose {
        RULES,
        SITES,
        FUZZING
    }

    private Trace(Cues cues, Predicate<String> trusted, Purpose purpose) {
        this.cues = cues;
        this.trusted = trusted;
        this.purpose = purpose;
    }

    public static Trace of(Machine machine, List<Step> steps, ReferenceOptions options, Predicate<String> trusted) {
        return new Trace(machine.cues(), trusted, Purpose.RULES).play(machine, steps, options);
    }

    /** Takes what is {@link #doubtful} for unspecified. */
    public static Trace ofGenerated(Machine machine, List<Step> steps, Predicate<String> trusted) {
        return new Trace(machine.cues(), trusted, Purpose.FUZZING).play(machine, steps, Fuzzing.bounded(machine));
    }

    /** Tells apart the instructions that ran in a cell, which takes longer. */
    public static Trace withSites(Machine machine, List<Step> steps, ReferenceOptions options) {
        return new Trace(machine.cues(), rule -> true, Purpose.SITES).play(machine, steps, options);
    }

    // What a reader asks.

    public List<Reply> replies() {
        return replies;
    }

    /** All that the case leans on. */
    public Set<String> rules() {
        return rules;
    }

    /** For those rules that decide only some fields of replies. */
    public Map<String, Set<String>> fieldsOfRule() {
        return fieldsOfRule;
    }

    public Set<Sighting> sightings() {
        return sightings;
    }

    public long instructions() {
        return instructions;
    }

    /** What the case does, in words such as "DIV of Int", of which the first names the operation. */
    public Set<String> traits() {
        Set<String> traits = new HashSet<>(telling);
        traits.addAll(settingUp);
        return traits;
    }

    /** The traits that could be why it fails, as against those that only set it up. */
    public Set<String> cause() {
        return telling.isEmpty() ? settingUp : telling;
    }

    /** Whether it met a limit of the reference, or might bring a lawful VM down. */
    public boolean isUnfit() {
        return isUnfit;
    }

    // What an observer notes.

    /** Whether a lawful VM may have gone another way by now. */
    public boolean isLost() {
        return isLost;
    }

    /** Whether the step that is being answered expects the field. A generated step expects none at first. */
    public boolean expects(String field) {
        return expected.has(field);
    }

    /** The site of the instruction that is about to run, if the reader wants sites. */
    public String site(Supplier<String> site) {
        return purpose == Purpose.SITES ? site.get() : "";
    }

    /**
     * An instruction has run. Its words for {@link Cues} are its opcode, the facts, and the labels of its cells, with
     * hyphens for spaces. A pair of types is also {@code left/right}, and any fault is also {@code fault}.
     */
    public void ran(String site, List<Cell> cells, Collection<String> facts) {
        instructions++;
        Cues.Event words = cues.event();
        facts.forEach(words::add);
        boolean faulted = false;
        for (Cell cell : cells) {
            faulted |= cell.kind() == Cell.Kind.FAULT;
            words.add(cell.opcode());
            cell.labels().forEach(label -> words.add(label.replace(' ', '-')));
            if (cell.labels().size() > 1) {
                words.add(String.join("/", cell.labels()));
            }
        }
        if (faulted) {
            words.add(Protocol.FAULT);
        }
        for (Cell cell : cells) {
            sightings.add(new Sighting(cell, site, faulted));
        }
        happened(words);
    }

    /** Anything else that may cue a rule. The words are few and fixed, never a case's own values. */
    public void happened(Collection<String> words) {
        Cues.Event event = cues.event();
        words.forEach(event::add);
        happened(event);
    }

    private void happened(Cues.Event event) {
        List<String> cued = event.rules();
        if (heeded.add(cued)) {
            cued.forEach(this::decides);
        }
    }

    public void trait(String trait, boolean isTelling) {
        (isTelling ? telling : settingUp).add(trait);
    }

    /** This reply and all later ones rest on the rule. */
    public void decides(String rule) {
        isLost |= !trusts(rule);
    }

    public void decidesIf(boolean applies, String rule) {
        if (applies) {
            decides(rule);
        }
    }

    /** This reply rests on the rule, and later ones do not. */
    public void decidesReply(String rule) {
        replyIsOpen |= !trusts(rule);
    }

    public void decidesField(String field, String rule) {
        if (rules.add(rule)) {
            fieldsOfRule.put(rule, new HashSet<>());
        }
        fieldsOfRule.getOrDefault(rule, new HashSet<>()).add(field);
        if (!trusted.test(rule)) {
            unspecified(field);
        }
    }

    /** Notes that the rule decides something, and answers whether an expectation may rest on it. */
    public boolean trusts(String rule) {
        if (!rules.add(rule)) {
            fieldsOfRule.remove(rule);
        }
        return trusted.test(rule);
    }

    /** Whatever a VM answers from here on is lawful. It is a word for {@link Cues} too. */
    public void unspecified() {
        happened(Set.of("unspecified"));
        isLost = true;
        isSpecified = false;
    }

    /** Only a written case may know better than that this is unspecified. */
    public void doubtful() {
        if (purpose == Purpose.FUZZING) {
            unspecified();
        }
    }

    /** By the rule, this reply obeys the law. */
    public void law(String rule, Law law) {
        if (trusts(rule)) {
            laws = new Law(laws.expectation().withAll(law.expectation()));
        }
    }

    public void unspecified(String field) {
        loosen(fixed -> fixed.without(field));
    }

    /** Less of this reply is fixed than the reference says. */
    public void loosen(UnaryOperator<Data.Fields> loosening) {
        loosenings.add(loosening);
    }

    /** The instruction or command holds this fault too, and the order of checks is unspecified. */
    public void alsoFaults(Enum<?> faultClass) {
        otherFaults.add(Words.camel(faultClass));
    }

    /** The fuzzer must not play this case, as when only a rule that is not trusted makes it end. */
    public void unfit() {
        isUnfit = true;
    }

    private Trace play(Machine machine, List<Step> steps, ReferenceOptions options) {
        Tracing tracing = machine.tracing();
        Set<String> upToNow = Set.of();
        Implementation.Session observed = tracing.observe(options, this);
        try {
            for (Step step : steps) {
                expected = step.expect();
                Data.Fields reply = Data.Fields.NONE;
                if (step.command().name().equals(Protocol.BEGIN.name())) {
                    observed.close();
                    isLost = false;
                    isSpecified = true;
                    heeded.clear();
                    observed = tracing.observe(options, this);
                } else {
                    reply = observed.answer(step.command().name(), step.arguments());
                }
                String fault = reply.fields(Protocol.FAULT).text("class", "");
                isUnfit |= fault.equals(LIMIT_EXCEEDED);
                happened(wordsOf(step, fault));
                tracing.laws(steps.subList(0, replies.size() + 1), this);
                upToNow = upToNow.size() == rules.size() ? upToNow : new HashSet<>(rules);
                replies.add(new Reply(reply, laws.tighten(step, fixed(reply, fault), reply), upToNow, isSpecified));
                loosenings.clear();
                otherFaults.clear();
                replyIsOpen = false;
                laws = Law.NONE;
            }
        } finally {
            observed.close();
        }
        return this;
    }

    /**
     * A command's words are {@code do:NAME}, {@code with:KEY} for each argument, {@code expects:KEY} for each field that
     * its step expects, and its fault or {@code effect}.
     */
    private Cues.Event wordsOf(Step step, String fault) {
        Cues.Event words = cues.event();
        words.add(fault.isEmpty() ? Cell.EFFECT : Protocol.FAULT);
        words.add(fault);
        words.add("do:" + step.command().name());
        step.expect().map().keySet().forEach(key -> words.add("expects:" + key));
        step.arguments().map().forEach((key, value) -> {
            if (!value.equals(new Data.Bool(false))) {
                words.add("with:" + key);
            }
        });
        return words;
    }

    private Data.Fields fixed(Data.Fields reply, String fault) {
        if (isLost || replyIsOpen) {
            return Step.OPEN;
        }
        Data.Fields fixed = reply;
        if (!fault.isEmpty()) {
            List<String> classes = Stream.concat(Stream.of(fault), otherFaults.stream())
                    .distinct()
                    .toList();
            fixed = fixed.with(
                    Protocol.FAULT,
                    classes.size() == 1 ? new Data.Text(fault) : Data.field(Matchers.ONE_OF, Data.texts(classes)));
        }
        for (UnaryOperator<Data.Fields> loosening : loosenings) {
            fixed = loosening.apply(fixed);
        }
        return fixed;
    }
}
