//! The vmtck adapter for the RVM of the crate `regorus`. It translates, and mends nothing.

#[cfg_attr(feature = "edition-0-15", path = "edition_0_15.rs")]
#[cfg_attr(not(feature = "edition-0-15"), path = "edition_0_9.rs")]
mod edition;
mod envelope;
mod program;
mod value;
mod vm;

use serde::Deserialize;
use serde_json::{Map, Value as Json, json};
use std::process::ExitCode;
use vm::Vm;
use vmtck_adapter::{Adapter, Greeting, Refusal, Reply, decode, done};

#[derive(Default)]
struct Regorus {
    vm: Vm,
}

impl Adapter for Regorus {
    // The crate has no way to set a breakpoint.
    const GREETING: Greeting = Greeting {
        machine: "rvm",
        name: "regorus",
        version: env!("CARGO_PKG_VERSION"),
        features: edition::FEATURES,
    };
    const EDITION: Option<&'static str> = Some(edition::NAME);

    fn answer(&mut self, command: &str, request: &Json) -> Reply {
        if matches!(command, "run" | "load") {
            self.vm = Vm::default();
            self.vm.configure(decode(request)?)?;
            self.vm.load(decode(&request["code"])?)?;
        }
        match command {
            "load" => done(),
            "run" | "execute" => Ok(self.vm.execute(decode(request)?)),
            "configure" => self.vm.configure(decode(request)?),
            "resume" => Ok(self.vm.resume(decode(request)?)),
            "get_state" => Ok(json!({"state": self.vm.state()})),
            "serialize" => envelope::serialize(&self.vm),
            "deserialize" => envelope::deserialize(&mut self.vm, decode(request)?),
            "reload" => envelope::reload(&mut self.vm, decode(request)?),
            "run_each" => run_each(decode(request)?),
            other => Err(Refusal::unsupported(format!("the command {other}"))),
        }
    }
}

#[derive(Deserialize)]
struct RunEach {
    runs: Vec<Map<String, Json>>,
    #[serde(flatten)]
    shared: Map<String, Json>,
}

fn run_each(request: RunEach) -> Reply {
    let mut outcomes = Vec::new();
    for run in request.runs {
        let arguments: Json = request.shared.clone().into_iter().chain(run).collect();
        outcomes.push(match Vm::run_to_the_end(&arguments) {
            Ok(result) => json!({"result": value::encode(&result)}),
            Err(Refusal::Fault(fault)) => json!({"error": fault.message}),
            Err(unsupported) => return Err(unsupported),
        });
    }
    Ok(json!({"outcomes": outcomes}))
}

fn main() -> ExitCode {
    vmtck_adapter::serve::<Regorus>()
}
