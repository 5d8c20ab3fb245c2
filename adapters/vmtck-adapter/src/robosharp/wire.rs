//! From a command to the adapter's method, and from its answer to the reply.

use super::{Adapter, Launch};
use crate::Reply;
use serde::{Deserialize, Serialize};
use serde_json::{Value as Json, json};

const MAX_STEPS: i32 = 1_000_000;

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Command {
    Run {
        #[serde(flatten)]
        launch: Launch,
        max_steps: Option<i32>,
    },
    Load(Launch),
    Step {
        count: Option<usize>,
    },
    RunToEnd {
        max_steps: Option<i32>,
    },
    Snapshot {
        name: String,
    },
    Rewrite(Executable),
}

#[derive(Serialize, Deserialize)]
pub struct Executable {
    code: String,
}

pub(super) fn answer<A: Adapter>(vm: &mut A, command: Command) -> Reply<Json> {
    Ok(match command {
        Command::Run { launch, max_steps } => {
            json!(vm.run(launch, max_steps.unwrap_or(MAX_STEPS))?)
        }
        Command::Load(launch) => json!(vm.load(launch)?),
        Command::Step { count } => json!(vm.step(count.unwrap_or(1))?),
        Command::RunToEnd { max_steps } => json!(vm.run_to_end(max_steps.unwrap_or(MAX_STEPS))?),
        Command::Snapshot { name } => json!(vm.snapshot(&name)?),
        Command::Rewrite(given) => {
            let code = vm.rewrite(&given.code)?;
            json!(Executable { code })
        }
    })
}
