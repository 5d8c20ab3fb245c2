package org.vmtck.play;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.YamlText;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Matchers;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Printable;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Detail;
import org.vmtck.play.results.Verdict;
import org.vmtck.play.wire.Transcript;
import org.vmtck.spec.Case;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Machine;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.Step;
import org.vmtck.spec.Wording;
import org.vmtck.spec.suite.SuiteWriter;

/** Gives a case its verdict from what one implementation answered. */
public final class Judge {
    private static final int SHOWN = 1_000;
    private static final int WHOLE_REPLY_SHOWN = 200;
    private static final int PROGRAM_SHOWN = 4_000;

    private final Machine machine;
    private final Greeting greeting;
    private final Replies replies;

    /**
     * A verdict with its cause, before it is worded for a report.
     *
     * @param step from 1, or 0 for {@code begin}
     * @param field the field of the reply that differs, if one does
     */
    public record Ruling(Verdict verdict, int step, String field, String message, Data.Fields reply, String stderr) {
        public static final Ruling PASSED = new Ruling(Verdict.PASSED, 0, "", "", Data.Fields.NONE, "");

        /** Whether two VMs went wrong in the same way. Each words a fault, a crash or what it lacks in its own. */
        public boolean isLike(Ruling other) {
            return verdict == other.verdict
                    && step == other.step
                    && (verdict != Verdict.FAILED || (message.equals(other.message) && gist().equals(other.gist())));
        }

        private Optional<Data> gist() {
            return field.equals(Protocol.FAULT) ? reply.fields(field).find("class") : reply.find(field);
        }

        static Ruling of(Verdict verdict, int step, String message, String stderr) {
            return new Ruling(verdict, step, "", message, Data.Fields.NONE, stderr);
        }
    }

    public Judge(Machine machine, Greeting greeting) {
        this.machine = machine;
        this.greeting = greeting;
        this.replies = new Replies(greeting);
    }

    /** The result of a case that cannot be read, needs a feature which is not declared, or would check nothing. */
    Optional<CaseResult> skip(Case played) {
        if (played.unreadable().isPresent()) {
            return played.unreadable().map(reason -> CaseResult.of(played, Verdict.SKIPPED, Detail.of(reason)));
        }
        if (greeting.features().containsAll(played.features())) {
            return replies.whyNothingIsChecked(played)
                    .filter(why -> !played.tags().contains(Case.ANY_ANSWER))
                    .map(why -> CaseResult.of(played, Verdict.SKIPPED, Detail.of(why)));
        }
        List<String> lacking = played.features().stream()
                .filter(feature -> !greeting.features().contains(feature))
                .toList();
        return Optional.of(CaseResult.of(
                played, Verdict.SKIPPED, Detail.of("needs the feature " + String.join(" and ", lacking))));
    }

    public CaseResult judge(Case played, Transcript transcript) {
        return result(played, rule(played, transcript));
    }

    /** As {@link #judge}, but a case that passes keeps the answers that a comparison could not tell from the case. */
    CaseResult judgeForAReport(Case played, Transcript transcript) {
        List<CaseResult.Answer> kept = new ArrayList<>(0);
        Ruling ruling = rule(played, transcript, (reply, number) -> {
            Step step = played.steps().get(number - 1);
            if (replies.mayVary(step)) {
                kept.add(new CaseResult.Answer(number, YamlText.flow(partExpected(reply, step.expect()), SHOWN)));
            }
        });
        return ruling.verdict() == Verdict.PASSED ? CaseResult.passed(played, kept) : result(played, ruling);
    }

    public CaseResult result(Case played, Ruling ruling) {
        return CaseResult.of(
                played, ruling.verdict(), ruling.verdict() == Verdict.PASSED ? Detail.NONE : detail(played, ruling));
    }

    /** The first step that goes wrong decides, but a later crash outweighs it. */
    public Ruling rule(Case played, Transcript transcript) {
        return rule(played, transcript, (reply, number) -> {});
    }

    private Ruling rule(Case played, Transcript transcript, ObjIntConsumer<Data.Fields> decoded) {
        Ruling first = Ruling.PASSED;
        for (int step = 0; step < transcript.replies().size(); step++) {
            Ruling ruling = rule(played, step, transcript.replies(), decoded);
            if (ruling.verdict() == Verdict.CRASHED) {
                return ruling;
            }
            first = first.verdict() == Verdict.PASSED ? ruling : first;
        }
        return transcript
                .breakdown()
                .map(cause -> Ruling.of(
                        cause.timedOut() ? Verdict.TIMED_OUT : Verdict.CRASHED,
                        transcript.replies().size(),
                        cause.message(),
                        cause.stderr()))
                .orElse(first);
    }

    private Ruling rule(Case played, int number, List<Data.Fields> answers, ObjIntConsumer<Data.Fields> decoded) {
        Data.Fields given = answers.get(number);
        Optional<String> crash = Protocol.said(given, Protocol.CRASHED);
        if (crash.isPresent()) {
            String[] parts = crash.get().strip().split("\\R", 2);
            return Ruling.of(
                    Verdict.CRASHED,
                    number,
                    "the VM crashed: " + Printable.shorten(parts[0], SHOWN),
                    parts.length == 1 ? "" : Printable.shorten(parts[1], PROGRAM_SHOWN));
        }
        Optional<String> refusal = Protocol.said(given, Protocol.UNSUPPORTED);
        if (refusal.isPresent()) {
            return Ruling.of(
                    Verdict.UNSUPPORTED,
                    number,
                    "the adapter does not support this: " + Printable.shorten(refusal.get(), SHOWN),
                    "");
        }
        if (number == 0) {
            return given.find(Protocol.FAULT).orElse(Data.NULL) instanceof Data.Null
                    ? Ruling.PASSED
                    : Ruling.of(Verdict.FAILED, 0, "the adapter answered begin with a fault", "");
        }
        Step step = played.steps().get(number - 1);
        try {
            Data.Fields reply = replies.decode(step.command(), given);
            decoded.accept(reply, number);
            Ruling ruling = compare(step, number, reply);
            return ruling.verdict() == Verdict.PASSED && number > 1 && Matchers.namesAStep(step.expect())
                    ? new Sameness(played, answers, replies, greeting).rule(number, reply)
                    : ruling;
        } catch (BadInput bad) {
            return new Ruling(
                    Verdict.CRASHED,
                    number,
                    "",
                    "the reply is undecodable: " + bad.getMessage(),
                    given.without("id"),
                    "");
        }
    }

    private Ruling compare(Step step, int number, Data.Fields reply) {
        ExpectedFault fault = ExpectedFault.of(step);
        Optional<String> wrongFault = fault.complaint(reply, greeting.features().contains(Protocol.FAULT_CLASSES));
        if (wrongFault.isPresent()) {
            return new Ruling(Verdict.FAILED, number, Protocol.FAULT, wrongFault.get(), reply, "");
        }
        for (Field field : step.command().reply().fields()) {
            String name = field.name();
            if (!step.expect().has(name)
                    || !replies.serves(field)
                    || Matchers.isSameAs(step.expect().get(name))) {
                continue;
            }
            if (!reply.has(name) && reply.has(Protocol.FAULT) && fault.isFaultOrNone()) {
                continue;
            }
            if (!reply.has(name)) {
                String declared = field.feature()
                        .map(feature -> ", though " + feature + " is declared")
                        .orElse("");
                return new Ruling(Verdict.FAILED, number, name, "the reply has no " + name + declared, reply, "");
            }
            if (!Matchers.meets(reply.get(name), step.expect().get(name))) {
                return new Ruling(
                        Verdict.FAILED,
                        number,
                        name,
                        Difference.describe(name, step.expect().get(name), reply.get(name)),
                        reply,
                        "");
            }
        }
        return Ruling.PASSED;
    }

    private static Data.Fields partExpected(Data.Fields reply, Data.Fields expected) {
        return Difference.partAsked(
                reply, expected.has(Protocol.FAULT) ? expected : expected.with(Protocol.FAULT, Data.NULL));
    }

    private Detail detail(Case played, Ruling ruling) {
        int number = Math.max(1, ruling.step());
        Step step = played.steps().get(number - 1);
        Data.Fields expected = step.expect();
        Data.Fields actual = ruling.reply();
        for (Field field : step.command().reply().fields()) {
            expected = replies.serves(field) ? expected : expected.without(field.name());
            boolean isNoise = field.feature().isPresent()
                    ? !expected.has(field.name())
                    : field.otherwise().equals(actual.find(field.name()));
            actual = isNoise ? actual.without(field.name()) : actual;
        }
        if (ruling.verdict() == Verdict.FAILED && YamlText.flow(actual, SHOWN).length() > WHOLE_REPLY_SHOWN) {
            actual = partExpected(actual, expected);
        }
        boolean answered = ruling.verdict() == Verdict.FAILED || !actual.map().isEmpty();
        Optional<Wording.Sentence> sentence = played.wording().about(number, ruling.field());
        return new Detail(
                ruling.step() == 0 ? "at begin: " + ruling.message() : ruling.message(),
                number,
                ruling.field(),
                sentence.map(Wording.Sentence::line).orElse(step.line()),
                expected.map().isEmpty() ? "no fault" : YamlText.flow(expected, SHOWN),
                answered ? YamlText.flow(actual, SHOWN) : "no answer",
                Printable.shorten(
                        sentence.map(played.wording()::marking)
                                .orElseGet(() -> SuiteWriter.program(
                                        machine, played.steps().subList(0, number))),
                        PROGRAM_SHOWN),
                ruling.stderr());
    }
}
