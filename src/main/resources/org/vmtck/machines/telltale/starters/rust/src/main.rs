//! The adapter: a method for each command.

mod vm;

use vmtck_adapter::telltale::*;

/// Each case gets a new one. Keep a `Handler` here too, once your VM calls one.
#[derive(Default)]
struct MyVm(vm::Vm);

impl Adapter for MyVm {
    const GREETING: Greeting = Greeting::new("rust-starter", "0.1")
        .edition("@EDITION@")
        .features(&["fault-classes"]);

    fn set_up(&mut self, mut given: SetUp) -> Reply<State> {
        if let Some(config) = given.config.take() {
            self.0 = vm::Vm::new(config)?;
        }
        if let Some(image) = given.image.take() {
            self.0.load(image)?;
        }
        if given != SetUp::default() {
            return unsupported("write, inject, pause, resume and handler");
        }
        Ok(self.0.state())
    }

    fn run(&mut self, given: SetUp, rounds: usize) -> Reply<State> {
        self.set_up(given)?;
        let (result, fault) = match self.0.run(rounds) {
            Ok(ending) => (Some(ending), None),
            Err(Refusal::Fault(fault)) => (None, Some(fault)),
            Err(lacking) => return Err(lacking),
        };
        Ok(State {
            result,
            fault,
            ..self.0.state()
        })
    }

    fn compile(&mut self, local_type: LocalType) -> Reply<Vec<Instr>> {
        match local_type {
            LocalType::End => Ok(vec![Instr::Halt]),
            _ => unsupported("other types"),
        }
    }

    // The tiny VM lacks this one. A method that is left out answers as it does.

    fn step(&mut self, _given: SetUp) -> Reply<State> {
        unsupported("step")
    }
}

fn main() -> std::process::ExitCode {
    serve::<MyVm>()
}
