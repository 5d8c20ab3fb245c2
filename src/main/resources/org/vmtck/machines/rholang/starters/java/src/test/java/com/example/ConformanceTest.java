package com.example;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.vmtck.junit.api.Conformance;

class ConformanceTest {
    @TestFactory
    Stream<DynamicNode> conformance() {
        // Drop rules(...) to play every case.
        return Conformance.of(StarterAdapter.class)
                .rules("PUSH_INT.1", "SUB.1", "SUB.2")
                .tests();
    }
}
