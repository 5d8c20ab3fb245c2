//! What a VM answers.

use super::{Call, EdgeHandler, Endpoint, LocalType, Pc, ValType, Value};
use crate::Fault;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct State {
    /// Of `run` and `step`, unless there is a fault.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub result: Option<Ending>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fault: Option<Fault>,
    /// Of the fault, for the feature `fault-classes`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub details: Option<Details>,
    /// The count of rounds.
    pub tick: u64,
    /// The events since the last reply.
    pub trace: Vec<Event>,
    /// The handler's calls since the last reply: [`super::Handler::take_calls`].
    pub calls: Vec<Call>,
    /// By id.
    pub coroutines: BTreeMap<usize, Coroutine>,
    /// By id.
    pub sessions: BTreeMap<usize, Session>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Ending {
    Continue,
    AllDone,
    Stuck,
    MaxRoundsExceeded,
}

/// The fields that some classes of fault have.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Details {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub expected: Option<ValType>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub actual: Option<ValType>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub endpoint: Option<Endpoint>,
    /// A label, a layer or a predicate.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Coroutine {
    pub session: usize,
    pub role: String,
    pub pc: Pc,
    pub status: Status,
    pub blocked_on: Option<Blocker>,
    #[serde(with = "super::wire::registers")]
    pub registers: Vec<Value>,
    pub owned: Vec<Endpoint>,
    pub facts: Vec<Fact>,
    /// The ghost session, while it speculates.
    pub ghost: Option<u64>,
    pub budget: u64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Status {
    #[default]
    Ready,
    Blocked,
    Done,
    Faulted,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Blocker {
    Recv,
    Send,
    AcquireDenied,
    Spawn,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fact {
    pub endpoint: Endpoint,
    pub fact: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Session {
    pub status: SessionStatus,
    pub epoch: usize,
    pub roles: Vec<String>,
    /// The current type of each role, if it has one.
    pub types: BTreeMap<String, Option<LocalType>>,
    /// Those that are not empty.
    pub buffers: Vec<Buffer>,
    pub handlers: Vec<EdgeHandler>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum SessionStatus {
    Active,
    Closed,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Buffer {
    pub sender: String,
    pub receiver: String,
    pub values: Vec<Value>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Edge {
    pub sid: usize,
    pub sender: String,
    pub receiver: String,
}

/// Leave out the events of other kinds that your VM records.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[rustfmt::skip]
pub enum Event {
    Sent { tick: u64, edge: Edge, session: usize, from: String, to: String, label: String },
    Received { tick: u64, edge: Edge, session: usize, from: String, to: String, label: String },
    Offered { tick: u64, edge: Edge, label: String },
    Chose { tick: u64, edge: Edge, label: String },
    Opened { tick: u64, session: usize, roles: Vec<String> },
    Closed { tick: u64, session: usize },
    EpochAdvanced { tick: u64, sid: usize, epoch: usize },
    Halted { tick: u64, coro_id: usize },
    Faulted { tick: u64, coro_id: usize },
    Invoked { tick: u64, coro_id: usize, role: String },
    Acquired { tick: u64, session: usize, role: String, layer: String },
    Released { tick: u64, session: usize, role: String, layer: String },
    Transferred { tick: u64, session: usize, role: String, from: usize, to: usize },
    Forked { tick: u64, session: usize, ghost: u64 },
    Joined { tick: u64, session: usize },
    Aborted { tick: u64, session: usize },
    Tagged { tick: u64, session: usize, role: String, fact: String },
    Checked { tick: u64, session: usize, role: String, target: String, permitted: bool },
    OutputConditionChecked {
        tick: u64,
        predicate_ref: String,
        witness_ref: Option<String>,
        output_digest: String,
        passed: bool,
    },

    // From the edition 22.
    SessionTerminal { tick: u64, session: usize },
    FailureBranchEntered { tick: u64, session: usize, coro_id: usize },
}
