package org.vmtck.machines.telltale.vm;

/**
 * The places in which the editions differ.
 *
 * @param hasCommands whether there are DeclareCommand, NominalCommand and OperationLifecycle
 * @param recordsEndings EVENT.2 and EVENT.3
 * @param hasTypedEdgesOnly BUFFER.6 and OPEN.5
 * @param checksDstFirst RECEIVE.5
 * @param transfersWithinSession TRANSFER.8
 * @param requeuesAtResume HOST.3
 * @param predicate the gate's, if the handler gives no hint
 */
public record Dialect(
        boolean invokeHasDst,
        boolean hasCommands,
        boolean recordsEndings,
        boolean hasTypedEdgesOnly,
        boolean checksDstFirst,
        boolean transfersWithinSession,
        boolean requeuesAtResume,
        String predicate,
        String digest) {
    public static final Dialect OF_2 = new Dialect(
            true, false, false, false, false, false, false, "vm.observable_output", "vm.output_digest.unspecified");
    public static final Dialect OF_22 = new Dialect(
            false,
            true,
            true,
            true,
            true,
            true,
            true,
            "protocol_machine.observable_output",
            "machine.output_digest.unspecified");
}
