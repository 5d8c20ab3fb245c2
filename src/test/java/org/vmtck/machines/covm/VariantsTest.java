package org.vmtck.machines.covm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.vmtck.Kit;
import org.vmtck.api.Unsupported;
import org.vmtck.base.data.Data;
import org.vmtck.machines.covm.api.Fault;
import org.vmtck.machines.covm.api.FaultClass;
import org.vmtck.machines.covm.vm.Op;
import org.vmtck.machines.covm.vm.Opcode;
import org.vmtck.machines.covm.vm.Tracer;
import org.vmtck.play.Plan;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Verdict;
import org.vmtck.play.wire.LocalConnection;
import org.vmtck.spec.Case;
import org.vmtck.spec.Machine;

/** A VM that makes another choice within the document passes, and one that goes just beyond it does not. */
class VariantsTest {
    private static final Machine MACHINE = Kit.machine("covm");
    private static final int FUZZED = 400;
    private static final String[] OF_RELEASE_1 = {"fault-classes", "storage", "identity", "stdlib", "bytecode"};

    private static final Set<Opcode> COMPARISONS = Set.of(Opcode.EQ, Opcode.GT, Opcode.LT);
    private static final Set<Opcode> THRESHOLDS = Set.of(Opcode.VOTE_THRESHOLD, Opcode.QUORUM_THRESHOLD);
    private static final Set<Opcode> IDENTITY =
            Set.of(Opcode.VERIFY_IDENTITY, Opcode.CHECK_MEMBERSHIP, Opcode.CHECK_DELEGATION);
    private static final Pattern SIGNATURE = Pattern.compile("(verifyidentity \\S+ \"[^\"]*\" \")([^\"]*)");
    private static final Pattern END_AFTER_NO_IF =
            Pattern.compile("(?m)^( *+)(?:def|loop|while|match)\\b.*+\\n(?:\\1 .*+\\n)*+\\1end\\b");

    static Stream<Variant> lawful() {
        Variant.Answer minusOne = (vm, op, yes) -> vm.stack().push(yes ? 0 : -1);
        Variant.Answer faultsOnNo = (vm, op, yes) -> {
            require(yes, FaultClass.ASSERTION_FAILED);
            vm.stack().push(0);
        };
        Variant.Answer onlyAsserts = (vm, op, yes) -> require(yes, FaultClass.ASSERTION_FAILED);
        return Stream.of(
                Variant.answering("a comparison's false is -1.0", COMPARISONS, minusOne),
                Variant.answering("a threshold's false is -1.0", THRESHOLDS, minusOne),
                Variant.answering("an identity's no is -1.0", IDENTITY, minusOne),
                Variant.answering("a failed identity check is an error", IDENTITY, faultsOnNo),
                Variant.answering("an identity check only asserts", IDENTITY, onlyAsserts),
                Variant.answering("a threshold only asserts", THRESHOLDS, onlyAsserts),
                Variant.answering(
                        "a member may act for themselves",
                        Set.of(Opcode.CHECK_DELEGATION),
                        (vm, op, yes) -> vm.stack().push(yes || op.text(0).equals(op.text(1)) ? 0 : 1)),
                Variant.rewriting("signatures are in base64", VariantsTest::fromBase64),
                Variant.rewriting(
                        "the prefix coops means nothing",
                        code -> code.replaceAll("(checkmembership \\S+ )coops/", "$1x/")),
                Variant.rewriting(
                        "only an if takes end",
                        code -> END_AFTER_NO_IF.matcher(code).find() ? "unknown" : code),
                Variant.rewriting(
                        "an indent is four spaces",
                        code -> code.lines().allMatch(line -> line.matches("( {4})*+(\\S.*)?")) ? code : "unknown"),
                Variant.rewriting("a number has no exponent", code -> code.replaceAll("(push -?[.\\d]+)[eE]", "$1x")),
                Variant.around("the stack overflows at 200 calls", Set.of(Opcode.CALL), (execution, op) -> {
                    if (execution.vm().memory().openCalls() == 200) {
                        throw new StackOverflowError();
                    }
                    execution.perform(op);
                }),
                Variant.around("an If without a value is malformed", Set.of(Opcode.IF), (execution, op) -> {
                    require(!execution.vm().stack().values().isEmpty(), FaultClass.INVALID_CONDITION);
                    execution.perform(op);
                }),
                Variant.around("the remainder comes from the quotient", Set.of(Opcode.MOD), (execution, op) -> {
                    List<Double> given = new ArrayList<>(execution.vm().stack().values());
                    execution.perform(op);
                    double a = given.get(given.size() - 2);
                    double b = given.get(given.size() - 1);
                    execution.vm().stack().pop();
                    execution.vm().stack().push(a - b * Math.floor(a / b));
                }),
                Variant.around("LiquidDelegate pushes its success", Set.of(Opcode.LIQUID_DELEGATE), (execution, op) -> {
                    execution.perform(op);
                    execution.vm().stack().push(0);
                }),
                refusing("there is neither storage nor identity", given -> !given.has("code") && !given.has("json"))
                        .declaring("fault-classes", "stdlib", "bytecode"));
    }

    static Stream<Arguments> wrong() {
        Variant.Answer turned = (vm, op, yes) -> vm.stack().push(yes ? 1 : 0);
        Variant.Answer always = (vm, op, yes) -> vm.stack().push(0);
        Variant.Answer never = (vm, op, yes) -> vm.stack().push(1);
        Variant.Answer silent = (vm, op, yes) -> {};
        Stream<Arguments> checks = Stream.concat(THRESHOLDS.stream(), IDENTITY.stream())
                .sorted()
                .flatMap(opcode -> Stream.of(
                                Variant.answering(opcode + " is turned", Set.of(opcode), turned),
                                Variant.answering(opcode + " always says yes", Set.of(opcode), always),
                                Variant.answering(opcode + " gives no answer", Set.of(opcode), silent),
                                Variant.answering(opcode + " never says yes", Set.of(opcode), never))
                        // Without a scheme in the document, no signature is sure to be true.
                        .filter(variant -> !variant.name().equals("VERIFY_IDENTITY never says yes"))
                        .map(variant ->
                                arguments(variant, opcode + (opcode == Opcode.CHECK_MEMBERSHIP ? ".5" : ".1"))));
        return Stream.concat(
                checks,
                Stream.of(
                        arguments(Variant.answering("Eq always says yes", Set.of(Opcode.EQ), always), "EQ.1"),
                        arguments(
                                Variant.answering(
                                        "false is -0.0",
                                        COMPARISONS,
                                        (vm, op, yes) -> vm.stack().push(yes ? 0 : -0.0)),
                                "GT.1"),
                        arguments(
                                Variant.rewriting("no block takes end", code -> code.replace("\nend", "\nx")), "DSL.3"),
                        arguments(
                                Variant.around(
                                        "LiquidDelegate pops",
                                        Set.of(Opcode.LIQUID_DELEGATE),
                                        (execution, op) ->
                                                execution.vm().stack().pop()),
                                "LIQUID_DELEGATE.1")));
    }

    @ParameterizedTest
    @MethodSource("lawful")
    void aLawfulVmPassesAPlainRunAndAPlainFuzz(Variant variant) {
        Results results = play(variant, false, rule -> true);

        assertThat(results.unexcused()).extracting(CaseResult::id).isEmpty();
        assertThat(results.count(Verdict.PASSED)).isLessThan(results.cases().size());
        assertThat(Kit.fuzz(MACHINE, variant, FUZZED, false).findings())
                .extracting(finding -> finding.result().detail())
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("wrong")
    void aWrongVmFailsAPlainRun(Variant variant, String rule) {
        assertThat(play(variant, false, rule::equals).unexcused()).isNotEmpty();
    }

    @Test
    void anAdapterOfRelease1ConformsStrictlyWithOrWithoutPowerAndAClock() {
        for (Predicate<Data.Fields> lacks :
                List.<Predicate<Data.Fields>>of(given -> false, given -> given.has("member") || given.has("now"))) {
            Variant variant = refusing("release 1", lacks).declaring(OF_RELEASE_1);

            assertThat(play(variant, true, rule -> true).unexcused()).isEmpty();
            assertThat(Kit.fuzz(MACHINE, variant, FUZZED, true).findings()).isEmpty();
        }
    }

    @Test
    void aPlainFuzzStillSeesAComparisonThatIsWrong() {
        // Gt ends the generated loops, so its failures would each run to the step limit.
        for (Opcode opcode : List.of(Opcode.EQ, Opcode.LT)) {
            Variant variant = Variant.answering(
                    "yes", Set.of(opcode), (vm, op, yes) -> vm.stack().push(0));

            assertThat(Kit.fuzzUntilFound(MACHINE, variant, FUZZED, false).findings())
                    .isNotEmpty();
        }
    }

    @Test
    void aPlainFuzzPlaysNoWhileThatOnlyAConventionEnds() {
        Tracer spinning = (execution, op) -> {
            if (((Op.While) op).condition().stream().noneMatch(each -> each.opcode() == Opcode.LOAD)) {
                throw new IllegalStateException("this would never end");
            }
            execution.perform(op);
        };
        Variant variant = Variant.around("a condition without a value is true", Set.of(Opcode.WHILE), spinning);

        assertThat(Kit.fuzz(MACHINE, variant, FUZZED, false).findings()).isEmpty();
        assertThat(Kit.fuzzUntilFound(MACHINE, variant, FUZZED, true).findings())
                .isNotEmpty();
    }

    private static Results play(Variant variant, boolean strict, Predicate<String> rules) {
        List<Case> cases = Kit.written("covm").stream()
                .filter(each -> each.rules().stream().anyMatch(rules))
                .toList();
        return Kit.play(Plan.of(MACHINE, cases, strict), () -> new LocalConnection(variant));
    }

    private static Variant refusing(String name, Predicate<Data.Fields> lacks) {
        return Variant.before(name, (given, reference) -> {
            if (lacks.test(given)) {
                throw new Unsupported("this VM has no such thing");
            }
            return reference.apply(given);
        });
    }

    private static void require(boolean holds, FaultClass otherwise) {
        if (!holds) {
            throw new Fault(otherwise, "the check failed");
        }
    }

    private static String fromBase64(String code) {
        return SIGNATURE.matcher(code).replaceAll(found -> {
            String text = found.group(2);
            boolean isBase64 = text.matches("([A-Za-z0-9+/]{4})*+([A-Za-z0-9+/]{2}==)?");
            return "$1"
                    + (isBase64 ? HexFormat.of().formatHex(Base64.getDecoder().decode(text)) : "");
        });
    }
}
