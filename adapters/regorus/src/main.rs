//! The vmtck adapter for the RVM of the crate `regorus`. It translates, and mends nothing.

#[cfg_attr(feature = "edition-0-15", path = "edition_0_15.rs")]
#[cfg_attr(not(feature = "edition-0-15"), path = "edition_0_9.rs")]
mod edition;
mod program;
mod value;

use regorus::Value;
use regorus::rvm::program::{DeserializationResult, Program};
use regorus::rvm::vm::{ExecutionMode, ExecutionState, RegoVM, SuspendReason, VmError};
use std::collections::{BTreeMap, VecDeque};
use std::process::ExitCode;
use std::sync::Arc;
use value::{decode, encode};
use vmtck_adapter::convert;
use vmtck_adapter::rvm::{
    self, Adapter, Class, Completeness, EntryPoint, Executed, Fault, Greeting, Loaded, Mode,
    Reason, Refusal, Reply, Settings, Start, State, Suspension, unsupported,
};

#[derive(Default)]
struct Regorus(RegoVM);

impl Adapter for Regorus {
    // The crate has no way to set a breakpoint.
    const GREETING: Greeting = Greeting::new("regorus", env!("CARGO_PKG_VERSION"))
        .edition(edition::NAME)
        .features(edition::FEATURES);

    fn load(&mut self, code: rvm::Program, settings: Settings) -> Reply {
        *self = Self::default();
        self.configure(settings)?;
        let mut program = program::decode(code)?;
        program
            .initialize_resolved_builtins()
            .map_err(|error| Fault::new(Class::MissingBuiltin, error))?;
        self.0.load_program(Arc::new(program));
        Ok(())
    }

    fn configure(&mut self, settings: Settings) -> Reply {
        if let Some(data) = settings.data {
            self.0.set_data(decode(data)?).map_err(fault)?;
        }
        if let Some(input) = settings.input {
            self.0.set_input(decode(input)?);
        }
        if let Some(context) = settings.context {
            edition::set_context(&mut self.0, decode(context)?)?;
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
            self.0.set_host_await_responses(queues(responses)?);
        }
        Ok(())
    }

    fn execute(&mut self, start: Start) -> Reply<Executed> {
        let outcome = match (start.entry, start.entry_index) {
            (Some(name), _) => self.0.execute_entry_point_by_name(&name),
            (None, Some(index)) => self.0.execute_entry_point_by_index(index),
            (None, None) => self.0.execute(),
        };
        self.executed(outcome)
    }

    fn resume(&mut self, value: Option<rvm::Value>) -> Reply<Executed> {
        let outcome = self.0.resume(value.map(decode).transpose()?);
        self.executed(outcome)
    }

    fn get_state(&mut self) -> Reply<State> {
        Ok(match self.0.execution_state() {
            ExecutionState::Ready => State::Ready,
            ExecutionState::Running => State::Running,
            ExecutionState::Suspended { .. } => State::Suspended,
            ExecutionState::Completed { .. } => State::Completed,
            ExecutionState::Error { .. } => State::Error,
        })
    }

    fn serialize(&mut self) -> Reply<Vec<u8>> {
        Ok(self.0.get_program().serialize_binary().map_err(invalid)?)
    }

    fn deserialize(&mut self, bytes: &[u8]) -> Reply<Loaded> {
        match Program::deserialize_binary(bytes).map_err(invalid)? {
            DeserializationResult::Partial(program) => loaded(Completeness::Partial, &program),
            DeserializationResult::Complete(program) => {
                self.0.load_program(Arc::new(program));
                loaded(Completeness::Complete, self.0.get_program())
            }
        }
    }

    fn run_each(
        &mut self,
        code: rvm::Program,
        runs: Vec<Settings>,
    ) -> Reply<Vec<Result<rvm::Value, String>>> {
        let run = |settings| match run_to_the_end(code.clone(), settings) {
            Ok(result) => Ok(Ok(encode(&result))),
            Err(Refusal::Fault(fault)) => Ok(Err(fault.message)),
            Err(unsupported) => Err(unsupported),
        };
        runs.into_iter().map(run).collect()
    }
}

impl Regorus {
    fn executed(&mut self, outcome: Result<Value, VmError>) -> Reply<Executed> {
        let outcome = outcome.map(|result| encode(&result)).map_err(fault);
        let mut executed = Executed::new(outcome, self.get_state()?);
        executed.suspension = suspension(self.0.execution_state())?;
        executed.result.take_if(|_| executed.suspension.is_some());
        executed.registers = Some(self.0.get_registers().iter().map(encode).collect());
        Ok(executed)
    }
}

fn run_to_the_end(code: rvm::Program, settings: Settings) -> Reply<Value> {
    let mut responses = queues(settings.responses.clone().unwrap_or_default())?;
    let mut adapter = Regorus::default();
    adapter.load(code, settings)?;
    let Regorus(mut vm) = adapter;
    let mut result = vm.execute().map_err(fault)?;
    while let Some(reason) = vm.suspend_reason() {
        let response = respond(reason, vm.get_pc(), &mut responses).map_err(fault)?;
        result = vm.resume(response).map_err(fault)?;
    }
    Ok(result)
}

fn fault(error: VmError) -> Fault {
    Fault::new(&error, &error)
}

fn invalid(message: String) -> Fault {
    Fault::new(Class::InvalidEnvelope, message)
}

type Queues = BTreeMap<Value, VecDeque<Value>>;

fn queues(responses: Vec<(rvm::Value, rvm::Value)>) -> Reply<Queues> {
    let mut queues = Queues::new();
    for (identifier, response) in responses {
        let queue = queues.entry(decode(identifier)?).or_default();
        queue.push_back(decode(response)?);
    }
    Ok(queues)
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

fn suspension(state: &ExecutionState) -> Reply<Option<Suspension>> {
    let ExecutionState::Suspended {
        reason,
        pc,
        last_result,
    } = state
    else {
        return Ok(None);
    };
    let plain = |reason| Suspension {
        reason,
        pc: *pc as i64,
        last_result: encode(last_result),
        dest: None,
        argument: None,
        identifier: None,
    };
    Ok(Some(match reason {
        SuspendReason::HostAwait {
            dest,
            argument,
            identifier,
        } => Suspension {
            dest: Some(usize::from(*dest)),
            argument: Some(encode(argument)),
            identifier: Some(encode(identifier)),
            ..plain(Reason::HostAwait)
        },
        SuspendReason::Step => plain(Reason::Step),
        SuspendReason::Breakpoint { .. } => plain(Reason::Breakpoint),
        other => return unsupported(format!("a suspension for {other:?}")),
    }))
}

fn loaded(outcome: Completeness, program: &Program) -> Reply<Loaded> {
    let entry_points = (program.entry_points.iter()).map(|(name, &pc)| EntryPoint {
        name: name.clone(),
        pc,
    });
    Ok(Loaded {
        outcome,
        entry_points: entry_points.collect(),
        sources: convert(&program.sources)?,
        rego_v0: program.rego_v0,
        stable: None,
    })
}

fn main() -> ExitCode {
    rvm::serve::<Regorus>()
}
