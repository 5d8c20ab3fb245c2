package org.vmtck.machines.rholang.second;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.ProcessEvent;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.Value;

/** Starts executions, and records how they end in states and events. */
final class Scheduler extends Part {
    private final Store store;
    private final Readiness readiness;
    private final Processes processes;

    Scheduler(Switches switches, Store store, Readiness readiness, Processes processes) {
        super(switches);
        this.store = store;
        this.readiness = readiness;
        this.processes = processes;
    }

    Value execute(LiveProcess process, Consumer<ProcessEvent> events) {
        if (readiness.isReady(process) || runsAnyway(process.state)) {
            return run(process, events, new Limits(switches.hasBug()), 0);
        }
        if (process.state instanceof ProcessState.Finished finished
                && !has(Liberty.EXECUTING_A_FINISHED_PROCESS_IS_REFUSED)) {
            if (has(Liberty.EXECUTING_A_FINISHED_PROCESS_FIRES_ITS_EVENT_AGAIN)) {
                events.accept(new ProcessEvent.Finished(process.ref));
            }
            return finished.value();
        }
        return refuse(process, events);
    }

    private boolean runsAnyway(ProcessState state) {
        return (state instanceof ProcessState.Ready && has(Bug.EXECUTE_IGNORES_PARAMETERS))
                || (state instanceof ProcessState.Wait && has(Bug.EXECUTE_RUNS_A_WAITING_PROCESS))
                || (state instanceof ProcessState.Finished && has(Bug.EXECUTE_RUNS_A_FINISHED_PROCESS))
                || (state instanceof ProcessState.Failed && has(Bug.EXECUTE_RUNS_A_FAILED_PROCESS));
    }

    private Value refuse(LiveProcess process, Consumer<ProcessEvent> events) {
        if (has(Liberty.EXECUTING_A_PENDING_PROCESS_ANSWERS_NIL)) {
            return Value.NIL;
        }
        if (process.state instanceof ProcessState.Ready && has(Liberty.EXECUTING_AN_UNSOLVED_PROCESS_MAKES_IT_WAIT)) {
            process.state = ProcessState.WAIT;
        }
        mayFail(process, events);
        throw new Fault(FaultClass.NOT_EXECUTABLE, process.ref + " is not ready");
    }

    private void mayFail(LiveProcess process, Consumer<ProcessEvent> events) {
        if (has(Liberty.EXECUTING_A_PENDING_PROCESS_FAILS_IT)) {
            process.state = new ProcessState.Failed("not executable");
            events.accept(new ProcessEvent.Failed(process.ref));
        }
    }

    void executeReady(List<LiveProcess> batch, Consumer<ProcessEvent> events) {
        List<LiveProcess> turns = batch.stream().distinct().toList();
        if (has(Liberty.BATCH_RUNS_IN_REVERSE)) {
            turns = CollectionOps.reversed(turns);
        }
        boolean upFront = !has(Liberty.BATCH_TESTS_READINESS_AT_EACH_TURN);
        List<LiveProcess> chosen = turns.stream().filter(this::runsInBatch).toList();
        Store start = has(Bug.BATCH_GIVES_EACH_PROCESS_THE_CHANNELS_AS_THEY_WERE) ? store.copy() : null;
        for (LiveProcess process : turns) {
            if (upFront ? chosen.contains(process) : runsInBatch(process)) {
                if (start != null) {
                    store.restore(start);
                }
                if (!runInBatch(process, events) && has(Bug.BATCH_STOPS_AT_A_FAULT)) {
                    return;
                }
            } else if (has(Bug.BATCH_STOPS_AT_A_PENDING_PROCESS)) {
                return;
            } else {
                passOver(process, events);
            }
        }
    }

    private boolean runsInBatch(LiveProcess process) {
        return readiness.isReady(process)
                || (process.state instanceof ProcessState.Ready && has(Bug.BATCH_IGNORES_PARAMETERS))
                || (has(Bug.BATCH_TAKES_ANY_ENTRY_FOR_SOLVED) && readiness.hasEveryEntry(process))
                || (process.state instanceof ProcessState.Failed && has(Bug.BATCH_RETRIES_A_FAILED_PROCESS));
    }

    private boolean runInBatch(LiveProcess process, Consumer<ProcessEvent> events) {
        try {
            run(
                    process,
                    event -> {
                        if (!(event instanceof ProcessEvent.Failed && has(Bug.BATCH_FIRES_NO_ERROR_EVENT))) {
                            events.accept(event);
                        }
                    },
                    new Limits(switches.hasBug()),
                    0);
            return true;
        } catch (Fault fault) {
            return false;
        } catch (ArithmeticException panic) {
            if (!has(Departure.LEAST_INT_MODULO_MINUS_ONE_CRASHES)) {
                throw panic;
            }
            // The real VM loses only this process, without an event. Here its state stays as it was.
            return false;
        }
    }

    private void passOver(LiveProcess process, Consumer<ProcessEvent> events) {
        if (process.state instanceof ProcessState.Finished && has(Bug.BATCH_FIRES_AN_EVENT_FOR_A_FINISHED_PROCESS)) {
            events.accept(new ProcessEvent.Finished(process.ref));
        }
        if (process.state instanceof ProcessState.Ready && has(Bug.BATCH_MAKES_AN_UNSOLVED_PROCESS_WAIT)) {
            process.state = ProcessState.WAIT;
        }
        if (process.state instanceof ProcessState.Ready) {
            mayFail(process, events);
        }
    }

    private Value run(LiveProcess process, Consumer<ProcessEvent> events, Limits limits, int nesting) {
        Limits.checkNesting(nesting);
        processes.prepare(process);
        readiness.onExecute(process);
        Runnable undo = nesting == 0 ? checkpoint(process) : () -> {};
        Frame frame = new Frame(switches, process, limits);
        ProcessOps processOps = new ProcessOps(frame, readiness, child -> runChild(child, events, limits, nesting + 1));
        try {
            Value result = new Execution(frame, store.channels(), processOps).run();
            finish(process, result, events);
            return result;
        } catch (Fault fault) {
            undo.run();
            if (!(processOps.childFaulted() && has(Bug.UPSTREAM_PARENT_STAYS_READY_AFTER_A_FAULT_IN_EVAL))) {
                fail(process, fault, events);
            }
            throw fault;
        }
    }

    private Value runChild(LiveProcess child, Consumer<ProcessEvent> events, Limits limits, int nesting) {
        Store before = has(Bug.CHILD_WORKS_ON_A_COPY_OF_THE_RSPACE) ? store.copy() : null;
        Value result = run(child, has(Liberty.EVAL_CHILDREN_FIRE_EVENTS) ? events : unused -> {}, limits, nesting);
        if (before != null) {
            limits.spend(100L * before.weight());
            store.restore(before);
        }
        return result;
    }

    /** Answers what a fault must undo. */
    private Runnable checkpoint(LiveProcess process) {
        if (!has(Liberty.FAULT_ROLLS_EVERYTHING_BACK)) {
            return () -> {};
        }
        Store before = store.copy();
        List<Value> locals = new ArrayList<>(process.locals);
        LiveProcess.Continuation held = process.slot.held;
        return () -> {
            store.restore(before);
            process.locals = locals;
            process.slot.held = held;
        };
    }

    private void finish(LiveProcess process, Value result, Consumer<ProcessEvent> events) {
        process.lastFaulted = false;
        boolean nil = result instanceof Value.Nil;
        if (!(nil && has(Bug.NIL_RESULT_LEAVES_THE_PROCESS_READY))) {
            process.state = new ProcessState.Finished(result);
        }
        store.publish(process.ref, process.state);
        if ((nil && has(Bug.NIL_RESULT_FIRES_NO_EVENT))
                || (process.executions > 1 && has(Bug.VALUE_EVENT_FIRES_ONLY_THE_FIRST_TIME))) {
            return;
        }
        events.accept(new ProcessEvent.Finished(process.ref));
    }

    private void fail(LiveProcess process, Fault fault, Consumer<ProcessEvent> events) {
        process.lastFaulted = true;
        if (!has(Bug.FAULT_LEAVES_THE_PROCESS_READY)) {
            process.state = new ProcessState.Failed(fault.toString());
        }
        if (has(Liberty.FAULT_CLEARS_THE_STACK)) {
            process.stack.clear();
        } else if (has(Liberty.FAULT_LEAVES_ITS_MESSAGE_ON_THE_STACK)) {
            process.stack.add(Slot.of(new Value.Str(fault.toString())));
        }
        store.publish(process.ref, process.state);
        if (!has(Bug.FAULT_FIRES_NO_EVENT)) {
            events.accept(new ProcessEvent.Failed(has(Bug.ERROR_EVENT_CARRIES_THE_DEFAULT_REF) ? "main" : process.ref));
        }
        if (has(Bug.FAULT_ALSO_FIRES_A_VALUE_EVENT)) {
            events.accept(new ProcessEvent.Finished(process.ref));
        }
    }
}
