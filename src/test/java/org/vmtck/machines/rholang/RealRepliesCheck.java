package org.vmtck.machines.rholang;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.vmtck.Kit;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Json;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rholang.second.Departure;
import org.vmtck.machines.rholang.second.SecondVm;
import org.vmtck.play.Replies;
import org.vmtck.play.results.Verdict;
import org.vmtck.play.wire.Connection;
import org.vmtck.play.wire.LocalConnection;
import org.vmtck.spec.Case;
import org.vmtck.spec.Command;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.Step;

/**
 * Holds {@link SecondVm#standIn} to what the real VM answered to the cases of release 1. It is run by name, with the
 * folder of the recordings: {@code mvn test -Dtest=RealRepliesCheck -Dreal=FOLDER}.
 */
class RealRepliesCheck {
    private static final Path RECORDED_IDS = Path.of("src", "test", "resources", "release-1", "case-ids.txt.gz");
    private static final int MOST_LOCALS_RECORDED = 1_000;
    private static final String PASSED = Words.of(Verdict.PASSED);

    @Test
    void theStandInGivesEveryRecordedReply() throws IOException {
        List<Recording> recordings = recordings();
        System.out.printf(
                "%d recorded cases with %d replies%n",
                recordings.size(),
                recordings.stream().mapToInt(each -> each.replies().size()).sum());

        assertThat(recordings).isNotEmpty();
        assertThat(recordings.stream().flatMap(Recording::differences)).isEmpty();
    }

    /** A recorded case that is not listed has passed. One that sends other commands than were recorded is left out. */
    @Test
    void theStandInHasTheRecordedVerdictsAndCauses() throws IOException {
        Map<String, String> listed = lines("causes.tsv").stream()
                .skip(1)
                .map(line -> line.split("\t", 2))
                .collect(Collectors.toMap(row -> row[0], row -> row[1]));
        Map<String, Recording> recordings =
                recordings().stream().collect(Collectors.toMap(Recording::id, each -> each));
        Set<String> recorded = recordedIds();
        List<Case> unchanged = Kit.builtIn().stream()
                .filter(each -> recorded.contains(each.id()))
                .filter(each -> !recordings.containsKey(each.id())
                        || recordings.get(each.id()).isOf(each))
                .toList();
        long failing =
                unchanged.stream().filter(each -> listed.containsKey(each.id())).count();
        System.out.printf(
                "%d cases compared, among them %d of the %d listed%n", unchanged.size(), failing, listed.size());

        assertThat(recorded).containsAll(listed.keySet());
        assertThat(failing).as("listed cases that are unchanged").isGreaterThan(listed.size() / 2);
        assertThat(unchanged.stream()
                        .flatMap(each -> difference(each.id(), listed.getOrDefault(each.id(), PASSED), outcome(each))))
                .isEmpty();
    }

    /** As in causes.tsv: the verdict, and the numbers of the departures that each alone keep the case from passing. */
    private static String outcome(Case played) {
        Verdict verdict = Kit.play(played, Kit.of(SecondVm::standIn)).verdict();
        if (verdict == Verdict.PASSED) {
            return PASSED;
        }
        return Arrays.stream(Departure.values())
                .filter(alone ->
                        Kit.play(played, Kit.of(() -> SecondVm.with(alone))).verdict() != Verdict.PASSED)
                .map(alone -> String.valueOf(alone.number()))
                .collect(Collectors.joining(",", Words.of(verdict) + "\t", ""));
    }

    private static <T> Stream<String> difference(String where, T real, T standIn) {
        return real.equals(standIn)
                ? Stream.empty()
                : Stream.of(where + ": the real VM has " + real + ", and the stand-in " + standIn);
    }

    private static List<Recording> recordings() throws IOException {
        return lines("replies.jsonl").stream()
                .map(line -> Recording.of((Data.Fields) Json.read(line.getBytes(UTF_8))))
                .toList();
    }

    private static List<String> lines(String file) throws IOException {
        String folder = System.getProperty("real", "");
        assertThat(Path.of(folder, file))
                .as("give -Dreal=FOLDER, a folder with replies.jsonl and causes.tsv")
                .isRegularFile();
        return Files.readAllLines(Path.of(folder, file));
    }

    private static Set<String> recordedIds() throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(RECORDED_IDS))) {
            return new String(in.readAllBytes(), UTF_8).lines().collect(Collectors.toSet());
        }
    }

    /** The steps of one case with their replies, up to the first that crashed or was unsupported. */
    private record Recording(String id, List<Step> steps, List<Data.Fields> replies) {
        static Recording of(Data.Fields line) {
            return new Recording(
                    line.text("case"),
                    line.records("steps", step -> step(step.fields("send"))),
                    line.records("steps", step -> step.fields("reply")));
        }

        private static Step step(Data.Fields request) {
            Command command = Kit.RHOLANG.protocol().command(request.text("do")).orElseThrow();
            return new Step(command, Reading.ofWire("").read(command.arguments(), request), Data.Fields.NONE, 0);
        }

        boolean isOf(Case builtIn) {
            return builtIn.steps().stream()
                    .limit(steps.size())
                    .map(step -> step(step.request()))
                    .toList()
                    .equals(steps);
        }

        Stream<String> differences() {
            try (Connection standIn = new LocalConnection(Kit.of(SecondVm::standIn))) {
                standIn.send(Kit.builtIn().get(0).withSteps(steps));
                List<Data.Fields> answered = standIn.receive().replies();
                Replies decoder = new Replies(standIn.greeting());
                return IntStream.range(0, steps.size())
                        .boxed()
                        .flatMap(i -> difference(
                                id + ", step " + (i + 1),
                                kept(decoder, steps.get(i).command(), replies.get(i)),
                                kept(decoder, steps.get(i).command(), answered.get(i + 1))));
            }
        }

        /** What a recording keeps of a reply: no messages, no stack after a fault, and no very long locals. */
        private static Data.Fields kept(Replies decoder, Command command, Data.Fields reply) {
            Optional<String> breakdown = Stream.of(Protocol.CRASHED, Protocol.UNSUPPORTED)
                    .filter(reply::has)
                    .findFirst();
            if (breakdown.isPresent()) {
                return Data.field(breakdown.get(), "");
            }
            Data.Fields decoded = decoder.decode(command, reply);
            if (decoded.items("locals").size() > MOST_LOCALS_RECORDED) {
                decoded = decoded.without("locals");
            }
            return decoded.has(Protocol.FAULT) ? decoded.without("stack").with(Protocol.FAULT, "") : decoded;
        }
    }
}
