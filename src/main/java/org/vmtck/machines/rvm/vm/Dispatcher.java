package org.vmtck.machines.rvm.vm;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.vmtck.machines.rvm.api.ExecutionState;
import org.vmtck.machines.rvm.api.Fault;
import org.vmtck.machines.rvm.api.FaultClass;
import org.vmtck.machines.rvm.api.Instruction;
import org.vmtck.machines.rvm.api.InstructionData;
import org.vmtck.machines.rvm.api.Program;
import org.vmtck.machines.rvm.api.Value;

/** The meaning of one instruction, the same in both modes. */
final class Dispatcher {
    private final Execution execution;
    private final Meter meter;
    private final List<Value> literals;
    private final InstructionData tables;

    Dispatcher(Execution execution) {
        this.execution = execution;
        this.meter = execution.meter;
        this.literals = execution.program().literals();
        this.tables = execution.program().instructionData();
    }

    void execute(Instruction it, Frame r) {
        boolean strict = execution.settings().strict();
        switch (it.opcode()) {
            case LOAD -> r.set(it.operand(0), literal(it.operand(1)));
            case LOAD_TRUE -> r.set(it.operand(0), new Value.Bool(true));
            case LOAD_FALSE -> r.set(it.operand(0), new Value.Bool(false));
            case LOAD_NULL -> r.set(it.operand(0), Value.NULL);
            case LOAD_BOOL -> r.set(it.operand(0), new Value.Bool(it.operand(1) != 0));
            case LOAD_DATA -> r.set(it.operand(0), execution.vm.data());
            case LOAD_INPUT -> r.set(it.operand(0), execution.vm.input());
            case MOVE -> r.set(it.operand(0), r.get(it.operand(1)));

            case ADD -> binary(it, r, Arithmetic::add);
            case SUB -> binary(it, r, Arithmetic::sub);
            case MUL -> binary(it, r, Arithmetic::mul);
            case DIV -> binary(it, r, (left, right) -> Arithmetic.div(left, right, strict));
            case MOD -> binary(it, r, (left, right) -> Arithmetic.mod(left, right, strict));

            case EQ -> test(it, r, (left, right) -> Value.ORDER.compare(left, right) == 0);
            case NE -> test(it, r, (left, right) -> Value.ORDER.compare(left, right) != 0);
            case LT -> test(it, r, (left, right) -> Logic.order(left, right, strict) < 0);
            case LE -> test(it, r, (left, right) -> Logic.order(left, right, strict) <= 0);
            case GT -> test(it, r, (left, right) -> Logic.order(left, right, strict) > 0);
            case GE -> test(it, r, (left, right) -> Logic.order(left, right, strict) >= 0);
            case AND ->
                test(it, r, (left, right) -> Boolean.logicalAnd(Logic.truth(left, strict), Logic.truth(right, strict)));
            case OR ->
                test(it, r, (left, right) -> Boolean.logicalOr(Logic.truth(left, strict), Logic.truth(right, strict)));
            case NOT -> r.set(it.operand(0), Logic.not(r.get(it.operand(1)), strict));

            case ARRAY_NEW -> r.set(it.operand(0), Containers.EMPTY_ARRAY);
            case SET_NEW -> r.set(it.operand(0), Containers.EMPTY_SET);
            case ARRAY_PUSH -> change(it, r, Value.Array.class, array -> Containers.push(array, r.get(it.operand(1))));
            case SET_ADD -> change(it, r, Value.Set.class, set -> Containers.add(set, r.get(it.operand(1))));
            case OBJECT_SET ->
                change(
                        it,
                        r,
                        Value.Obj.class,
                        object -> Containers.put(object, r.get(it.operand(1)), r.get(it.operand(2))));
            case ARRAY_CREATE ->
                create(params(it, tables.arrayCreates(), FaultClass.INVALID_ARRAY_CREATE_PARAMS), r, Value.Array::new);
            case SET_CREATE ->
                create(params(it, tables.setCreates(), FaultClass.INVALID_SET_CREATE_PARAMS), r, Value.Set::new);
            case OBJECT_CREATE ->
                objectCreate(params(it, tables.objectCreates(), FaultClass.INVALID_OBJECT_CREATE_PARAMS), r);

            case INDEX ->
                r.set(it.operand(0), Containers.index(r.get(it.operand(1)), meter.read(r.get(it.operand(2)))));
            case INDEX_LITERAL ->
                r.set(it.operand(0), Containers.index(r.get(it.operand(1)), meter.read(literal(it.operand(2)))));
            case CHAINED_INDEX ->
                chainedIndex(params(it, tables.chainedIndexes(), FaultClass.INVALID_CHAINED_INDEX_PARAMS), r);
            case CONTAINS ->
                r.set(
                        it.operand(0),
                        new Value.Bool(Containers.contains(meter.read(r.get(it.operand(1))), r.get(it.operand(2)))));
            case COUNT -> r.set(it.operand(0), Containers.count(r.get(it.operand(1))));

            case ASSERT_CONDITION -> guard(Logic.holds(r.get(it.operand(0))), r);
            case ASSERT_NOT_UNDEFINED -> guard(!isUndefined(r.get(it.operand(0))), r);
            case LOOP_START -> Loop.start(params(it, tables.loops(), FaultClass.INVALID_LOOP_PARAMS), meter.opening(r));
            case LOOP_NEXT -> Loop.next(it.operand(1), r);
            case COMPREHENSION_BEGIN ->
                Comprehension.begin(
                        params(it, tables.comprehensions(), FaultClass.INVALID_COMPREHENSION_BEGIN_PARAMS),
                        meter.opening(r));
            case COMPREHENSION_YIELD -> Comprehension.yieldTo(it, r, meter);
            case COMPREHENSION_END -> Comprehension.end(r);

            case CALL_RULE -> execution.rules.call(it.operand(0), it.operand(1), Optional.empty(), r);
            case FUNCTION_CALL ->
                functionCall(params(it, tables.functionCalls(), FaultClass.INVALID_FUNCTION_CALL_PARAMS_INDEX), r);
            case RULE_INIT -> r.call.orElseThrow(Faults::noRuleIsRunning).initialise(it.operand(0));
            case VIRTUAL_DATA_DOCUMENT_LOOKUP ->
                lookup(params(it, tables.lookups(), FaultClass.INVALID_VIRTUAL_DATA_DOCUMENT_LOOKUP_PARAMS), r);
            case BUILTIN_CALL ->
                builtinCall(params(it, tables.builtinCalls(), FaultClass.INVALID_BUILTIN_CALL_PARAMS_INDEX), r, strict);
            case HOST_AWAIT -> hostAwait(it.operand(0), r.get(it.operand(1)), it.operand(2), r);

            case RETURN -> execution.returnWith(r.get(it.operand(0)), r);
            case HALT -> execution.returnWith(r.get(0), r);
            case RULE_RETURN, DESTRUCTURING_SUCCESS -> execution.endBlock(r);
        }
    }

    private void binary(Instruction it, Frame r, BinaryOperator<Value> operator) {
        Value left = r.get(it.operand(1));
        Value right = r.get(it.operand(2));
        meter.combine(left, right);
        r.set(
                it.operand(0),
                isUndefined(left) || isUndefined(right)
                        ? Value.UNDEFINED
                        : meter.built(operator.apply(left, right))); // UNDEFINED.1
    }

    private void test(Instruction it, Frame r, BiPredicate<Value, Value> relation) {
        binary(it, r, (left, right) -> new Value.Bool(relation.test(left, right)));
    }

    private <T extends Value> void change(Instruction it, Frame r, Class<T> kind, Function<T, Value> changed) {
        Value collection = r.get(it.operand(0));
        if (!kind.isInstance(collection)) {
            throw Faults.registerLacks(kind, it.operand(0));
        }
        r.set(it.operand(0), meter.built(changed.apply(kind.cast(collection))));
    }

    private void create(InstructionData.Elements params, Frame r, Function<List<Value>, Value> collection) {
        List<Value> elements = read(params.elements(), r);
        r.set(
                params.dest(),
                elements.stream().anyMatch(Dispatcher::isUndefined)
                        ? Value.UNDEFINED
                        : meter.built(collection.apply(elements)));
    }

    private void objectCreate(InstructionData.ObjectCreate params, Frame r) {
        boolean isIncomplete = params.literalKeyFields().stream().anyMatch(field -> isUndefined(r.get(field.value())))
                || params.fields().stream()
                        .anyMatch(field -> isUndefined(r.get(field.key())) || isUndefined(r.get(field.value())));
        r.set(params.dest(), isIncomplete ? Value.UNDEFINED : filled(params, r));
    }

    private Value filled(InstructionData.ObjectCreate params, Frame r) {
        if (!(Faults.row(literals, params.templateIndex(), FaultClass.INVALID_TEMPLATE_LITERAL_INDEX)
                instanceof Value.Obj template)) {
            throw new Fault(FaultClass.OBJECT_CREATE_INVALID_TEMPLATE, "ObjectCreate: template is not an object");
        }
        Value.Obj object = template;
        for (InstructionData.Field field : params.literalKeyFields()) {
            if (field.key() < literals.size()) { // OBJECT_CREATE.5
                object = meter.built(Containers.put(object, literals.get(field.key()), r.get(field.value())));
            }
        }
        for (InstructionData.Field field : params.fields()) {
            object = meter.built(Containers.put(object, r.get(field.key()), r.get(field.value())));
        }
        return object;
    }

    private void chainedIndex(InstructionData.ChainedIndex params, Frame r) {
        Value found = r.get(params.root());
        for (InstructionData.Component component : params.path()) {
            found = Containers.index(found, component(component, r));
            if (isUndefined(found)) {
                break;
            }
        }
        r.set(params.dest(), found);
    }

    private static void guard(boolean holds, Frame r) {
        if (!holds) {
            r.innermost(Construct.class)
                    .orElseThrow(() -> new Fault(FaultClass.ASSERTION_FAILED, "Assertion failed"))
                    .assertionFailed(r);
        }
    }

    private void functionCall(InstructionData.Call params, Frame r) {
        execution.rules.call(params.dest(), params.index(), Optional.of(read(params.args(), r)), r);
    }

    private void lookup(InstructionData.Lookup params, Frame r) {
        new Lookup(
                        execution,
                        params.path().stream().map(each -> component(each, r)).toList(),
                        found -> r.set(params.dest(), found))
                .begin();
    }

    private void builtinCall(InstructionData.Call params, Frame r, boolean strict) {
        Program.BuiltinInfo builtin =
                Faults.row(execution.program().builtins(), params.index(), FaultClass.INVALID_BUILTIN_INFO_INDEX);
        List<Value> arguments = read(params.args(), r);
        if (arguments.size() != builtin.numArgs()) {
            throw new Fault(
                    FaultClass.BUILTIN_ARGUMENT_MISMATCH,
                    "Builtin function expects exactly " + builtin.numArgs() + " arguments, got " + arguments.size());
        }
        r.set(
                params.dest(),
                arguments.stream().anyMatch(Dispatcher::isUndefined)
                        ? Value.UNDEFINED
                        : meter.built(execution.host.builtins().call(builtin.name(), arguments, strict)));
    }

    private void hostAwait(int dest, Value argument, int id, Frame r) {
        Value identifier = id < r.size() ? r.get(id) : Value.UNDEFINED; // HOST_AWAIT.6
        if (execution.settings().suspendable()) {
            execution.suspend(new ExecutionState.HostAwait(r.existing(dest), argument, identifier), r.at);
        } else {
            r.set(dest, execution.vm.takeResponse(identifier).orElseThrow(() -> Faults.responseMissing(identifier)));
        }
    }

    private List<Value> read(List<Integer> registers, Frame r) {
        return registers.stream().map(register -> meter.read(r.get(register))).toList();
    }

    private Value component(InstructionData.Component component, Frame r) {
        return meter.read(component.isRegister() ? r.get(component.index()) : literal(component.index()));
    }

    private Value literal(int index) {
        if (index >= literals.size()) {
            throw Faults.outOfBounds(FaultClass.LITERAL_INDEX_OUT_OF_BOUNDS, "Literal", index);
        }
        return literals.get(index);
    }

    private static <T> T params(Instruction it, List<T> table, FaultClass otherwise) {
        return Faults.row(table, it.operand(0), otherwise);
    }

    private static boolean isUndefined(Value value) {
        return value instanceof Value.Undefined;
    }
}
