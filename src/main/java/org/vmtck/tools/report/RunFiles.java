package org.vmtck.tools.report;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.vmtck.base.text.OutputFiles;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.ResultsFile;

/** The files that every run writes. */
public final class RunFiles {
    public static final String PAGE = "index.html";

    private RunFiles() {}

    public static void write(Results results, Path folder) {
        CompletableFuture<?> pages = CompletableFuture.runAsync(() -> {
            OutputFiles.write(
                    folder.resolve("badge.svg"), out -> Templates.render("badge.svg", Badge.of(results), out));
            OutputFiles.write(folder.resolve(PAGE), out -> Templates.render("run.html", RunPage.of(results), out));
        });
        try {
            OutputFiles.write(folder.resolve(ResultsFile.NAME), out -> ResultsFile.write(results, out));
            OutputFiles.write(folder.resolve("junit.xml"), out -> JunitXml.write(results, out));
            OutputFiles.write(folder.resolve("summary.md"), RunMarkdown.of(results));
        } finally {
            pages.join();
        }
    }
}
