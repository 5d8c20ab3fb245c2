package org.vmtck.machines.telltale.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One session to load. Both maps are by role.
 *
 * @param programs an empty one is to be compiled from the role's type
 */
public record Image(Map<String, LocalType> localTypes, Map<String, Optional<List<Instr>>> programs) {}
