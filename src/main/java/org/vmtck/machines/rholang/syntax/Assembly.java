package org.vmtck.machines.rholang.syntax;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vmtck.machines.rholang.api.Instruction;
import org.vmtck.machines.rholang.api.Value;

/**
 * What the assembler made of a text. The code is of no use if there are problems.
 *
 * @param strings the texts of PUSH_STR, to be added to the end of the pool
 * @param pools those that a listing brings
 * @param isListing whether the real toolchain may have printed it, which leaves pools out
 */
public record Assembly(
        List<Instruction> code,
        List<String> strings,
        Map<Pool, List<Value>> pools,
        boolean isListing,
        List<Problem> problems) {
    /**
     * One thing wrong with the text.
     *
     * @param line from 1
     * @param word empty, or a word that is none of {@code known}
     */
    public record Problem(int line, String message, String word, Collection<String> known) {}

    /** All that the text gives of a pool. */
    public List<Value> pool(Pool pool) {
        return Stream.concat(
                        pools.getOrDefault(pool, List.of()).stream(),
                        strings.stream().filter(unused -> pool == Pool.STRINGS).map(Value.Str::new))
                .toList();
    }

    /** Whether it is a listing that reads a pool which was not printed. */
    public boolean lacks(Pool pool) {
        int reader = pool.reader.with(0).opcode();
        return isListing && pool(pool).isEmpty() && code.stream().anyMatch(each -> each.opcode() == reader);
    }
}
