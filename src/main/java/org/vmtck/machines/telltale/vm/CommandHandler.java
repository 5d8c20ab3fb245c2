package org.vmtck.machines.telltale.vm;

import java.util.Optional;
import org.vmtck.machines.telltale.api.EffectHandler;
import org.vmtck.machines.telltale.api.Value;

/** The host's side of a run in edition 22. */
public interface CommandHandler extends EffectHandler {
    /** A Bool for success, a Str for the command's own error, or empty while it is pending. */
    Optional<Value> handleCommand(int sid, String role, LaterInstr.DeclareCommand command);
}
