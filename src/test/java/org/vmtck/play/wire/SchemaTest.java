package org.vmtck.play.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vmtck.Kit;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Json;
import org.vmtck.spec.Machine;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.suite.SuiteSchema;

/** The published schemas, held to real traffic and real suites by a validator that is not ours. */
class SchemaTest {
    private static Schema schema(Data.Fields document) {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(text(document));
    }

    private static String text(Data data) {
        return new String(Json.line(data), UTF_8);
    }

    @ParameterizedTest
    @MethodSource("org.vmtck.CatalogueTest#machines")
    void theReferencesTrafficMeetsTheProtocolSchema(String name) throws IOException {
        Machine machine = Kit.machine(name);
        Requests numbering = new Requests();
        List<Data.Fields> requests = new ArrayList<>(List.of(numbering.hello(machine)));
        Kit.builtIn(name).forEach(each -> requests.addAll(numbering.of(each)));
        List<String> sent = requests.stream().map(SchemaTest::text).toList();
        ByteArrayOutputStream answered = new ByteArrayOutputStream();
        new Server(any -> machine, any -> machine.reference(ReferenceOptions.defaults(machine)))
                .serve(new ByteArrayInputStream(String.join("", sent).getBytes(UTF_8)), answered);
        List<String> replies = answered.toString(UTF_8).lines().toList();
        Data.Fields whole = ProtocolSchema.of(machine);
        Map<String, Schema> parts = new HashMap<>();
        Function<String, Schema> part = key -> parts.computeIfAbsent(
                key, unused -> schema(whole.with("anyOf", Data.items(Data.field("$ref", "#/definitions/" + key)))));

        assertThat(replies).hasSameSizeAs(requests);
        for (int i = 0; i < requests.size(); i++) {
            String command = requests.get(i).text("do");
            if (sent.get(i).length() + replies.get(i).length() < 10_000) {
                assertThat(part.apply("request." + command).validate(sent.get(i), InputFormat.JSON))
                        .as(sent.get(i))
                        .isEmpty();
                assertThat(part.apply("reply." + command).validate(replies.get(i), InputFormat.JSON))
                        .as(replies.get(i))
                        .isEmpty();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"id\":1,\"do\":\"tell\",\"name\":\"q\"}",
                "{\"result\":1}",
                "{\"id\":1,\"fault\":{\"class\":\"Oops\"}}"
            })
    void theProtocolSchemaRefusesABadLine(String line) {
        assertThat(schema(ProtocolSchema.of(Kit.RHOLANG)).validate(line, InputFormat.JSON))
                .isNotEmpty();
    }

    @Test
    void theSuiteSchemaTakesTheDocumentedSuiteAndRefusesASlip() throws IOException {
        Schema schema = schema(SuiteSchema.of(Kit.RHOLANG));
        String suite = Files.readString(Path.of("docs/examples/my-suite.yaml"));

        assertThat(schema.validate(suite, InputFormat.YAML)).isEmpty();
        assertThat(schema.validate(suite.replace("{result: 7}", "{reslt: 7}"), InputFormat.YAML))
                .isNotEmpty();
    }
}
