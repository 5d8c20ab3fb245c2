package org.vmtck.play.wire;

import java.math.BigDecimal;
import java.time.Duration;

/** How long to wait for one reply, and for the greeting. Zero means for ever. */
public record Timeouts(Duration reply, Duration start) {
    public static final int DEFAULT_REPLY_SECONDS = 10;
    static final int LEAST_START_SECONDS = 10;
    public static final Timeouts DEFAULT = of(DEFAULT_REPLY_SECONDS);

    public static Timeouts of(double replySeconds) {
        return new Timeouts(
                seconds(replySeconds),
                seconds(replySeconds == 0 ? 0 : Math.max(2 * replySeconds, LEAST_START_SECONDS)));
    }

    public static Duration seconds(double seconds) {
        return Duration.ofMillis((long) Math.ceil(Math.min(seconds, Integer.MAX_VALUE) * 1000));
    }

    static long nanos(Duration timeout) {
        return timeout.isZero() ? Long.MAX_VALUE : timeout.toNanos();
    }

    static String spell(Duration timeout) {
        return BigDecimal.valueOf(timeout.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
    }
}
