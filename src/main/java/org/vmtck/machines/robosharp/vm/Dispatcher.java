package org.vmtck.machines.robosharp.vm;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import org.vmtck.machines.robosharp.api.FaultClass;
import org.vmtck.machines.robosharp.api.Value;

/** Sections 9 and 10: the opcode handlers and the builtins. */
final class Dispatcher {
    private final Executable executable;
    private final Heap heap;
    private final Grid grid;

    private interface Relation {
        boolean holds(int x, int y);
    }

    Dispatcher(Executable executable, Heap heap, Grid grid) {
        this.executable = executable;
        this.heap = heap;
        this.grid = grid;
    }

    void execute(Instruction it, CallFrame frame, Execution run) {
        switch (it.opcode()) {
            case NOP -> {}
            case POP -> frame.pop();
            case DUP -> Collections.nCopies(2, frame.pop()).forEach(frame::push);
            case PUSH_INT -> frame.push(new Value.Int(it.a()));
            case PUSH_BOOL -> frame.push(new Value.Bool(it.a() != 0));
            case PUSH_NUMBER -> frame.push(new Value.Number(executable.numbers().get(it.a())));
            case PUSH_STRING -> frame.push(new Value.Str(executable.strings().get(it.a())));
            case LOAD_LOCAL -> frame.push(frame.load(it.a()));
            case STORE_LOCAL -> frame.store(it.a(), frame.pop());

            case ADD -> arithmetic(frame, (x, y) -> x + y);
            case SUB -> arithmetic(frame, (x, y) -> x - y);
            case MUL -> arithmetic(frame, (x, y) -> x * y);
            case DIV -> arithmetic(frame, Dispatcher::divide);
            case NEG -> frame.push(new Value.Int(-frame.popInt()));
            case CONV_NUMBER_TO_INT ->
                frame.push(new Value.Int((int) frame.popAs(Value.Number.class, FaultClass.TYPE_MISMATCH)
                        .value()));

            case EQ_INT -> compare(frame, (x, y) -> x == y);
            case NE_INT -> compare(frame, (x, y) -> x != y);
            case LT -> compare(frame, (x, y) -> x < y);
            case LE -> compare(frame, (x, y) -> x <= y);
            case GT -> compare(frame, (x, y) -> x > y);
            case GE -> compare(frame, (x, y) -> x >= y);
            case AND -> frame.push(new Value.Bool(Boolean.logicalAnd(frame.popBool(), frame.popBool())));
            case OR -> frame.push(new Value.Bool(Boolean.logicalOr(frame.popBool(), frame.popBool())));
            case NOT -> frame.push(new Value.Bool(!frame.popBool()));

            case JUMP -> frame.pointer = it.a();
            case JUMP_IF_FALSE -> frame.pointer = frame.popBool() ? frame.pointer : it.a();
            case JUMP_IF_TRUE -> frame.pointer = frame.popBool() ? it.a() : frame.pointer;
            case CALL -> run.call(it.a(), arguments(frame, it.b()));
            case CALL_BUILTIN -> builtin(Builtin.BY_ID.get(it.a()), it.b(), frame, run);
            case RETURN ->
                run.returnWith(
                        executable.functions().get(frame.function).returnsVoid()
                                ? Optional.empty()
                                : Optional.of(frame.pop()));

            case NEW_ARRAY -> frame.push(heap.allocate(0));
            case NEW_INT_ARRAY -> frame.push(heap.allocate(frame.popInt()));
            case ARRAY_LEN, ARRAY_LENGTH -> heap.length(frame);
            case ARRAY_GET -> heap.get(frame);
            case ARRAY_SET -> heap.set(frame);
            case ARRAY_ADD -> heap.add(frame);
            case ARRAY_GET_LAST -> heap.getLast(frame);
            case ARRAY_TAKE_LAST -> heap.takeLast(frame);
        }
    }

    private void builtin(Builtin builtin, int count, CallFrame frame, Execution run) {
        Validation.require(grid.hasARobot(), FaultClass.INVALID_BUILTIN, "the world has no primary actor"); // WORLD.5
        Validation.require(count == builtin.arguments(), FaultClass.INVALID_BUILTIN, "the count of arguments is wrong");
        switch (builtin) {
            case MOVE -> move(run);
            case TURN_LEFT -> grid.turn(Grid.LEFT);
            case TURN_RIGHT -> grid.turn(Grid.RIGHT);
            case PICK -> grid.pick();
            case DROP -> grid.drop();
            case FRONT_IS_CLEAR -> frame.push(new Value.Bool(grid.isClear(Grid.FRONT)));
            case LEFT_IS_CLEAR -> frame.push(new Value.Bool(grid.isClear(Grid.LEFT)));
            case RIGHT_IS_CLEAR -> frame.push(new Value.Bool(grid.isClear(Grid.RIGHT)));
            case PRINT -> text(frame.pop()).ifPresentOrElse(run::print, () -> run.warn("print: unsupported value."));
            case COUNT -> heap.length(frame);
            case ADD -> heap.add(frame);
            case GET_LAST -> heap.getLast(frame);
            case TAKE_LAST -> heap.takeLast(frame);
        }
    }

    private void move(Execution run) {
        if (grid.isClear(Grid.FRONT)) {
            grid.move();
        } else {
            run.warn("move: the way is blocked.");
        }
    }

    private static Optional<String> text(Value value) {
        if (value instanceof Value.Int number) {
            return Optional.of(Integer.toString(number.value()));
        }
        if (value instanceof Value.Bool bool) {
            return Optional.of(Boolean.toString(bool.value()));
        }
        if (value instanceof Value.Number number) {
            return Optional.of(NumberText.of(number.value()));
        }
        return value instanceof Value.Str str ? Optional.of(str.value()) : Optional.empty();
    }

    private static List<Value> arguments(CallFrame frame, int count) {
        Deque<Value> arguments = new ArrayDeque<>();
        while (arguments.size() < count) {
            arguments.addFirst(frame.pop());
        }
        return List.copyOf(arguments);
    }

    private static void arithmetic(CallFrame frame, IntBinaryOperator operator) {
        int y = frame.popInt();
        frame.push(new Value.Int(operator.applyAsInt(frame.popInt(), y)));
    }

    private static void compare(CallFrame frame, Relation relation) {
        int y = frame.popInt();
        frame.push(new Value.Bool(relation.holds(frame.popInt(), y)));
    }

    private static int divide(int x, int y) {
        Validation.require(y != 0, FaultClass.ARITHMETIC_ERROR, "division by zero");
        Validation.require(
                x != Integer.MIN_VALUE || y != -1, FaultClass.ARITHMETIC_ERROR, "the quotient does not fit 32 bits");
        return x / y;
    }
}
