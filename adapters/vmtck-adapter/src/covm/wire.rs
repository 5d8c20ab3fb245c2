//! From a command to the adapter's method, and from its answer to the reply.

use super::{Adapter, Host, Program};
use crate::Reply;
use crate::spelling::float;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::{Value as Json, json};

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Command {
    Run(Program),
    SetUp(Box<Host>),
    Power { member: String },
}

#[derive(Serialize, Deserialize)]
pub struct Power {
    #[serde(with = "float")]
    power: f64,
}

pub(super) fn answer<A: Adapter>(vm: &mut A, command: Command) -> Reply<Json> {
    Ok(match command {
        Command::Run(program) => json!(vm.run(program)?),
        Command::SetUp(host) => json!(vm.set_up(*host)?),
        Command::Power { member } => {
            let power = vm.power(&member)?;
            json!(Power { power })
        }
    })
}

#[derive(Serialize, Deserialize)]
struct Float(#[serde(with = "float")] f64);

pub(super) mod floats {
    use super::*;

    pub fn serialize<S: Serializer>(values: &[f64], to: S) -> Result<S::Ok, S::Error> {
        to.collect_seq(values.iter().copied().map(Float))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Vec<f64>, D::Error> {
        let values = Vec::<Float>::deserialize(from)?;
        Ok(values.into_iter().map(|value| value.0).collect())
    }
}

pub(super) mod variables {
    use super::*;

    #[derive(Serialize, Deserialize)]
    struct Variable {
        name: String,
        value: Float,
    }

    pub fn serialize<S: Serializer>(all: &[(String, f64)], to: S) -> Result<S::Ok, S::Error> {
        to.collect_seq(all.iter().map(|(name, value)| Variable {
            name: name.clone(),
            value: Float(*value),
        }))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Vec<(String, f64)>, D::Error> {
        let all = Vec::<Variable>::deserialize(from)?;
        Ok(all.into_iter().map(|it| (it.name, it.value.0)).collect())
    }
}
