package org.vmtck.machines.rholang.second;

import org.jspecify.annotations.Nullable;

/** The one bug or liberty that is turned on. Both are null in the sound VM. */
record Switches(@Nullable Bug bug, @Nullable Liberty liberty) {}
