package org.vmtck.machines.covm.syntax;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.vmtck.base.data.Json;
import org.vmtck.base.text.Printable;
import org.vmtck.machines.covm.api.FaultClass;

/**
 * A JSON value that knows where it was written.
 *
 * @param key its name in an object
 */
record JsonNode(JsonToken token, String key, String text, List<JsonNode> members, int line, int column) {
    static JsonNode read(String text) {
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            if (parser.nextToken() == null) {
                throw new ParseError(FaultClass.INVALID_JSON, 1, 1, "the program is empty; write []");
            }
            JsonNode root = read(parser, "");
            if (parser.nextToken() != null) {
                throw read(parser, "").mistake("nothing may follow the program");
            }
            return root;
        } catch (JacksonException e) {
            JsonLocation at = Objects.requireNonNullElse(e.getLocation(), JsonLocation.NA);
            throw new ParseError(
                    FaultClass.INVALID_JSON,
                    Math.max(1, at.getLineNr()),
                    Math.max(1, at.getColumnNr()),
                    Json.wording(e));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonNode read(JsonParser parser, String key) throws IOException {
        JsonLocation at = parser.currentTokenLocation();
        JsonNode node = new JsonNode(
                parser.currentToken(), key, parser.getText(), new ArrayList<>(0), at.getLineNr(), at.getColumnNr());
        while (node.token.isStructStart() && !parser.nextToken().isStructEnd()) {
            String name = "";
            if (parser.currentToken() == JsonToken.FIELD_NAME) {
                name = parser.currentName();
                parser.nextToken();
            }
            node.members.add(read(parser, name));
        }
        return node;
    }

    List<JsonNode> items() {
        return as(token == JsonToken.START_ARRAY, "a list").members;
    }

    /** Empty for null too. */
    Optional<JsonNode> find(String name) {
        return as(token == JsonToken.START_OBJECT, "an object").members.stream()
                .filter(member -> member.key.equals(name) && member.token != JsonToken.VALUE_NULL)
                .findFirst();
    }

    JsonNode get(String name) {
        return find(name).orElseThrow(() -> mistake("the field '" + name + "' is missing; add it"));
    }

    String string() {
        return as(token == JsonToken.VALUE_STRING, "a string").text;
    }

    double number() {
        return Double.parseDouble(as(token.isNumeric() && Double.isFinite(Double.parseDouble(text)), "a number").text);
    }

    long count() {
        return Operand.count(as(token.isNumeric(), "a count").text)
                .orElseThrow(() -> mistake("a count must be whole, and not negative"));
    }

    JsonNode as(boolean fits, String wanted) {
        if (!fits) {
            throw mistake("expected " + wanted + ", but found " + (token == JsonToken.VALUE_STRING ? "the text " : "")
                    + Printable.shorten(text, 60));
        }
        return this;
    }

    ParseError mistake(String message) {
        return new ParseError(FaultClass.INVALID_JSON, line, column, message);
    }
}
