package org.vmtck.machines.rvm.fuzz;

import java.util.List;
import java.util.function.Supplier;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.syntax.Instructions;
import org.vmtck.machines.rvm.syntax.Operand;
import org.vmtck.machines.rvm.vm.Kind;
import org.vmtck.machines.rvm.vm.Opcode;
import org.vmtck.spec.Cell;
import org.vmtck.tools.fuzz.Dice;

/** Writes into a block what the edition 0.15 has added. */
record Additions(Dice dice, Samples samples, Policy policy, Block block) {
    static final String COUNTDOWN = """
            .rule countdown, Complete, [[again, ground]], {params: 1}
            again: RuleInit r0, countdown
            Load r2, 1
            Gt r3, r1, r2
            Guard r3, Condition
            Sub r4, r1, r2
            FunctionCall r5, countdown, [r4]
            Add r0, r5, r2
            RuleReturn
            ground: RuleInit r0, countdown
            Load r0, 1
            RuleReturn
            """;

    private static final List<String> TEXTS = List.of("", "a", "A", "ab", "AB", "aB1", "1", "10", "true", "False");
    private static final List<String> PATTERNS = List.of("*", "a*", "*B", "*a*", "??", "#", "?.#", "..", "A?");
    private static final List<String> ODD_TEXTS =
            List.of(" 1 ", "+1", "1.0", ".5", "1e1", "\u00df", "SS", "\u00c9", "\u00e9", "_", "*a");
    private static final List<Double> LARGE = List.of(1e308, -1e308, 1e-308, 1e18, 0x1p53, 2.0);

    /** Answers the register of a value that is most likely of the kind. */
    String of(Kind kind, int depth) {
        if (kind == Kind.BOOLEAN && dice.declares(Instructions.AZURE_POLICY)) {
            return dice.percent(65)
                    ? condition(dice.of(Operand.modes(Opcode.POLICY_CONDITION)))
                    : logicalBlock(dice.percent(50), () -> block.of(kind, depth));
        }
        if (kind == Kind.ARRAY) {
            return pushed(block.any(depth));
        }
        if (kind == Kind.NUMBER && dice.percent(30)) {
            return dice.boldly(60)
                    ? block.put(dice.of(List.of("Add", "Sub", "Mul", "Div", "Mod")), large(), large())
                    : block.put(
                            "FunctionCall",
                            policy.countdown(),
                            "[" + block.constant(new Value.Int(dice.between(14, 17))) + "]");
        }
        return switch (dice.between(0, 2)) {
            case 0 -> block.put("LoadContext");
            case 1 -> dice.isBold() ? block.put("LoadMetadata") : block.put("LoadContext");
            default -> coalesced(block.put("Move", block.of(kind, depth)));
        };
    }

    void guard(int depth) {
        if (dice.percent(50)) {
            policy.emit("Guard", block.of(Kind.BOOLEAN, depth), "Not");
        } else {
            Kind kind = samples.kind();
            policy.emit("AssertEq", block.of(kind, depth), block.of(kind, 0));
        }
    }

    /** Answers a register that shows what came of it. */
    String aimedAt(Opcode opcode, Cell cell) {
        boolean isForAzure = opcode.compareTo(Opcode.POLICY_CONDITION) >= 0;
        if (isForAzure && !dice.declares(Instructions.AZURE_POLICY)) {
            return block.any(1);
        }
        boolean isTyped = cell.kind() == Cell.Kind.TYPES;
        String first = cell.label().equals("RegisterIndexOutOfBounds") ? "r255" : operand(cell, 0);
        String mode = cell.label().startsWith("as ")
                ? cell.label().substring("as ".length())
                : dice.of(Operand.modes(opcode));
        switch (opcode) {
            case GUARD -> policy.emit(cell.opcode(), first, mode);
            case ASSERT_EQ -> policy.emit(cell.opcode(), first, operand(cell, 1));
            case RETURN_UNDEFINED_IF_NOT_TRUE, COALESCE_UNDEFINED_TO_NULL -> policy.emit(cell.opcode(), first);
            case LOAD_CONTEXT, LOAD_METADATA -> policy.emit(cell.opcode(), first);
            case ARRAY_PUSH_DEFINED -> first = pushed(first);
            case POLICY_CONDITION ->
                first = isTyped || cell.kind() == Cell.Kind.FAULT
                        ? block.put(cell.opcode(), first, operand(cell, 1), mode)
                        : condition(mode);
            default -> {
                String check = first;
                first = logicalBlock(
                        opcode == Opcode.ALL_OF_NEXT || (opcode != Opcode.ANY_OF_NEXT && mode.equals("AllOf")),
                        () -> check);
            }
        }
        return first;
    }

    /** The directive for a program of that text, or nothing. */
    String metadata(String code) {
        boolean isAzure = dice.mayUse(Instructions.AZURE_POLICY) && dice.percent(20);
        String annotations = code.contains("LoadMetadata") && dice.percent(70)
                ? "{a: " + Policy.spell(samples.of(samples.kind())) + "}"
                : "{}";
        return isAzure || code.contains("LoadMetadata")
                ? ".metadata {language: " + (isAzure ? "azure_policy" : "rego") + ", annotations: " + annotations
                        + "}\n"
                : "";
    }

    private String operand(Cell cell, int position) {
        return block.constant(samples.of(
                cell.kind() == Cell.Kind.TYPES
                        ? Words.parse(Kind.class, "kind", cell.labels().get(position))
                        : dice.percent(50) ? Kind.BOOLEAN : samples.kind()));
    }

    private String pushed(String value) {
        String array = block.put("Move", block.of(Kind.ARRAY, 0));
        policy.emit("ArrayPushDefined", array, value);
        return array;
    }

    private String coalesced(String register) {
        policy.emit("CoalesceUndefinedToNull", register);
        return register;
    }

    private String large() {
        return block.constant(new Value.Real(dice.of(LARGE)));
    }

    private String condition(String op) {
        Value left = op.endsWith("Key")
                ? new Value.Obj(dice.several(0, 2, () -> new Value.Pair(text(), Value.NULL)))
                : op.endsWith("Contains") && dice.percent(50) ? texts() : text();
        Value right = op.endsWith("In")
                ? texts()
                : op.equals("Exists")
                        ? samples.of(Kind.BOOLEAN)
                        : op.matches(".*(Like|Match).*") ? new Value.Str(dice.of(PATTERNS)) : text();
        return block.put("PolicyCondition", perhaps(left), perhaps(right), op);
    }

    private String perhaps(Value usual) {
        return block.constant(dice.boldly(30) ? samples.of(samples.kind()) : usual);
    }

    private Value text() {
        return new Value.Str(dice.of(dice.boldly(30) ? ODD_TEXTS : TEXTS));
    }

    private Value texts() {
        return new Value.Array(dice.several(0, 3, () -> dice.boldly(25) ? samples.of(samples.kind()) : text()));
    }

    private String logicalBlock(boolean isAllOf, Supplier<String> check) {
        String mode = isAllOf ? "AllOf" : "AnyOf";
        String result = block.fresh();
        String end = policy.label();
        policy.emit("LogicalBlockStart", mode, result, end);
        for (int left = dice.between(0, 3); left > 0; left--) {
            policy.emit(mode + "Next", check.get(), result, end);
        }
        policy.place(end);
        policy.emit("LogicalBlockEnd", mode, result);
        return result;
    }
}
