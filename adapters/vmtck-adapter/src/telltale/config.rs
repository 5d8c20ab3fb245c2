//! The configuration of a VM.

use serde::{Deserialize, Serialize};

/// A key that is `None` keeps the VM's own default.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Config {
    pub num_registers: Option<usize>,
    pub max_sessions: Option<usize>,
    pub max_coroutines: Option<usize>,
    pub buffer_mode: Option<BufferMode>,
    pub buffer_capacity: Option<usize>,
    pub buffer_policy: Option<BufferPolicy>,
    pub sched_policy: Option<SchedPolicy>,
    pub monitor_mode: Option<MonitorMode>,
    pub payload_validation_mode: Option<Validation>,
    pub max_payload_bytes: Option<usize>,
    pub instruction_cost: Option<u64>,
    pub initial_cost_budget: Option<u64>,
    pub speculation_enabled: Option<bool>,
    pub guard_layers: Option<Vec<GuardLayer>>,
    pub flow_policy: Option<FlowPolicy>,
    pub output_condition_policy: Option<OutputPolicy>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum BufferMode {
    Fifo,
    LatestValue,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum BufferPolicy {
    Block,
    Drop,
    Error,
    Resize { max_capacity: usize },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum SchedPolicy {
    Cooperative,
    RoundRobin,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum MonitorMode {
    SessionTypePrecheck,
    Off,
}

/// The real VM's serde form of this one is in snake case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Validation {
    Off,
    Structural,
    StrictSchema,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct GuardLayer {
    pub id: String,
    pub active: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum FlowPolicy {
    AllowAll,
    DenyAll,
    AllowRoles(Vec<String>),
    DenyRoles(Vec<String>),
    PredicateExpr(Expr),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Expr {
    EndpointRoleMatchesTarget,
    All(Vec<Expr>),
    Any(Vec<Expr>),
    FactContains(String),
    TargetRolePrefix(String),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum OutputPolicy {
    AllowAll,
    DenyAll,
    Disabled,
    PredicateAllowList(Vec<String>),
}
