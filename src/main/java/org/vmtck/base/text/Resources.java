package org.vmtck.base.text;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Stream;

/** The files that ship inside the jar, under {@code org/vmtck/}. */
public final class Resources {
    private static final String ROOT = "org/vmtck/";

    private static final String VERSION = read("version.txt").text().strip();

    private Resources() {}

    public static TextFile read(String name) {
        return TextFile.decode(name, bytes(name).orElseThrow(() -> new NoSuchElementException(name)));
    }

    public static Optional<byte[]> bytes(String name) {
        try (InputStream in = Resources.class.getResourceAsStream("/" + ROOT + name)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String version() {
        return VERSION;
    }

    /** The names of all files beneath a folder, sorted; none if there is no such folder. */
    public static List<String> list(String folder) {
        URL url = Resources.class.getResource("/" + ROOT + folder);
        if (url == null) {
            return List.of();
        }
        try {
            if (url.openConnection() instanceof JarURLConnection jar) {
                return jar.getJarFile().stream()
                        .filter(entry -> !entry.isDirectory() && entry.getName().startsWith(ROOT + folder + "/"))
                        .map(entry -> entry.getName().substring(ROOT.length()))
                        .sorted()
                        .toList();
            }
            Path root = Path.of(URI.create(url.toString()));
            try (Stream<Path> files = Files.walk(root)) {
                return files.filter(Files::isRegularFile)
                        .map(file ->
                                folder + "/" + root.relativize(file).toString().replace(File.separatorChar, '/'))
                        .sorted()
                        .toList();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
