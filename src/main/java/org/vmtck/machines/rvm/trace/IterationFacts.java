package org.vmtck.machines.rvm.trace;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.vm.Azure;
import org.vmtck.machines.rvm.vm.Containers;
import org.vmtck.machines.rvm.vm.Instruction;
import org.vmtck.machines.rvm.vm.Opcode;

/** What loops and comprehensions have to do with an instruction that has just been performed. */
record IterationFacts(Observation seen, Window window, Facts facts) {
    private static final String ORDER = "LOOP_START.5";
    private static final String BOUND = "LOOP_START.6";

    void note(boolean faulted) {
        List<Operation> around = seen.around();
        Optional<Operation> top = around.stream().findFirst();
        Optional<Operation> comprehension =
                around.stream().filter(open -> !open.isLoop()).findFirst();
        boolean isInALoop = around.stream().anyMatch(Operation::isLoop);
        top.ifPresent(open ->
                facts.is("within:" + (open.isLoop() ? open.mode() : open.onlyCollects() ? "collector" : "iterator")));
        facts.is("in-loop", isInALoop);
        facts.is("in-comprehension", comprehension.isPresent());
        facts.is("nested", around.size() > 1);
        around.forEach(this::writesInto);
        boolean topIsALoop = top.filter(Operation::isLoop).isPresent();
        switch (seen.opcode()) {
            case LOOP_START, COMPREHENSION_BEGIN -> {
                if (!faulted) {
                    opened(seen.operation());
                }
            }
            case LOOP_NEXT -> {
                facts.allowsEither("LOOP_NEXT.7", !topIsALoop);
                facts.is(
                        "other-targets",
                        top.filter(open -> open.end() != seen.operation().number("loop_end")
                                        || open.number("body_start")
                                                != seen.operation().number("body_start"))
                                .isPresent());
            }
            case ASSERT_CONDITION, ASSERT_NOT_UNDEFINED ->
                facts.allowsEither("FAILURE.6", !seen.holds() && isInALoop && !topIsALoop);
            case GUARD, ASSERT_EQ -> facts.decides("FAILURE.8", !seen.holds() && isInALoop && !topIsALoop);
            case LOGICAL_BLOCK_START -> window.restsOn(seen.operation().number("result"), "LOGICAL_BLOCK.3");
            case ALL_OF_NEXT, ANY_OF_NEXT -> {
                int end = seen.operation().number("end_pc");
                if (seen.isGivenTrue() == (seen.opcode() == Opcode.ALL_OF_NEXT)) {
                    window.restsOn(seen.operation().number("result"), "LOGICAL_BLOCK.3");
                }
                facts.is("other-end", !holds(end, Opcode.LOGICAL_BLOCK_END));
                facts.doubtful(end < seen.operation().pc() || !holds(end, Opcode.LOGICAL_BLOCK_END));
            }
            case COMPREHENSION_YIELD ->
                comprehension.ifPresentOrElse(
                        this::yielded,
                        () -> facts.unspecified(window.callerIterates
                                && seen.execution().settings().suspendable()));
            case COMPREHENSION_END ->
                facts.allowsEither(
                        "COMPREHENSION_END.4",
                        comprehension
                                .filter(open -> topIsALoop
                                        || open.end() > seen.operation().pc() + (open.onlyCollects() ? 1 : 0))
                                .isPresent());
            case RULE_RETURN, DESTRUCTURING_SUCCESS -> facts.allowsEither("RULE_RETURN.3", top.isPresent());
            default -> {}
        }
        boolean showsOrder = seen.opcode() == Opcode.HOST_AWAIT
                || seen.opcode() == Opcode.ARRAY_PUSH
                || seen.opcode() == Opcode.ARRAY_PUSH_DEFINED
                || (seen.returns() && seen.opcode() != Opcode.HALT)
                || (faulted && (seen.frame().rule().isEmpty() || top.isPresent()))
                || facts.words().contains("limited")
                || facts.words().contains("pausing");
        facts.decides(ORDER, showsOrder && window.isUnordered());
        if (seen.frame().openCount() < around.size()
                && seen.execution().frame().equals(seen.frame())
                && seen.opcode() != Opcode.RULE_RETURN) {
            (seen.opcode() == Opcode.COMPREHENSION_END ? comprehension : top).ifPresent(this::closed);
        }
    }

    private void writesInto(Operation open) {
        List<Integer> writes = seen.operation().writes();
        if (!open.onlyCollects()) {
            facts.decides("LOOP_START.4", open.reads().stream().anyMatch(writes::contains));
            facts.decides(
                    open.isLoop() ? "LOOP_NEXT.8" : "COMPREHENSION_YIELD.6",
                    writes.contains(open.number("key_reg")) || writes.contains(open.number("value_reg")));
        }
        facts.decides("COMPREHENSION_YIELD.5", !open.isLoop() && writes.contains(open.number("result_reg")));
    }

    private void opened(Operation it) {
        Value collection = seen.operands().stream().findAny().orElse(Value.UNDEFINED);
        boolean isAzure = it.isLoop()
                && Azure.isTheLanguageOf(seen.program())
                && !(collection instanceof Value.Array || collection instanceof Value.Set);
        facts.decides("LOOP_START.8", isAzure);
        int size = isAzure
                ? (it.mode().equals("Every") ? 1 : 0)
                : Containers.elements(collection).size();
        facts.is("empty", collection.depth() > 0 && size == 0);
        facts.is("collector", it.onlyCollects());
        if (size > 0 && it.number("key_reg") == it.number("value_reg")) {
            facts.decides("LOOP_START.7", true);
            facts.decides("COMPREHENSION_YIELD.6", !it.isLoop() && collection instanceof Value.Obj);
        }
        facts.decides(BOUND, it.isLoop() && it.reads().contains(it.number("result_reg")));
        window.unordered.remove(it.pc());
        if (size > 1 && !(collection instanceof Value.Array)) {
            window.unordered.add(it.pc());
        }
        window.restsOn(it.number("result_reg"), it.isLoop() ? BOUND : "COMPREHENSION_YIELD.5");
        if (size == 0 && it.isLoop()) {
            closed(it);
        }
        layout(it);
    }

    private void layout(Operation it) {
        boolean isApart = it.number("body_start") != it.pc() + 1;
        boolean endsAsUsual = it.isLoop()
                ? holds(it.end() - 1, Opcode.LOOP_NEXT)
                : holds(it.end() - (it.onlyCollects() ? 1 : 0), Opcode.COMPREHENSION_END);
        facts.allowsEither("LOOP_NEXT.9", it.isLoop() && isApart);
        facts.allowsEither("LOOP_NEXT.10", it.number("body_start") == 0 || it.end() == 0);
        facts.allowsEither("COMPREHENSION_END.3", !it.isLoop() && !endsAsUsual);
        facts.is("without-end", !it.isLoop() && !endsAsUsual);
        facts.decides("FAILURE.5", it.isLoop() && !endsAsUsual);
        facts.decides("STEP.6", seen.isStepping() && isApart);
        facts.doubtful(isApart || !endsAsUsual || it.end() <= it.pc());
    }

    private void yielded(Operation open) {
        boolean isKeyed = open.mode().equals("Object");
        Value key = seen.held((seen.operation().fields().has("key_reg") ? seen.operation() : open).number("key_reg"));
        boolean repeatsAKey = isKeyed
                && !Containers.index(seen.held(open.number("result_reg")), key).equals(Value.UNDEFINED);
        facts.is("own-key", isKeyed && !seen.operation().fields().has("key_reg"));
        facts.is("repeated-key", repeatsAKey);
        facts.is("given-undefined", isKeyed && key.equals(Value.UNDEFINED));
        List<Operation> inside = seen.around().subList(0, seen.around().indexOf(open) + 1);
        facts.decides(
                ORDER,
                (repeatsAKey || open.mode().equals("Array"))
                        && inside.stream().anyMatch(each -> window.unordered.contains(each.pc())));
    }

    private void closed(Operation open) {
        int resultReg = open.number("result_reg");
        window.write(resultReg);
        open.writes().stream()
                .filter(register -> register != resultReg)
                .forEach(register -> window.restsOn(register, BOUND));
        if (open.isLoop() && resultReg < seen.frame().size()) {
            boolean isTrue = seen.frame().get(resultReg).equals(new Value.Bool(true));
            facts.decides("LOOP_NEXT.5", !isTrue);
            if (open.mode().equals("ForEach")) {
                window.restsOn(resultReg, "LOOP_NEXT.12");
            } else if (isTrue == open.mode().equals("Any") && window.unordered.contains(open.pc())) {
                // In another order, a loop that leaves early meets other elements, on which its body may fault.
                facts.decides(
                        ORDER,
                        !IntStream.range(
                                        open.pc(),
                                        Math.min(
                                                open.end(),
                                                seen.program().instructions().size()))
                                .allMatch(this::isHarmless));
            }
        }
    }

    private boolean isHarmless(int pc) {
        return switch (seen.program().instructions().get(pc).opcode()) {
            case LOAD,
                    LOAD_TRUE,
                    LOAD_FALSE,
                    LOAD_NULL,
                    LOAD_BOOL,
                    EQ,
                    NE,
                    INDEX,
                    INDEX_LITERAL,
                    ASSERT_CONDITION,
                    ASSERT_NOT_UNDEFINED,
                    GUARD,
                    ASSERT_EQ,
                    LOOP_NEXT -> true;
            default -> seen.around().stream().limit(1).anyMatch(open -> open.pc() == pc);
        };
    }

    private boolean holds(int pc, Opcode opcode) {
        List<Instruction> code = seen.program().instructions();
        return pc >= 0 && pc < code.size() && code.get(pc).opcode() == opcode;
    }
}
