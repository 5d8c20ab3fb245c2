package org.vmtck.base.data;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.TextFile;

/** {@link Data} to JSON and back, on Jackson's streaming layer, which starts far quicker than its object mapper. */
public final class Json {
    public static final int MAX_DEPTH = 700;
    static final int MAX_VALUES = 2_500_000;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNameLength(Integer.MAX_VALUE)
                    .maxNumberLength(Integer.MAX_VALUE)
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .build())
            .streamWriteConstraints(StreamWriteConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .build())
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES) // a reply of a million keys would take half a minute
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .build();

    private final JsonParser parser;
    private final String source;
    private final boolean isALine;
    private int values;

    private Json(JsonParser parser, String source, boolean isALine) {
        this.isALine = isALine;
        this.parser = parser;
        this.source = source;
    }

    /** Reads one line of the protocol. */
    public static Data read(byte[] line) {
        return read("", true, () -> FACTORY.createParser(line));
    }

    public static Data read(TextFile file) {
        return read(file.name(), false, () -> FACTORY.createParser(file.text()));
    }

    /** For a file whose text would not fit in the heap beside its values. Jackson knows the Unicode encodings. */
    public static Data read(String name, byte[] file) {
        return read(name, false, () -> FACTORY.createParser(file));
    }

    /** Without the advice that is meant for Jackson's programmers. */
    public static String wording(JacksonException e) {
        return e.getOriginalMessage()
                .replaceFirst(
                        "^(Unexpected character \\('[}\\]]'.*?\\)\\)): (was expecting double|expected a).*",
                        "$1; a value is missing, or a comma is left over")
                .replaceFirst(
                        "(?s)(: was expecting| \\(start marker|, from `|: enable `| \\(not recognized as one).*", "");
    }

    private interface Opening {
        JsonParser open() throws IOException;
    }

    private static Data read(String source, boolean isALine, Opening opening) {
        try (JsonParser parser = opening.open()) {
            Json json = new Json(parser, source, isALine);
            Data data = json.value(parser.nextToken(), 0);
            if (parser.nextToken() != null) {
                throw json.refusal("not JSON: more follows the first value");
            }
            return data;
        } catch (JacksonException e) {
            int line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
            throw new BadInput(new Location(source, line), "not JSON: " + wording(e));
        } catch (IOException e) {
            throw new BadInput(new Location(source, 0), "not JSON: " + e.getMessage());
        }
    }

    private Data value(@Nullable JsonToken token, int depth) throws IOException {
        if (token == null) {
            throw refusal("not JSON: it is empty");
        }
        if (depth > MAX_DEPTH) {
            throw refusal("passes the JSON nesting limit of " + MAX_DEPTH + " levels");
        }
        if (++values > MAX_VALUES) {
            throw refusal("passes the JSON size limit of " + MAX_VALUES + " values");
        }
        return switch (token) {
            case START_OBJECT -> fields(depth);
            case START_ARRAY -> items(depth);
            case VALUE_STRING -> new Data.Text(parser.getText());
            case VALUE_NUMBER_INT ->
                parser.getTextLength() > 20
                                || parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
                                || isMinusZero()
                        ? new Data.Decimal(parser.getText())
                        : new Data.Int(parser.getLongValue());
            case VALUE_NUMBER_FLOAT -> new Data.Decimal(parser.getText());
            case VALUE_TRUE, VALUE_FALSE -> new Data.Bool(token == JsonToken.VALUE_TRUE);
            default -> Data.NULL;
        };
    }

    // As a float it has a sign, which an Int would lose.
    private boolean isMinusZero() throws IOException {
        return parser.getLongValue() == 0 && parser.getTextLength() > 1;
    }

    private Data fields(int depth) throws IOException {
        Map<String, Data> map = new LinkedHashMap<>(4);
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            Data value = value(parser.nextToken(), depth + 1);
            Data earlier = map.put(key, value);
            if (earlier != null && isALine && !earlier.equals(value)) {
                map.put(key, Data.REPEATED);
            }
        }
        return new Data.Fields(map.size() <= 1 ? Map.copyOf(map) : map); // a million tagged values must fit
    }

    private Data items(int depth) throws IOException {
        List<Data> items = new ArrayList<>();
        for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            items.add(value(token, depth + 1));
        }
        return new Data.Items(items.isEmpty() ? List.of() : items);
    }

    private BadInput refusal(String message) {
        return new BadInput(new Location(source, parser.currentLocation().getLineNr()), message);
    }

    /** Writes one line, and does not flush. */
    public static void writeLine(Data data, OutputStream out) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            write(data, json);
            json.writeRaw('\n');
        }
    }

    public static void writeIndented(Data data, OutputStream out) throws IOException {
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("")
                .withObjectEmptySeparator("");
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            json.setPrettyPrinter(
                    new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
            write(data, json);
            json.writeRaw('\n');
        }
    }

    /** Writes a line for each field, and for each record in a field's list, so that grep and diff work. */
    public static void writeRows(Data.Fields document, OutputStream out) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            json.setRootValueSeparator(null);
            String before = "{\n  ";
            for (Map.Entry<String, Data> field : document.map().entrySet()) {
                json.writeRaw(before);
                json.writeString(field.getKey());
                json.writeRaw(": ");
                writeRows(field.getValue(), json);
                before = ",\n  ";
            }
            json.writeRaw("\n}\n");
        }
    }

    private static void writeRows(Data data, JsonGenerator json) throws IOException {
        if (!(data instanceof Data.Items rows) || rows.items().isEmpty()) {
            write(data, json);
            return;
        }
        String before = "[\n    ";
        for (Data row : rows.items()) {
            json.writeRaw(before);
            write(row, json);
            before = ",\n    ";
        }
        json.writeRaw("\n  ]");
    }

    /** One line, with its line feed. */
    public static byte[] line(Data data) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(128);
        try {
            writeLine(data, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static void write(Data data, JsonGenerator json) throws IOException {
        if (data instanceof Data.Fields fields) {
            json.writeStartObject();
            for (Map.Entry<String, Data> field : fields.map().entrySet()) {
                json.writeFieldName(field.getKey());
                write(field.getValue(), json);
            }
            json.writeEndObject();
        } else if (data instanceof Data.Items list) {
            json.writeStartArray();
            for (Data item : list.items()) {
                write(item, json);
            }
            json.writeEndArray();
        } else if (data instanceof Data.Text text) {
            json.writeString(text.value());
        } else if (data instanceof Data.Int64 number) {
            write(Data.field("int", Long.toString(number.value())), json);
        } else if (data instanceof Data.Int number) {
            json.writeNumber(number.value());
        } else if (data instanceof Data.Decimal number) {
            json.writeNumber(number.text());
        } else if (data instanceof Data.Bool bool) {
            json.writeBoolean(bool.value());
        } else {
            json.writeNull();
        }
    }
}
