//! From a command to the adapter's method, and from its answer to the reply.

use super::value::usual_ref;
use super::{Adapter, Class, Entry, Image, State, Value};
use crate::{Fault, Reply, unsupported};
use serde::{Deserialize, Serialize};
use serde_json::{Value as Json, json};
use std::collections::{HashMap, HashSet};

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Command {
    Run(Image),
    Create(Image),
    Execute(Named),
    IsReady(Named),
    SetState {
        #[serde(default = "usual_ref")]
        r#ref: String,
        state: State,
    },
    ExecuteReady {
        refs: Vec<String>,
    },
    Drain {
        name: String,
        kind: u16,
    },
    Tell {
        name: String,
        value: Value,
        kind: Option<u16>,
    },
    Ask {
        name: String,
        kind: Option<u16>,
    },
    Peek {
        name: String,
        kind: Option<u16>,
    },
    RegisterProcess {
        name: String,
        state: State,
    },
    UpdateProcess {
        name: String,
        state: State,
    },
    GetProcessState {
        name: String,
    },
    SetValue {
        name: String,
        value: Value,
    },
    GetValue {
        name: String,
    },
    GetEntry {
        name: String,
    },
    IsSolved {
        name: String,
    },
    Reset {},
}

#[derive(Serialize, Deserialize)]
pub struct Named {
    #[serde(default = "usual_ref")]
    r#ref: String,
}

#[derive(Serialize, Deserialize)]
pub struct Answer {
    result: bool,
}

#[derive(Serialize, Deserialize)]
pub struct Drained {
    ready: Vec<String>,
}

/// One of the first three, or else `empty`.
#[derive(Serialize, Deserialize)]
pub struct Found {
    #[serde(default, deserialize_with = "crate::spelling::present")]
    #[serde(skip_serializing_if = "Option::is_none")]
    result: Option<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    state: Option<State>,
    #[serde(skip_serializing_if = "Option::is_none")]
    entry: Option<Entry>,
    empty: bool,
}

impl Found {
    fn of(result: Option<Value>, state: Option<State>, entry: Option<Entry>) -> Json {
        let empty = result.is_none() && state.is_none() && entry.is_none();
        json!(Self {
            result,
            state,
            entry,
            empty
        })
    }
}

pub(super) struct Session<A: Adapter> {
    vm: A,
    processes: Processes<A::Process>,
}

struct Processes<P>(HashMap<String, P>);

impl<P> Processes<P> {
    fn get(&mut self, name: &str) -> Result<&mut P, Fault> {
        let unbound = || Fault::new(Class::NoSuchEntry, format!("no process has the ref {name}"));
        self.0.get_mut(name).ok_or_else(unbound)
    }
}

impl<A: Adapter> Default for Session<A> {
    fn default() -> Self {
        Self {
            vm: A::default(),
            processes: Processes(HashMap::new()),
        }
    }
}

impl<A: Adapter> Session<A> {
    pub(super) fn answer(&mut self, command: Command) -> Reply<Json> {
        let Self { vm, processes } = self;
        Ok(match command {
            Command::Run(image) => {
                let r#ref = image.name.clone();
                self.answer(Command::Create(image))?;
                self.answer(Command::Execute(Named { r#ref }))?
            }
            Command::Create(image) => {
                processes.0.insert(image.name.clone(), vm.create(image)?);
                Json::Null
            }
            Command::Execute(named) => json!(vm.execute(processes.get(&named.r#ref)?)?),
            Command::IsReady(named) => {
                let result = vm.is_ready(processes.get(&named.r#ref)?)?;
                json!(Answer { result })
            }
            Command::SetState { r#ref, state } => {
                json!(vm.set_state(processes.get(&r#ref)?, state)?)
            }
            Command::ExecuteReady { refs } => self.execute_ready(refs)?,
            Command::Drain { name, kind } => {
                let drained = vm.drain(kind, &name)?;
                let ready = drained.iter().map(|(name, _)| name.clone()).collect();
                processes.0.extend(drained);
                json!(Drained { ready })
            }
            Command::Tell { name, value, kind } => json!(vm.tell(kind, &name, value)?),
            Command::Ask { name, kind } => Found::of(vm.ask(kind, &name)?, None, None),
            Command::Peek { name, kind } => Found::of(vm.peek(kind, &name)?, None, None),
            Command::RegisterProcess { name, state } => json!(vm.register_process(&name, state)?),
            Command::UpdateProcess { name, state } => json!(vm.update_process(&name, state)?),
            Command::GetProcessState { name } => {
                Found::of(None, vm.get_process_state(&name)?, None)
            }
            Command::SetValue { name, value } => json!(vm.set_value(&name, value)?),
            Command::GetValue { name } => Found::of(vm.get_value(&name)?, None, None),
            Command::GetEntry { name } => Found::of(None, None, vm.get_entry(&name)?),
            Command::IsSolved { name } => {
                let result = vm.is_solved(&name)?;
                json!(Answer { result })
            }
            Command::Reset {} => json!(vm.reset()?),
        })
    }

    fn execute_ready(&mut self, refs: Vec<String>) -> Reply<Json> {
        for name in &refs {
            self.processes.get(name)?;
        }
        if HashSet::<_>::from_iter(&refs).len() < refs.len() {
            return unsupported("a process that stands twice in one batch");
        }
        let taken = refs.iter().filter_map(|name| self.processes.0.remove(name));
        let mut batch = taken.collect();
        let ended = self.vm.execute_ready(&mut batch);
        self.processes.0.extend(refs.into_iter().zip(batch));
        Ok(json!(ended?))
    }
}
