package org.vmtck.machines.rholang.second;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.Value;

/** SPAWN_ASYNC and EVAL. */
final class ProcessOps extends Part {
    private final Frame frame;
    private final Readiness readiness;
    private final Function<LiveProcess, Value> runChild;
    private boolean childFaulted;

    ProcessOps(Frame frame, Readiness readiness, Function<LiveProcess, Value> runChild) {
        super(frame.switches);
        this.frame = frame;
        this.readiness = readiness;
        this.runChild = runChild;
    }

    boolean childFaulted() {
        return childFaulted;
    }

    void spawnAsync() {
        List<Slot> operands = frame.popSlots(frame.operand);
        List<ProcessImage> members = new ArrayList<>();
        for (Slot operand :
                has(Liberty.SPAWN_ASYNC_KEEPS_THE_ORDER_OF_POPPING) ? CollectionOps.reversed(operands) : operands) {
            members.addAll(membersOf(operand.value()));
            Limits.checkRoom(members.size(), "processes in a Par");
        }
        frame.limits.spend(4L * members.size());
        if (has(Liberty.SPAWN_ASYNC_SORTS_BY_REF)) {
            members.sort(Comparator.comparing(ProcessImage::ref));
        }
        Value par = new Value.Par(
                has(Bug.SPAWN_ASYNC_DROPS_REPEATED_PROCESSES)
                        ? members.stream().distinct().toList()
                        : members);
        if (!operands.isEmpty()) {
            frame.writeThrough(operands.get(0), par);
        }
        if (has(Bug.SPAWN_ASYNC_RUNS_THE_PROCESSES)) {
            runAll(members.stream().map(this::child).toList());
        }
        frame.push(operands.isEmpty() && has(Bug.SPAWN_ASYNC_OF_NONE_PUSHES_NIL) ? Value.NIL : par);
    }

    private List<ProcessImage> membersOf(Value value) {
        if (!(value instanceof Value.Par par)) {
            if (value instanceof Value.Nil
                    ? has(Liberty.SPAWN_ASYNC_REFUSES_NIL)
                    : !has(Liberty.SPAWN_ASYNC_PASSES_OVER_ANY_NON_PAR)) {
                throw frame.mismatch();
            }
            return List.of();
        }
        if (has(Bug.SPAWN_ASYNC_MAKES_EVERY_PROCESS_READY)) {
            return par.processes().stream()
                    .map(image -> LiveProcess.inState(image, ProcessState.READY))
                    .toList();
        }
        return par.processes();
    }

    void eval() {
        Slot operand = frame.popSlot();
        if (!(operand.value() instanceof Value.Par par)) {
            frame.push(passedThrough(operand.value()));
            return;
        }
        List<LiveProcess> children = par.processes().stream().map(this::child).toList();
        for (LiveProcess child : children) {
            if (has(Bug.CHILDREN_OF_ONE_EVAL_SHARE_THE_NAME_COUNTER)) {
                child.names = children.get(0).names;
            } else if (has(Bug.CHILDREN_OF_ONE_EVAL_SHARE_THE_CONTINUATION_SLOT)) {
                child.slot = children.get(0).slot;
            }
        }
        List<Value> results = runAll(children);
        frame.writeThrough(
                operand,
                new Value.Par(children.stream()
                        .map(child -> LiveProcess.inState(child.image, child.state))
                        .toList()));
        frame.push(packed(results));
    }

    private Value passedThrough(Value value) {
        if (value instanceof Value.List list && has(Bug.EVAL_LOOKS_INSIDE_A_LIST)) {
            return new Value.List(list.items().stream()
                    .map(item -> item instanceof Value.Par par ? evaluated(par) : item)
                    .toList());
        }
        return value;
    }

    private Value evaluated(Value.Par par) {
        return packed(runAll(par.processes().stream().map(this::child).toList()));
    }

    private LiveProcess child(ProcessImage image) {
        frame.limits.spend(100L
                + image.locals().size()
                + image.strings().size()
                + image.constants().size());
        LiveProcess child = new LiveProcess(image);
        LiveProcess parent = frame.process;
        if (has(Bug.CHILD_SHARES_THE_LOCALS_OF_ITS_PARENT)) {
            child.locals = parent.locals;
        } else if (has(Bug.CHILD_SHARES_THE_STRINGS_OF_ITS_PARENT)) {
            child.strings = parent.strings;
        } else if (has(Bug.CHILD_SHARES_THE_CONTINUATION_SLOT_OF_ITS_PARENT)) {
            child.slot = parent.slot;
        } else if (has(Bug.CHILD_SHARES_THE_NAME_COUNTER_OF_ITS_PARENT)) {
            child.names = parent.names;
        } else if (has(Bug.CHILD_READS_THE_CONSTANTS_OF_ITS_PARENT)) {
            child.constants.clear();
            child.constants.addAll(parent.constants);
        }
        readiness.onCreate(child);
        return child;
    }

    private List<Value> runAll(List<LiveProcess> children) {
        List<LiveProcess> turns = has(Liberty.EVAL_RUNS_IN_REVERSE) ? CollectionOps.reversed(children) : children;
        boolean upFront = has(Liberty.EVAL_TESTS_READINESS_UP_FRONT);
        List<Value> results = new ArrayList<>();
        List<Fault> faults = new ArrayList<>();
        for (LiveProcess child : upFront ? turns.stream().filter(this::runs).toList() : turns) {
            if (upFront || runs(child)) {
                run(child, results, faults);
            } else if (has(Bug.EVAL_STOPS_AT_A_PENDING_PROCESS)) {
                break;
            } else if (child.state instanceof ProcessState.Finished finished
                    && has(Bug.EVAL_REPEATS_THE_RESULT_OF_A_FINISHED_PROCESS)) {
                results.add(finished.value());
            }
        }
        if (!faults.isEmpty()) {
            throw faults.get(0);
        }
        return results;
    }

    private boolean runs(LiveProcess child) {
        return readiness.isReady(child)
                || (has(Bug.EVAL_TAKES_ANY_ENTRY_FOR_SOLVED) && readiness.hasEveryEntry(child))
                || (has(Bug.EVAL_NEEDS_ONLY_ONE_SOLVED_PARAMETER) && readiness.hasAnySolved(child))
                || (child.state instanceof ProcessState.Ready && has(Bug.EVAL_IGNORES_PARAMETERS))
                || (child.state instanceof ProcessState.Failed && has(Bug.EVAL_RUNS_A_FAILED_PROCESS));
    }

    private void run(LiveProcess child, List<Value> results, List<Fault> faults) {
        try {
            Value result = runChild.apply(child);
            if (!(result instanceof Value.Nil && has(Bug.EVAL_DROPS_NIL_RESULTS))) {
                results.add(result);
            }
        } catch (Fault fault) {
            childFaulted = true;
            if (Limits.raised(fault)) {
                throw fault;
            } else if (has(Liberty.EVAL_TAKES_A_FAULT_FOR_NIL)) {
                results.add(Value.NIL);
            } else if (has(Liberty.EVAL_RUNS_THE_REST_BEFORE_IT_FAULTS)) {
                faults.add(fault);
            } else if (!has(Liberty.EVAL_PASSES_OVER_A_FAULT)) {
                throw fault;
            }
        }
    }

    private Value packed(List<Value> results) {
        if (has(Liberty.EVAL_ALWAYS_PUSHES_A_TUPLE)) {
            return new Value.Tuple(results);
        }
        if (results.isEmpty() && has(Liberty.EVAL_OF_NO_RESULTS_IS_NIL)) {
            return Value.NIL;
        }
        if (results.size() == 1 && !has(Liberty.EVAL_ALWAYS_PUSHES_A_LIST)) {
            return results.get(0);
        }
        return has(Liberty.EVAL_PUSHES_A_TUPLE) ? new Value.Tuple(results) : new Value.List(results);
    }
}
