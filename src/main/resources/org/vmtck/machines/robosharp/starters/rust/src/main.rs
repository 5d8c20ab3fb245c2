//! The adapter: a method for each command. The library makes `run` of `load` and `run_to_end`.

mod vm;

use vmtck_adapter::robosharp::*;

/// Each case gets a new one.
#[derive(Default)]
struct MyVm(vm::Run);

impl Adapter for MyVm {
    const GREETING: Greeting = Greeting::new("rust-starter", "0.1").features(&["fault-classes"]);

    fn load(&mut self, launch: Launch) -> Reply<State> {
        match vm::Run::start(launch) {
            Ok(run) => self.0 = run,
            Err(Refusal::Fault(fault)) => return Ok(State::rejected(fault)),
            Err(lacking) => return Err(lacking),
        }
        Ok(self.0.state.clone())
    }

    fn step(&mut self, count: usize) -> Reply<State> {
        for _ in 0..count {
            if self.0.state.status == Status::Running {
                self.0.step()?;
            }
        }
        Ok(self.0.state.clone())
    }

    fn run_to_end(&mut self, max_steps: i32) -> Reply<State> {
        match self.step(max_steps.try_into().unwrap_or(0))? {
            state if state.status == Status::Running => unsupported("the step limit"),
            state => Ok(state),
        }
    }

    // The tiny VM lacks the rest. A method that is left out answers as these do.

    fn snapshot(&mut self, _name: &str) -> Reply<Snapshot> {
        unsupported("snapshot")
    }

    fn rewrite(&mut self, _code: &str) -> Reply<String> {
        unsupported("rewrite")
    }
}

fn main() -> std::process::ExitCode {
    serve::<MyVm>()
}
