//! The Rholang VM with its RSpace. `docs/rholang.md` in the kit says what each command must do.

mod value;
#[doc(hidden)]
pub mod wire;

pub use crate::{Fault, Greeting, Refusal, Reply, Translate, same_variants, unsupported};
pub use value::{Entry, Image, State, Value};

use serde::{Deserialize, Serialize};
use std::process::ExitCode;

/// Your VM, with an empty RSpace. Each case gets a new one, and a method that you leave out answers `unsupported`.
///
/// The library keeps each process under its ref, and so it answers the command `run` with `create` and `execute`.
/// Where a `kind` is given, the name must start with `@<kind>:`.
#[allow(unused_variables)]
pub trait Adapter: Default + 'static {
    const GREETING: Greeting;

    /// Your own type for a live process.
    type Process;

    /// Makes a process, and runs nothing.
    fn create(&mut self, image: Image) -> Reply<Self::Process> {
        unsupported("create")
    }

    /// Executes a process once. Its fault goes into the answer, beside its state and events.
    fn execute(&mut self, process: &mut Self::Process) -> Reply<Executed> {
        unsupported("execute")
    }

    /// Whether a process is in Ready with every parameter solved.
    fn is_ready(&mut self, process: &Self::Process) -> Reply<bool> {
        unsupported("is_ready")
    }

    fn set_state(&mut self, process: &mut Self::Process, state: State) -> Reply {
        unsupported("set_state")
    }

    /// Executes those that are ready. If you take them out of the batch, put them back in the same order.
    fn execute_ready(&mut self, batch: &mut Vec<Self::Process>) -> Reply<Batch> {
        unsupported("execute_ready")
    }

    /// Takes the ready processes out of the Par in a channel, and answers each with its ref.
    fn drain(&mut self, kind: u16, name: &str) -> Reply<Vec<(String, Self::Process)>> {
        unsupported("drain")
    }

    /// Adds a value to a channel.
    fn tell(&mut self, kind: Option<u16>, name: &str, value: Value) -> Reply {
        unsupported("tell")
    }

    /// Takes the oldest value out of a channel.
    fn ask(&mut self, kind: Option<u16>, name: &str) -> Reply<Option<Value>> {
        unsupported("ask")
    }

    /// Shows the oldest value of a channel.
    fn peek(&mut self, kind: Option<u16>, name: &str) -> Reply<Option<Value>> {
        unsupported("peek")
    }

    /// Makes a process entry.
    fn register_process(&mut self, name: &str, state: State) -> Reply {
        unsupported("register_process")
    }

    fn update_process(&mut self, name: &str, state: State) -> Reply {
        unsupported("update_process")
    }

    fn get_process_state(&mut self, name: &str) -> Reply<Option<State>> {
        unsupported("get_process_state")
    }

    /// Makes a value entry.
    fn set_value(&mut self, name: &str, value: Value) -> Reply {
        unsupported("set_value")
    }

    fn get_value(&mut self, name: &str) -> Reply<Option<Value>> {
        unsupported("get_value")
    }

    /// Shows an entry of any type.
    fn get_entry(&mut self, name: &str) -> Reply<Option<Entry>> {
        unsupported("get_entry")
    }

    fn is_solved(&mut self, name: &str) -> Reply<bool> {
        unsupported("is_solved")
    }

    /// Empties the RSpace, and leaves the processes.
    fn reset(&mut self) -> Reply {
        unsupported("reset")
    }
}

/// Answers the requests on stdin until it ends. Call it first thing in `main`, and return what it gives.
pub fn serve<A: Adapter>() -> ExitCode {
    crate::serve("rholang", A::GREETING, wire::Session::<A>::answer)
}

/// How an execution ended.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Executed {
    #[serde(default, deserialize_with = "crate::spelling::present")]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub result: Option<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fault: Option<Fault>,
    pub state: State,
    pub events: Vec<Event>,
    /// For the feature `inspect`, bottom first.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stack: Option<Vec<Value>>,
    /// For the feature `inspect`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub locals: Option<Vec<Value>>,
}

impl Executed {
    pub fn new(outcome: Result<Value, Fault>, state: State, events: Vec<Event>) -> Self {
        Self {
            fault: outcome.as_ref().err().cloned(),
            result: outcome.ok(),
            state,
            events,
            stack: None,
            locals: None,
        }
    }
}

/// How `execute_ready` ended.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Batch {
    /// One for each process, in their order.
    pub states: Vec<State>,
    /// In any order.
    pub events: Vec<Event>,
}

/// What a process tells its host when it ends, with its ref.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Event {
    Value(String),
    Error(String),
}

impl Event {
    pub fn of(name: impl Into<String>, has_failed: bool) -> Self {
        if has_failed {
            Self::Error(name.into())
        } else {
            Self::Value(name.into())
        }
    }
}

/// The classes of fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Class {
    StackUnderflow,
    TypeMismatch,
    DivisionByZero,
    InvalidLocal,
    InvalidOperand,
    InvalidOpcode,
    UnsupportedOpcode,
    KindMismatch,
    EntryTypeMismatch,
    EntryExists,
    NoSuchEntry,
    NotExecutable,
    LimitExceeded,
}
