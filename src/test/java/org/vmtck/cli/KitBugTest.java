package org.vmtck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vmtck.tools.report.Style;

class KitBugTest {
    @Test
    void aBugOfTheKitHasAStatusOfItsOwnAndSaysWhereToReportIt() {
        StringWriter err = new StringWriter();
        PrintWriter broken = new PrintWriter(new StringWriter()) {
            @Override
            public void write(String text, int from, int length) {
                throw new IllegalStateException("a slip");
            }
        };
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                broken,
                new PrintWriter(err),
                false,
                new Style(false),
                "vmtck");

        assertThat(Main.run(List.of("list", "machines"), terminal)).isEqualTo(4);
        assertThat(err.toString())
                .contains("a slip", "not your mistake", "issue tracker")
                .hasLineCount(2);
    }
}
