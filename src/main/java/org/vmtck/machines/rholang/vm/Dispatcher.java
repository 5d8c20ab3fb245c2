package org.vmtck.machines.rholang.vm;

import static org.vmtck.machines.rholang.vm.Operands.bool;
import static org.vmtck.machines.rholang.vm.Operands.expect;
import static org.vmtck.machines.rholang.vm.StepResult.NEXT;
import static org.vmtck.machines.rholang.vm.StepResult.STOP;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.Instruction;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.Value;

/** The document's {@code step}: the meaning of one instruction. */
final class Dispatcher {
    private static final Value TRUE = new Value.Bool(true);
    private static final Value FALSE = new Value.Bool(false);

    private final Vm vm;
    private final OperandStack stack;
    private final Locals locals;
    private final ProcessImage image;

    // The generic interfaces of the JDK would cast both operands on every call.
    private interface Operator {
        Value apply(Value left, Value right);
    }

    private interface Relation {
        boolean holds(Value left, Value right);
    }

    Dispatcher(Vm vm, ProcessImage image) {
        this.vm = vm;
        this.stack = vm.stack;
        this.locals = vm.locals;
        this.image = image;
    }

    StepResult step(Instruction instruction) {
        int op16 = instruction.op16();
        Opcode opcode = Opcode.decode(instruction);
        return switch (opcode) {
            case HALT -> STOP;
            case NOP -> NEXT;
            case JUMP -> new StepResult.Jump(op16);
            case BRANCH_TRUE, BRANCH_SUCCESS -> branchOn(true, op16);
            case BRANCH_FALSE -> branchOn(false, op16);

            case PUSH_INT -> push(new Value.Int((short) op16));
            case PUSH_BOOL -> push(new Value.Bool(instruction.op1() != 0));
            case PUSH_STR -> push(expect(Value.Str.class, pooled(image.strings(), op16)));
            case PUSH_CONST -> push(pooled(image.constants(), op16));
            case PUSH_NIL -> push(Value.NIL);
            case POP -> pop();
            case DUP -> dup();
            case SWAP -> swap();

            case ALLOC_LOCAL -> allocLocal();
            case LOAD_LOCAL -> push(locals.load(op16));
            case STORE_LOCAL -> storeLocal(op16);

            default -> operate(opcode, op16);
        };
    }

    // Apart from step, so that the JIT compiler finds that small enough to put into the loop.
    private StepResult operate(Opcode opcode, int op16) {
        return switch (opcode) {
            case ADD -> binary(Arithmetic::add);
            case SUB -> binary(Arithmetic::sub);
            case MUL -> binary(Arithmetic::mul);
            case DIV -> binary(Arithmetic::div);
            case MOD -> binary(Arithmetic::mod);
            case NEG -> unary(Arithmetic::neg);

            case CMP_EQ -> test(Comparison::equal);
            case CMP_NEQ -> test((left, right) -> !Comparison.equal(left, right));
            case CMP_LT -> test((left, right) -> Comparison.order(left, right) < 0);
            case CMP_LTE -> test((left, right) -> Comparison.order(left, right) <= 0);
            case CMP_GT -> test((left, right) -> Comparison.order(left, right) > 0);
            case CMP_GTE -> test((left, right) -> Comparison.order(left, right) >= 0);

            case AND -> test((left, right) -> Boolean.logicalAnd(bool(left), bool(right)));
            case OR -> test((left, right) -> Boolean.logicalOr(bool(left), bool(right)));
            case NOT -> unary(value -> new Value.Bool(!bool(value)));

            case CREATE_LIST -> push(new Value.List(stack.pop(op16)));
            case CREATE_TUPLE -> push(new Value.Tuple(stack.pop(op16)));
            case CREATE_MAP -> push(Containers.map(stack.pop(2 * op16)));
            case CONCAT -> binary(Containers::concat);
            case DIFF -> binary(Containers::diff);

            case PATTERN -> push(Value.NIL);
            case MATCH_TEST -> test((value, pattern) -> true);
            case EXTRACT_BINDINGS -> push(new Value.Map(List.of()));

            case CONT_STORE -> contStore();
            case CONT_RESUME -> contResume();

            case NAME_CREATE -> push(new Value.Name("@" + op16 + ":" + vm.nextNameId++));
            case TELL -> tell(op16);
            case ASK -> push(vm.rspace.ask(OptionalInt.of(op16), channel()).orElse(Value.NIL));
            case PEEK -> push(vm.rspace.peek(OptionalInt.of(op16), channel()).orElse(Value.NIL));

            case EVAL -> new StepResult.Eval(stack.pop());
            case SPAWN_ASYNC -> push(Containers.par(stack.pop(op16)));

            default -> throw new Fault(FaultClass.UNSUPPORTED_OPCODE, "this opcode has no meaning yet");
        };
    }

    private StepResult branchOn(boolean wanted, int target) {
        return bool(stack.pop()) == wanted ? new StepResult.Jump(target) : NEXT;
    }

    private StepResult pop() {
        stack.pop();
        return NEXT;
    }

    private StepResult dup() {
        Value top = stack.pop();
        stack.push(top);
        return push(top);
    }

    private StepResult swap() {
        Value upper = stack.pop();
        Value deeper = stack.pop();
        stack.push(upper);
        return push(deeper);
    }

    private StepResult allocLocal() {
        locals.allocate();
        return NEXT;
    }

    private StepResult storeLocal(int index) {
        locals.store(index, stack.pop());
        return NEXT;
    }

    private StepResult contStore() {
        Value value = stack.pop();
        long id = vm.nextContinuationId++;
        vm.continuation = Optional.of(new Continuation(id, value));
        return push(new Value.Int(id));
    }

    private StepResult contResume() {
        long id = expect(Value.Int.class, stack.pop()).value();
        return push(vm.continuation
                .filter(stored -> stored.id() == id)
                .map(Continuation::value)
                .orElse(Value.NIL));
    }

    private StepResult tell(int kind) {
        Value data = stack.pop();
        vm.rspace.tell(OptionalInt.of(kind), channel(), data);
        return push(TRUE);
    }

    private StepResult unary(UnaryOperator<Value> operator) {
        return push(operator.apply(stack.pop()));
    }

    private StepResult binary(Operator operator) {
        Value right = stack.pop();
        Value left = stack.pop();
        return push(operator.apply(left, right));
    }

    private StepResult test(Relation relation) {
        Value right = stack.pop();
        Value left = stack.pop();
        return push(relation.holds(left, right) ? TRUE : FALSE);
    }

    private StepResult push(Value value) {
        stack.push(value);
        return NEXT;
    }

    private String channel() {
        return expect(Value.Name.class, stack.pop()).value();
    }

    private static Value pooled(List<Value> pool, int index) {
        if (index >= pool.size()) {
            throw new Fault(FaultClass.INVALID_OPERAND, "the pool has no member " + index);
        }
        return pool.get(index);
    }
}
