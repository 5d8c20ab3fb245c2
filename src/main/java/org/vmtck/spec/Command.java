package org.vmtck.spec;

import org.vmtck.base.shape.Shape;

/** One of a machine's commands in the protocol. Any reply may hold a fault beside the fields of {@code reply}. */
public record Command(String name, String about, Shape.Struct arguments, Shape.Struct reply) {}
