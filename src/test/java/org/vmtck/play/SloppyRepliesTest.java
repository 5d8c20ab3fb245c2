package org.vmtck.play;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vmtck.Kit;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Json;
import org.vmtck.base.data.YamlText;
import org.vmtck.base.shape.Matchers;
import org.vmtck.base.text.TextFile;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Verdict;
import org.vmtck.play.wire.Connection;
import org.vmtck.play.wire.LocalConnection;
import org.vmtck.play.wire.Transcript;
import org.vmtck.spec.Case;
import org.vmtck.spec.Chunks;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Machine;
import org.vmtck.spec.suite.SuiteReader;

/** A case passes only if something was really checked, on a reply that can mean just one thing. */
class SloppyRepliesTest {
    private static final List<Data> STRANGERS = List.of(
            Data.NULL,
            new Data.Bool(true),
            new Data.Bool(false),
            new Data.Int(0),
            new Data.Int(77),
            new Data.Text(""),
            new Data.Text("other"),
            Data.items(),
            Data.items(new Data.Int(77)),
            Data.Fields.NONE);

    private static CaseResult judged(String machine, String each, String reply, String... features) {
        Machine chosen = Kit.machine(machine);
        Case played = SuiteReader.read(new TextFile("a.yaml", "cases: [{name: a, " + each + "}]"), chosen)
                .cases()
                .get(0);
        Judge judge = new Judge(chosen, new Greeting("sloppy", "", List.of(features)));
        Data.Fields given = (Data.Fields) Json.read(("{" + reply.replace('\'', '"') + "}").getBytes(UTF_8));
        return judge.skip(played)
                .orElseGet(() ->
                        judge.judge(played, new Transcript(List.of(Data.Fields.NONE, given), Optional.empty())));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {fault: any} | 'crashed':true,'fault':'panic'          | CRASHED | the VM crashed: true
            {fault: any} | 'crashed':{'at':3},'fault':'panic'      | CRASHED | the VM crashed: {at: 3}
            {fault: any} | 'crashed':false,'fault':'refused'       | PASSED  | ``
            {fault: any} | 'fault':'','result':0                   | CRASHED | fault: it is empty
            {fault: any} | 'fault':''                              | CRASHED | fault: it is empty
            {fault: any} | 'fault':{},'result':0                   | CRASHED | fault: it is empty
            {fault: any} | 'fault':{'message':''},'result':null    | CRASHED | fault: it is empty
            {fault: any} | 'fault':{}                              | PASSED  | ``
            {fault: any} | 'fault':null,'fault':'refused'          | CRASHED | the key is repeated
            {result: 1}  | 'result':2,'result':1                   | CRASHED | result: the key is repeated
            {result: 1}  | 'result':{'int':'2','int':'1'}          | CRASHED | result:
            {result: 1}  | 'result':1,'result':1                   | PASSED  | ``
            {result: 1}  | 'result':1,'log':'a','log':'b'          | PASSED  | ``
            {stack: [2]} | ``                                      | SKIPPED | needs the feature inspect
            {fault: {one_of: [TypeMismatch, none]}} | 'result':1   | SKIPPED | needs the feature fault-classes
            {fault: {one_of: [any, none]}}          | 'result':1   | SKIPPED | expects nothing
            """)
    void saysWhatAReplyLeavesUnsure(String expect, String reply, Verdict verdict, String message) {
        CaseResult result = judged("rholang", "code: NOP, expect: " + expect, reply);

        assertThat(result.verdict()).isEqualTo(verdict);
        assertThat(result.detail().message()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {coroutines: {}}                   | 'coroutines':{'0':{}}                          | FAILED
            {coroutines: {}}                   | 'coroutines':{}                                | PASSED
            {coroutines: {0: {registers: {}}}} | 'coroutines':{'0':{'registers':{'r0':'Unit'}}} | FAILED
            {emitted: {}}                      | 'trace':[]                                     | SKIPPED
            """)
    void anEmptyMappingIsNoWildcard(String expect, String reply, Verdict verdict) {
        assertThat(judged("telltale", "image: {A: end}, expect: " + expect, reply)
                        .verdict())
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rholang", "rvm", "robosharp", "covm", "telltale"})
    void damageToAnyCheckedPartIsNoPass(String name) {
        Machine machine = Kit.machine(name);
        Random random = new Random(1);
        List<Case> cases = Kit.builtIn(name);
        int damaged = 0;
        try (Connection reference = new LocalConnection(Kit.reference(machine))) {
            Judge judge = new Judge(machine, reference.greeting());
            for (int i = 0; i < 600; i++) {
                Case each = cases.get(random.nextInt(cases.size()));
                reference.send(each);
                List<Data.Fields> replies = new ArrayList<>(reference.receive().replies());
                int step = random.nextInt(each.steps().size());
                Data.Fields right = replies.get(step + 1);
                List<Data> damages = Stream.concat(
                                damages(right, each.steps().get(step).expect(), random),
                                Stream.of(right.with("crashed", true), right.with("fault", "")))
                        .toList();
                for (Data wrong : damages.size() > 40 ? damages.subList(0, 40) : damages) {
                    replies.set(step + 1, (Data.Fields) wrong);
                    assertThat(judge.rule(each, new Transcript(replies, Optional.empty()))
                                    .verdict())
                            .as(() -> each.id() + " on " + YamlText.flow(wrong, 2_000))
                            .isNotEqualTo(Verdict.PASSED);
                    damaged++;
                }
            }
        }
        assertThat(damaged).isGreaterThan(2_000);
    }

    /** The reply with one part that is expected exactly left out, doubled, or replaced by what it cannot be a spelling of. */
    private static Stream<Data> damages(Data given, Data expected, Random random) {
        if (Matchers.isMatcher(expected)) {
            return Stream.empty();
        }
        if (given instanceof Data.Fields fields && expected instanceof Data.Fields wanted) {
            return wanted.map().keySet().stream()
                    .filter(key -> fields.has(key)
                            && !key.equals("fault")
                            && !(fields.has("fault")
                                    && Matchers.isMatcher(wanted.find("fault").orElse(Data.NULL))))
                    .flatMap(key -> Stream.concat(
                                    Stream.of(Data.REPEATED), damages(fields.get(key), wanted.get(key), random))
                            .map(part -> fields.with(key, part)));
        }
        if (given instanceof Data.Items list
                && expected instanceof Data.Items wanted
                && !list.items().isEmpty()
                && list.items().size() == wanted.items().size()) {
            int i = random.nextInt(list.items().size());
            Chunks.Chunk place = new Chunks.Chunk(i, i + 1);
            Data item = list.items().get(i);
            return Stream.concat(
                            Stream.of(List.<Data>of(), List.of(item, item)),
                            damages(item, wanted.items().get(i), random).map(List::of))
                    .map(instead -> new Data.Items(place.replaceIn(list.items(), instead)));
        }
        return STRANGERS.stream().filter(other -> !maySpell(other, given));
    }

    private static boolean maySpell(Data other, Data given) {
        String text = YamlText.flow(given, 40).replaceAll("['\\s]|\\.0+\\b|\\{float:|(?<=\\d')}", "");
        return YamlText.flow(other, 40).replace("'", "").equals(text)
                || (other instanceof Data.Null && text.matches("false|\\[]|\\{}"));
    }
}
