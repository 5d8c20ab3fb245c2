package org.vmtck.tools.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Mistake;
import org.vmtck.base.text.OutputFiles;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.ResultsFile;

/** The files that every run writes. */
public final class RunFiles {
    public static final Path DEFAULT_FOLDER = Path.of("reports", "latest");
    public static final String PAGE = "index.html";
    private static final List<String> NAMES = List.of(ResultsFile.NAME, "junit.xml", "summary.md", "badge.svg", PAGE);

    private RunFiles() {}

    public static void claim(Path folder) {
        new ReportFolder(folder).claim(NAMES);
    }

    public static void clear(Path folder) {
        new ReportFolder(folder).clear(NAMES);
    }

    /** Writes all that it can, and answers what it could not, which should not cost a run its verdict. */
    public static List<Mistake> write(Results results, Path folder) {
        List<Mistake> unwritten = Collections.synchronizedList(new ArrayList<>());
        BiConsumer<String, OutputFiles.Content> writer = (name, content) -> {
            try {
                OutputFiles.write(folder.resolve(name), content);
            } catch (BadInput bad) {
                unwritten.addAll(bad.mistakes());
            }
        };
        new ReportFolder(folder).alone(() -> {
            CompletableFuture<?> pages = CompletableFuture.runAsync(() -> {
                writer.accept("badge.svg", out -> Templates.render("badge.svg", Badge.of(results), out));
                writer.accept(PAGE, out -> Templates.render("run.html", RunPage.of(results), out));
            });
            try {
                writer.accept(ResultsFile.NAME, out -> ResultsFile.write(results, out));
                writer.accept("junit.xml", out -> JunitXml.write(results, out));
                writer.accept(
                        "summary.md", out -> out.write(RunMarkdown.of(results).getBytes(UTF_8)));
            } finally {
                pages.join();
            }
        });
        return unwritten;
    }
}
