package org.vmtck.base.data;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PackedTest {
    @Test
    void everyKindOfNodeComesBackAsItWas() {
        Data data = Data.items(
                Data.NULL,
                new Data.Bool(true),
                new Data.Bool(false),
                new Data.Int(Long.MIN_VALUE),
                new Data.Int64(Long.MIN_VALUE),
                new Data.Decimal("1.50"),
                new Data.Text("1.50"),
                new Data.Text("half a pair: \uD800"),
                new Data.Text(""),
                Data.items(),
                Data.Fields.NONE,
                Data.field("key", Data.items(new Data.Text("key"))));

        assertThat(Packed.unpack(Packed.pack(data))).isEqualTo(data);
    }

    @Test
    void mappingsThatDifferOnlyInOrderStayApart() {
        Data data = Data.items(
                Data.field("a", "1").with("b", "2"), Data.field("b", "2").with("a", "1"));

        assertThat(Json.line(Packed.unpack(Packed.pack(data)))).isEqualTo(Json.line(data));
    }
}
