package org.vmtck.machines.rvm.vm;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.vmtck.machines.rvm.api.Value;

/** One VirtualDataDocumentLookup, which may have to wait for the rules that it calls. */
public final class Lookup {
    private final Execution execution;
    private final List<Value> path;
    private final Consumer<Value> receiver;

    Lookup(Execution execution, List<Value> path, Consumer<Value> receiver) {
        this.execution = execution;
        this.path = keysOf(path, execution);
        this.receiver = receiver;
    }

    /** The path as it is followed (LOOKUP.9). Past a rule, it indexes that rule's result as it stands. */
    public static List<Value> keysOf(List<Value> path, Execution execution) {
        if (!execution.dialect().has(Change.NUMBERS_FIND_STRING_KEYS)) {
            return path;
        }
        List<Value> keys = new ArrayList<>();
        Value node = RuleTree.root(execution.program().ruleTree());
        Value data = execution.vm.data();
        for (Value given : path) {
            List<Value> parents = List.of(node, data);
            Value key = given instanceof Value.Num number && !(node instanceof Value.Num)
                    ? Stream.of(given, new Value.Str(Rendering.digits(number)))
                            .filter(each -> isInAny(parents, each))
                            .findFirst()
                            .orElse(given)
                    : given;
            keys.add(key);
            node = node instanceof Value.Num ? node : Containers.index(node, key);
            data = Containers.index(data, key);
        }
        return keys;
    }

    void begin() {
        Value node = RuleTree.root(execution.program().ruleTree());
        int used = 0;
        while (used < path.size() && (used == 0 || !(node instanceof Value.Num || node instanceof Value.Undefined))) {
            node = Containers.index(node, path.get(used++));
        }
        List<Value> rest = path.subList(used, path.size());
        if (node instanceof Value.Num leaf) {
            call(leaf, result -> receiver.accept(Containers.index(result, rest)));
        } else if (node instanceof Value.Undefined) {
            receiver.accept(baseData());
        } else if (node instanceof Value.Obj) {
            List<RuleTree.Leaf> leaves = RuleTree.leaves(node, path).toList();
            execution.meter.read(node);
            gather(baseData() instanceof Value.Undefined ? Containers.EMPTY_OBJECT : baseData(), leaves.iterator());
        } else {
            throw invalidEntry(node); // LOOKUP.6
        }
    }

    private static boolean isInAny(List<Value> parents, Value key) {
        return parents.stream()
                .anyMatch(parent -> !Containers.index(parent, key).equals(Value.UNDEFINED));
    }

    private Value baseData() {
        return Containers.index(execution.vm.data(), path);
    }

    private void call(Value.Num leaf, Consumer<Value> then) {
        int index = RuleTree.ruleIndex(leaf);
        execution.rules.known(index).ifPresentOrElse(then, () -> execution.rules.lookUp(index, then));
    }

    /** Puts in the results that are known, and goes on from the first that is not once its rule has run. */
    private void gather(Value soFar, Iterator<RuleTree.Leaf> leaves) {
        Value gathered = soFar;
        while (leaves.hasNext()) {
            RuleTree.Leaf leaf = leaves.next();
            int index = RuleTree.ruleIndex(leaf.index());
            Optional<Value> known = Optional.ofNullable(execution.rules.evaluated.get(new Value.Array(leaf.path())))
                    .or(() -> execution.rules.known(index));
            if (known.isEmpty()) {
                Value before = gathered;
                execution.rules.lookUp(index, result -> gather(with(before, leaf, result), leaves));
                return;
            }
            gathered = with(gathered, leaf, known.get());
        }
        receiver.accept(gathered);
    }

    private Value with(Value gathered, RuleTree.Leaf leaf, Value result) {
        execution.rules.evaluated.put(new Value.Array(leaf.path()), execution.meter.kept(result));
        return execution.meter.built(
                stored(gathered, leaf.path().subList(path.size(), leaf.path().size()), result));
    }

    private static Value stored(Value parent, List<Value> keys, Value result) {
        if (keys.isEmpty()) {
            return result;
        }
        if (!(parent instanceof Value.Obj object)) {
            throw invalidEntry(parent);
        }
        Value child = Containers.index(object, keys.get(0));
        return Containers.put(
                object,
                keys.get(0),
                stored(
                        child instanceof Value.Undefined ? Containers.EMPTY_OBJECT : child,
                        keys.subList(1, keys.size()),
                        result));
    }

    private static Fault invalidEntry(Value entry) {
        return new Fault(FaultClass.INVALID_RULE_TREE_ENTRY, "Invalid rule tree entry: " + Rendering.of(entry));
    }
}
