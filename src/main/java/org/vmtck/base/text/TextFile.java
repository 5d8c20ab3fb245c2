package org.vmtck.base.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/**
 * A user's file, decoded: the one place that knows of byte-order marks, UTF-16 and line ends.
 *
 * @param name how messages and case ids spell its path
 * @param text with line feeds alone
 */
public record TextFile(String name, String text) {
    public static final int MAX_BYTES = 32 << 20;

    public static TextFile read(Path path) {
        return read(path, path.toString(), MAX_BYTES);
    }

    public static TextFile read(Path path, String name, int maxBytes) {
        return decode(name, bytes(path, name, maxBytes));
    }

    public static byte[] bytes(Path path, String name, int maxBytes) {
        try (InputStream in = Files.newInputStream(path)) {
            return bytes(in, name, maxBytes);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    public static byte[] bytes(InputStream in, String name, int maxBytes) {
        try {
            byte[] bytes = in.readNBytes(maxBytes + 1);
            if (bytes.length > maxBytes) {
                throw new BadInput(
                        new Location(name, 0), "passes the file size limit of " + (maxBytes >> 20) + " MiB; split it");
            }
            return bytes;
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    private static BadInput unreadable(String name, IOException e) {
        return new BadInput(new Location(name, 0), "cannot be read: " + OutputFiles.reason(e));
    }

    public static TextFile decode(String name, byte[] bytes) {
        Charset charset = charsetOf(bytes);
        CharBuffer chars = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true);
        String text = chars.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
        if (result.isError()) {
            String before = text.substring(Math.max(text.lastIndexOf('\n') + 1, text.length() - 30));
            throw new BadInput(
                    new Location(name, lineAt(text, text.length())),
                    "the bytes after '" + before + "' are not " + charset.name()
                            + ", perhaps because the encoding is a legacy code page such as Windows-1252; save the file as UTF-8");
        }
        return new TextFile(name, text.replaceFirst("^\uFEFF+", ""));
    }

    /** A text with line feeds, in the form of some other file. */
    static byte[] encodeLike(byte[] model, String text) {
        Charset charset = charsetOf(model);
        String old = new String(model, charset);
        String lineEnd = old.contains("\r\n") ? "\r\n" : old.contains("\r") ? "\r" : "\n";
        boolean isMarked = old.startsWith("\uFEFF") || charset.name().equals("UTF-32");
        return ((isMarked ? "\uFEFF" : "") + text.replace("\n", lineEnd)).getBytes(charset);
    }

    public Location at(int line) {
        return new Location(name, line);
    }

    private static int lineAt(String text, int offset) {
        return 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
    }

    // Without a mark, UTF-16 shows by the zero byte beside the first character, which is ASCII in every format here.
    private static Charset charsetOf(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("fffe") || (bytes.length > 1 && bytes[0] != 0 && bytes[1] == 0)) {
            return UTF_16LE;
        }
        return start.startsWith("feff") || (bytes.length > 1 && bytes[0] == 0 && bytes[1] != 0) ? UTF_16BE : UTF_8;
    }
}
