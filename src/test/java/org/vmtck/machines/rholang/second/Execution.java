package org.vmtck.machines.rholang.second;

import java.util.List;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.Instruction;
import org.vmtck.machines.rholang.api.Value;

/** One run of the code of one process: the step loop and the dispatch. */
final class Execution extends Part {
    private final LiveProcess process;
    private final Frame frame;
    private final Decoder decoder;
    private final ControlOps control;
    private final StackOps stack;
    private final ArithmeticOps arithmetic;
    private final ComparisonOps comparisons;
    private final LogicOps logic;
    private final CollectionOps collections;
    private final StorageOps storage;
    private final ChannelOps channels;
    private final ProcessOps processes;

    Execution(Frame frame, Channels shared, ProcessOps processes) {
        super(frame.switches);
        this.frame = frame;
        this.processes = processes;
        process = frame.process;
        decoder = new Decoder(switches);
        control = new ControlOps(frame);
        stack = new StackOps(frame);
        collections = new CollectionOps(frame);
        arithmetic = new ArithmeticOps(frame, collections);
        comparisons = new ComparisonOps(frame);
        logic = new LogicOps(frame);
        storage = new StorageOps(frame);
        channels = new ChannelOps(frame, shared);
    }

    Value run() {
        List<Instruction> code = process.image.code();
        decoder.preview(code, process.strings.size());
        Fault deferred = null;
        while (!control.halted() && process.pc < code.size()) {
            frame.limits.step();
            try {
                step(code.get(process.pc++));
            } catch (Fault fault) {
                if (!has(Bug.FAULT_IS_RAISED_ONLY_AFTER_THE_REST_HAS_RUN) || Limits.raised(fault)) {
                    throw fault;
                }
                deferred = fault;
            }
        }
        if (deferred != null) {
            throw deferred;
        }
        return result();
    }

    private Value result() {
        if (process.image.code().isEmpty() && has(Bug.EMPTY_CODE_IS_A_FAULT)) {
            throw new Fault("no code");
        }
        if (has(Bug.RESULT_IS_NIL_WITHOUT_A_HALT) && !control.halted()) {
            return Value.NIL;
        }
        if (frame.height() == 0) {
            return has(Bug.EMPTY_STACK_ANSWERS_THE_VALUE_LAST_POPPED) ? frame.lastPopped : Value.NIL;
        }
        return has(Liberty.RESULT_IS_TAKEN_OFF_THE_STACK)
                ? frame.pop()
                : process.stack.get(frame.height() - 1).value();
    }

    /** Where an underflow is not the only fault of an instruction, raises the other. */
    private void checkLoneOperand(Value value) {
        boolean isNumber = value instanceof Value.Int
                || value instanceof Value.Float
                || value instanceof Value.BigInt
                || value instanceof Value.BigRat
                || value instanceof Value.FixedPoint;
        boolean joins = value instanceof Value.Str || value instanceof Value.List;
        boolean fits = switch (frame.op) {
            case ADD -> isNumber || joins;
            case SUB, MUL, DIV, MOD, CMP_LT, CMP_LTE, CMP_GT, CMP_GTE -> isNumber;
            case AND, OR -> value instanceof Value.Bool;
            case CONCAT -> joins;
            case DIFF -> value instanceof Value.List;
            default -> true;
        };
        if (!fits && has(Liberty.UPPER_OPERAND_IS_CHECKED_BEFORE_THE_DEEPER_IS_POPPED)) {
            throw frame.mismatch();
        }
    }

    private void step(Instruction instruction) {
        frame.op = decoder.opOf(instruction);
        frame.operand = decoder.operandOf(frame.op, instruction);
        if (frame.height() == 1) {
            checkLoneOperand(process.stack.get(0).value());
        }
        switch (frame.op) {
            case NOP -> control.nop();
            case HALT -> control.halt();
            case JUMP -> control.jump();
            case BRANCH_TRUE, BRANCH_SUCCESS -> control.branchOn(true);
            case BRANCH_FALSE -> control.branchOn(false);
            case PUSH_INT -> stack.pushInt();
            case PUSH_BOOL -> stack.pushBool(instruction);
            case PUSH_STR -> stack.pushStr();
            case PUSH_NIL -> stack.pushNil();
            case PUSH_CONST -> stack.pushConst();
            case POP -> stack.pop();
            case DUP -> stack.dup();
            case SWAP -> stack.swap();
            case PATTERN -> stack.pattern();
            case MATCH_TEST -> stack.matchTest();
            case EXTRACT_BINDINGS -> stack.extractBindings();
            case ADD -> arithmetic.add();
            case SUB -> arithmetic.sub();
            case MUL -> arithmetic.mul();
            case DIV, MOD -> arithmetic.divide();
            case NEG -> arithmetic.neg();
            case CMP_EQ -> comparisons.equal();
            case CMP_NEQ -> comparisons.notEqual();
            case CMP_LT -> comparisons.less();
            case CMP_LTE -> comparisons.atMost();
            case CMP_GT -> comparisons.greater();
            case CMP_GTE -> comparisons.atLeast();
            case AND -> logic.and();
            case OR -> logic.or();
            case NOT -> logic.not();
            case CREATE_LIST -> collections.createList();
            case CREATE_TUPLE -> collections.createTuple();
            case CREATE_MAP -> collections.createMap();
            case CONCAT -> collections.concat();
            case DIFF -> collections.diff();
            case ALLOC_LOCAL -> storage.allocLocal();
            case LOAD_LOCAL -> storage.loadLocal();
            case STORE_LOCAL -> storage.storeLocal();
            case CONT_STORE -> storage.contStore();
            case CONT_RESUME -> storage.contResume();
            case NAME_CREATE -> channels.nameCreate();
            case TELL -> channels.tell();
            case ASK -> channels.ask();
            case PEEK -> channels.peek();
            case SPAWN_ASYNC -> processes.spawnAsync();
            case EVAL -> processes.eval();
        }
    }
}
