//! The kit's cases, as the tests of this crate.

fn main() -> std::process::ExitCode {
    vmtck_adapter::Conformance::of(env!("CARGO_BIN_EXE_adapter"))
        // All that the tiny VM is sure to pass. Remove this line to play every case.
        .rules(&["@RULE@"])
        .known_failures("known.txt")
        .run()
}
