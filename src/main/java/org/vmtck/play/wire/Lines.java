package org.vmtck.play.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Optional;
import org.vmtck.base.text.Printable;

/** Cuts a stream, fed in chunks, into the lines of the protocol. Blank lines are dropped. */
final class Lines {
    static final int MAX_BYTES = 32 << 20;
    static final String LIMIT = "the line length limit of " + (MAX_BYTES >> 20) + " MiB";

    private ByteArrayOutputStream partial = new ByteArrayOutputStream();
    private byte[] chunk = new byte[0];
    private int position;

    /** Call only when {@link #next} has come back empty. */
    void feed(byte[] bytes) {
        chunk = bytes;
        position = 0;
    }

    /** Empty when more must be fed. */
    Optional<byte[]> next() {
        while (position < chunk.length) {
            int start = position;
            while (position < chunk.length && chunk[position] != '\n') {
                position++;
            }
            partial.write(chunk, start, position - start);
            if (position < chunk.length && !isOverlong()) {
                position++;
                byte[] line = takePartial();
                if (!isBlank(line)) {
                    return Optional.of(line);
                }
            } else {
                break;
            }
        }
        return Optional.empty();
    }

    boolean isOverlong() {
        return partial.size() > MAX_BYTES;
    }

    /** What has come since the last line end. */
    byte[] takePartial() {
        byte[] bytes = partial.toByteArray();
        partial = new ByteArrayOutputStream(256);
        return bytes;
    }

    static boolean isBlank(byte[] line) {
        for (byte b : line) {
            if (b != ' ' && b != '\r' && b != '\t') {
                return false;
            }
        }
        return true;
    }

    static String quote(byte[] line) {
        return Printable.line(Printable.shorten(new String(line, 0, Math.min(line.length, 1000), UTF_8).strip(), 200));
    }
}
