package org.vmtck.machines.covm.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Who runs a program, and whom the VM knows of. Times are in Unix seconds.
 *
 * @param delegates those that the user delegates to
 */
public record AuthContext(
        String user,
        List<Role> roles,
        List<Identity> identities,
        List<Profile> profiles,
        List<Credential> credentials,
        List<Link> links,
        List<String> delegates) {
    public record Role(String namespace, String role) {}

    /** The key is in hex, and may be malformed. */
    public record Identity(String id, Optional<String> key, Optional<String> scheme) {}

    public record Profile(String id, Optional<String> coopId) {}

    public record Credential(String type, String holder, Map<String, String> claims, OptionalLong expires) {}

    public record Link(String from, String to, OptionalLong expires) {}
}
