//! What the VM holds, as a reply tells it.

use crate::edition::vm::coroutine::{BlockReason, KnowledgeFact};
use crate::edition::vm::instr::Endpoint;
use crate::edition::vm::{self, CoroStatus, SessionId, Value};
use crate::edition::{ObsEvent, SessionState, SessionStatus, VM};
use crate::handler::Call;
use serde::Serialize;
use std::collections::BTreeMap;
use std::iter;
use telltale_types::LocalTypeR;

#[derive(Serialize)]
pub struct State<'a> {
    tick: u64,
    trace: &'a [ObsEvent],
    calls: Vec<Call>,
    coroutines: BTreeMap<usize, Coroutine<'a>>,
    sessions: BTreeMap<SessionId, Session<'a>>,
}

#[derive(Serialize)]
struct Coroutine<'a> {
    session: SessionId,
    role: &'a str,
    pc: usize,
    status: &'static str,
    blocked_on: Option<&'static str>,
    registers: BTreeMap<String, &'a Value>,
    owned: &'a [Endpoint],
    facts: &'a [KnowledgeFact],
    ghost: Option<usize>,
    budget: usize,
}

#[derive(Serialize)]
struct Session<'a> {
    status: &'a SessionStatus,
    epoch: usize,
    roles: &'a [String],
    types: BTreeMap<&'a str, Option<&'a LocalTypeR>>,
    buffers: Vec<Buffer<'a>>,
    handlers: Vec<((&'a str, &'a str), &'a str)>,
}

#[derive(Serialize)]
struct Buffer<'a> {
    sender: &'a str,
    receiver: &'a str,
    values: Vec<Value>,
}

impl<'a> State<'a> {
    /// `trace` and `calls` are those since the last reply.
    pub fn of(vm: &'a VM, trace: &'a [ObsEvent], calls: Vec<Call>) -> Self {
        let (coroutines, sessions) = (vm.coroutines().iter(), vm.sessions().iter());
        Self {
            tick: vm.clock().tick,
            trace,
            calls,
            coroutines: coroutines.map(|each| (each.id, each.into())).collect(),
            sessions: sessions.map(|each| (each.sid, each.into())).collect(),
        }
    }
}

impl<'a> From<&'a vm::Coroutine> for Coroutine<'a> {
    fn from(coroutine: &'a vm::Coroutine) -> Self {
        let (status, blocked_on) = match &coroutine.status {
            CoroStatus::Ready => ("Ready", None),
            CoroStatus::Blocked(reason) => ("Blocked", Some(name_of(reason))),
            CoroStatus::Done => ("Done", None),
            CoroStatus::Faulted(_) => ("Faulted", None),
            CoroStatus::Speculating => ("Speculating", None),
        };
        let names = (0..).map(|number| format!("r{number}"));
        Self {
            session: coroutine.session_id,
            role: &coroutine.role,
            pc: coroutine.pc,
            status,
            blocked_on,
            registers: names.zip(&coroutine.regs).collect(),
            owned: &coroutine.owned_endpoints,
            facts: &coroutine.knowledge_set,
            ghost: coroutine.spec_state.as_ref().map(|scope| scope.ghost_sid),
            budget: coroutine.cost_budget,
        }
    }
}

impl<'a> From<&'a SessionState> for Session<'a> {
    fn from(session: &'a SessionState) -> Self {
        let types = session.roles.iter().map(|role| {
            let entry = session.local_types.get(&Endpoint {
                sid: session.sid,
                role: role.clone(),
            });
            (role.as_str(), entry.map(|entry| &entry.current))
        });
        let handlers = session
            .edge_handlers
            .iter()
            .map(|(edge, id)| ((edge.sender.as_str(), edge.receiver.as_str()), id.as_str()));
        Self {
            status: &session.status,
            epoch: session.epoch,
            roles: &session.roles,
            types: types.collect(),
            buffers: filled_buffers(session),
            handlers: handlers.collect(),
        }
    }
}

/// A buffer shows its values only by giving them up, so a copy is emptied.
fn filled_buffers(session: &SessionState) -> Vec<Buffer<'_>> {
    let filled = session.buffers.iter().filter(|(_, held)| !held.is_empty());
    filled
        .map(|(edge, held)| {
            let mut copy = held.clone();
            Buffer {
                sender: &edge.sender,
                receiver: &edge.receiver,
                values: iter::from_fn(|| Some(copy.dequeue()?.payload)).collect(),
            }
        })
        .collect()
}

fn name_of(reason: &BlockReason) -> &'static str {
    match reason {
        BlockReason::Recv { .. } => "Recv",
        BlockReason::Send { .. } => "Send",
        BlockReason::AcquireDenied { .. } => "AcquireDenied",
        BlockReason::Spawn => "Spawn",
        BlockReason::Invoke { .. } => "Invoke",
        BlockReason::Consensus { .. } => "Consensus",
        BlockReason::Close { .. } => "Close",
        #[cfg(feature = "edition-22")]
        BlockReason::OperationAwait { .. } => "OperationAwait",
    }
}
