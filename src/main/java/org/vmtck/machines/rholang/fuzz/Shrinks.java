package org.vmtck.machines.rholang.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.machines.rholang.api.Instruction;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.syntax.Disassembler;
import org.vmtck.machines.rholang.trace.Signature;
import org.vmtck.machines.rholang.vm.Execution;
import org.vmtck.machines.rholang.vm.Host;
import org.vmtck.machines.rholang.vm.Opcode;
import org.vmtck.machines.rholang.vm.Process;
import org.vmtck.machines.rholang.vm.Snapshot;
import org.vmtck.machines.rholang.vm.Store;
import org.vmtck.machines.rholang.vm.Tracer;
import org.vmtck.spec.Chunks;

/** The ways to make one process smaller. */
final class Shrinks {
    private static final int MOST_FOLDED = 40;

    private Shrinks() {}

    static Stream<ProcessImage> of(ProcessImage process) {
        return Stream.of(
                        Stream.of(compacted(process)),
                        Chunks.of(process.code().size())
                                .map(chunk -> without(process, chunk, List.of(), process.locals())),
                        folded(process),
                        IntStream.range(
                                        Math.max(0, process.code().size() - MOST_FOLDED),
                                        process.code().size())
                                .boxed()
                                .flatMap(index -> plainer(process, index)))
                .flatMap(Function.identity());
    }

    /** With the start of the code replaced by loads of the values that it leaves on top of the stack. */
    private static Stream<ProcessImage> folded(ProcessImage process) {
        Execution execution =
                new Process(new Host(Store.IN_MEMORY.create(), MOST_FOLDED, Tracer.NONE), process).start();
        List<ProcessImage> folded = new ArrayList<>();
        while (execution.isRunning()) {
            Snapshot state = execution.snapshot();
            for (int kept = 0; kept <= Math.min(2, state.stack().size()) && kept < state.next(); kept++) {
                List<Value> locals = new ArrayList<>(state.locals());
                List<Instruction> loads = IntStream.range(0, kept)
                        .mapToObj(i -> Opcode.LOAD_LOCAL.with(state.locals().size() + i))
                        .toList();
                locals.addAll(state.stack()
                        .subList(state.stack().size() - kept, state.stack().size()));
                folded.add(0, without(process, new Chunks.Chunk(0, state.next()), loads, locals));
            }
            execution.step();
        }
        return folded.stream();
    }

    /** One instruction with less to gather, as a plain push, without its flags, or with a plainer operand. */
    private static Stream<ProcessImage> plainer(ProcessImage process, int index) {
        Instruction instruction = process.code().get(index);
        return Opcode.of(instruction).stream().flatMap(opcode -> {
            int op16 = instruction.op16();
            Stream<ProcessImage> inPlace = Stream.of(
                            Opcode.PUSH_INT.with(0),
                            Opcode.PUSH_INT.with(1),
                            opcode.with(op16),
                            opcode.with(0),
                            opcode.with(1))
                    .distinct()
                    .filter(other -> !other.equals(instruction))
                    .map(other ->
                            without(process, new Chunks.Chunk(index, index + 1), List.of(other), process.locals()));
            int each = Signature.of(opcode)
                    .filter(signature -> signature.reads() == Signature.Reads.EACH)
                    .map(signature -> signature.arity(opcode, 1))
                    .orElse(0);
            Stream<ProcessImage> fewer = IntStream.of(op16 / 2, 1)
                    .filter(less -> each > 0 && less > 0 && less <= op16 && less * each <= index)
                    .mapToObj(less -> without(
                            process,
                            new Chunks.Chunk(index - less * each, index + 1),
                            List.of(opcode.with(op16 - less)),
                            process.locals()));
            return Stream.concat(fewer, inPlace);
        });
    }

    /** Jumps past the chunk keep their targets. */
    private static ProcessImage without(
            ProcessImage process, Chunks.Chunk chunk, List<Instruction> instead, List<Value> locals) {
        int shift = chunk.to() - chunk.from() - instead.size();
        List<Instruction> code = new ArrayList<>(chunk.removeFrom(process.code()));
        code.replaceAll(each -> !Disassembler.isJump(each) || each.op16() <= chunk.from()
                ? each
                : Opcode.of(each).orElseThrow().with(Math.max(chunk.from() + instead.size(), each.op16() - shift)));
        code.addAll(chunk.from(), instead);
        return new ProcessImage(
                process.ref(),
                code,
                process.strings(),
                process.constants(),
                locals,
                process.parameters(),
                process.state());
    }

    /** Without the pool members and locals that no instruction names. */
    private static ProcessImage compacted(ProcessImage process) {
        List<Instruction> code = new ArrayList<>(process.code());
        List<Value> strings = used(process.strings(), code, Set.of(Opcode.PUSH_STR));
        List<Value> constants = used(process.constants(), code, Set.of(Opcode.PUSH_CONST));
        List<Value> locals = used(process.locals(), code, Set.of(Opcode.LOAD_LOCAL, Opcode.STORE_LOCAL));
        return new ProcessImage(process.ref(), code, strings, constants, locals, process.parameters(), process.state());
    }

    private static List<Value> used(List<Value> pool, List<Instruction> code, Set<Opcode> users) {
        Predicate<Instruction> isUser =
                each -> Opcode.of(each).filter(users::contains).isPresent();
        List<Integer> kept = code.stream()
                .filter(isUser)
                .map(Instruction::op16)
                .filter(index -> index < pool.size())
                .distinct()
                .sorted()
                .toList();
        code.replaceAll(each -> !isUser.test(each)
                ? each
                : Opcode.of(each)
                        .orElseThrow()
                        .with(
                                each.op16() < pool.size()
                                        ? kept.indexOf(each.op16())
                                        : each.op16() - pool.size() + kept.size()));
        return kept.stream().map(pool::get).toList();
    }
}
