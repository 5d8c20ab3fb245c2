//! The loop of requests and replies.

use crate::{Adapter, Greeting, Refusal, Reply, done};
use serde::Deserialize;
use serde_json::{Value, json};
use std::any::Any;
use std::io::{self, BufRead, Write};
use std::panic::{self, AssertUnwindSafe};

pub(crate) fn run<A: Adapter>(requests: impl BufRead, mut replies: impl Write) -> io::Result<()> {
    // The case's VM, or the panic that left it in no known state.
    let mut case: Result<Option<A>, String> = Ok(None);
    for line in requests.lines() {
        let request = parse(&line?)?;
        let command = request["do"].as_str().unwrap_or_default();
        if command == "begin" {
            case = Ok(None);
        }
        let answered = match (command, &mut case) {
            ("hello", _) => Ok(hello(&A::GREETING, A::EDITION)),
            (_, Ok(vm)) => panic::catch_unwind(AssertUnwindSafe(|| answer(vm, command, &request)))
                .map_err(|payload| describe(payload.as_ref())),
            (_, Err(earlier)) => Err(earlier.clone()),
        };
        let mut reply = match answered {
            Ok(Ok(fields)) => fields,
            Ok(Err(Refusal::Fault(fault))) => json!({"fault": fault}),
            Ok(Err(Refusal::Unsupported(why))) => json!({"unsupported": why}),
            Err(panic) => {
                case = Err(panic.clone());
                json!({"crashed": panic})
            }
        };
        reply["id"] = request["id"].clone();
        writeln!(replies, "{reply}")?;
        replies.flush()?;
    }
    Ok(())
}

fn answer<A: Adapter>(vm: &mut Option<A>, command: &str, request: &Value) -> Reply {
    let vm = vm.get_or_insert_with(A::default);
    match command {
        "begin" => done(),
        _ => vm.answer(command, request),
    }
}

fn hello(greeting: &Greeting, edition: Option<&str>) -> Reply {
    let mut reply = json!({
        "protocol": 1,
        "machine": greeting.machine,
        "name": greeting.name,
        "version": greeting.version,
        "features": greeting.features,
    });
    if let Some(edition) = edition {
        reply["edition"] = json!(edition);
    }
    Ok(reply)
}

/// Values nest deeper than serde_json allows by default.
fn parse(line: &str) -> io::Result<Value> {
    let mut reader = serde_json::Deserializer::from_str(line);
    reader.disable_recursion_limit();
    Value::deserialize(&mut reader)
        .map_err(|error| io::Error::other(format!("a request is not JSON: {error}")))
}

fn describe(panic: &(dyn Any + Send)) -> String {
    let formatted = panic.downcast_ref::<String>().map(String::as_str);
    let message = formatted.or_else(|| panic.downcast_ref::<&str>().copied());
    format!("panic: {}", message.unwrap_or("no message"))
}
