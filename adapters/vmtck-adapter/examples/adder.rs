//! An adapter for a machine with one register, which is noisy and has a bug.

use serde_json::{Value, json};
use std::process::ExitCode;
use vmtck_adapter::{Adapter, Fault, Greeting, Refusal, Reply, decode};

#[derive(Default)]
struct Adder {
    sum: u8,
}

impl Adapter for Adder {
    const GREETING: Greeting = Greeting {
        machine: "adder",
        name: "example",
        version: "1",
        features: &["fault-classes"],
    };

    fn answer(&mut self, command: &str, request: &Value) -> Reply {
        println!("doing {command}");
        self.sum = match command {
            "add" => self
                .sum
                .checked_add(decode(&request["value"])?)
                .ok_or(Fault::new("Overflow", "the sum passes 255"))?,
            "divide" => self.sum / decode::<u8>(&request["value"])?,
            other => return Err(Refusal::unsupported(format!("the command {other}"))),
        };
        Ok(json!({"result": self.sum}))
    }
}

fn main() -> ExitCode {
    vmtck_adapter::serve::<Adder>()
}
