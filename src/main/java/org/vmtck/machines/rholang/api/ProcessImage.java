package org.vmtck.machines.rholang.api;

import java.util.List;

/**
 * A process as data: what a case sends to create one, and what a Par holds.
 *
 * @param ref the name that its events carry
 * @param strings the pool of PUSH_STR
 * @param constants the pool of PUSH_CONST
 * @param parameters the names of the entries that must be solved before it may run
 */
public record ProcessImage(
        String ref,
        List<Instruction> code,
        List<Value> strings,
        List<Value> constants,
        List<Value> locals,
        List<String> parameters,
        ProcessState state) {
    public ProcessImage {
        code = List.copyOf(code);
        strings = List.copyOf(strings);
        constants = List.copyOf(constants);
        locals = List.copyOf(locals);
        parameters = List.copyOf(parameters);
    }
}
