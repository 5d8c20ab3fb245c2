package org.vmtck.machines.covm.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Json;
import org.vmtck.base.shape.Codec;
import org.vmtck.base.shape.Key;
import org.vmtck.base.shape.Numerals;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.Mistakes;
import org.vmtck.machines.covm.api.AuthContext;
import org.vmtck.machines.covm.api.AuthContext.Credential;
import org.vmtck.machines.covm.api.AuthContext.Identity;
import org.vmtck.machines.covm.api.AuthContext.Link;
import org.vmtck.machines.covm.api.AuthContext.Profile;
import org.vmtck.machines.covm.api.AuthContext.Role;
import org.vmtck.machines.covm.api.Backend;
import org.vmtck.machines.covm.api.State;

/** How the values of ICN-COVM stand on the wire. */
final class Codecs {
    static final Codec<Long> WHOLE =
            new Codec<>(new Shape.Whole(0, 1L << 53), Data.Int::new, data -> ((Data.Int) data).value());
    static final Codec<Double> FLOAT = Codec.writing(Numerals.FLOAT, value -> new Data.Text(Numerals.spell(value)));
    static final Codec<String> PARAM = Codec.text(new Shape.Spelled(
            "key=value", (text, mode) -> Optional.of(text).filter(each -> each.indexOf('=') > 0)));
    static final Codec<String> JSON = inASuite(
            Codec.TEXT,
            List.of("array"),
            (given, reading) -> given instanceof Data.Items ? asText(given, reading) : given);
    static final Codec<State.Event> EVENT = inASuite(
            Codec.mapping(State.Event.class, Key.answered("tag", Codec.TEXT), Key.answered("message", Codec.TEXT)),
            List.of("string", "number", "boolean"),
            (given, reading) -> given instanceof Data.Fields
                    ? given
                    : Data.field("tag", "emit").with("message", given));
    static final Codec<Backend.Stored> STORED =
            Codec.mapping(Backend.Stored.class, text("namespace"), text("key"), text("value"));
    static final Codec<Backend> BACKEND = Codec.mapping(
            Backend.class,
            Key.optional("accounts", pairs(text("user"), Key.required("quota", WHOLE), Codec::list), Map.of()),
            list("values", STORED));

    private static final Key<OptionalLong> EXPIRES =
            Key.optional("expires", WHOLE.as(OptionalLong::of, OptionalLong::getAsLong), OptionalLong.empty());

    static final Codec<AuthContext> AUTH = Codec.mapping(
            AuthContext.class,
            text("user"),
            list("roles", Codec.mapping(Role.class, text("namespace"), text("role"))),
            list("identities", Codec.mapping(Identity.class, text("id"), perhaps("key"), perhaps("scheme"))),
            list("profiles", Codec.mapping(Profile.class, text("id"), perhaps("coop_id"))),
            list(
                    "credentials",
                    Codec.mapping(
                            Credential.class,
                            text("type"),
                            text("holder"),
                            Key.optional("claims", named(Codec.TEXT), Map.of()),
                            EXPIRES)),
            list("links", Codec.mapping(Link.class, text("from"), text("to"), EXPIRES)),
            list("delegates", Codec.TEXT));

    private Codecs() {}

    /** Pairs of a name and a value, which a suite may write as a mapping. */
    static <T> Codec<Map<String, T>> named(Codec<T> value) {
        return inASuite(
                pairs(text("name"), Key.required("value", value), Codec::bag),
                List.of("object"),
                (given, reading) -> given instanceof Data.Fields fields
                        ? Data.items(
                                fields.map().entrySet(),
                                each -> Data.field("name", each.getKey()).with("value", each.getValue()))
                        : given);
    }

    /** The last pair of a name counts. */
    private static <T> Codec<Map<String, T>> pairs(
            Key<String> name, Key<T> value, Function<Codec<Entry<String, T>>, Codec<List<Entry<String, T>>>> many) {
        return many.apply(Codec.parts(
                        List.of(name.from(Entry::getKey), value.from(Entry::getValue)),
                        pair -> Map.entry(name.in(pair), value.in(pair))))
                .as(
                        pairs -> pairs.stream()
                                .collect(Collectors.toMap(Entry::getKey, Entry::getValue, (first, last) -> last)),
                        map -> List.copyOf(map.entrySet()));
    }

    /** With further spellings, of the given JSON types, that the wire does not take. */
    private static <T> Codec<T> inASuite(Codec<T> codec, List<String> types, BiFunction<Data, Reading, Data> respell) {
        return codec.shaped(new Shape.Converted(
                codec.shape(),
                types,
                (given, reading) ->
                        Optional.of(reading.mode() == Reading.Mode.WIRE ? given : respell.apply(given, reading))));
    }

    /** YAML spells numbers in ways that JSON does not, such as .5 and .inf. */
    private static Data asText(Data program, Reading reading) {
        byte[] line = Json.line(program);
        return new Mistakes().attempt(() -> Json.read(line)).isPresent()
                ? new Data.Text(new String(line, UTF_8).strip())
                : reading.refuse(program, "only numbers that JSON can spell");
    }

    private static Key<String> text(String name) {
        return Key.required(name, Codec.TEXT);
    }

    private static Key<Optional<String>> perhaps(String name) {
        return Key.optional(name, Codec.TEXT);
    }

    private static <T> Key<List<T>> list(String name, Codec<T> item) {
        return Key.optional(name, item.list(), List.of());
    }
}
