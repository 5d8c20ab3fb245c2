package org.vmtck.machines.rholang.vm;

import org.vmtck.machines.rholang.api.RSpace;

/**
 * What the processes of one case share.
 *
 * @param rspace must be synchronised if processes are to run in parallel
 * @param maxSteps the budget of one execution, EVAL's children included
 */
public record Host(RSpace rspace, long maxSteps, Tracer tracer) {}
