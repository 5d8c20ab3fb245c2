package org.vmtck.tools.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.Mistakes;
import org.vmtck.base.text.OutputFiles;

/** The folder of {@code --out}. It may hold a user's own files, and two runs may be given the same one. */
public record ReportFolder(Path path) {
    private static final int HEAD = 4_096;

    /** How the files of every release begin, by their extension. */
    private static final Map<String, Pattern> OURS = Map.of(
            "html",
                    Pattern.compile(
                            "<!doctype html>.*script-src 'unsafe-inline'; img-src data:\">\\s<link rel=\"icon\" href=\"data:,\">",
                            Pattern.DOTALL),
            "md",
                    Pattern.compile(
                            "## (PASS|FAIL): .*\\R\\R\\d+ cases?: |# Coverage of .*\\R\\R(\\S+% of |```)|# Conformance of .*\\R\\R.*Its cells: "),
            "json", Pattern.compile("\\{\\s*\"format\": ?\\d+,\\s*\"machine\":"),
            "jsonl", Pattern.compile("\\{\"id\":1,\"do\":\"hello\","),
            "xml", Pattern.compile("<\\?xml [^>]*>\\R<testsuites name=\"[^\"]* on [^\"]*\" tests="),
            "svg", Pattern.compile("<svg [^>]* aria-label=\"[^\"]* conformance: "),
            "yaml", Pattern.compile("statements:\\R(  - \\{line: |$)"));

    /** Finds out now, before any work is done, whether these files can be written, and are ours to replace. */
    public void claim(List<String> names) {
        OutputFiles.prepare(path);
        Mistakes mistakes = new Mistakes();
        names.stream()
                .map(path::resolve)
                .filter(file -> Files.isRegularFile(file) && !isOurs(file))
                .forEach(file -> mistakes.add(
                        new Location(file.toString(), 0),
                        "vmtck did not write this file, and has left it as it is; move it, or choose another folder"));
        mistakes.throwIfAny();
    }

    /** Removes those of the files that are ours, so that none can be taken for the result of a run that comes to nothing. */
    void clear(List<String> names) {
        List<Path> stale =
                names.stream().map(path::resolve).filter(Files::isRegularFile).toList();
        if (!stale.isEmpty() && Files.isWritable(path)) {
            alone(() -> stale.stream().filter(ReportFolder::isOurs).forEach(ReportFolder::remove));
        }
    }

    /** Waits for any other run that is writing here, so that the files are all of one. */
    @SuppressWarnings("try") // closing the channel is what releases the lock
    void alone(Runnable writing) {
        synchronized (ReportFolder.class) {
            try (FileChannel lock = locked()) {
                writing.run();
            } catch (IOException notReleased) {
                // It ends with this process.
            }
        }
    }

    /** Null where the file system has no locks, or no room for the file. */
    private @Nullable FileChannel locked() {
        FileChannel channel = null;
        try {
            channel =
                    FileChannel.open(path.resolve(".vmtck-lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            channel.lock();
        } catch (IOException unlocked) {
            // The files are still written, each whole.
        }
        return channel;
    }

    private static boolean isOurs(Path file) {
        String name = file.toString();
        Pattern start = OURS.get(name.substring(name.lastIndexOf('.') + 1));
        try (InputStream in = Files.newInputStream(file)) {
            String head = new String(in.readNBytes(HEAD), UTF_8).replace("\r\n", "\n");
            return head.isEmpty() || (start != null && start.matcher(head).lookingAt());
        } catch (IOException e) {
            return Files.notExists(file);
        }
    }

    private static void remove(Path file) {
        try {
            if (Files.isSymbolicLink(file)) {
                OutputFiles.write(file, "");
            } else {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw new BadInput(new Location(file.toString(), 0), "cannot be removed: " + OutputFiles.reason(e));
        }
    }
}
