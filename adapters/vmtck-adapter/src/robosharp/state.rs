//! What a runtime answers.

use super::{Class, Direction, Item};
use crate::Fault;
use serde::{Deserialize, Serialize};

/// The index of a function, and that of an instruction in it.
pub type Place = (i32, i32);

/// A run so far.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct State {
    pub status: Status,
    /// Once a run has faulted, every state holds its fault. So does the one that meets a step limit.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fault: Option<Fault>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fault_at: Option<Place>,
    /// The pointer, while running.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub next: Option<Place>,
    /// The count of instructions run.
    pub steps: usize,
    /// All lines so far, one for each write and without its line end.
    pub stdout: Vec<String>,
    pub stdout_at: Vec<Place>,
    pub stderr: Vec<String>,
    pub stderr_at: Vec<Place>,
    /// The primary actor.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub robot: Option<Robot>,
    /// In any order.
    pub items: Vec<Item>,
    /// Rows of `#`, `G` and `.`.
    pub terrain: Vec<String>,
    /// The primary goal's x and y.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub goal: Option<(i32, i32)>,
}

impl State {
    /// The answer to a load that is refused.
    pub fn rejected(fault: Fault) -> Self {
        Self {
            status: Status::Rejected,
            fault: Some(fault),
            ..Self::default()
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Status {
    #[default]
    Running,
    Completed,
    Faulted,
    Rejected,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Robot {
    pub x: i32,
    pub y: i32,
    pub direction: Direction,
    pub inventory: i32,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Snapshot {
    /// Without a `fault`, whose place `faulted_with` takes.
    #[serde(flatten)]
    pub state: State,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub faulted_with: Option<Class>,
    /// The text of the current instruction.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub instruction: Option<String>,
    /// The entry's first.
    pub frames: Vec<Frame>,
    pub heap: Vec<Array>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Frame {
    pub function: usize,
    pub locals: Vec<Value>,
    /// Bottom first.
    pub stack: Vec<Value>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Array {
    pub id: usize,
    pub items: Vec<i32>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Value {
    Number(#[serde(with = "crate::spelling::float")] f64),
    /// By its id.
    Array(usize),
    #[serde(untagged)]
    Int(i32),
    #[serde(untagged)]
    Bool(bool),
    #[serde(untagged)]
    String(String),
}
