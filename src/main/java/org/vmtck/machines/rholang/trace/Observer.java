package org.vmtck.machines.rholang.trace;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.Instruction;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.trace.OpenValues.Matter;
import org.vmtck.machines.rholang.vm.Execution;
import org.vmtck.machines.rholang.vm.Opcode;
import org.vmtck.machines.rholang.vm.OperandStack;
import org.vmtck.machines.rholang.vm.Tracer;
import org.vmtck.spec.Trace;

/** Tells the trace of each instruction of the reference: its cells, its facts, and the open values that it acts on. */
final class Observer implements Tracer {
    private final Trace trace;
    private final OpenValues values;
    private final ObservedRSpace rspace;
    private final Map<OperandStack, History> histories = new HashMap<>();
    private final Map<Matter, OperandStack> firstMinters = new EnumMap<>(Matter.class);
    private final Set<Value> copies = Collections.newSetFromMap(new IdentityHashMap<>());
    private History outermost = new History();

    /** What one VM has done. */
    static final class History {
        @Nullable
        Execution execution;

        @Nullable
        Fence fence;

        boolean ranBefore;
        boolean changedItself;
        int continuations;
        boolean resumed;
    }

    /** Where a VM whose branches keep their condition has one more value on its stack, and how many it has in all. */
    record Fence(int depth, int kept, String rule) {}

    Observer(Trace trace, OpenValues values, ObservedRSpace rspace) {
        this.trace = trace;
        this.values = values;
        this.rspace = rspace;
    }

    /** One check serves every operation that takes a kind. */
    static String trait(String operation, String fault) {
        return fault.equals(Words.camel(FaultClass.KIND_MISMATCH))
                ? fault
                : fault.isEmpty() ? operation : operation + " with " + fault;
    }

    /** That of the process which the host has just executed. */
    History takeHistory() {
        History taken = outermost;
        outermost = new History();
        return taken;
    }

    @Override
    public void perform(Execution execution, Instruction instruction) {
        History history = historyOf(execution);
        Observation seen = Observation.of(execution, instruction).orElse(null);
        if (seen == null) {
            trace.trait("no opcode", true);
            Opcode.of(instruction)
                    .ifPresentOrElse(reserved -> trace.unspecified(), () -> trace.happened(Set.of("no-opcode")));
            execution.perform(instruction);
            return;
        }
        int mark = rspace.mark();
        before(seen, history);
        try {
            execution.perform(instruction);
        } catch (Fault fault) {
            ran(seen, history, fault.faultClass());
            throw fault;
        }
        ran(seen, history, Optional.empty());
        after(seen, history, mark);
    }

    private History historyOf(Execution execution) {
        History history = histories.computeIfAbsent(execution.stack(), unused -> new History());
        if (!execution.equals(history.execution)) {
            history.ranBefore = history.execution != null;
            history.execution = execution;
            history.fence = null;
            history.changedItself = false;
            outermost = execution.nesting() == 0 ? history : outermost;
            rspace.hasAProcess(execution.image().ref());
            trace.decidesIf(histories.size() > 1, "ISOLATION.5");
        }
        return history;
    }

    private void before(Observation seen, History history) {
        Fence fence = history.fence;
        int left = seen.depth() - seen.signature().arity(seen.opcode(), seen.op16());
        if (fence != null
                && left < fence.depth()
                && !(seen.opcode() == Opcode.CREATE_LIST && left + fence.kept() < 0)) {
            trace.decides(fence.rule());
        }
        List<Value> operands = seen.operands();
        if (operands.isEmpty()) {
            return;
        }
        Value first = operands.get(0);
        switch (seen.opcode()) {
            case POP, DUP, SWAP, STORE_LOCAL, CONT_STORE, CREATE_LIST, CREATE_TUPLE, CREATE_MAP, MATCH_TEST -> {}
            case CMP_EQ -> values.compare(first, operands.get(1), "CMP_EQ.5");
            case DIFF -> {
                if (operands.stream()
                        .allMatch(operand -> operand instanceof Value.List || values.is(operand, Matter.EVERYTHING))) {
                    values.compare(first, operands.get(1), "CMP_EQ.5");
                }
            }
            case CMP_NEQ -> values.compare(first, operands.get(1), "CMP_NEQ.5");
            case CMP_LT, CMP_LTE, CMP_GT, CMP_GTE -> {
                if (!values.areOfOneVm(first, operands.get(1), Matter.CONTINUATION_ID)) { // CONT_STORE.2
                    operands.forEach(values::inspect);
                }
            }
            case CONT_RESUME -> resume(seen, history, first);
            case TELL, ASK, PEEK -> {
                values.inspectUnless(first, Matter.NAME_ID);
                rspace.onBehalfOf(
                        Optional.of(seen.execution().stack()), values.of(first).map(OpenValues.Open::maker));
            }
            case EVAL, SPAWN_ASYNC -> operands.forEach(operand -> values.inspectUnless(operand, Matter.PROCESS_ORDER));
            default -> operands.forEach(values::inspect);
        }
    }

    private void ran(Observation seen, History history, Optional<FaultClass> fault) {
        rspace.onBehalfOf(Optional.empty(), Optional.empty());
        Facts facts = Facts.of(seen)
                .andIf(history.ranBefore, "again")
                .andIf(history.continuations > 0, "slot-in-use")
                .andIf(!Collections.disjoint(copies, seen.operands()), "copy")
                .andIf(
                        fault.isEmpty() && seen.execution().stack().size() > 0 && seen.top() instanceof Value.Nil,
                        "leaves-Nil");
        trace.ran(trace.site(seen::site), Cells.hit(seen, fault), facts.words());
        String name = seen.opcode().name();
        if (fault.isPresent()) {
            seen.faultsBeside(fault.get(), value -> values.of(value).isPresent())
                    .forEach(trace::alsoFaults);
            trace.trait(trait(name, Words.camel(fault.get())), true);
            return;
        }
        switch (seen.opcode()) {
            case PUSH_INT, PUSH_STR, PUSH_BOOL, PUSH_NIL, PUSH_CONST, LOAD_LOCAL -> trace.trait(name, false);
            case ADD, SUB, MUL, DIV, MOD, NEG, CONCAT, CMP_LT, CMP_LTE, CMP_GT, CMP_GTE ->
                trace.trait(name + " of " + Cells.typeOf(seen.operands().get(0)), true);
            default -> trace.trait(name, true);
        }
    }

    private void after(Observation seen, History history, int mark) {
        switch (seen.opcode()) {
            case BRANCH_TRUE, BRANCH_FALSE, BRANCH_SUCCESS ->
                history.fence = new Fence(
                        seen.depth() - 1, history.fence == null ? 1 : history.fence.kept() + 1, seen.opcode() + ".4");
            case LOAD_LOCAL, PUSH_STR, PUSH_CONST, PEEK, CONT_RESUME, DUP -> copies.add(seen.top());
            case STORE_LOCAL, ALLOC_LOCAL -> history.changedItself = true;
            case NAME_CREATE -> mint(seen, history, Matter.NAME_ID);
            case CONT_STORE -> {
                mint(seen, history, Matter.CONTINUATION_ID);
                history.continuations++;
                history.resumed = false;
            }
            case CREATE_MAP -> values.checkKeys((Value.Map) seen.top());
            case DIFF -> markIfSeveral(seen, ((Value.List) seen.top()).items(), Matter.ITEM_ORDER);
            case SPAWN_ASYNC -> markIfSeveral(seen, ((Value.Par) seen.top()).processes(), Matter.PROCESS_ORDER);
            case EVAL -> evaluated(seen, mark);
            default -> {}
        }
    }

    private void evaluated(Observation seen, int mark) {
        if (!(seen.operands().get(0) instanceof Value.Par par)) {
            return;
        }
        trace.decidesField("events", "EVAL.8");
        if (par.processes().size() > 1 && !trace.trusts("EVAL.6")) { // The order of the results is open as it is.
            trace.decidesIf(rspace.wasSharedSince(mark), "EVAL.6");
        }
        if (seen.execution().hasFaulted()) {
            trace.trait("a fault under EVAL", true);
        } else {
            values.markTop(seen, Matter.EVERYTHING);
        }
    }

    private void resume(Observation seen, History history, Value id) {
        boolean isOwn = values.of(id)
                .equals(Optional.of(new OpenValues.Open(
                        Matter.CONTINUATION_ID, seen.execution().stack())));
        values.inspectUnless(id, Matter.CONTINUATION_ID);
        if (id instanceof Value.Int && history.continuations > 0) {
            trace.decidesIf(!isOwn, "CONT_STORE.5");
            trace.decidesIf(history.resumed, "CONT_RESUME.5");
            history.changedItself = true;
            history.resumed = true;
        }
    }

    private void mint(Observation seen, History history, Matter matter) {
        OperandStack vm = seen.execution().stack();
        history.changedItself = true;
        values.markTop(seen, matter);
        if (!firstMinters.computeIfAbsent(matter, unused -> vm).equals(vm)) {
            trace.trusts("ISOLATION.8"); // The id is open as it is, so nothing more is loosened.
        }
    }

    private void markIfSeveral(Observation seen, List<?> members, Matter matter) {
        if (members.stream().distinct().count() > 1) {
            values.markTop(seen, matter);
        }
    }
}
