//! The commands on a program's binary form.

use crate::vm::Vm;
use regorus::rvm::program::{DeserializationResult, Program};
use serde::Deserialize;
use serde_json::{Value as Json, json};
use vmtck_adapter::{Fault, Reply};

#[derive(Deserialize)]
pub struct Bytes {
    #[serde(with = "hex")]
    bytes: Vec<u8>,
}

/// What to do to an envelope before it is read again. A negative offset counts from its end.
#[derive(Deserialize)]
pub struct Damage {
    length: Option<isize>,
    overwrite: Option<Patch>,
}

#[derive(Deserialize)]
struct Patch {
    at: isize,
    #[serde(with = "hex")]
    bytes: Vec<u8>,
}

pub fn serialize(vm: &Vm) -> Reply {
    Ok(json!({"bytes": hex::encode(write(vm)?)}))
}

pub fn deserialize(vm: &mut Vm, envelope: Bytes) -> Reply {
    let loaded = Program::deserialize_binary(&envelope.bytes).map_err(invalid)?;
    Ok(match loaded {
        DeserializationResult::Partial(program) => describe("partial", &program),
        DeserializationResult::Complete(program) => {
            vm.load_program(program);
            describe("complete", vm.program())
        }
    })
}

pub fn reload(vm: &mut Vm, damage: Damage) -> Reply {
    let written = write(vm)?;
    let mut bytes = written.clone();
    if let Some(length) = damage.length {
        bytes.truncate(place(length, bytes.len()));
    }
    if let Some(patch) = damage.overwrite {
        let at = place(patch.at, bytes.len());
        for (byte, instead) in bytes[at..].iter_mut().zip(patch.bytes) {
            *byte = instead;
        }
    }
    let mut reply = deserialize(vm, Bytes { bytes })?;
    if reply["outcome"] == "complete" {
        reply["stable"] = json!(write(vm)? == written);
    }
    Ok(reply)
}

fn write(vm: &Vm) -> Result<Vec<u8>, Fault> {
    vm.program().serialize_binary().map_err(invalid)
}

fn invalid(message: String) -> Fault {
    Fault::new("InvalidEnvelope", message)
}

fn place(offset: isize, length: usize) -> usize {
    usize::try_from(offset).map_or(length.saturating_add_signed(offset), |at| at.min(length))
}

fn describe(outcome: &str, program: &Program) -> Json {
    let entry_points =
        (program.entry_points.iter()).map(|(name, pc)| json!({"name": name, "pc": pc}));
    json!({
        "outcome": outcome,
        "entry_points": entry_points.collect::<Json>(),
        "sources": program.sources,
        "rego_v0": program.rego_v0,
    })
}
