//! An adapter for a machine that has no module in the library. It has one register, is noisy and has a bug.

use serde::Deserialize;
use serde_json::{Value, json};
use std::process::ExitCode;
use vmtck_adapter::{Fault, Greeting, Reply};

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum Command {
    Add { value: u8 },
    Divide { value: u8 },
}

fn answer(sum: &mut u8, command: Command) -> Reply<Value> {
    println!("the sum is {sum}");
    *sum = match command {
        Command::Add { value } => sum
            .checked_add(value)
            .ok_or(Fault::new("Overflow", "the sum passes 255"))?,
        Command::Divide { value } => *sum / value,
    };
    Ok(json!({"result": sum}))
}

fn main() -> ExitCode {
    let greeting = Greeting::new("example", "1").features(&["fault-classes"]);
    vmtck_adapter::serve("adder", greeting, answer)
}
