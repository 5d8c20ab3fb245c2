package org.vmtck.tools.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vmtck.base.shape.Shape;

/**
 * Stands for a statement, which cannot be read back from it. Catalogues store it, so how it is made never changes.
 *
 * @param exact a hash of every character but white space and the lines of boxes
 * @param sketch a MinHash of its words, in which two statements share the more digits the more words they share
 */
record Fingerprint(String exact, String sketch) {
    static final int SKETCH_DIGITS = 16;

    private static final int EXACT_BYTES = 5;
    private static final Pattern WRITTEN =
            Pattern.compile("[0-9a-f]{" + 2 * EXACT_BYTES + "}-[0-9a-f]{" + SKETCH_DIGITS + "}");
    private static final Pattern LAYOUT = Pattern.compile("[\\s\\p{Z}\\p{Cf}\\p{InBoxDrawing}]+");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    static final Shape SHAPE = new Shape.Spelled(
            "a fingerprint, as 'coverage --document' writes it into statements.yaml",
            (text, mode) -> Optional.of(text).filter(WRITTEN.asMatchPredicate()));

    static Fingerprint of(String statement) {
        String text = Normalizer.normalize(statement, Normalizer.Form.NFC);
        List<byte[]> words = BETWEEN_WORDS
                .splitAsStream(text.toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .distinct()
                .map(Fingerprint::digest)
                .toList();
        return new Fingerprint(
                HexFormat.of().formatHex(digest(LAYOUT.matcher(text).replaceAll("")), 0, EXACT_BYTES),
                IntStream.range(0, SKETCH_DIGITS)
                        .mapToObj(place -> leastAt(2 * place, words))
                        .collect(Collectors.joining()));
    }

    static Fingerprint parse(String written) {
        int hyphen = written.indexOf('-');
        return new Fingerprint(written.substring(0, hyphen), written.substring(hyphen + 1));
    }

    /** How many digits of the sketches agree. */
    int likeness(Fingerprint other) {
        return (int) IntStream.range(0, SKETCH_DIGITS)
                .filter(place -> sketch.charAt(place) == other.sketch.charAt(place))
                .count();
    }

    String written() {
        return exact + "-" + sketch;
    }

    /** Each two bytes of a digest serve as a hash of their own, of whose least value the last digit is kept. */
    private static String leastAt(int at, List<byte[]> digests) {
        return digests.stream()
                .min((one, other) -> Arrays.compareUnsigned(one, at, at + 2, other, at, at + 2))
                .map(least -> Integer.toHexString(least[at + 1] & 0xf))
                .orElse("0");
    }

    private static byte[] digest(String text) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
