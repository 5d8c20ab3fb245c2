//! ICN-COVM. `docs/covm.md` in the kit says what each command must do.

mod host;
#[doc(hidden)]
pub mod wire;

pub use crate::{Fault, Greeting, Refusal, Reply, unsupported};
pub use host::*;

use serde::{Deserialize, Serialize};
use std::process::ExitCode;

/// Your VM, with no auth context, an empty backend, the namespace `default` and the time 0. Each case gets a new one,
/// and a method that you leave out answers `unsupported`.
#[allow(unused_variables)]
pub trait Adapter: Default + 'static {
    const GREETING: Greeting;

    /// Runs a program. Its fault, also that of one which does not parse, goes into the answer beside the state.
    fn run(&mut self, program: Program) -> Reply<State> {
        unsupported("run")
    }

    /// Replaces those parts of the host that it is given.
    fn set_up(&mut self, host: Host) -> Reply {
        unsupported("set_up")
    }

    /// For the feature `power`: a member's voting power, with all that is delegated to them.
    fn power(&mut self, member: &str) -> Reply<f64> {
        unsupported("power")
    }
}

/// Answers the requests on stdin until it ends. Call it first thing in `main`, and return what it gives.
pub fn serve<A: Adapter>() -> ExitCode {
    crate::serve("covm", A::GREETING, wire::answer::<A>)
}

/// It has either `code` or `json`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Program {
    /// In the DSL.
    pub code: Option<String>,
    /// In the JSON form.
    pub json: Option<String>,
    /// Each is `key=value`.
    pub params: Vec<String>,
    /// Whether to define the standard library first.
    pub stdlib: bool,
    /// Whether to compile the program, and run that.
    pub bytecode: bool,
}

/// The VM after a run.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct State {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fault: Option<Fault>,
    /// Of a StorageError.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cause: Option<Cause>,
    /// Bottom first.
    #[serde(with = "wire::floats")]
    pub stack: Vec<f64>,
    /// The global variables by name, in any order.
    #[serde(with = "wire::variables")]
    pub memory: Vec<(String, f64)>,
    /// Those of this run.
    pub events: Vec<Event>,
    /// For the feature `storage`: all that the backend holds, in any order.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub storage: Option<Vec<Stored>>,
}

/// `emit` has the tag `emit`, and `emitevent` its category.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Event {
    pub tag: String,
    pub message: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Cause {
    PermissionDenied,
    QuotaExceeded,
    NotFound,
    NotANumber,
}

/// The classes of fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Class {
    StackUnderflow,
    VariableNotFound,
    FunctionNotFound,
    DivisionByZero,
    InvalidCondition,
    AssertionFailed,
    StorageError,
    StorageUnavailable,
    IdentityContextUnavailable,
    MaxRecursionDepth,
    UnknownCommand,
    UnknownBlockType,
    MissingPushValue,
    InvalidPushValue,
    MissingEmitQuotes,
    InvalidEmitEventFormat,
    MissingVariable,
    MissingFunctionName,
    MissingAssertDepth,
    InvalidAssertDepth,
    InsufficientAssertDepth,
    InvalidCaseValue,
    MissingMatchValue,
    InvalidLoopCount,
    InvalidFunctionFormat,
    InvalidFunctionStart,
    InvalidJson,
    LimitExceeded,
}
