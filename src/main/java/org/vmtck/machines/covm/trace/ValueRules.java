package org.vmtck.machines.covm.trace;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vmtck.base.text.Digits;
import org.vmtck.machines.covm.api.FaultClass;
import org.vmtck.machines.covm.vm.Numbers;
import org.vmtck.machines.covm.vm.Op;
import org.vmtck.machines.covm.vm.Opcode;
import org.vmtck.machines.covm.vm.Vm;
import org.vmtck.spec.Trace;

/** The rules that the very numbers of an operation bring in. */
record ValueRules(Trace trace, Vm vm, Doubts doubts) {
    /** A difference, or a divisor, that a VM with a wider idea of closeness would take for none. */
    private static final double SLIGHT = 1e-6;

    static boolean isOdd(Double value) {
        return !Double.isFinite(value) || value.equals(-0.0);
    }

    static boolean hasTwoShortestTexts(double value) {
        if (!Double.isFinite(value)) {
            return false;
        }
        BigDecimal digits = Digits.shortest(value);
        BigDecimal error = new BigDecimal(value).subtract(digits).abs();
        return error.add(error).compareTo(digits.ulp()) == 0;
    }

    void before(Op op) {
        if ((op.opcode() == Opcode.DIV || op.opcode() == Opcode.MOD)
                && vm.stack().values().equals(List.of(0.0))) {
            trace.alsoFaults(FaultClass.DIVISION_BY_ZERO);
        }
    }

    void after(Performed it) {
        List<Double> taken = it.taken();
        List<Double> values = new ArrayList<>(taken);
        values.addAll(it.op() instanceof Op.Plain plain ? plain.numbers() : List.of());
        values.add(it.result());
        trace.decidesIf(values.stream().anyMatch(ValueRules::isOdd), "VALUE.2");
        trace.decidesIf(
                values.stream().anyMatch(value -> value != value.floatValue() || Math.abs(value) > 0x1p24), "VALUE.1");
        if (it.failedWith(FaultClass.STACK_UNDERFLOW)) {
            return;
        }
        switch (it.opcode()) {
            case DIV -> trace.decidesIf(Math.abs(taken.get(1)) < SLIGHT, "DIV.2");
            case MOD -> remainder(taken.get(0), taken.get(1));
            case EQ, GT, LT -> comparison(it, taken.get(0), taken.get(1));
            case MATCH -> ((Op.Match) it.op()).cases().forEach(each -> compare(each.key(), taken.get(0), "VALUE.3"));
            case ASSERT_TOP -> assertion(taken, it.plain().number(0));
            case ASSERT_MEMORY ->
                assertion(
                        Stream.ofNullable(vm.memory().current().get(it.plain().text(0)))
                                .toList(),
                        it.plain().number(0));
            case ASSERT_EQUAL_STACK -> {
                taken.stream().skip(Math.max(0, taken.size() - 1)).forEach(top -> assertion(taken, top));
                doubts.depth(vm.stack().size(), "ASSERT_EQUAL_STACK.2");
            }
            case DUMP_STACK -> dump("DUMP_STACK.1", vm.stack().values(), Map.of());
            case DUMP_MEMORY -> dump("DUMP_MEMORY.1", List.of(), vm.memory().current());
            case DUMP_STATE ->
                dump("DUMP_STATE.1", vm.stack().values(), vm.memory().current());
            default -> {}
        }
    }

    private void remainder(double dividend, double divisor) {
        double quotient = Math.floor(dividend / divisor);
        boolean isSigned = Math.copySign(1, dividend) < 0 || divisor < 0 || isOdd(dividend) || isOdd(divisor);
        trace.decidesIf(divisor != 0 && isSigned, "MOD.2");
        trace.decidesIf(divisor != 0 && !isSigned && dividend - divisor * quotient != dividend % divisor, "MOD.4");
    }

    private void comparison(Performed it, double a, double b) {
        if (it.opcode() == Opcode.EQ) {
            compare(a, b, "EQ.2");
            compare(a, b, "VALUE.3");
            if (Double.isInfinite(a) && a == b) {
                trace.unspecified();
            }
        } else if ((Double.isFinite(a) && Double.isFinite(b)) || Double.isNaN(a) || Double.isNaN(b)) {
            compare(a, b, "ORDER.1");
        }
        if (!Numbers.isTrue(it.result())) {
            doubts.value(it.floor(), "TRUTH.3", Doubts.ANY_FALSE);
        }
    }

    private void assertion(List<Double> values, double expected) {
        values.forEach(value -> compare(value, expected, "ASSERTION.1"));
        if (Double.isNaN(expected) || values.stream().anyMatch(value -> value.isNaN())) {
            trace.unspecified();
        }
    }

    /** Just beyond closeness, the rule has a say, but plain equality gives the same answer. */
    private void compare(double a, double b, String rule) {
        if (!Double.isFinite(a - b) || (Double.compare(a, b) != 0 && Numbers.areClose(a, b))) {
            trace.decides(rule);
        } else if (a != b && Math.abs(a - b) < SLIGHT * Math.max(1, Math.abs(a))) {
            trace.trusts(rule);
        }
    }

    private void dump(String rule, List<Double> stack, Map<String, Double> memory) {
        List<Double> shown =
                Stream.concat(stack.stream(), memory.values().stream()).toList();
        trace.decidesField("events", rule);
        if (!shown.isEmpty()) {
            trace.decidesField("events", "DUMP.2");
        }
        if (!memory.isEmpty() || shown.stream().anyMatch(ValueRules::hasTwoShortestTexts)) {
            trace.unspecified("events");
        }
    }
}
