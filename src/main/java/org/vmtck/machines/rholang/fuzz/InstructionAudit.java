package org.vmtck.machines.rholang.fuzz;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vmtck.machines.rholang.api.Instruction;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.trace.Observation;
import org.vmtck.machines.rholang.trace.Signature;
import org.vmtck.machines.rholang.vm.Execution;
import org.vmtck.machines.rholang.vm.Opcode;
import org.vmtck.machines.rholang.vm.OperandStack;
import org.vmtck.machines.rholang.vm.Tracer;
import org.vmtck.tools.fuzz.Leanings;

/** Watches each instruction of the reference for anything that a lawful VM could do otherwise. */
final class InstructionAudit implements Tracer {
    private final Leanings leanings;
    private final OpenValues values;
    private final AuditedRSpace rspace;
    private final Traits traits;
    private final IdentityHashMap<Execution, Fence> fences = new IdentityHashMap<>();
    private final Set<Instruction> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<OperandStack> resumed = new HashSet<>();
    private final Set<OperandStack> stored = new HashSet<>();
    private @Nullable Execution latest;
    private int changes;

    /** Where a VM whose branches keep their condition has one more value on its stack, and how many it has in all. */
    private record Fence(int depth, int kept, String convention) {}

    InstructionAudit(Leanings leanings, OpenValues values, AuditedRSpace rspace, Traits traits) {
        this.leanings = leanings;
        this.values = values;
        this.rspace = rspace;
        this.traits = traits;
    }

    @Override
    public void perform(Execution execution, Instruction instruction) {
        latest = execution.nesting() == 0 ? execution : latest;
        rspace.hasAProcess(execution.image().ref());
        Optional<Opcode> opcode = Opcode.of(instruction);
        Optional<Signature> signature = opcode.flatMap(Signature::of);
        if (signature.isEmpty()) {
            traits.add("no opcode");
            opcode.ifPresent(reserved -> leanings.unspecified());

            execution.perform(instruction);
            return;
        }
        int mark = rspace.mark();
        int arity = signature.get().arity(opcode.orElseThrow(), instruction.op16());
        List<Value> operands = Observation.operands(execution, arity);
        before(execution, opcode.orElseThrow(), operands, arity);
        Observation observed = Observation.perform(execution, instruction).orElseThrow();
        rspace.onBehalfOf(Optional.empty(), Optional.empty());
        if (seen.add(instruction) || observed.fault().isPresent()) {
            traits.add(observed, execution);
        }
        Conventions.ofOperands(observed).ifPresent(leanings::fromNowOn);
        Conventions.otherFaults(observed).forEach(leanings::alsoFaults);
        observed.rethrow();
        after(execution, observed, mark);
    }

    /** How many instructions so far have changed what a VM keeps between executions. */
    int changes() {
        return changes;
    }

    /** Call it when a process that the host executes has come to its result. Answers the convention behind that, if any. */
    Optional<String> finished() {
        Execution execution = latest;
        Fence fence = execution == null ? null : fences.remove(execution);
        if (execution == null || fence == null) {
            return Optional.empty();
        }
        leanings.inField("stack", fence.convention());
        return Optional.of(fence.convention())
                .filter(unused -> execution.stack().size() <= fence.depth());
    }

    private void before(Execution execution, Opcode opcode, List<Value> operands, int arity) {
        Fence fence = fences.get(execution);
        int left = execution.stack().size() - arity;
        if (fence != null && left < fence.depth() && !(opcode == Opcode.CREATE_LIST && left + fence.kept() < 0)) {
            leanings.fromNowOn(fence.convention());
        }
        if (operands.isEmpty()) {
            return;
        }
        Value first = operands.get(0);
        switch (opcode) {
            case POP, DUP, SWAP, STORE_LOCAL, CONT_STORE, CREATE_LIST, CREATE_TUPLE, CREATE_MAP, MATCH_TEST -> {}
            case CMP_EQ, CMP_NEQ, DIFF -> compare(first, operands.get(1));
            case CMP_LT, CMP_LTE, CMP_GT, CMP_GTE -> order(first, operands.get(1));
            case CONT_RESUME -> resume(execution.stack(), first);
            case TELL, ASK, PEEK -> {
                inspectUnless(first, OpenValues.Matter.NAME_ID);
                rspace.onBehalfOf(
                        Optional.of(execution.stack()), values.of(first).map(OpenValues.Open::maker));
            }
            case EVAL, SPAWN_ASYNC ->
                operands.forEach(operand -> inspectUnless(operand, OpenValues.Matter.PROCESS_ORDER));
            default -> operands.forEach(values::inspect);
        }
    }

    private void after(Execution execution, Observation observed, int mark) {
        switch (observed.opcode()) {
            case BRANCH_TRUE, BRANCH_FALSE, BRANCH_SUCCESS ->
                fences.merge(
                        execution,
                        new Fence(observed.depth() - 1, 1, observed.opcode() + ".4"),
                        (earlier, next) -> new Fence(next.depth(), earlier.kept() + 1, next.convention()));
            case STORE_LOCAL, ALLOC_LOCAL -> changes++;
            case NAME_CREATE -> mint(execution, OpenValues.Matter.NAME_ID);
            case CONT_STORE -> {
                mint(execution, OpenValues.Matter.CONTINUATION_ID);
                stored.add(execution.stack());
                resumed.remove(execution.stack());
            }
            case CREATE_MAP -> values.checkKeys((Value.Map) Observation.top(execution));
            case DIFF ->
                markIfSeveral(
                        execution, ((Value.List) Observation.top(execution)).items(), OpenValues.Matter.ITEM_ORDER);
            case SPAWN_ASYNC ->
                markIfSeveral(
                        execution,
                        ((Value.Par) Observation.top(execution)).processes(),
                        OpenValues.Matter.PROCESS_ORDER);
            case EVAL -> {
                if (observed.operands().get(0) instanceof Value.Par par) {
                    evaluated(execution, par, mark);
                }
            }
            default -> {}
        }
    }

    private void evaluated(Execution execution, Value.Par par, int mark) {
        leanings.inField("events", "EVAL.8");
        if (par.processes().size() > 1 && rspace.wasSharedSince(mark)) {
            leanings.fromNowOn("EVAL.6");
        }
        if (execution.hasFaulted()) {
            traits.add("a fault under EVAL");
            leanings.fromNowOn("EVAL.9");
        } else {
            values.markTop(execution, OpenValues.Matter.EVERYTHING);
        }
    }

    // Two ids of one VM are equal or not whatever their spelling, and no id equals a value of another type.
    private void compare(Value left, Value right) {
        if (Parts.any(left, Value.Par.class::isInstance) && Parts.any(right, Value.Par.class::isInstance)) {
            leanings.unspecified();
        }
        Predicate<Value> hasAnOrder =
                part -> part instanceof Value.Map map && map.pairs().size() > 1;
        if (Parts.any(left, hasAnOrder) && Parts.any(right, hasAnOrder)) {
            leanings.fromNowOn("CMP_EQ.5");
        }
        if (left.getClass() != right.getClass()
                && !values.is(left, OpenValues.Matter.EVERYTHING)
                && !values.is(right, OpenValues.Matter.EVERYTHING)) {
            return;
        }
        boolean isId = values.is(left, OpenValues.Matter.NAME_ID) || values.is(left, OpenValues.Matter.CONTINUATION_ID);
        if (!isId || !values.of(left).equals(values.of(right))) {
            Parts.any(List.of(left, right), part -> {
                values.inspect(part);
                return false;
            });
        }
    }

    // CONT_STORE.2
    private void order(Value left, Value right) {
        if (!values.is(left, OpenValues.Matter.CONTINUATION_ID)
                || !values.of(left).equals(values.of(right))) {
            values.inspect(left);
            values.inspect(right);
        }
    }

    private void resume(OperandStack vm, Value id) {
        boolean isOwn = values.of(id).equals(Optional.of(new OpenValues.Open(OpenValues.Matter.CONTINUATION_ID, vm)));
        if (!isOwn) {
            values.inspect(id);
        }
        if (id instanceof Value.Int && stored.contains(vm)) {
            changes++;
            if (!isOwn) {
                leanings.fromNowOn("CONT_STORE.5");
            }
            if (!resumed.add(vm)) {
                leanings.fromNowOn("CONT_RESUME.5");
            }
        }
    }

    private void inspectUnless(Value value, OpenValues.Matter harmless) {
        if (!values.is(value, harmless)) {
            values.inspect(value);
        }
    }

    private void mint(Execution execution, OpenValues.Matter matter) {
        changes++;
        values.markTop(execution, matter);
    }

    private void markIfSeveral(Execution execution, List<?> members, OpenValues.Matter matter) {
        if (members.size() > 1) {
            values.markTop(execution, matter);
        }
    }
}
