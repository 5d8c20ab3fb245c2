package org.vmtck.machines.rholang.syntax;

import java.util.Collection;
import java.util.List;
import org.vmtck.machines.rholang.api.Instruction;

/**
 * What the assembler made of a text. The code is of no use if there are problems.
 *
 * @param strings the texts of PUSH_STR, to be added to the end of the pool
 */
public record Assembly(List<Instruction> code, List<String> strings, List<Problem> problems) {
    /**
     * One thing wrong with the text.
     *
     * @param line from 1
     * @param word empty, or a word that is none of {@code known}
     */
    public record Problem(int line, String message, String word, Collection<String> known) {}
}
