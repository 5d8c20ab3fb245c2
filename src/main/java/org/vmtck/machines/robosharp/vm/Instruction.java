package org.vmtck.machines.robosharp.vm;

/** Only the two calls read {@code b}, and nothing reads {@code c}. */
public record Instruction(Opcode opcode, int a, int b, int c) {}
