package org.vmtck.tools.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mustachejava.DefaultMustacheFactory;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringReader;
import java.io.Writer;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Resources;

/** Fills the Mustache templates, which escape every value unless told otherwise. */
final class Templates {
    private static final Pattern CODE = Pattern.compile("&#96;(.+?)&#96;");

    private Templates() {}

    /** The template reads the view's components by name. */
    static void render(String name, Record view, OutputStream out) throws IOException {
        DefaultMustacheFactory factory =
                new DefaultMustacheFactory(part -> new StringReader(
                        Resources.read("report/" + part.replaceFirst("^/", "")).text())) {
                    @Override
                    public void encode(String value, Writer writer) {
                        super.encode(Printable.block(value), writer);
                    }
                };
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        factory.compile(name).execute(writer, new Object[] {
            Map.<String, UnaryOperator<String>>of("prose", Templates::prose), view
        });
        writer.flush();
    }

    /** The section {@code prose} shows what stands between backticks as code. It is given text that is escaped already. */
    private static String prose(String html) {
        return CODE.matcher(html).replaceAll("<code>$1</code>");
    }
}
