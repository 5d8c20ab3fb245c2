//! The vmtck adapter for the Telltale VM. It translates, and never mends the VM.
//!
//! `docs/telltale.md` has the commands. The library's values, types, instructions, events and policies have the VM's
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
mod state;

use edition::vm::buffer::EnqueueResult;
use edition::vm::compiler::compile;
use edition::{CodeImage, RunStatus, StepResult, VM, VMConfig};
use fault::Failure;
use handler::ScriptedHandler;
use std::collections::BTreeMap;
use std::process::ExitCode;
use telltale_types::{GlobalType, LocalTypeR};
use vmtck_adapter::convert;
use vmtck_adapter::telltale::{
    self, Adapter, Ending, Greeting, Handler, Image, Inject, Instr, LocalType, Reply, SetUp, State,
    Write,
};

struct Telltale {
    vm: VM,
    /// The one place of every image. The later crate goes by an image's address, which on the stack would be chance.
    image: Option<CodeImage>,
    handler: ScriptedHandler,
    /// How much of the VM's trace earlier replies have held.
    events_told: usize,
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
    const GREETING: Greeting = Greeting::new(edition::CRATE, env!("CARGO_PKG_VERSION"))
        .edition(edition::NAME)
        .features(&["fault-classes"]);

    fn run(&mut self, set_up: SetUp, rounds: usize) -> Reply<State> {
        let outcome = self.apply(set_up).and_then(|()| {
            Ok(Some(match self.vm.run(&self.handler, rounds)? {
                RunStatus::AllDone => Ending::AllDone,
                RunStatus::Stuck => Ending::Stuck,
                RunStatus::MaxRoundsExceeded => Ending::MaxRoundsExceeded,
            }))
        });
        self.tell(outcome)
    }

    fn step(&mut self, set_up: SetUp) -> Reply<State> {
        let outcome = self.apply(set_up).and_then(|()| {
            Ok(Some(match self.vm.step(&self.handler)? {
                StepResult::Continue => Ending::Continue,
                StepResult::AllDone => Ending::AllDone,
                StepResult::Stuck => Ending::Stuck,
            }))
        });
        self.tell(outcome)
    }

    fn set_up(&mut self, set_up: SetUp) -> Reply<State> {
        let outcome = self.apply(set_up).map(|()| None);
        self.tell(outcome)
    }

    fn compile(&mut self, local_type: LocalType) -> Reply<Vec<Instr>> {
        convert(&compile(&convert(&local_type)?))
    }
}

impl Telltale {
    fn apply(&mut self, given: SetUp) -> Result<(), Failure> {
        if let Some(config) = given.config {
            self.configure(config::decode(config)?)?;
        }
        if let Some(image) = given.image {
            edition::load(&mut self.vm, self.image.insert(code_image(image)?))?;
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
            self.handler = ScriptedHandler(Handler::new(script));
        }
        Ok(())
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
            .get_mut(usize::from(write.register))
            .ok_or(edition::vm::coroutine::Fault::OutOfRegisters)?;
        *register = convert(&write.value)?;
        Ok(())
    }

    fn inject(&mut self, given: Inject) -> Result<(), Failure> {
        let value = convert(&given.value)?;
        match (self.vm).inject_message(given.sid, &given.sender, &given.receiver, value)? {
            EnqueueResult::Ok | EnqueueResult::Dropped => Ok(()),
            EnqueueResult::WouldBlock | EnqueueResult::Full => {
                Err(Failure::invalid_request("the buffer has no room"))
            }
        }
    }

    fn tell(&mut self, outcome: Outcome) -> Reply<State> {
        let news = &self.vm.trace()[self.events_told..];
        self.events_told += news.len();
        let mut state = state::of(&self.vm, news)?;
        state.calls = self.handler.0.take_calls();
        match outcome {
            Ok(result) => state.result = result,
            Err(Failure::Fault(fault, details)) => {
                (state.fault, state.details) = (Some(fault), Some(*details));
            }
            Err(Failure::Refusal(refusal)) => return Err(refusal),
        }
        Ok(state)
    }
}

fn code_image(image: Image) -> Reply<CodeImage> {
    let local_types: BTreeMap<String, LocalTypeR> = convert(&image.local_types)?;
    let programs = image.programs.into_iter().map(|(role, written)| {
        let program = match written {
            Some(code) => edition::instructions(&code)?,
            // A role without a type stays in the image, for the VM to refuse.
            None => local_types.get(&role).map(compile).unwrap_or_default(),
        };
        Ok((role, program))
    });
    Ok(CodeImage {
        programs: programs.collect::<Reply<_>>()?,
        // The protocol has no global type, and the VM only checks that this one is well formed.
        global_type: GlobalType::End,
        local_types,
    })
}

fn main() -> ExitCode {
    telltale::serve::<Telltale>()
}
