//! The vmtck adapter for the Telltale VM. It translates, and never mends the VM.
//!
//! `docs/telltale.md` has the commands. Values, types, instructions, events and policies cross the wire in the VM's
//! own serde forms, so only the configuration, the state and the faults need translating. The module `edition` holds
//! what differs between the crates `telltale-vm` and `telltale-machine`.

mod config;
#[cfg_attr(feature = "edition-22", path = "edition_22.rs")]
#[cfg_attr(not(feature = "edition-22"), path = "edition_2.rs")]
mod edition;
mod fault;
mod handler;
#[cfg(feature = "edition-22")]
mod program;
mod request;
mod state;

use edition::vm::buffer::EnqueueResult;
use edition::vm::compiler::compile;
use edition::{CodeImage, RunStatus, StepResult, VM, VMConfig};
use fault::Failure;
use handler::ScriptedHandler;
use request::{Compile, Inject, Run, SetUp, Write};
use serde::Serialize;
use serde_json::{Value as Json, json};
use state::State;
use std::process::ExitCode;
use vmtck_adapter::{Adapter, Greeting, Refusal, Reply, decode};

struct Telltale {
    vm: VM,
    /// The one place of every image. The later crate goes by an image's address, which on the stack would be chance.
    image: Option<CodeImage>,
    handler: ScriptedHandler,
    /// How much of the VM's trace earlier replies have held.
    events_told: usize,
}

/// How a round or a run ends, unless in a fault.
#[derive(Serialize)]
enum Ending {
    Continue,
    AllDone,
    Stuck,
    MaxRoundsExceeded,
}

/// The reply to `set_up`, `step` and `run`, which holds the state beside a fault too.
#[derive(Serialize)]
struct Answer<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    result: Option<Ending>,
    #[serde(flatten)]
    failure: Option<Failure>,
    #[serde(flatten)]
    state: State<'a>,
}

type Outcome = Result<Option<Ending>, Failure>;

impl Default for Telltale {
    fn default() -> Self {
        Self {
            vm: VM::new(VMConfig::default()),
            image: None,
            handler: ScriptedHandler::default(),
            events_told: 0,
        }
    }
}

impl Adapter for Telltale {
    const GREETING: Greeting = Greeting {
        machine: "telltale",
        name: edition::CRATE,
        version: env!("CARGO_PKG_VERSION"),
        features: &["fault-classes"],
    };
    const EDITION: Option<&'static str> = Some(edition::NAME);

    fn answer(&mut self, command: &str, request: &Json) -> Reply {
        let outcome = match command {
            "set_up" => self.set_up(decode(request)?).map(|()| None),
            "step" => self.step(decode(request)?),
            "run" => self.run(decode(request)?),
            "compile" => {
                let Compile { local_type } = decode(request)?;
                return Ok(json!({"program": compile(&local_type)}));
            }
            other => return Err(Refusal::unsupported(format!("the command {other}"))),
        };
        Ok(self.tell(outcome))
    }
}

impl Telltale {
    fn set_up(&mut self, given: SetUp) -> Result<(), Failure> {
        if let Some(config) = given.config {
            self.configure(config.0)?;
        }
        if let Some(image) = given.image {
            edition::load(&mut self.vm, self.image.insert(image.into()))?;
        }
        for write in given.write {
            self.write(write)?;
        }
        for inject in given.inject {
            self.inject(inject)?;
        }
        for role in &given.pause {
            self.vm.pause_role(role);
        }
        for role in &given.resume {
            self.vm.resume_role(role);
        }
        if let Some(script) = given.handler {
            self.handler = ScriptedHandler::new(script);
        }
        Ok(())
    }

    fn step(&mut self, given: SetUp) -> Outcome {
        self.set_up(given)?;
        Ok(Some(match self.vm.step(&self.handler)? {
            StepResult::Continue => Ending::Continue,
            StepResult::AllDone => Ending::AllDone,
            StepResult::Stuck => Ending::Stuck,
        }))
    }

    fn run(&mut self, given: Run) -> Outcome {
        self.set_up(given.set_up)?;
        Ok(Some(match self.vm.run(&self.handler, given.rounds)? {
            RunStatus::AllDone => Ending::AllDone,
            RunStatus::Stuck => Ending::Stuck,
            RunStatus::MaxRoundsExceeded => Ending::MaxRoundsExceeded,
        }))
    }

    /// `VM::new` is documented to panic on a configuration that the VM's own check refuses.
    fn configure(&mut self, config: VMConfig) -> Result<(), Failure> {
        config
            .validate_invariants()
            .map_err(Failure::invalid_config)?;
        self.vm = VM::new(config);
        self.events_told = 0;
        Ok(())
    }

    fn write(&mut self, write: Write) -> Result<(), Failure> {
        let register = self
            .vm
            .coroutine_mut(write.coroutine)
            .ok_or_else(|| Failure::invalid_request("there is no such coroutine"))?
            .regs
            .get_mut(write.register)
            .ok_or(edition::vm::coroutine::Fault::OutOfRegisters)?;
        *register = write.value;
        Ok(())
    }

    fn inject(&mut self, Inject { edge, value }: Inject) -> Result<(), Failure> {
        match self
            .vm
            .inject_message(edge.sid, &edge.sender, &edge.receiver, value)?
        {
            EnqueueResult::Ok | EnqueueResult::Dropped => Ok(()),
            EnqueueResult::WouldBlock | EnqueueResult::Full => {
                Err(Failure::invalid_request("the buffer has no room"))
            }
        }
    }

    fn tell(&mut self, outcome: Outcome) -> Json {
        let (result, failure) = match outcome {
            Ok(result) => (result, None),
            Err(failure) => (None, Some(failure)),
        };
        let news = &self.vm.trace()[self.events_told..];
        self.events_told += news.len();
        json!(Answer {
            result,
            failure,
            state: State::of(&self.vm, news, self.handler.take_calls()),
        })
    }
}

fn main() -> ExitCode {
    vmtck_adapter::serve::<Telltale>()
}
