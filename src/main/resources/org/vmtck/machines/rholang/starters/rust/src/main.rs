//! The adapter: a method for each command. The library answers `run` with `create` and `execute`.

mod vm;

use std::collections::{HashMap, VecDeque};
use vmtck_adapter::rholang::*;

/// Each case gets a new one. Keep your RSpace here.
#[derive(Default)]
struct MyVm {
    channels: HashMap<String, VecDeque<Value>>,
}

impl Adapter for MyVm {
    const GREETING: Greeting = Greeting::new("rust-starter", "0.1").features(&["fault-classes"]);

    type Process = Image;

    fn create(&mut self, image: Image) -> Reply<Image> {
        Ok(image)
    }

    fn execute(&mut self, process: &mut Image) -> Reply<Executed> {
        if process.state != State::Ready || !process.parameters.is_empty() {
            return unsupported("a process that may not be ready");
        }
        let name = process.name.clone();
        let (outcome, state, event) = match vm::execute(process) {
            Ok(value) => (Ok(value.clone()), State::Value(value), Event::Value(name)),
            Err(Refusal::Fault(fault)) => {
                let state = State::Error(fault.message.clone());
                (Err(fault), state, Event::Error(name))
            }
            Err(lacking) => return Err(lacking),
        };
        process.state = state.clone();
        Ok(Executed::new(outcome, state, vec![event]))
    }

    fn tell(&mut self, kind: Option<u16>, name: &str, value: Value) -> Reply {
        self.channel(kind, name)?.push_back(value);
        Ok(())
    }

    fn ask(&mut self, kind: Option<u16>, name: &str) -> Reply<Option<Value>> {
        Ok(self.channel(kind, name)?.pop_front())
    }

    fn peek(&mut self, kind: Option<u16>, name: &str) -> Reply<Option<Value>> {
        Ok(self.channel(kind, name)?.front().cloned())
    }

    // The tiny VM lacks the rest. A method that is left out answers as these do.

    fn is_ready(&mut self, _process: &Image) -> Reply<bool> {
        unsupported("is_ready")
    }

    fn set_state(&mut self, _process: &mut Image, _state: State) -> Reply {
        unsupported("set_state")
    }

    fn execute_ready(&mut self, _batch: &mut Vec<Image>) -> Reply<Batch> {
        unsupported("execute_ready")
    }

    fn drain(&mut self, _kind: u16, _name: &str) -> Reply<Vec<(String, Image)>> {
        unsupported("drain")
    }

    fn register_process(&mut self, _name: &str, _state: State) -> Reply {
        unsupported("register_process")
    }

    fn update_process(&mut self, _name: &str, _state: State) -> Reply {
        unsupported("update_process")
    }

    fn get_process_state(&mut self, _name: &str) -> Reply<Option<State>> {
        unsupported("get_process_state")
    }

    fn set_value(&mut self, _name: &str, _value: Value) -> Reply {
        unsupported("set_value")
    }

    fn get_value(&mut self, _name: &str) -> Reply<Option<Value>> {
        unsupported("get_value")
    }

    fn get_entry(&mut self, _name: &str) -> Reply<Option<Entry>> {
        unsupported("get_entry")
    }

    fn is_solved(&mut self, _name: &str) -> Reply<bool> {
        unsupported("is_solved")
    }

    fn reset(&mut self) -> Reply {
        unsupported("reset")
    }
}

impl MyVm {
    fn channel(&mut self, kind: Option<u16>, name: &str) -> Reply<&mut VecDeque<Value>> {
        match kind {
            Some(_) => unsupported("kinds"),
            None => Ok(self.channels.entry(name.into()).or_default()),
        }
    }
}

fn main() -> std::process::ExitCode {
    serve::<MyVm>()
}
