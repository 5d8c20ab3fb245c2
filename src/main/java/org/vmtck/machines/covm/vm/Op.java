package org.vmtck.machines.covm.vm;

import java.util.List;
import java.util.Optional;

/** One operation of the tree form. */
public sealed interface Op {
    Opcode opcode();

    /** In its program's text, from 1. */
    int line();

    /** Any operation without a block. Its operands keep their order within each list. */
    record Plain(Opcode opcode, List<String> texts, List<Double> numbers, int line) implements Op {
        public String text(int index) {
            return texts.get(index);
        }

        public double number(int index) {
            return numbers.get(index);
        }
    }

    record If(List<Op> condition, List<Op> then, List<Op> otherwise, int line) implements Op {
        @Override
        public Opcode opcode() {
            return Opcode.IF;
        }
    }

    record While(List<Op> condition, List<Op> body, int line) implements Op {
        @Override
        public Opcode opcode() {
            return Opcode.WHILE;
        }
    }

    record Loop(long count, List<Op> body, int line) implements Op {
        @Override
        public Opcode opcode() {
            return Opcode.LOOP;
        }
    }

    record Match(List<Op> value, List<Case> cases, Optional<List<Op>> otherwise, int line) implements Op {
        public record Case(double key, List<Op> body) {}

        @Override
        public Opcode opcode() {
            return Opcode.MATCH;
        }
    }

    record Def(String name, List<String> params, List<Op> body, int line) implements Op {
        @Override
        public Opcode opcode() {
            return Opcode.DEF;
        }
    }
}
