package org.vmtck.machines.covm.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.vmtck.machines.covm.vm.Op;

/** Walks and rebuilds the tree form. */
public final class Trees {
    private Trees() {}

    /** Every operation, at any depth. */
    public static Stream<Op> all(List<Op> ops) {
        return ops.stream()
                .flatMap(op -> Stream.concat(Stream.of(op), blocks(op).stream().flatMap(Trees::all)));
    }

    public static List<List<Op>> blocks(Op op) {
        List<List<Op>> blocks = new ArrayList<>();
        mapBlocks(op, block -> {
            blocks.add(block);
            return block;
        });
        return blocks;
    }

    /** A copy with other blocks, which are asked for in the order of the text. */
    public static Op mapBlocks(Op op, UnaryOperator<List<Op>> other) {
        if (op instanceof Op.If it) {
            return new Op.If(
                    other.apply(it.condition()), other.apply(it.then()), other.apply(it.otherwise()), it.line());
        }
        if (op instanceof Op.While it) {
            return new Op.While(other.apply(it.condition()), other.apply(it.body()), it.line());
        }
        if (op instanceof Op.Loop it) {
            return new Op.Loop(it.count(), other.apply(it.body()), it.line());
        }
        if (op instanceof Op.Match it) {
            return new Op.Match(
                    other.apply(it.value()),
                    it.cases().stream()
                            .map(each -> new Op.Match.Case(each.key(), other.apply(each.body())))
                            .toList(),
                    it.otherwise().map(other),
                    it.line());
        }
        return op instanceof Op.Def it ? new Op.Def(it.name(), it.params(), other.apply(it.body()), it.line()) : op;
    }
}
