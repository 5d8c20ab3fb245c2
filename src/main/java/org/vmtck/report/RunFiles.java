package org.vmtck.report;

import java.nio.file.Path;
import org.vmtck.results.Results;
import org.vmtck.results.ResultsFile;
import org.vmtck.text.OutputFiles;

/** The files that every run writes. */
public final class RunFiles {
    private RunFiles() {}

    public static void write(Results results, Path folder) {
        OutputFiles.write(folder.resolve(ResultsFile.NAME), out -> ResultsFile.write(results, out));
    }
}
