package org.vmtck.machines.rvm.vm;

import java.util.List;
import java.util.stream.Stream;
import org.vmtck.machines.rvm.api.Value;

/** The tree of rule indexes under the key "data". */
public final class RuleTree {
    /** How deep collections may nest in a tree (DATA.3), and in anything else that an envelope holds (BINARY.18). */
    public static final int MOST_LEVELS = 32;

    private static final int MOST_RULES = 0xFFFF;

    private RuleTree() {}

    /** A rule, and its full path. */
    record Leaf(List<Value> path, Value.Num index) {}

    public static Value root(Value tree) {
        return Containers.index(tree, new Value.Str("data"));
    }

    static int ruleIndex(Value.Num leaf) {
        return Arithmetic.asIndex(leaf, MOST_RULES + 1)
                .orElseThrow(
                        () -> new Fault(FaultClass.INVALID_RULE_INDEX, "Invalid rule index " + Rendering.of(leaf)));
    }

    /** In the order of their keys. */
    static Stream<Leaf> leaves(Value node, List<Value> path) {
        if (node instanceof Value.Obj branch) {
            return branch.pairs().stream()
                    .flatMap(child -> leaves(
                            child.value(),
                            Stream.concat(path.stream(), Stream.of(child.key())).toList()));
        }
        return node instanceof Value.Num index ? Stream.of(new Leaf(path, index)) : Stream.empty();
    }

    static void checkDepth(Value tree, Dialect dialect) {
        if (dialect.has(Change.TREE_DEPTH_LIMIT) && tree.depth() > MOST_LEVELS) {
            throw new Fault(
                    FaultClass.RULE_DATA_CONFLICT, "Rule-data conflict: rule tree exceeds supported nesting limit 32");
        }
    }

    /** DATA.1. */
    static void checkAgainst(Value tree, Value data) {
        if (conflicts(tree, data)) {
            throw new Fault(FaultClass.RULE_DATA_CONFLICT, "Rule-data conflict: the data has a value where a rule is");
        }
    }

    public static boolean conflicts(Value tree, Value data) {
        return !(root(tree) instanceof Value.Undefined) && !admits(root(tree), data);
    }

    private static boolean admits(Value node, Value data) {
        return node instanceof Value.Obj branch
                && branch.pairs().stream().allMatch(child -> {
                    Value there = Containers.index(data, child.key());
                    boolean isFree = there instanceof Value.Undefined;
                    return child.value() instanceof Value.Num
                            ? isFree
                            : (isFree || there instanceof Value.Obj) && admits(child.value(), there);
                });
    }
}
