//! What the VM holds, as a reply tells it.

use crate::edition::vm::coroutine::BlockReason;
use crate::edition::vm::instr::Endpoint;
use crate::edition::vm::{self, CoroStatus};
use crate::edition::{ObsEvent, SessionState, VM};
use std::iter;
use vmtck_adapter::telltale::{Blocker, Buffer, Coroutine, Session, State, Status};
use vmtck_adapter::{Reply, convert, unsupported};

/// `news` are the events since the last reply. Those of kinds that the protocol lacks are left out.
pub fn of(vm: &VM, news: &[ObsEvent]) -> Reply<State> {
    let coroutines = (vm.coroutines().iter()).map(|each| Ok((each.id, coroutine(each)?)));
    let sessions = (vm.sessions().iter()).map(|each| Ok((each.sid, session(each)?)));
    Ok(State {
        tick: vm.clock().tick,
        trace: news.iter().flat_map(convert).collect(),
        coroutines: coroutines.collect::<Reply<_>>()?,
        sessions: sessions.collect::<Reply<_>>()?,
        ..State::default()
    })
}

fn coroutine(coroutine: &vm::Coroutine) -> Reply<Coroutine> {
    let (status, blocked_on) = match &coroutine.status {
        CoroStatus::Ready => (Status::Ready, None),
        CoroStatus::Blocked(reason) => (Status::Blocked, Some(blocker(reason)?)),
        CoroStatus::Done => (Status::Done, None),
        CoroStatus::Faulted(_) => (Status::Faulted, None),
        CoroStatus::Speculating => return unsupported("the status Speculating"),
    };
    Ok(Coroutine {
        session: coroutine.session_id,
        role: coroutine.role.clone(),
        pc: coroutine.pc,
        status,
        blocked_on,
        registers: convert(&coroutine.regs)?,
        owned: convert(&coroutine.owned_endpoints)?,
        facts: convert(&coroutine.knowledge_set)?,
        ghost: (coroutine.spec_state.as_ref()).map(|scope| scope.ghost_sid as u64),
        budget: coroutine.cost_budget as u64,
    })
}

fn session(session: &SessionState) -> Reply<Session> {
    let types = session.roles.iter().map(|role| {
        let entry = session.local_types.get(&Endpoint {
            sid: session.sid,
            role: role.clone(),
        });
        Ok((role.clone(), convert(&entry.map(|entry| &entry.current))?))
    });
    let handlers = (session.edge_handlers.iter())
        .map(|(edge, id)| ((edge.sender.clone(), edge.receiver.clone()), id.clone()));
    Ok(Session {
        status: convert(&session.status)?,
        epoch: session.epoch,
        roles: session.roles.clone(),
        types: types.collect::<Reply<_>>()?,
        buffers: filled_buffers(session)?,
        handlers: handlers.collect(),
    })
}

/// A buffer shows its values only by giving them up, so a copy is emptied.
fn filled_buffers(session: &SessionState) -> Reply<Vec<Buffer>> {
    let filled = session.buffers.iter().filter(|(_, held)| !held.is_empty());
    filled
        .map(|(edge, held)| {
            let mut copy = held.clone();
            let values: Vec<_> = iter::from_fn(|| Some(copy.dequeue()?.payload)).collect();
            Ok(Buffer {
                sender: edge.sender.clone(),
                receiver: edge.receiver.clone(),
                values: convert(&values)?,
            })
        })
        .collect()
}

fn blocker(reason: &BlockReason) -> Reply<Blocker> {
    match reason {
        BlockReason::Recv { .. } => Ok(Blocker::Recv),
        BlockReason::Send { .. } => Ok(Blocker::Send),
        BlockReason::AcquireDenied { .. } => Ok(Blocker::AcquireDenied),
        BlockReason::Spawn => Ok(Blocker::Spawn),
        other => unsupported(format!("a coroutine that is blocked on {other:?}")),
    }
}
