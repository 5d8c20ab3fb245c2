package org.vmtck.machines.covm.api;

import java.util.List;

/**
 * A program's text, and how to run it.
 *
 * @param params start parameters, each {@code key=value}
 */
public record Program(String text, Syntax syntax, List<String> params, boolean withStdlib, boolean asBytecode) {
    public enum Syntax {
        DSL,
        JSON
    }
}
