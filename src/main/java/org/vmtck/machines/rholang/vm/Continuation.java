package org.vmtck.machines.rholang.vm;

import org.vmtck.machines.rholang.api.Value;

/** What the continuation slot holds. */
public record Continuation(long id, Value value) {}
