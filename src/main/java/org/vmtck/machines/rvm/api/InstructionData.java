package org.vmtck.machines.rvm.api;

import java.util.List;

/** The nine tables that a {@code params_index} points into. Numbers are registers unless their names say otherwise. */
public record InstructionData(
        List<Loop> loops,
        List<Call> builtinCalls,
        List<Call> functionCalls,
        List<ObjectCreate> objectCreates,
        List<Elements> arrayCreates,
        List<Elements> setCreates,
        List<Lookup> lookups,
        List<ChainedIndex> chainedIndexes,
        List<Comprehension> comprehensions) {
    public enum LoopMode {
        ANY,
        EVERY,
        FOR_EACH
    }

    public enum ComprehensionMode {
        SET,
        ARRAY,
        OBJECT
    }

    public record Loop(
            LoopMode mode, int collection, int keyReg, int valueReg, int resultReg, int bodyStart, int loopEnd) {}

    /** {@code index} is that of the builtin or the rule. */
    public record Call(int dest, int index, List<Integer> args) {}

    public record ObjectCreate(int dest, int templateIndex, List<Field> literalKeyFields, List<Field> fields) {}

    /** {@code key} is the index of a literal in {@code literalKeyFields}. */
    public record Field(int key, int value) {}

    public record Elements(int dest, List<Integer> elements) {}

    public record Lookup(int dest, List<Component> path) {}

    public record ChainedIndex(int dest, int root, List<Component> path) {}

    /** A register, or else the index of a literal. */
    public record Component(boolean isRegister, int index) {}

    public record Comprehension(
            ComprehensionMode mode,
            int collectionReg,
            int resultReg,
            int keyReg,
            int valueReg,
            int bodyStart,
            int comprehensionEnd) {}
}
