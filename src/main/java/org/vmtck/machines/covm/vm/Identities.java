package org.vmtck.machines.covm.vm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.util.HexFormat;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vmtck.machines.covm.api.AuthContext;

/** The three questions that an auth context answers at a given time. */
record Identities(AuthContext auth, long now) {
    private static final Pattern COOPERATIVE = Pattern.compile("coops/([^/]*+)");
    private static final String X509_HEAD_OF_ED25519 = "302a300506032b6570032100";

    boolean verifies(String id, String message, String signature) {
        return identity(id)
                .filter(known -> known.scheme().equals(Optional.of("ed25519")))
                .flatMap(AuthContext.Identity::key)
                .filter(key -> isSigned(key, message, signature))
                .isPresent();
    }

    boolean isMember(String id, String namespace) {
        Optional<String> cooperative = Optional.of(COOPERATIVE.matcher(namespace))
                .filter(Matcher::lookingAt)
                .map(found -> found.group(1));
        Optional<AuthContext.Profile> profile =
                auth.profiles().stream().filter(each -> each.id().equals(id)).findFirst();
        if (identity(id).isEmpty()) {
            return false;
        }
        if (profile.isEmpty()) {
            return holdsACredential(id, namespace, cooperative);
        }
        return cooperative.isPresent()
                ? profile.get().coopId().equals(cooperative)
                : auth.roles().stream().anyMatch(role -> role.namespace().equals(namespace));
    }

    boolean delegates(String from, String to) {
        boolean isListed = auth.user().equals(from) && auth.delegates().contains(to);
        boolean isLinked = auth.links().stream()
                .anyMatch(link -> link.from().equals(from) && link.to().equals(to) && isValid(link.expires()));
        return identity(from).isPresent() && identity(to).isPresent() && (isListed || isLinked);
    }

    private boolean holdsACredential(String id, String namespace, Optional<String> cooperative) {
        return auth.credentials().stream()
                .filter(each -> each.holder().equals(id) && each.type().equals("membership") && isValid(each.expires()))
                .map(AuthContext.Credential::claims)
                .anyMatch(claims -> namespace.equals(claims.get("namespace"))
                        || cooperative
                                .filter(name -> name.equals(claims.get("cooperative_id")))
                                .isPresent());
    }

    private Optional<AuthContext.Identity> identity(String id) {
        return auth.identities().stream().filter(each -> each.id().equals(id)).findFirst();
    }

    private boolean isValid(OptionalLong expires) {
        return now <= expires.orElse(now);
    }

    // The lengths are checked here, since the JDK passes over bytes that trail a key or a signature.
    private static boolean isSigned(String key, String message, String signature) {
        if (!key.matches("\\p{XDigit}{64}") || !signature.matches("\\p{XDigit}{128}")) {
            return false;
        }
        try {
            Signature verifier = Signature.getInstance("Ed25519");
            verifier.initVerify(KeyFactory.getInstance("Ed25519")
                    .generatePublic(new X509EncodedKeySpec(HexFormat.of().parseHex(X509_HEAD_OF_ED25519 + key))));
            verifier.update(message.getBytes(UTF_8));
            return verifier.verify(HexFormat.of().parseHex(signature));
        } catch (GeneralSecurityException notOnTheCurve) {
            return false;
        }
    }
}
