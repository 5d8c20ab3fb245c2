//! The RoboSharp v1 runtime. `docs/robosharp.md` in the kit says what each command must do.

mod state;
#[doc(hidden)]
pub mod wire;
mod world;

pub use crate::{Fault, Greeting, Refusal, Reply, unsupported};
pub use state::*;
pub use world::*;

use serde::{Deserialize, Serialize};
use std::process::ExitCode;

/// Your runtime. Each case gets a new one, and a method that you leave out answers `unsupported`.
#[allow(unused_variables)]
pub trait Adapter: Default + 'static {
    const GREETING: Greeting;

    /// Does as `load` and then `run_to_end`.
    fn run(&mut self, launch: Launch, max_steps: i32) -> Reply<State> {
        match self.load(launch)? {
            state if state.status == Status::Rejected => Ok(state),
            _ => self.run_to_end(max_steps),
        }
    }

    /// Starts a new run. To refuse it, answer [`State::rejected`].
    fn load(&mut self, launch: Launch) -> Reply<State> {
        unsupported("load")
    }

    /// Takes so many steps.
    fn step(&mut self, count: usize) -> Reply<State> {
        unsupported("step")
    }

    /// Steps until the run ends. The step limit is answered as a fault in the state.
    fn run_to_end(&mut self, max_steps: i32) -> Reply<State> {
        unsupported("run_to_end")
    }

    /// For the feature `snapshots`: the snapshot of that name, which is taken first if the name is new.
    fn snapshot(&mut self, name: &str) -> Reply<Snapshot> {
        unsupported("snapshot")
    }

    /// For the feature `rewrite`: reads an executable, and writes it again.
    fn rewrite(&mut self, code: &str) -> Reply<String> {
        unsupported("rewrite")
    }
}

/// Answers the requests on stdin until it ends. Call it first thing in `main`, and return what it gives.
pub fn serve<A: Adapter>() -> ExitCode {
    crate::serve("robosharp", A::GREETING, wire::answer::<A>)
}

/// What a run starts from. With neither `layout` nor `world`, supply a world with a robot in it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Launch {
    /// The text of a `.roboexe` file, which may be damaged.
    pub code: String,
    /// A world as text.
    pub layout: Option<String>,
    pub world: Option<World>,
    /// The builtins that are allowed.
    #[serde(default = "full")]
    pub profile: String,
}

fn full() -> String {
    "full".into()
}

/// The classes of fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Class {
    InvalidInstruction,
    InvalidFunction,
    InvalidBuiltin,
    InvalidLocalSlot,
    StackUnderflow,
    InvalidArrayReference,
    ArrayIndexOutOfBounds,
    EmptyArray,
    StepLimitExceeded,
    TypeMismatch,
    ArithmeticError,
    InvalidExecutable,
    InvalidWorld,
    LimitExceeded,
}
