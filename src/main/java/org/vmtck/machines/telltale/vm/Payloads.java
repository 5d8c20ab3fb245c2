package org.vmtck.machines.telltale.vm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import org.vmtck.machines.telltale.api.Config;
import org.vmtck.machines.telltale.api.ValType;
import org.vmtck.machines.telltale.api.Value;

/** The type and the size of a value, and the payload check. */
final class Payloads {
    private Payloads() {}

    /** A label is no data, and so needs no annotation even under StrictSchema. */
    static void check(Value value, Optional<ValType> annotation, boolean isData, Config config) {
        ValType actual = typeOf(value);
        if (config.payloadValidationMode() == Config.PayloadValidation.OFF) {
            return;
        }
        if (size(value) > config.maxPayloadBytes()) {
            throw Faults.typeViolation(annotation.orElse(actual), actual, "the payload is too large");
        }
        boolean needsOne = isData && config.payloadValidationMode() == Config.PayloadValidation.STRICT_SCHEMA;
        if (!annotation.map(actual::equals).orElse(!needsOne)) {
            throw Faults.typeViolation(
                    annotation.orElse(new ValType.Unit()),
                    actual,
                    "the branch is not annotated with the payload's type");
        }
    }

    static ValType typeOf(Value value) {
        if (value instanceof Value.Prod pair) {
            return new ValType.Prod(typeOf(pair.first()), typeOf(pair.second()));
        }
        if (value instanceof Value.Endpoint endpoint) {
            return new ValType.Chan(endpoint.sid(), endpoint.role());
        }
        if (value instanceof Value.Str) {
            return new ValType.Str();
        }
        return value instanceof Value.Nat
                ? new ValType.Nat()
                : value instanceof Value.Bool ? new ValType.Bool() : new ValType.Unit();
    }

    private static long size(Value value) {
        if (value instanceof Value.Prod pair) {
            return 1 + size(pair.first()) + size(pair.second());
        }
        if (value instanceof Value.Endpoint endpoint) {
            return 16L + endpoint.role().getBytes(UTF_8).length;
        }
        if (value instanceof Value.Str text) {
            return 8L + text.value().getBytes(UTF_8).length;
        }
        return value instanceof Value.Nat ? 8 : 1;
    }
}
