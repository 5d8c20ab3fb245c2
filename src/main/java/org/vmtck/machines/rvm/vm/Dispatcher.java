package org.vmtck.machines.rvm.vm;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.vmtck.machines.rvm.api.ExecutionState;
import org.vmtck.machines.rvm.api.InstructionData;
import org.vmtck.machines.rvm.api.Program.BuiltinInfo;
import org.vmtck.machines.rvm.api.Value;

/** The meaning of one instruction, the same in both modes. */
final class Dispatcher {
    private final Execution execution;
    private final Dialect dialect;
    private final Meter meter;
    private final List<Value> literals;
    private final InstructionData tables;

    Dispatcher(Execution execution) {
        this.execution = execution;
        this.dialect = execution.dialect();
        this.meter = execution.meter;
        this.literals = execution.program().literals();
        this.tables = execution.program().instructionData();
    }

    void execute(Instruction instruction, Frame r) {
        Decoded it = new Decoded(instruction, r, meter);
        boolean strict = execution.settings().strict();
        switch (instruction.opcode()) {
            case LOAD -> it.write("dest", literal(it.operand("literal_idx")));
            case LOAD_TRUE -> it.write("dest", new Value.Bool(true));
            case LOAD_FALSE -> it.write("dest", new Value.Bool(false));
            case LOAD_NULL -> it.write("dest", Value.NULL);
            case LOAD_BOOL -> it.write("dest", new Value.Bool(it.operand("value") != 0));
            case LOAD_DATA -> it.write("dest", execution.vm.data());
            case LOAD_INPUT -> it.write("dest", execution.vm.input());
            case LOAD_CONTEXT -> it.write("dest", execution.vm.context());
            case LOAD_METADATA ->
                it.write("dest", meter.read(MetadataValue.of(execution.program().metadata())));
            case COALESCE_UNDEFINED_TO_NULL ->
                it.write("register", isUndefined(it.read("register")) ? Value.NULL : it.read("register"));
            case MOVE -> it.write("dest", it.read("src"));

            case ADD -> binary(it, Arithmetic::add);
            case SUB -> binary(it, Arithmetic::sub);
            case MUL -> binary(it, Arithmetic::mul);
            case DIV -> binary(it, (left, right) -> Arithmetic.div(left, right, strict));
            case MOD -> binary(it, (left, right) -> Arithmetic.mod(left, right, strict, dialect));

            case EQ -> test(it, (left, right) -> Value.ORDER.compare(left, right) == 0);
            case NE -> test(it, (left, right) -> Value.ORDER.compare(left, right) != 0);
            case LT -> test(it, (left, right) -> Logic.order(left, right, strict) < 0);
            case LE -> test(it, (left, right) -> Logic.order(left, right, strict) <= 0);
            case GT -> test(it, (left, right) -> Logic.order(left, right, strict) > 0);
            case GE -> test(it, (left, right) -> Logic.order(left, right, strict) >= 0);
            case AND ->
                test(it, (left, right) -> Boolean.logicalAnd(Logic.truth(left, strict), Logic.truth(right, strict)));
            case OR ->
                test(it, (left, right) -> Boolean.logicalOr(Logic.truth(left, strict), Logic.truth(right, strict)));
            case NOT -> it.write("dest", Logic.not(it.read("operand"), strict, dialect));

            case ARRAY_NEW -> it.write("dest", Containers.EMPTY_ARRAY);
            case SET_NEW -> it.write("dest", Containers.EMPTY_SET);
            case ARRAY_PUSH -> push(it);
            case ARRAY_PUSH_DEFINED -> pushDefined(it);
            case SET_ADD -> it.build("set", Containers.add(it.read("set", Value.Set.class), it.read("value")));
            case OBJECT_SET ->
                it.build("obj", Containers.put(it.read("obj", Value.Obj.class), it.read("key"), it.read("value")));
            case ARRAY_CREATE ->
                create(it.params(tables.arrayCreates(), FaultClass.INVALID_ARRAY_CREATE_PARAMS), r, Value.Array::new);
            case SET_CREATE ->
                create(it.params(tables.setCreates(), FaultClass.INVALID_SET_CREATE_PARAMS), r, Value.Set::new);
            case OBJECT_CREATE ->
                objectCreate(it.params(tables.objectCreates(), FaultClass.INVALID_OBJECT_CREATE_PARAMS), r);

            case INDEX -> it.write("dest", Containers.index(it.read("container"), it.examine("key")));
            case INDEX_LITERAL ->
                it.write("dest", Containers.index(it.read("container"), key(it.operand("literal_idx"))));
            case CHAINED_INDEX ->
                chainedIndex(it.params(tables.chainedIndexes(), FaultClass.INVALID_CHAINED_INDEX_PARAMS), r);
            case CONTAINS ->
                it.write("dest", new Value.Bool(Containers.contains(it.examine("collection"), it.read("value"))));
            case COUNT -> it.write("dest", Containers.count(it.read("collection")));

            case ASSERT_CONDITION -> guard(Logic.holds(it.read("condition")), r);
            case ASSERT_NOT_UNDEFINED -> guard(!isUndefined(it.read("register")), r);

            case GUARD ->
                guard(Logic.passes(it.read("register"), it.constant("mode", Instruction.GuardMode.values())), r);
            case ASSERT_EQ ->
                guard(meter.areEqual(it.read("left"), it.read("right")) && !isUndefined(it.read("left")), r);
            case LOOP_START ->
                Loop.start(
                        it.params(tables.loops(), FaultClass.INVALID_LOOP_PARAMS),
                        meter.opening(r),
                        execution.program());
            case LOOP_NEXT -> Loop.next(it.operand("loop_end"), r);
            case COMPREHENSION_BEGIN ->
                Comprehension.begin(
                        it.params(tables.comprehensions(), FaultClass.INVALID_COMPREHENSION_BEGIN_PARAMS),
                        meter.opening(r));
            case COMPREHENSION_YIELD -> Comprehension.yieldTo(it, r, meter);
            case COMPREHENSION_END -> Comprehension.end(r);

            case CALL_RULE -> execution.rules.call(it.operand("dest"), it.operand("rule_index"), Optional.empty(), r);
            case FUNCTION_CALL ->
                functionCall(it.params(tables.functionCalls(), FaultClass.INVALID_FUNCTION_CALL_PARAMS_INDEX), r);
            case RULE_INIT -> r.call.orElseThrow(Faults::noRuleIsRunning).initialise(it.operand("result_reg"));
            case VIRTUAL_DATA_DOCUMENT_LOOKUP ->
                lookup(it.params(tables.lookups(), FaultClass.INVALID_VIRTUAL_DATA_DOCUMENT_LOOKUP_PARAMS), r);
            case BUILTIN_CALL ->
                builtinCall(it.params(tables.builtinCalls(), FaultClass.INVALID_BUILTIN_CALL_PARAMS_INDEX), r, strict);
            case HOST_AWAIT -> hostAwait(it.operand("dest"), it.read("arg"), it.operand("id"), r);

            case RETURN -> execution.returnWith(it.read("value"), r);
            case HALT -> execution.returnWith(r.get(0), r);
            case RULE_RETURN, DESTRUCTURING_SUCCESS -> execution.endBlock(r);
            case RETURN_UNDEFINED_IF_NOT_TRUE -> returnUnlessTrue(it.read("condition"), r);
            case POLICY_CONDITION -> Azure.condition(it);
            case LOGICAL_BLOCK_START -> it.write("result", new Value.Bool(false));
            case ALL_OF_NEXT -> Azure.next(it, false);
            case ANY_OF_NEXT -> Azure.next(it, true);
            case LOGICAL_BLOCK_END -> Azure.endBlock(it);
        }
    }

    private void binary(Decoded it, BinaryOperator<Value> operator) {
        Value left = it.read("left");
        Value right = it.read("right");
        meter.combine(left, right);
        it.build(
                "dest",
                isUndefined(left) || isUndefined(right)
                        ? Value.UNDEFINED
                        : Arithmetic.finite(operator.apply(left, right), dialect));
    }

    private void test(Decoded it, BiPredicate<Value, Value> relation) {
        binary(it, (left, right) -> new Value.Bool(relation.test(left, right)));
    }

    private static void push(Decoded it) {
        it.build("arr", Containers.push(it.read("arr", Value.Array.class), it.read("value")));
    }

    private static void pushDefined(Decoded it) {
        if (!isUndefined(it.read("value"))) {
            push(it);
        }
    }

    private void returnUnlessTrue(Value condition, Frame r) {
        if (!Logic.isTrue(condition)) {
            execution.returnWith(Value.UNDEFINED, r);
        }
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
        BuiltinInfo builtin =
                Faults.row(execution.program().builtins(), params.index(), FaultClass.INVALID_BUILTIN_INFO_INDEX);
        List<Value> arguments = read(params.args(), r);
        if (arguments.size() != builtin.numArgs()) {
            throw new Fault(
                    FaultClass.BUILTIN_ARGUMENT_MISMATCH,
                    "Builtin function expects exactly " + builtin.numArgs() + " arguments, got " + arguments.size());
        }
        Value result = arguments.stream().anyMatch(Dispatcher::isUndefined)
                ? Value.UNDEFINED
                : meter.built(execution.host.builtins().call(builtin.name(), arguments, strict));
        r.set(
                params.dest(),
                !strict && Arithmetic.overflows(result, dialect)
                        ? Value.UNDEFINED
                        : Arithmetic.finite(result, dialect));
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
        return component.isRegister() ? meter.read(r.get(component.index())) : key(component.index());
    }

    private Value key(int literal) {
        return meter.read(literal(literal));
    }

    private Value literal(int index) {
        if (index >= literals.size()) {
            throw Faults.outOfBounds(FaultClass.LITERAL_INDEX_OUT_OF_BOUNDS, "Literal", index);
        }
        return literals.get(index);
    }

    private static boolean isUndefined(Value value) {
        return value instanceof Value.Undefined;
    }
}
