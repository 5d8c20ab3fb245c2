package org.vmtck.machines.rholang.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vmtck.base.data.Data;
import org.vmtck.machines.rholang.fuzz.Contender.Op;
import org.vmtck.machines.rholang.fuzz.Contender.Verb;
import org.vmtck.spec.Workload.Outcome;

class HistoryTest {
    /** A slash parts batches, and a semicolon processes. Process n tells 1000n, 1000n + 1 and so on. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tell; ask 7 / ask 1000                         | p2 received 7 on @3:c0, where nobody told it
            tell; ask 1000; ask 1000                       | the value 1,000 was received twice on @3:c0, by p2 and by p3
            tell, tell / ask 1001, ask -                   | the value 1,000 was lost: p1 told it on @3:c0
            tell, tell; ask 1001, ask 1000                 | p2 received 1,001 on @3:c0 before it saw 1,000, though p1 told
            tell, tell / ask 1000; peek - / ask 1001       | p3 peeked nothing on @3:c0, though that channel cannot have been empty
            tell, ask -; tell, ask 1000 / ask 2000         | p1 received nothing on @3:c0, though that channel cannot have been empty
            ask 2001, tell; ask 1001, tell                 | no order of the operations explains the answers
            tell; tell; peek 1000, peek 2000 / ask 2000, ask 1000 | no order of the operations explains the answers
            """)
    void aWrongHistoryIsToldInWords(String written, String words) {
        assertThat(judge(written).violation().orElseThrow().message()).startsWith(words);
    }

    @Test
    void onlyAnswersThatNoSequenceOfWholeProcessesGivesShowAnOverlap() {
        assertThat(judge("tell, ask 2001; ask 1000, tell").overlapped()).isTrue();
        assertThat(judge("ask 2000; tell").overlapped()).isFalse();
    }

    @Test
    void noInterleavingOfASoundStoreIsFailed() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 5_000; round++) {
            List<Deque<Data>> queues = List.of(new ArrayDeque<>(), new ArrayDeque<>());
            History history = new History();
            int process = 0;
            for (int count : List.of(1, 3, 1)) {
                List<Played> batch = IntStream.rangeClosed(process + 1, process + count)
                        .mapToObj(Played::new)
                        .toList();
                process += count;
                for (int turn = random.nextInt(8 * count); turn > 0; turn--) {
                    Op op = new Op(List.of(Verb.values()).get(random.nextInt(3)), random.nextInt(2));
                    batch.get(random.nextInt(count)).play(op, queues.get(op.channel()));
                }
                for (int channel = 0; process == 5 && channel < queues.size(); channel++) {
                    while (!queues.get(channel).isEmpty()) {
                        batch.get(0).play(new Op(Verb.ASK, channel), queues.get(channel));
                    }
                }
                history.beginBatch();
                batch.forEach(each -> each.addTo(history));
            }
            assertThat(history.judge().violation()).isEmpty();
        }
    }

    private record Played(int number, List<Op> body, List<Data> answers) {
        Played(int number) {
            this(number, new ArrayList<>(), new ArrayList<>());
        }

        void play(Op op, Deque<Data> queue) {
            if (op.verb() == Verb.TELL) {
                queue.add(new Data.Int64(1000L * number + body.size()));
            } else {
                answers.add(queue.isEmpty() ? Data.NULL : op.verb() == Verb.ASK ? queue.remove() : queue.element());
            }
            body.add(op);
        }

        void addTo(History history) {
            history.add(new Contender("p" + number, body, 1, 1000L * number, 0), answers);
        }
    }

    private static Outcome judge(String written) {
        History history = new History();
        int number = 0;
        for (String batch : written.split(" / ", -1)) {
            history.beginBatch();
            for (String process : batch.split("; ", -1)) {
                Played played = new Played(++number);
                Stream.of(process.split(", ", -1)).map(op -> op.split(" ", -1)).forEach(words -> {
                    played.body().add(new Op(Verb.valueOf(words[0].toUpperCase(Locale.ROOT)), 0));
                    if (words.length > 1) {
                        played.answers()
                                .add(words[1].equals("-") ? Data.NULL : new Data.Int64(Long.parseLong(words[1])));
                    }
                });
                played.addTo(history);
            }
        }
        return history.judge();
    }
}
