package org.vmtck.machines.covm.api;

import java.util.List;
import java.util.Map;

/**
 * What a new storage backend starts with.
 *
 * @param quotas the bytes allowed to each user who has an account
 * @param values charged to nobody
 */
public record Backend(Map<String, Long> quotas, List<Stored> values) {
    public static final Backend EMPTY = new Backend(Map.of(), List.of());

    public record Stored(String namespace, String key, String value) {}
}
