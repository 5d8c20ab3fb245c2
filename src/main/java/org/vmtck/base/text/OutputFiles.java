package org.vmtck.base.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.stream.Stream;

/** Writes files whole or not at all. */
public final class OutputFiles {
    private OutputFiles() {}

    /** Fills a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Makes the folder, and finds out now, before any work is done, whether it can be written. */
    public static void prepare(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Path probe = draftIn(folder);
            Files.write(probe, new byte[0]);
            Files.delete(probe);
        } catch (IOException e) {
            throw new BadInput(
                    new Location(folder.toString(), 0),
                    "cannot write into this folder: " + reason(e) + "; choose another");
        }
    }

    public static void write(Path file, String text) {
        write(file, out -> out.write(text.getBytes(UTF_8)));
    }

    public static void write(Path file, Content content) {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                fill(file, content); // a device or a pipe must not be replaced
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file, content);
            }
        } catch (IOException | RuntimeException e) {
            // Libraries that write to a stream wrap what it throws.
            IOException first = Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
                    .filter(IOException.class::isInstance)
                    .map(IOException.class::cast)
                    .reduce((outer, inner) -> inner)
                    .orElseThrow(() -> (RuntimeException) e);
            throw new BadInput(new Location(file.toString(), 0), "cannot be written: " + reason(first));
        }
    }

    /** Replaces a user's text, and keeps its encoding, its byte-order mark and its line ends. */
    public static void rewrite(Path file, String text) {
        byte[] old =
                Files.isRegularFile(file) ? TextFile.bytes(file, file.toString(), TextFile.MAX_BYTES) : new byte[0];
        write(file, out -> out.write(TextFile.encodeLike(old, text)));
    }

    public static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.getParent(), Path.of("."));
    }

    private static void replace(Path file, Content content) throws IOException {
        Path draft = draftIn(folderOf(file));
        try {
            if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(Files.createFile(draft), PosixFilePermissions.fromString("rw-------"));
                fill(draft, content);
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
            } else {
                fill(draft, content);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void fill(Path file, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
            content.writeTo(out);
        }
    }

    // Files.createTempFile would leave the finished file readable by its owner alone.
    private static Path draftIn(Path folder) {
        return folder.resolve(".vmtck-" + Long.toHexString(System.nanoTime()) + ".tmp");
    }

    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        return e instanceof FileSystemException failure && failure.getReason() != null
                ? failure.getReason()
                : String.valueOf(e.getMessage());
    }
}
