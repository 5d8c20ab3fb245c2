//! The adapter: a method for each command.

mod vm;

use vmtck_adapter::covm::*;

/// Each case gets a new one.
#[derive(Default)]
struct MyVm(vm::Vm);

impl Adapter for MyVm {
    const GREETING: Greeting = Greeting::new("rust-starter", "0.1").features(&["fault-classes"]);

    fn run(&mut self, program: Program) -> Reply<State> {
        let (Some(code), []) = (&program.code, &program.params[..]) else {
            return unsupported("the JSON form, and parameters");
        };
        let fault = match self.0.run(code) {
            Ok(()) => None,
            Err(Refusal::Fault(fault)) => Some(fault),
            Err(lacking) => return Err(lacking),
        };
        Ok(State {
            fault,
            stack: self.0.stack.clone(),
            memory: self.0.memory.clone().into_iter().collect(),
            events: std::mem::take(&mut self.0.events),
            ..State::default()
        })
    }

    // The tiny VM lacks the rest. A method that is left out answers as these do.

    fn set_up(&mut self, _host: Host) -> Reply {
        unsupported("set_up")
    }

    fn power(&mut self, _member: &str) -> Reply<f64> {
        unsupported("power")
    }
}

fn main() -> std::process::ExitCode {
    serve::<MyVm>()
}
