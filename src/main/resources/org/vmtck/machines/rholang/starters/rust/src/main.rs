//! A vmtck adapter: the protocol around the VM in `vm.rs`. Add commands to `answer`.

mod vm;

use serde_json::{json, Value as Json};
use std::error::Error;
use std::io::{self, BufRead, Write};
use vm::{Process, Stop, Value};

fn main() -> Result<(), Box<dyn Error>> {
    let mut stdout = io::stdout().lock();
    for line in io::stdin().lock().lines() {
        let request: Json = serde_json::from_str(&line?)?;
        let mut reply = answer(&request);
        reply["id"] = request["id"].clone();
        // Stdout is for replies alone, each flushed. Log with eprintln!.
        writeln!(stdout, "{reply}")?;
        stdout.flush()?;
    }
    Ok(())
}

fn answer(request: &Json) -> Json {
    match request["do"].as_str().unwrap_or_default() {
        "hello" => json!({
            "protocol": 1,
            "machine": "rholang",
            "name": "rust-starter",
            "version": env!("CARGO_PKG_VERSION"),
            "features": ["fault-classes"],
        }),
        "begin" => json!({}), // Empty your RSpace and forget all processes here.
        "run" => run(request),
        other => json!({"unsupported": format!("command {other}")}),
    }
}

fn run(request: &Json) -> Json {
    if !items(&request["parameters"]).is_empty() || state_of(request) != "ready" {
        return json!({"unsupported": "parameters and states"});
    }
    let process = Process {
        code: bytes(request["code"].as_str().unwrap_or_default()),
        strings: items(&request["strings"]).iter().map(decode).collect(),
        locals: items(&request["locals"]).iter().map(decode).collect(),
    };
    let name = ref_of(request);
    match process.execute().map(|value| encode(&value)) {
        Ok(result) => {
            json!({"result": result, "state": {"value": result}, "events": [{"value": name}]})
        }
        Err(Stop::Fault(class)) => {
            json!({"fault": {"class": class}, "state": "error", "events": [{"error": name}]})
        }
        Err(Stop::Unsupported(why)) => json!({"unsupported": why}),
    }
}

fn decode(wire: &Json) -> Value {
    match wire {
        Json::Null => Value::Nil,
        Json::Bool(flag) => Value::Bool(*flag),
        Json::String(text) => Value::Str(text.clone()),
        Json::Array(list) => Value::List(list.iter().map(decode).collect()),
        tagged => match tagged["int"].as_str() {
            Some(digits) => Value::Int(digits.parse().expect("an Int fits 64 bits")),
            None => Value::Other(tagged.clone()),
        },
    }
}

fn encode(value: &Value) -> Json {
    match value {
        Value::Nil => Json::Null,
        Value::Int(number) => json!({"int": number.to_string()}),
        Value::Bool(flag) => json!(flag),
        Value::Str(text) => json!(text),
        Value::List(list) => list.iter().map(encode).collect(),
        Value::Other(wire) => answered(wire),
    }
}

/// A Par is sent with whole processes, and answered with their refs and states.
fn answered(wire: &Json) -> Json {
    match wire {
        Json::Array(list) => list.iter().map(answered).collect(),
        Json::Object(process) if process.contains_key("code") => {
            json!({"ref": ref_of(wire), "state": answered(&state_of(wire))})
        }
        Json::Object(tagged) => tagged.iter().map(|(k, v)| (k, answered(v))).collect(),
        scalar => scalar.clone(),
    }
}

fn ref_of(process: &Json) -> &str {
    process["ref"].as_str().unwrap_or("main")
}

fn state_of(process: &Json) -> Json {
    process.get("state").cloned().unwrap_or(json!("ready"))
}

fn items(list: &Json) -> &[Json] {
    list.as_array().map_or(&[], Vec::as_slice)
}

fn bytes(hex: &str) -> Vec<u8> {
    (0..hex.len())
        .step_by(2)
        .map(|at| u8::from_str_radix(&hex[at..at + 2], 16).expect("code is hex"))
        .collect()
}
