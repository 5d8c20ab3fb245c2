package org.vmtck.machines.rvm.trace;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.vm.Containers;
import org.vmtck.machines.rvm.vm.FaultClass;
import org.vmtck.machines.rvm.vm.Faults;
import org.vmtck.machines.rvm.vm.Frame;
import org.vmtck.machines.rvm.vm.Instruction;
import org.vmtck.machines.rvm.vm.Kind;
import org.vmtck.machines.rvm.vm.Lookup;
import org.vmtck.machines.rvm.vm.Opcode;
import org.vmtck.machines.rvm.vm.Program;
import org.vmtck.machines.rvm.vm.RuleCall;
import org.vmtck.machines.rvm.vm.RuleInfo;
import org.vmtck.machines.rvm.vm.RuleTree;

/** What the rule calls of one execution have to do with each instruction. */
final class RuleFacts {
    private final Set<RuleInfo> called = Collections.newSetFromMap(new IdentityHashMap<>());
    private boolean hasAwaited;
    private boolean hasLookedUp;
    private boolean hasUsedTheCache;

    boolean onlyCalled() {
        return !hasLookedUp && !hasUsedTheCache;
    }

    void before(Observation seen, Window window, Facts facts) {
        window.gathering.ifPresent(dest -> facts.decides("LOOKUP.7", ValueFacts.holdsUndefined(seen.held(dest))));
        window.gathering = OptionalInt.empty();
        window.gathersSeveral = false;
        facts.is("deep", seen.execution().nesting() >= RuleCall.MOST_NATIVE_CALLS - 1);
        seen.frame().call().ifPresent(call -> inRule(seen, call, window, facts));
    }

    void after(Observation seen, Window window, Optional<FaultClass> fault, Facts facts) {
        Frame frame = seen.frame();
        Frame now = seen.execution().frame();
        boolean hasCalled = !now.equals(frame) && fault.isEmpty();
        boolean ends = seen.endsABlock();
        boolean failsABody = fault.filter(Predicate.not(Faults::endsTheRun)).isPresent();
        facts.is("without-a-call", !hasCalled && fault.isEmpty());
        switch (seen.opcode()) {
            case CALL_RULE, FUNCTION_CALL -> call(seen, hasCalled, fault.isPresent(), facts);
            case VIRTUAL_DATA_DOCUMENT_LOOKUP -> lookup(seen, window, hasCalled, facts);
            case HOST_AWAIT -> {
                hasAwaited = true;
                facts.allowsEither("HOST_AWAIT.6", mayGrow(seen));
                facts.decides("LOOKUP.7", window.isOneOfSeveral);
            }

            default -> {}
        }
        if (failsABody && now.call().isPresent()) {
            facts.is("dropped");
            facts.allowsEither("RULE.15", now.openCount() > 0);
        } else if (fault.isEmpty()
                && !ends
                && frame.next() >= seen.program().instructions().size()) {
            facts.allowsEither("RULE.16", frame.call().isPresent());
            facts.allowsEither("LOOP_NEXT.11", frame.openCount() > 0);
        }
        if (failsABody && !ends) {
            frame.call().ifPresent(call -> failed(seen, call, window, facts));
        }
    }

    private void inRule(Observation seen, RuleCall call, Window window, Facts facts) {
        RuleInfo rule = call.rule();
        RuleCall.Place place = call.place();
        int bodies = rule.definitions().get(place.definition()).size();
        boolean isComplete = rule.isComplete();
        if (called.add(rule)) {
            entered(rule, seen.program().instructions(), facts);
        }
        facts.is("partial", !isComplete);
        facts.is("destructuring", place.isDestructuring());
        facts.is("later-body", place.definition() > 0 || place.body() > 0);
        switch (seen.opcode()) {
            case RULE_INIT -> {
                List<RuleInfo> rules = seen.program().rules();
                int named = seen.operation().number("rule_index");
                facts.is(
                        "other-rule",
                        named >= rules.size()
                                || rules.get(named).type() != rule.type()
                                || rules.get(named).resultReg() != rule.resultReg()
                                || seen.operation().number("result_reg") != rule.resultReg());
            }
            case RETURN, HALT, RETURN_UNDEFINED_IF_NOT_TRUE -> facts.allowsEither("RETURN.2", seen.returns());
            case RULE_RETURN, DESTRUCTURING_SUCCESS -> {
                if (!place.isDestructuring()) {
                    Value result = seen.held(rule.resultReg());
                    window.read(rule.resultReg(), facts);
                    facts.decides("RULE.10", result.equals(Value.UNDEFINED) && place.body() + 1 < bodies);
                    facts.decides(
                            rule.isElse(place.definition(), place.body() + 1) ? "RULE.19" : "RULE.18",
                            !isComplete && place.body() + 1 < bodies);
                    facts.decides("RULE.20", rule.earlyExitOnFirstSuccess());
                    boolean conflicts = !List.of(result, call.remembered()).contains(Value.UNDEFINED)
                            && Value.ORDER.compare(result, call.remembered()) != 0;
                    facts.is("conflict", conflicts);
                }
            }
            default -> {}
        }
    }

    private static void entered(RuleInfo rule, List<Instruction> code, Facts facts) {
        boolean hasElse = rule.definitions().stream().anyMatch(bodies -> bodies.size() > 1);
        boolean hasABlock = rule.destructuringBlocks().stream().anyMatch(OptionalInt::isPresent);
        boolean isComplete = rule.isComplete();
        List<Integer> starts = rule.definitions().stream().flatMap(List::stream).toList();
        facts.decides("CALL_RULE.2", true);
        facts.decides("RULE.1", hasElse);
        facts.decides("RULE.3", rule.definitions().size() > 1);
        facts.decides("RULE.6", rule.defaultLiteralIndex().isPresent());
        facts.decides("RULE.7", !isComplete);
        facts.decides("RULE.14", hasABlock && hasElse);
        facts.doubtful(hasABlock && hasElse);
        facts.doubtful(
                starts.stream().anyMatch(pc -> pc >= code.size() || code.get(pc).opcode() != Opcode.RULE_INIT));
    }

    private void failed(Observation seen, RuleCall call, Window window, Facts facts) {
        RuleInfo rule = call.rule();
        Value result = seen.held(rule.resultReg());
        if (rule.isComplete()) {
            RuleCall.Place place = call.place();
            window.hasWrittenInVain |=
                    !result.equals(Value.UNDEFINED) && !(place.isDestructuring() && result.equals(call.remembered()));
            facts.decides(
                    "RULE.13",
                    window.hasWrittenInVain
                            && place.definition() == rule.definitions().size() - 1
                            && place.body()
                                    == rule.definitions()
                                                    .get(place.definition())
                                                    .size()
                                            - 1);
        } else {
            boolean isEmpty = result.equals(Value.UNDEFINED)
                    || (result.depth() > 0 && Containers.elements(result).isEmpty());
            facts.decides("RULE.11", !isEmpty && !result.equals(window.resultAtStart));
        }
        // Only a block that awaits the host can fail for one body and hold for the next.
        facts.allowsEither(
                "RULE.14",
                call.place().isDestructuring()
                        && hasAwaited
                        && rule.definitions().get(call.place().definition()).size() > 1);
    }

    private void call(Observation seen, boolean hasCalled, boolean faulted, Facts facts) {
        Operation it = seen.operation();
        int index = it.number(it.opcode() == Opcode.CALL_RULE ? "rule_index" : "func_rule_index");
        if (it.writes().isEmpty() || index >= seen.program().rules().size()) {
            return;
        }
        RuleInfo rule = seen.program().rules().get(index);
        facts.allowsEither("CALL_RULE.5", mayGrow(seen));
        facts.doubtful(it.number("dest") >= seen.frame().size());
        facts.unspecified(rule.resultReg() >= rule.numRegisters());
        if (!faulted) {
            cached(!hasCalled && called.contains(rule), facts);
            facts.decides("FUNCTION_CALL.2", hasCalled && called.contains(rule));
            facts.decides(
                    "FUNCTION_CALL.3",
                    rule.numParams().orElse(it.opcode() == Opcode.CALL_RULE ? 0 : -1)
                            != it.reads().size());
            facts.decides(
                    "STEP.6",
                    hasCalled && seen.isStepping() && seen.execution().frame().next() <= it.pc());
        }
    }

    private static boolean mayGrow(Observation seen) {
        return seen.execution().settings().suspendable()
                && seen.operation().number("dest") >= seen.frame().size();
    }

    private void cached(boolean isCached, Facts facts) {
        hasUsedTheCache |= isCached;
        facts.decides("CALL_RULE.3", isCached);
        facts.decides("LOOKUP.4", isCached && hasLookedUp);
    }

    private void lookup(Observation seen, Window window, boolean hasCalled, Facts facts) {
        hasLookedUp = true;
        List<Optional<Value>> path = seen.operation()
                .fields()
                .records(
                        "path_components",
                        each -> each.has("register")
                                ? Optional.of(each.number("register"))
                                        .filter(register ->
                                                register < seen.frame().size())
                                        .map(seen::held)
                                : seen.literal(each.number("literal_idx")));
        List<Value> given = path.stream()
                .takeWhile(Optional::isPresent)
                .flatMap(Optional::stream)
                .toList();
        List<Value> keys = Lookup.keysOf(given, seen.execution());
        facts.decides("LOOKUP.9", !keys.equals(given));
        Value node = RuleTree.root(seen.program().ruleTree());
        int used = 0;
        while (used < path.size() && (used == 0 || !(node instanceof Value.Num || node instanceof Value.Undefined))) {
            if (path.get(used).isEmpty()) {
                return;
            }
            facts.is("odd-leaf", node.depth() == 0 && !node.equals(Value.UNDEFINED));
            node = Containers.index(node, keys.get(used++));
        }
        facts.doubtful(path.contains(Optional.<Value>empty())); // after an Undefined, a VM need not read on
        facts.is(
                switch (Kind.of(node)) {
                    case NUMBER -> "to-rule";
                    case OBJECT -> "above-rules";
                    case UNDEFINED -> used < path.size() ? "leaves-early" : "leaves-last";
                    default -> "odd-leaf";
                });
        List<Value> leaves =
                node instanceof Value.Undefined ? List.of() : leaves(node).toList();
        List<Optional<RuleInfo>> rules =
                leaves.stream().map(leaf -> ruleOf(leaf, seen.program())).toList();
        if (node instanceof Value.Obj) {
            window.gathering = OptionalInt.of(seen.operation().number("dest"));
            window.gathersSeveral = leaves.size() > 1;
            facts.is("bare-branch", leaves.stream().anyMatch(Value.Obj.class::isInstance));
            facts.is(
                    "gathers-a-function",
                    rules.stream()
                            .flatMap(Optional::stream)
                            .anyMatch(rule -> rule.numParams().isPresent()));
        }
        facts.is(
                "odd-leaf",
                leaves.stream()
                        .anyMatch(leaf -> !(leaf instanceof Value.Obj)
                                && ruleOf(leaf, seen.program()).isEmpty()));
        cached(
                (node instanceof Value.Num || node instanceof Value.Obj)
                        && !called.isEmpty()
                        && (!hasCalled || node instanceof Value.Obj),
                facts);
        facts.decides("LOOKUP.1", hasCalled);
        facts.allowsEither("STEP.5", hasCalled && seen.isStepping());
        facts.allowsEither(
                "LOOKUP.8",
                hasCalled && !seen.execution().settings().breakpoints().isEmpty());
    }

    /** A branch without children counts as a leaf. */
    private static Stream<Value> leaves(Value node) {
        return node instanceof Value.Obj branch && !branch.pairs().isEmpty()
                ? branch.pairs().stream().flatMap(child -> leaves(child.value()))
                : Stream.of(node);
    }

    private static Optional<RuleInfo> ruleOf(Value leaf, Program program) {
        return leaf instanceof Value.Int index
                        && index.toDouble() >= 0
                        && index.toDouble() < program.rules().size()
                ? Optional.of(program.rules().get(index.value().intValue()))
                : Optional.empty();
    }
}
