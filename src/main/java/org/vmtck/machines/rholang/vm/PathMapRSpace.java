package org.vmtck.machines.rholang.vm;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Entries in a trie on the segments between slashes. Empty segments count, so names stay exact (ENTRY.11). */
final class PathMapRSpace extends EntryRSpace {
    private Node root = new Node();

    private static final class Node {
        // Most nodes are leaves, and a million of them must fit.
        @Nullable
        Map<String, Node> children;

        @Nullable
        Slot slot;
    }

    @Override
    Optional<Slot> find(String name) {
        Node node = root;
        for (String segment : segments(name)) {
            node = node.children == null ? null : node.children.get(segment);
            if (node == null) {
                return Optional.empty();
            }
        }
        return Optional.ofNullable(node.slot);
    }

    @Override
    void put(String name, Slot slot) {
        Node node = root;
        for (String segment : segments(name)) {
            if (node.children == null) {
                node.children = new HashMap<>();
            }
            node = node.children.computeIfAbsent(segment, unused -> new Node());
        }
        node.slot = slot;
    }

    @Override
    void clear() {
        root = new Node();
    }

    private static String[] segments(String name) {
        return name.split("/", -1);
    }
}
