package org.vmtck.cli.flags;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vmtck.base.text.BadInput;
import org.vmtck.play.wire.AdapterUnusable;
import picocli.CommandLine.Option;

/** {@code --adapter} and {@code --classpath}. */
public final class JavaAdapterFlags {
    @Option(
            names = "--adapter",
            paramLabel = "CLASS",
            description = "Test this Java class: an adapter, or for rholang just an RSpace.")
    private @Nullable String className;

    @Option(
            names = "--classpath",
            paramLabel = "PATH",
            description = "The folders and jars of that class, as for java -cp.")
    private @Nullable String classpath;

    public boolean isGiven() {
        if (className == null && classpath != null) {
            throw new BadInput("--classpath goes with --adapter CLASS");
        }
        return className != null;
    }

    public List<String> words() {
        List<String> words = new ArrayList<>();
        if (className != null) {
            words.addAll(List.of("--adapter", className));
        }
        if (classpath != null) {
            words.addAll(List.of("--classpath", classpath));
        }
        return words;
    }

    /** Throws {@link AdapterUnusable} if the class cannot be had. */
    public Class<?> load() {
        URL[] urls = Arrays.stream(Objects.requireNonNullElse(classpath, ".").split(File.pathSeparator))
                .flatMap(JavaAdapterFlags::expand)
                .map(JavaAdapterFlags::url)
                .toArray(URL[]::new);
        ClassLoader loader = new VendorLoader(urls);
        Thread.currentThread().setContextClassLoader(loader);
        try {
            return Class.forName(className, false, loader);
        } catch (ClassNotFoundException | LinkageError e) {
            String why = e instanceof LinkageError
                    ? e.toString()
                    : "it is not on the class path " + Objects.requireNonNullElse(classpath, ".")
                            + "; give its full name, and the folder or jar that holds its package";
            throw new AdapterUnusable("cannot load " + className + ": " + why, "");
        }
    }

    private static Stream<File> expand(String entry) {
        File file = new File(entry).getAbsoluteFile();
        File[] jars = file.getName().equals("*")
                ? requireNonNull(file.getParentFile()).listFiles((folder, name) -> name.endsWith(".jar"))
                : null;
        return jars == null ? Stream.of(file) : Arrays.stream(jars).sorted();
    }

    private static URL url(File file) {
        try {
            return file.toURI().toURL();
        } catch (MalformedURLException e) {
            throw new BadInput("--classpath: " + e.getMessage());
        }
    }

    /** Prefers the vendor's own libraries to the copies in the kit's jar, and shares only the kit's classes. */
    private static final class VendorLoader extends URLClassLoader {
        VendorLoader(URL[] urls) {
            super(urls, ClassLoader.getPlatformClassLoader());
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (name.startsWith("org.vmtck.")) {
                try {
                    return JavaAdapterFlags.class.getClassLoader().loadClass(name);
                } catch (ClassNotFoundException notTheKits) {
                    return super.findClass(name);
                }
            }
            return super.findClass(name);
        }
    }
}
