//! Values, types and instructions.

use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::num::NonZeroU64;

pub type Reg = u16;
pub type Pc = usize;

/// The sender and the receiver of an edge, and the id of its handler.
pub type EdgeHandler = ((String, String), String);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Value {
    Unit,
    Bool(bool),
    Nat(u64),
    Str(String),
    Prod(Box<Value>, Box<Value>),
    Endpoint(Endpoint),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Endpoint {
    pub sid: usize,
    pub role: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum ValType {
    Unit,
    Bool,
    Nat,
    String,
    Prod(Box<ValType>, Box<ValType>),
    Chan(Endpoint),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum LocalType {
    End,
    Send {
        partner: String,
        branches: Vec<Branch>,
    },
    Recv {
        partner: String,
        branches: Vec<Branch>,
    },
    Mu {
        var: String,
        body: Box<LocalType>,
    },
    Var(String),
}

/// A label, perhaps the type of its payload, and what follows.
pub type Branch = (Label, Option<ValType>, LocalType);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Label {
    pub name: String,
}

/// Both maps are by role. Ids follow the sorted roles, and r0 holds the endpoint.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Image {
    pub local_types: BTreeMap<String, LocalType>,
    /// One that is `None` is compiled from the role's type.
    pub programs: BTreeMap<String, Option<Vec<Instr>>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[rustfmt::skip]
pub enum Instr {
    Send { chan: Reg, val: Reg },
    Receive { chan: Reg, dst: Reg },
    Offer { chan: Reg, label: String },
    Choose { chan: Reg, table: Vec<(String, Pc)> },
    Open {
        roles: Vec<String>,
        local_types: Vec<(String, LocalType)>,
        handlers: Vec<EdgeHandler>,
        dsts: Vec<(String, Reg)>,
    },
    Close { session: Reg },
    Invoke {
        action: Action,
        /// Only in the edition 2.
        #[serde(skip_serializing_if = "Option::is_none")]
        dst: Option<Reg>,
    },
    Acquire { layer: String, dst: Reg },
    Release { layer: String, evidence: Reg },
    Fork { ghost: Reg },
    Join,
    Abort,
    Transfer { endpoint: Reg, target: Reg, bundle: Reg },
    Tag { fact: Reg, dst: Reg },
    Check { knowledge: Reg, target: Reg, dst: Reg },
    Set { dst: Reg, val: Value },
    Move { dst: Reg, src: Reg },
    Jump { target: Pc },
    Spawn { target: Pc, args: Vec<Reg> },
    Yield,
    Halt,

    // From the edition 22. The real VM holds these as actions of Invoke.
    DeclareCommand(Declaration),
    NominalCommand(CommandCall),
    OperationLifecycle(Transition),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Action {
    Named(String),
    Reg(Reg),
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Declaration {
    pub interface_name: String,
    pub operation_name: String,
    pub may_block: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CommandCall {
    pub declaration: Declaration,
    pub enclosing_operation: String,
    pub role: String,
    pub budget_ticks: NonZeroU64,
    pub result: Reg,
    pub on_ok: Pc,
    pub on_err: Pc,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Transition {
    Begin {
        operation: String,
        role: String,
        budget_ticks: NonZeroU64,
        required_children: Vec<Pc>,
    },
    Await {
        operation: String,
    },
    Resolve {
        operation: String,
        outcome: Resolution,
        payload: Option<Reg>,
    },
    Invalidate {
        operation: String,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Resolution {
    Success,
    Failure,
    Timeout,
    Cancelled,
}
