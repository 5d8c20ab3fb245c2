//! From a command to the adapter's method, and from its answer to the reply.

use super::{Adapter, Instr, LocalType, SetUp, Value};
use crate::Reply;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::{Value as Json, json};
use std::collections::BTreeMap;

const ROUNDS: usize = 1000;

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Command {
    Run {
        #[serde(flatten)]
        set_up: SetUp,
        rounds: Option<usize>,
    },
    Step(SetUp),
    SetUp(SetUp),
    Compile {
        r#type: LocalType,
    },
}

#[derive(Serialize, Deserialize)]
pub struct Compiled {
    program: Vec<Instr>,
}

pub(super) fn answer<A: Adapter>(vm: &mut A, command: Command) -> Reply<Json> {
    Ok(match command {
        Command::Run { set_up, rounds } => json!(vm.run(set_up, rounds.unwrap_or(ROUNDS))?),
        Command::Step(set_up) => json!(vm.step(set_up)?),
        Command::SetUp(set_up) => json!(vm.set_up(set_up)?),
        Command::Compile { r#type } => {
            let program = vm.compile(r#type)?;
            json!(Compiled { program })
        }
    })
}

/// An object with the keys `r0`, `r1` and so on.
pub(super) mod registers {
    use super::*;

    pub fn serialize<S: Serializer>(values: &[Value], to: S) -> Result<S::Ok, S::Error> {
        to.collect_map(names().zip(values))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Vec<Value>, D::Error> {
        let mut named = BTreeMap::<String, Value>::deserialize(from)?;
        Ok(names().map_while(|name| named.remove(&name)).collect())
    }

    fn names() -> impl Iterator<Item = String> {
        (0..).map(|number: usize| format!("r{number}"))
    }
}
