package org.vmtck.machines.covm.fuzz;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vmtck.machines.covm.syntax.Trees;
import org.vmtck.machines.covm.vm.Numbers;
import org.vmtck.machines.covm.vm.Op;

/** The conventions that a program's text rests on. A VM without one may refuse the whole text, so they count unreached too. */
final class Texts {
    private Texts() {}

    static Stream<String> conventions(List<Op> program) {
        return Trees.all(program).flatMap(op -> Stream.concat(ofOperation(op).stream(), ofBlocks(op)));
    }

    private static Stream<String> ofBlocks(Op op) {
        return Stream.concat(
                op instanceof Op.While loop && loop.condition().isEmpty() ? Stream.of("WHILE.2") : Stream.empty(),
                Trees.blocks(op).stream()
                        .flatMap(List::stream)
                        .filter(Op.Def.class::isInstance)
                        .map(nested -> "DEF.3"));
    }

    private static Optional<String> ofOperation(Op op) {
        if (op instanceof Op.If branch
                ? branch.then().isEmpty()
                : Trees.blocks(op).contains(List.of())) {
            return Optional.of("DSL.7");
        }
        return Optional.ofNullable(
                switch (op.opcode()) {
                    case NOP,
                            NOT,
                            AND,
                            OR,
                            BREAK,
                            CONTINUE,
                            MATCH,
                            DUMP_STACK,
                            DUMP_MEMORY,
                            DUMP_STATE,
                            ASSERT_TOP,
                            ASSERT_MEMORY -> op.opcode().name() + ".1";
                    case ASSERT_EQUAL_STACK -> "ASSERT_EQUAL_STACK.2";
                    case RANKED_VOTE -> "RANKED_VOTE.3";
                    case LIQUID_DELEGATE -> "LIQUID_DELEGATE.2";
                    case QUORUM_THRESHOLD -> "QUORUM_THRESHOLD.2";
                    case STORE_P, LOAD_P -> "PERMISSION.3";
                    case VERIFY_IDENTITY, CHECK_MEMBERSHIP, CHECK_DELEGATION -> "IDENTITY.3";
                    case PUSH -> isPlainDecimal(((Op.Plain) op).number(0)) ? null : "DSL.9";
                    case VOTE_THRESHOLD -> "THRESHOLD.2";
                    case EMIT, EMIT_EVENT ->
                        String.join("", ((Op.Plain) op).texts()).contains("#") ? "DSL.11" : null;
                    case WHILE -> pushesItsValue(((Op.While) op).condition()) ? null : "WHILE.4";
                    case IF -> nestsAnIfBeforeItsElse((Op.If) op) ? "DSL.6" : null;
                    default -> null;
                });
    }

    private static boolean nestsAnIfBeforeItsElse(Op.If branch) {
        return !branch.otherwise().isEmpty() && Trees.all(branch.then()).anyMatch(Op.If.class::isInstance);
    }

    private static boolean isPlainDecimal(double number) {
        return Numbers.dumped(number).matches("[-.0-9]++");
    }

    /** False also where the text alone does not tell. */
    private static boolean pushesItsValue(List<Op> condition) {
        int growth = 0;
        for (Op op : condition) {
            switch (op.opcode()) {
                case PUSH, LOAD -> growth++;
                case EQ, GT, LT -> growth--;
                default -> {
                    return false;
                }
            }
        }
        return growth > 0;
    }
}
