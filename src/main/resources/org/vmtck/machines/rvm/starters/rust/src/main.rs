//! The adapter: a method for each command. The library makes `run` and `reload` of the others.

mod vm;

use vmtck_adapter::rvm::*;

/// Each case gets a new one.
#[derive(Default)]
struct MyVm {
    program: Program,
    input: Option<Value>,
}

impl Adapter for MyVm {
    const GREETING: Greeting = Greeting::new("rust-starter", "0.1")
        .edition("@EDITION@")
        .features(&["fault-classes"]);

    fn load(&mut self, program: Program, settings: Settings) -> Reply {
        if program.rule_tree.is_some() || !program.builtin_info_table.is_empty() {
            return unsupported("rules and builtins");
        }
        *self = Self {
            program,
            input: None,
        };
        self.configure(settings)
    }

    fn configure(&mut self, mut settings: Settings) -> Reply {
        self.input = settings.input.take().or(self.input.take());
        // No instruction of the tiny VM reads the data.
        settings.data = None;
        if settings != Settings::default() {
            return unsupported("other settings");
        }
        Ok(())
    }

    fn execute(&mut self, start: Start) -> Reply<Executed> {
        if start != Start::default() || self.program.main_entry_point != 0 {
            return unsupported("entry points");
        }
        match vm::execute(&self.program, self.input.as_ref().unwrap_or(&Value::Null)) {
            Ok(result) => Ok(Executed::new(Ok(result), State::Completed)),
            Err(Refusal::Fault(fault)) => Ok(Executed::new(Err(fault), State::Error)),
            Err(lacking) => Err(lacking),
        }
    }

    // The tiny VM lacks the rest. A method that is left out answers as these do.

    fn resume(&mut self, _value: Option<Value>) -> Reply<Executed> {
        unsupported("resume")
    }

    fn get_state(&mut self) -> Reply<State> {
        unsupported("get_state")
    }

    fn serialize(&mut self) -> Reply<Vec<u8>> {
        unsupported("serialize")
    }

    fn deserialize(&mut self, _bytes: &[u8]) -> Reply<Loaded> {
        unsupported("deserialize")
    }

    fn run_each(
        &mut self,
        _program: Program,
        _runs: Vec<Settings>,
    ) -> Reply<Vec<Result<Value, String>>> {
        unsupported("run_each")
    }
}

fn main() -> std::process::ExitCode {
    serve::<MyVm>()
}
