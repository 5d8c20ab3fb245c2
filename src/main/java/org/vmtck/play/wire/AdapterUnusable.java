package org.vmtck.play.wire;

/** The adapter could not start or greet: exit status 3. */
public final class AdapterUnusable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public AdapterUnusable(String cause, String stderr) {
        super(
                stderr.isBlank()
                        ? cause
                        : cause + "\nits stderr ends with:\n"
                                + stderr.strip().indent(2).stripTrailing(),
                null,
                false,
                false);
    }
}
