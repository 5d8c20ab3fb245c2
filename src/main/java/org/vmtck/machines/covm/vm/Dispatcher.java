package org.vmtck.machines.covm.vm;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.machines.covm.api.Fault;
import org.vmtck.machines.covm.api.FaultClass;
import org.vmtck.machines.covm.api.State;

/** The meaning of each operation that moves no control, for the tree form and the bytecode alike. */
final class Dispatcher {
    private final Vm vm;
    private final OperandStack stack;
    private final Meter meter;

    Dispatcher(Vm vm, Meter meter) {
        this.vm = vm;
        this.stack = vm.stack();
        this.meter = meter;
    }

    void execute(Op.Plain op) {
        switch (op.opcode()) {
            case PUSH -> stack.push(op.number(0));
            case POP -> stack.pop();
            case DUP -> stack.push(stack.peek(0));
            case OVER -> stack.push(stack.peek(1));
            case SWAP -> List.of(stack.pop(), stack.pop()).forEach(stack::push);
            case ADD -> binary((a, b) -> a + b);
            case SUB -> binary((a, b) -> a - b);
            case MUL -> binary((a, b) -> a * b);
            case DIV -> binary((a, b) -> a / divisor(b));
            case MOD -> binary((a, b) -> a % divisor(b));
            case NEGATE -> stack.push(-stack.pop());
            case EQ -> binary((a, b) -> Numbers.truth(Numbers.areClose(a, b)));
            case GT -> binary((a, b) -> Numbers.truth(a > b));
            case LT -> binary((a, b) -> Numbers.truth(a < b));
            case NOT -> stack.push(Numbers.truth(!Numbers.isTrue(stack.pop())));
            case AND -> binary((a, b) -> Numbers.truth(Numbers.isTrue(a) && Numbers.isTrue(b)));
            case OR -> binary((a, b) -> Numbers.truth(Numbers.isTrue(a) || Numbers.isTrue(b)));
            case STORE -> vm.memory().store(op.text(0), stack.pop());
            case LOAD -> stack.push(vm.memory().load(op.text(0)));
            case STORE_P -> vm.host().store(op.text(0), stack.pop());
            case LOAD_P -> stack.push(vm.host().load(op.text(0)));
            case EMIT -> emit("emit", op.text(0));
            case EMIT_EVENT -> emit(op.text(0), op.text(1));
            case DUMP_STACK -> emit("stack", Numbers.dumped(stack.values()));
            case DUMP_MEMORY -> emit("memory", memoryText());
            case DUMP_STATE ->
                emit(
                        "vm_state",
                        "Stack: " + Numbers.dumped(stack.values()) + "\nMemory: " + memoryText() + "\nFunctions: "
                                + vm.functions().size());
            case ASSERT_TOP -> assertEqual(stack.pop(), op.number(0));
            case ASSERT_MEMORY -> assertEqual(vm.memory().load(op.text(0)), op.number(0));
            case ASSERT_EQUAL_STACK -> assertEqualStack(op.number(0));
            case RANKED_VOTE -> rankedVote(op.number(0), op.number(1));
            case LIQUID_DELEGATE -> liquidDelegate(op.text(0), op.text(1));
            case VOTE_THRESHOLD -> stack.push(Numbers.truth(stack.pop() >= op.number(0)));
            case QUORUM_THRESHOLD ->
                binary((cast, possible) -> Numbers.truth((possible > 0 ? cast / possible : 0) >= op.number(0)));
            case VERIFY_IDENTITY ->
                answer(
                        op,
                        "identity_verification",
                        vm.host().identities().verifies(op.text(0), op.text(1), op.text(2)));
            case CHECK_MEMBERSHIP ->
                answer(op, "membership_check", vm.host().identities().isMember(op.text(0), op.text(1)));
            case CHECK_DELEGATION ->
                answer(op, "delegation_check", vm.host().identities().delegates(op.text(0), op.text(1)));
            case NOP, IF, WHILE, LOOP, BREAK, CONTINUE, MATCH, DEF, CALL, RETURN -> {}
        }
    }

    /** IF.3. */
    void checkCondition(long depthBefore) {
        if (stack.size() <= depthBefore) {
            throw new Fault(FaultClass.INVALID_CONDITION, "the condition gives no value");
        }
    }

    private void binary(DoubleBinaryOperator operator) {
        double b = stack.pop();
        stack.push(operator.applyAsDouble(stack.pop(), b));
    }

    private static double divisor(double value) {
        if (value == 0) {
            throw new Fault(FaultClass.DIVISION_BY_ZERO, "division by zero");
        }
        return value;
    }

    private static void assertEqual(double actual, double expected) {
        if (Numbers.areApart(actual, expected)) {
            throw new Fault(
                    FaultClass.ASSERTION_FAILED,
                    "expected " + Numbers.dumped(expected) + ", but found " + Numbers.dumped(actual));
        }
    }

    private void assertEqualStack(double depth) {
        stack.need(depth);
        IntStream.range(1, (int) depth).forEach(below -> assertEqual(stack.peek(below), stack.peek(0)));
    }

    private void rankedVote(double candidates, double ballots) {
        if (candidates < 2 || ballots < 1) {
            throw new Fault(FaultClass.INVALID_CONDITION, "an election needs two candidates and a ballot");
        }
        stack.need(candidates * ballots);
        List<Double> choices =
                Stream.generate(stack::pop).limit((long) (candidates * ballots)).toList();
        int winner = new Runoff((int) candidates, choices).winner();
        stack.push(winner);
        emit("ranked_vote", "candidate " + winner + " wins");
    }

    private void liquidDelegate(String from, String to) {
        vm.delegations().delegate(from, to);
        emit("delegate", from + " -> " + to);
    }

    private void answer(Op.Plain op, String tag, boolean yes) {
        stack.push(Numbers.truth(yes));
        emit(yes ? tag : "identity_error", op.text(0) + ", " + op.text(1));
    }

    private String memoryText() {
        return vm.memory().current().entrySet().stream()
                .map(variable -> '"' + variable.getKey().replaceAll("[\"\\\\]", "\\\\$0") + "\": "
                        + Numbers.dumped(variable.getValue()))
                .collect(joining(", ", "{", "}"));
    }

    private void emit(String tag, String message) {
        State.Event event = new State.Event(tag, message);
        meter.write(event);
        vm.events().add(event);
    }
}
