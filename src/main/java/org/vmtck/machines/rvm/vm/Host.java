package org.vmtck.machines.rvm.vm;

/**
 * What the embedding program gives a VM.
 *
 * @param maxSteps bounds an execution whatever its own instruction limit is
 */
public record Host(Dialect dialect, Builtins builtins, long maxSteps, Tracer tracer) {}
