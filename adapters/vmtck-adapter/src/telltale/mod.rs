//! The Telltale VM, in both editions. `docs/telltale.md` in the kit says what each command must do.
//!
//! Values, types, instructions, events and policies have the serde forms of the real VM, so [`crate::convert`] turns
//! them into its types and back.

mod config;
mod handler;
mod program;
mod state;
#[doc(hidden)]
pub mod wire;

pub use crate::{Fault, Greeting, Refusal, Reply, unsupported};
pub use config::*;
pub use handler::*;
pub use program::*;
pub use state::*;

use serde::{Deserialize, Serialize};
use std::process::ExitCode;

/// Your VM in its usual configuration. Each case gets a new one, and a method that you leave out answers
/// `unsupported`. A fault goes into the state that you answer.
#[allow(unused_variables)]
pub trait Adapter: Default + 'static {
    const GREETING: Greeting;

    /// Sets up, and then runs so many rounds, up to the first fault or the first result but `Continue`.
    fn run(&mut self, set_up: SetUp, rounds: usize) -> Reply<State> {
        unsupported("run")
    }

    /// Sets up, and then runs one round.
    fn step(&mut self, set_up: SetUp) -> Reply<State> {
        unsupported("step")
    }

    fn set_up(&mut self, set_up: SetUp) -> Reply<State> {
        unsupported("set_up")
    }

    fn compile(&mut self, local_type: LocalType) -> Reply<Vec<Instr>> {
        unsupported("compile")
    }
}

/// Answers the requests on stdin until it ends. Call it first thing in `main`, and return what it gives.
pub fn serve<A: Adapter>() -> ExitCode {
    crate::serve("telltale", A::GREETING, wire::answer::<A>)
}

/// To be applied in this order.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct SetUp {
    /// Makes a new VM.
    pub config: Option<Config>,
    /// Loads a session.
    pub image: Option<Image>,
    pub write: Vec<Write>,
    pub inject: Vec<Inject>,
    /// The roles that stop running.
    pub pause: Vec<String>,
    /// The roles that run again.
    pub resume: Vec<String>,
    /// Replaces the script, with [`Handler::new`].
    pub handler: Option<Vec<Scripted>>,
}

/// A value for a register.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Write {
    #[serde(default)]
    pub coroutine: usize,
    pub register: u16,
    pub value: Value,
}

/// A value for a buffer.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Inject {
    #[serde(default)]
    pub sid: usize,
    pub sender: String,
    pub receiver: String,
    pub value: Value,
}

/// The classes of fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Class {
    TypeViolation,
    UnknownLabel,
    ChannelClosed,
    Invoke,
    Acquire,
    Transfer,
    Speculation,
    Close,
    OutputCondition,
    OutOfRegisters,
    PcOutOfBounds,
    BufferFull,
    OutOfCredits,
    TooManySessions,
    TooManyCoroutines,
    InvalidCodeImage,
    InvalidConfig,
    InvalidRequest,
    LimitExceeded,
}
