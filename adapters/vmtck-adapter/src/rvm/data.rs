//! Values, and the arguments and answers that hold them.

use super::{EntryPoint, Source};
use crate::Fault;
use crate::spelling::{self, present};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// A whole float counts as that integer, and sets and objects have no order.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Value {
    /// The decimal digits of an integer beyond 64 bits.
    BigInt(String),
    Float(#[serde(with = "spelling::float")] f64),
    Set(Vec<Value>),
    Object(Vec<(Value, Value)>),
    #[serde(serialize_with = "write_true", deserialize_with = "read_flag")]
    Undefined,
    #[serde(untagged)]
    Int(#[serde(with = "spelling::int")] i64),
    #[serde(untagged)]
    Bool(bool),
    #[serde(untagged)]
    String(String),
    #[serde(untagged)]
    Array(Vec<Value>),
    #[serde(untagged)]
    Null,
}

fn write_true<S: Serializer>(to: S) -> Result<S::Ok, S::Error> {
    to.serialize_bool(true)
}

fn read_flag<'de, D: Deserializer<'de>>(from: D) -> Result<(), D::Error> {
    bool::deserialize(from).map(drop)
}

/// One that is `None` stays as it is.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    #[serde(deserialize_with = "present")]
    pub data: Option<Value>,
    #[serde(deserialize_with = "present")]
    pub input: Option<Value>,
    /// From the edition 0.15.
    #[serde(deserialize_with = "present")]
    pub context: Option<Value>,
    pub mode: Option<Mode>,
    /// Step mode.
    pub step: Option<bool>,
    /// Strict builtin errors.
    pub strict: Option<bool>,
    pub max_instructions: Option<usize>,
    /// Each identifier with its response, to be queued in this order in place of any earlier ones.
    pub responses: Option<Vec<(Value, Value)>>,
    /// For the feature `breakpoints`.
    pub breakpoints: Option<Vec<usize>>,
}

impl Settings {
    pub(super) fn or(self, shared: Self) -> Self {
        Self {
            data: self.data.or(shared.data),
            input: self.input.or(shared.input),
            context: self.context.or(shared.context),
            mode: self.mode.or(shared.mode),
            step: self.step.or(shared.step),
            strict: self.strict.or(shared.strict),
            max_instructions: self.max_instructions.or(shared.max_instructions),
            responses: self.responses.or(shared.responses),
            breakpoints: self.breakpoints.or(shared.breakpoints),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Mode {
    RunToCompletion,
    Suspendable,
}

/// The entry point to execute, by name or else by index. With neither, it is the main one.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Start {
    pub entry: Option<String>,
    pub entry_index: Option<usize>,
}

/// How an execution ended, or paused.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Executed {
    pub state: State,
    /// If the state is `Completed`.
    #[serde(default, deserialize_with = "present")]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub result: Option<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fault: Option<Fault>,
    /// If the state is `Suspended`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub suspension: Option<Suspension>,
    /// For the feature `inspect`: the current window.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub registers: Option<Vec<Value>>,
}

impl Executed {
    pub fn new(outcome: Result<Value, Fault>, state: State) -> Self {
        Self {
            state,
            fault: outcome.as_ref().err().cloned(),
            result: outcome.ok(),
            suspension: None,
            registers: None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum State {
    Ready,
    Running,
    Suspended,
    Completed,
    Error,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Suspension {
    pub reason: Reason,
    pub pc: i64,
    pub last_result: Value,
    /// This and the next two are for a host await.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub dest: Option<usize>,
    #[serde(default, deserialize_with = "present")]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub argument: Option<Value>,
    #[serde(default, deserialize_with = "present")]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub identifier: Option<Value>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Reason {
    HostAwait,
    Step,
    Breakpoint,
}

/// What was read from an envelope.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Loaded {
    pub outcome: Completeness,
    pub entry_points: Vec<EntryPoint>,
    pub sources: Vec<Source>,
    pub rego_v0: bool,
    /// Whether a complete program serialises to the same bytes. Only `reload` fills it in.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stable: Option<bool>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Completeness {
    Complete,
    Partial,
}

/// What to do to an envelope before it is read again. A negative offset counts from its end.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Damage {
    length: Option<isize>,
    overwrite: Option<Patch>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Patch {
    at: isize,
    #[serde(with = "spelling::hex")]
    bytes: Vec<u8>,
}

impl Damage {
    pub fn done_to(self, mut bytes: Vec<u8>) -> Vec<u8> {
        if let Some(length) = self.length {
            bytes.truncate(place(length, bytes.len()));
        }
        if let Some(patch) = self.overwrite {
            let at = place(patch.at, bytes.len());
            for (byte, instead) in bytes[at..].iter_mut().zip(patch.bytes) {
                *byte = instead;
            }
        }
        bytes
    }
}

fn place(offset: isize, length: usize) -> usize {
    usize::try_from(offset).map_or(length.saturating_add_signed(offset), |at| at.min(length))
}
