package org.vmtck.machines.rholang.fuzz;

import static org.vmtck.machines.rholang.fuzz.Contender.Verb.ASK;
import static org.vmtck.machines.rholang.fuzz.Contender.Verb.PEEK;
import static org.vmtck.machines.rholang.fuzz.Contender.Verb.TELL;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.machines.rholang.fuzz.Contender.Op;
import org.vmtck.machines.rholang.fuzz.Contender.Verb;
import org.vmtck.spec.Workload;

/** The batches that {@code race} plays. */
public enum Contention implements Workload {
    SENDERS("four processes tell on one channel"),
    RECEIVERS("four processes ask and peek a channel that is never empty"),
    NEW_CHANNELS("four processes tell on the same new channels"),
    SHORT_QUEUE("four processes each tell a value before they peek and ask"),
    MIXED("four processes tell, ask and peek two channels at random"),
    NEW_CHANNELS_IN_USE("four processes tell, ask and peek on new channels"),
    CROWD("forty short processes share a channel, and some fault");

    private static final int PROCESSES = 4;
    private static final int BODY = 48;

    private final String about;

    Contention(String about) {
        this.about = about;
    }

    @Override
    public String title() {
        return about;
    }

    @Override
    public String law() {
        return History.SOME_ORDER;
    }

    @Override
    public Round round(long seed, int size, boolean atOnce) {
        Batch batch = batch(new SplittableRandom(seed), size);
        return new Round(batch.steps(atOnce), batch::judge);
    }

    private Batch batch(RandomGenerator random, int size) {
        int passes = size * random.nextInt(20, 40);
        int channels = size * random.nextInt(400, 800);
        return switch (this) {
            case SENDERS -> new Batch(List.of(), four(() -> repeated(BODY, TELL)), passes);
            case RECEIVERS ->
                new Batch(repeated(PROCESSES * BODY, TELL), four(() -> anyOf(random, BODY, 1, ASK, ASK, PEEK)), passes);
            case NEW_CHANNELS -> new Batch(List.of(), four(() -> onEach(channels, () -> List.of(TELL))), 1);
            case SHORT_QUEUE -> new Batch(List.of(), four(() -> repeated(BODY / 4, TELL, PEEK, PEEK, ASK)), passes);
            case MIXED -> new Batch(List.of(), four(() -> anyOf(random, BODY, 2, TELL, ASK, PEEK)), passes);
            case NEW_CHANNELS_IN_USE ->
                new Batch(
                        List.of(),
                        four(() -> onEach(
                                channels, () -> random.nextBoolean() ? List.of(TELL, ASK) : List.of(PEEK, TELL))),
                        1);
            case CROWD ->
                new Batch(
                        List.of(),
                        Stream.generate(() -> random.nextInt(4) == 0 ? Contender.FAULT : repeated(4, TELL, PEEK, ASK))
                                .limit(40)
                                .toList(),
                        4 * size);
        };
    }

    private static List<List<Op>> four(Supplier<List<Op>> body) {
        return Stream.generate(body).limit(PROCESSES).toList();
    }

    private static List<Op> repeated(int times, Verb... verbs) {
        return IntStream.range(0, times * verbs.length)
                .mapToObj(i -> new Op(verbs[i % verbs.length], 0))
                .toList();
    }

    private static List<Op> anyOf(RandomGenerator random, int count, int channels, Verb... verbs) {
        return Stream.generate(() -> new Op(verbs[random.nextInt(verbs.length)], random.nextInt(channels)))
                .limit(count)
                .toList();
    }

    private static List<Op> onEach(int channels, Supplier<List<Verb>> verbs) {
        List<Op> body = new ArrayList<>();
        for (int channel = 0; channel < channels; channel++) {
            for (Verb verb : verbs.get()) {
                body.add(new Op(verb, channel));
            }
        }
        return body;
    }
}
