//! From a command to the adapter's method, and from its answer to the reply.

use super::{Adapter, Damage, Program, Settings, Start, State, Value};
use crate::Reply;
use crate::spelling::{hex, present};
use serde::{Deserialize, Serialize};
use serde_json::{Value as Json, json};

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Command {
    Run {
        code: Program,
        #[serde(flatten)]
        settings: Settings,
        #[serde(flatten)]
        start: Start,
    },
    Load {
        code: Program,
        #[serde(flatten)]
        settings: Settings,
    },
    Configure(Settings),
    Execute(Start),
    Resume {
        #[serde(default, deserialize_with = "present")]
        value: Option<Value>,
    },
    GetState {},
    Serialize {},
    Deserialize(Envelope),
    Reload(Damage),
    RunEach {
        code: Program,
        #[serde(flatten)]
        shared: Settings,
        runs: Vec<Settings>,
    },
}

#[derive(Serialize, Deserialize)]
pub struct Envelope {
    #[serde(with = "hex")]
    bytes: Vec<u8>,
}

#[derive(Serialize, Deserialize)]
pub struct Status {
    state: State,
}

#[derive(Serialize, Deserialize)]
pub struct Outcomes {
    outcomes: Vec<Outcome>,
}

#[derive(Serialize, Deserialize)]
struct Outcome {
    #[serde(default, deserialize_with = "present")]
    #[serde(skip_serializing_if = "Option::is_none")]
    result: Option<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<String>,
}

pub(super) fn answer<A: Adapter>(vm: &mut A, command: Command) -> Reply<Json> {
    Ok(match command {
        Command::Run {
            code,
            settings,
            start,
        } => json!(vm.run(code, settings, start)?),
        Command::Load { code, settings } => json!(vm.load(code, settings)?),
        Command::Configure(settings) => json!(vm.configure(settings)?),
        Command::Execute(start) => json!(vm.execute(start)?),
        Command::Resume { value } => json!(vm.resume(value)?),
        Command::GetState {} => {
            let state = vm.get_state()?;
            json!(Status { state })
        }
        Command::Serialize {} => {
            let bytes = vm.serialize()?;
            json!(Envelope { bytes })
        }
        Command::Deserialize(envelope) => json!(vm.deserialize(&envelope.bytes)?),
        Command::Reload(damage) => json!(vm.reload(damage)?),
        Command::RunEach { code, shared, runs } => {
            let runs = runs.into_iter().map(|run| run.or(shared.clone()));
            let ended = vm.run_each(code, runs.collect())?.into_iter();
            let outcomes = ended
                .map(|end| Outcome {
                    error: end.as_ref().err().cloned(),
                    result: end.ok(),
                })
                .collect();
            json!(Outcomes { outcomes })
        }
    })
}
