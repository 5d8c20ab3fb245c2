package org.vmtck.play.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** The last bytes of a log. */
final class Tail {
    static final int KEPT_BYTES = 4 << 10;

    private byte[] kept = new byte[0];

    synchronized void add(byte[] bytes) {
        int fresh = Math.min(bytes.length, KEPT_BYTES);
        int old = Math.min(kept.length, KEPT_BYTES - fresh);
        byte[] next = Arrays.copyOfRange(kept, kept.length - old, kept.length + fresh);
        System.arraycopy(bytes, bytes.length - fresh, next, old, fresh);
        kept = next;
    }

    synchronized String text() {
        return (kept.length == KEPT_BYTES ? "..." : "") + new String(kept, UTF_8);
    }
}
