package org.vmtck.machines.covm.vm;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** Runs the tree form, from a stack of what is still to do. */
final class TreeExecution extends Execution {
    private final Deque<Task> tasks = new ArrayDeque<>();
    private int depthBeforeCondition;

    /** A loop's task stays beneath its blocks, where Break and Continue find it, and so does a call's for Return. */
    private record Task(Kind kind, Runnable work) {}

    private enum Kind {
        OTHER,
        LOOP,
        CALL
    }

    TreeExecution(Vm vm, List<Op> program, long maxSteps, Tracer tracer) {
        super(vm, maxSteps, tracer);
        block(program);
    }

    @Override
    public boolean isRunning() {
        return !tasks.isEmpty();
    }

    @Override
    void advance() {
        tasks.pop().work().run();
    }

    @Override
    void stop() {
        tasks.clear();
    }

    private void block(List<Op> ops) {
        rest(ops.iterator());
    }

    private void rest(Iterator<Op> ops) {
        if (ops.hasNext()) {
            later(Kind.OTHER, () -> {
                Op op = ops.next();
                rest(ops);
                begin(op);
            });
        }
    }

    private void begin(Op op) {
        if (op instanceof Op.If branch) {
            traceAfter(branch.condition(), op);
        } else if (op instanceof Op.While loop) {
            later(Kind.LOOP, () -> begin(loop));
            traceAfter(loop.condition(), op);
        } else if (op instanceof Op.Match match) {
            traceAfter(match.value(), op);
        } else {
            trace(op);
        }
    }

    private void traceAfter(List<Op> condition, Op op) {
        int depth = vm.stack().size();
        later(Kind.OTHER, () -> {
            depthBeforeCondition = depth;
            trace(op);
        });
        block(condition);
    }

    @Override
    public void perform(Op op) {
        switch (op.opcode()) {
            case IF -> branch((Op.If) op);
            case WHILE -> test((Op.While) op);
            case LOOP -> repeat((Op.Loop) op, ((Op.Loop) op).count());
            case MATCH -> select((Op.Match) op);
            case DEF -> vm.functions().put(((Op.Def) op).name(), (Op.Def) op);
            case CALL -> call(((Op.Plain) op).text(0));
            case RETURN -> unwindTo(Kind.CALL);
            case BREAK -> unwindToLoop().ifPresent(loop -> tasks.pop());
            case CONTINUE -> unwindToLoop();
            default -> dispatch((Op.Plain) op);
        }
    }

    private void branch(Op.If branch) {
        if (!branch.condition().isEmpty()) {
            dispatcher.checkCondition(depthBeforeCondition);
        }
        block(Numbers.isTrue(vm.stack().pop()) ? branch.then() : branch.otherwise());
    }

    private void test(Op.While loop) {
        if (loop.condition().isEmpty()) {
            dispatcher.checkCondition(depthBeforeCondition);
        }
        if (Numbers.isTrue(vm.stack().pop())) {
            block(loop.body());
        } else {
            tasks.pop();
        }
    }

    private void repeat(Op.Loop loop, long rounds) {
        if (rounds > 0) {
            later(Kind.LOOP, () -> repeat(loop, rounds - 1));
            block(loop.body());
        }
    }

    private void select(Op.Match match) {
        double value = vm.stack().pop();
        match.cases().stream()
                .filter(each -> Numbers.areClose(each.key(), value))
                .findFirst()
                .map(Op.Match.Case::body)
                .or(match::otherwise)
                .ifPresentOrElse(this::block, () -> vm.stack().push(value));
    }

    private void call(String name) {
        Op.Def function = vm.call(name);
        later(Kind.CALL, vm.memory()::leave);
        block(function.body());
    }

    /** Empty, and nothing is unwound, if this call is in no loop. */
    private Optional<Task> unwindToLoop() {
        Optional<Task> loop = tasks.stream()
                .filter(task -> task.kind() != Kind.OTHER)
                .findFirst()
                .filter(task -> task.kind() == Kind.LOOP);
        loop.ifPresent(found -> unwindTo(Kind.LOOP));
        return loop;
    }

    private void unwindTo(Kind kind) {
        while (isRunning() && tasks.element().kind() != kind) {
            tasks.pop();
        }
    }

    private void later(Kind kind, Runnable work) {
        tasks.push(new Task(kind, work));
    }
}
