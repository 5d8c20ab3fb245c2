//! The commands that set up a `RegoVM` and execute on it.

use crate::edition;
use crate::program::Code;
use crate::value::{self, Sent, encode};
use regorus::Value;
use regorus::rvm::program::Program;
use regorus::rvm::vm::{ExecutionMode, ExecutionState, RegoVM, SuspendReason, VmError};
use serde::Deserialize;
use serde_json::{Value as Json, json};
use std::collections::{BTreeMap, VecDeque};
use std::sync::Arc;
use vmtck_adapter::{Fault, Refusal, Reply, decode, done};

#[derive(Default)]
pub struct Vm(RegoVM);

/// Those that are left out stay as they are.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Settings {
    #[serde(deserialize_with = "value::present")]
    data: Option<Value>,
    #[serde(deserialize_with = "value::present")]
    input: Option<Value>,
    #[serde(deserialize_with = "value::present")]
    context: Option<Value>,
    mode: Option<Mode>,
    step: Option<bool>,
    strict: Option<bool>,
    max_instructions: Option<usize>,
    responses: Option<Vec<(Sent, Sent)>>,
}

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Mode {
    RunToCompletion,
    Suspendable,
}

#[derive(Deserialize)]
pub struct Execute {
    entry: Option<String>,
    entry_index: Option<usize>,
}

#[derive(Deserialize)]
pub struct Resume {
    #[serde(default, deserialize_with = "value::present")]
    value: Option<Value>,
}

impl Vm {
    pub fn configure(&mut self, settings: Settings) -> Reply {
        if let Some(data) = settings.data {
            self.0.set_data(data).map_err(fault)?;
        }
        if let Some(input) = settings.input {
            self.0.set_input(input);
        }
        if let Some(context) = settings.context {
            edition::set_context(&mut self.0, context)?;
        }
        if let Some(mode) = settings.mode {
            self.0.set_execution_mode(match mode {
                Mode::RunToCompletion => ExecutionMode::RunToCompletion,
                Mode::Suspendable => ExecutionMode::Suspendable,
            });
        }
        if let Some(step) = settings.step {
            self.0.set_step_mode(step);
        }
        if let Some(strict) = settings.strict {
            self.0.set_strict_builtin_errors(strict);
        }
        if let Some(most) = settings.max_instructions {
            self.0.set_max_instructions(most);
        }
        if let Some(responses) = settings.responses {
            self.0.set_host_await_responses(queues(responses));
        }
        done()
    }

    pub fn load(&mut self, code: Code) -> Result<(), Fault> {
        let mut program = Program::from(code);
        program
            .initialize_resolved_builtins()
            .map_err(|error| Fault::new("MissingBuiltin", error))?;
        self.load_program(program);
        Ok(())
    }

    pub fn load_program(&mut self, program: Program) {
        self.0.load_program(Arc::new(program));
    }

    pub fn program(&self) -> &Program {
        self.0.get_program()
    }

    pub fn execute(&mut self, request: Execute) -> Json {
        let outcome = match (request.entry, request.entry_index) {
            (Some(name), _) => self.0.execute_entry_point_by_name(&name),
            (None, Some(index)) => self.0.execute_entry_point_by_index(index),
            (None, None) => self.0.execute(),
        };
        self.executed(outcome)
    }

    pub fn resume(&mut self, request: Resume) -> Json {
        let outcome = self.0.resume(request.value);
        self.executed(outcome)
    }

    pub fn state(&self) -> &'static str {
        match self.0.execution_state() {
            ExecutionState::Ready => "ready",
            ExecutionState::Running => "running",
            ExecutionState::Suspended { .. } => "suspended",
            ExecutionState::Completed { .. } => "completed",
            ExecutionState::Error { .. } => "error",
        }
    }

    /// One run of `run_each`: on a new VM, resumed until it ends.
    pub fn run_to_the_end(arguments: &Json) -> Result<Value, Refusal> {
        let mut vm = Self::default();
        vm.configure(decode(arguments)?)?;
        vm.load(decode(&arguments["code"])?)?;
        let mut responses = queues(decode::<Settings>(arguments)?.responses.unwrap_or_default());
        let mut result = vm.0.execute().map_err(fault)?;
        while let Some(reason) = vm.0.suspend_reason() {
            let response = respond(reason, vm.0.get_pc(), &mut responses).map_err(fault)?;
            result = vm.0.resume(response).map_err(fault)?;
        }
        Ok(result)
    }

    fn executed(&self, outcome: Result<Value, VmError>) -> Json {
        let mut reply = json!({"state": self.state()});
        let suspension = suspension(self.0.execution_state());
        match outcome {
            Ok(result) if suspension.is_none() => reply["result"] = encode(&result),
            Ok(_) => {}
            Err(error) => reply["fault"] = json!(fault(error)),
        }
        if let Some(suspension) = suspension {
            reply["suspension"] = suspension;
        }
        reply["registers"] = self.0.get_registers().iter().map(encode).collect();
        reply
    }
}

fn fault(error: VmError) -> Fault {
    Fault::of_variant(&error)
}

type Queues = BTreeMap<Value, VecDeque<Value>>;

fn queues(responses: Vec<(Sent, Sent)>) -> Queues {
    let mut queues = Queues::new();
    for (identifier, response) in responses {
        queues
            .entry(identifier.0)
            .or_default()
            .push_back(response.0);
    }
    queues
}

/// What a host resumes with: the next response for a host await, and nothing for a step.
fn respond(
    reason: &SuspendReason,
    pc: usize,
    responses: &mut Queues,
) -> Result<Option<Value>, VmError> {
    let SuspendReason::HostAwait {
        dest, identifier, ..
    } = reason
    else {
        return Ok(None);
    };
    let next = responses.get_mut(identifier).and_then(VecDeque::pop_front);
    next.map(Some).ok_or(VmError::HostAwaitResponseMissing {
        dest: *dest,
        identifier: identifier.clone(),
        pc,
    })
}

fn suspension(state: &ExecutionState) -> Option<Json> {
    let ExecutionState::Suspended {
        reason,
        pc,
        last_result,
    } = state
    else {
        return None;
    };
    let mut suspension = match reason {
        SuspendReason::HostAwait {
            dest,
            argument,
            identifier,
        } => json!({
            "reason": "host-await",
            "dest": dest,
            "argument": encode(argument),
            "identifier": encode(identifier),
        }),
        SuspendReason::Step => json!({"reason": "step"}),
        SuspendReason::Breakpoint { .. } => json!({"reason": "breakpoint"}),
        other => json!({"reason": format!("{other:?}")}),
    };
    suspension["pc"] = json!(pc);
    suspension["last_result"] = encode(last_result);
    Some(suspension)
}
