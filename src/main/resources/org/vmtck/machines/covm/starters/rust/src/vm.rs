//! A tiny ICN-COVM: push, pop, add, store and emit, and no blocks. Replace it with yours.

use std::collections::BTreeMap;
use vmtck_adapter::covm::{Class, Event, Fault, Reply, unsupported};

#[derive(Default)]
pub struct Vm {
    pub stack: Vec<f64>,
    pub memory: BTreeMap<String, f64>,
    pub events: Vec<Event>,
}

enum Op<'a> {
    Push(f64),
    Pop,
    Add,
    Store(&'a str),
    Emit(&'a str),
}

impl Vm {
    pub fn run(&mut self, code: &str) -> Reply {
        let Some(program) = code.lines().map(parse).collect::<Option<Vec<_>>>() else {
            return unsupported("other operations");
        };
        for op in program {
            match op {
                Op::Push(number) => self.stack.push(number),
                Op::Pop => _ = self.pop()?,
                Op::Add => {
                    let sum = self.pop()? + self.pop()?;
                    self.stack.push(sum);
                }
                Op::Store(name) => {
                    let value = self.pop()?;
                    self.memory.insert(name.into(), value);
                }
                Op::Emit(text) => self.events.push(Event {
                    tag: "emit".into(),
                    message: text.into(),
                }),
            }
        }
        Ok(())
    }

    fn pop(&mut self) -> Result<f64, Fault> {
        (self.stack.pop()).ok_or(Fault::new(Class::StackUnderflow, "the stack is empty"))
    }
}

fn parse(line: &str) -> Option<Op<'_>> {
    match line.split_once(' ').unwrap_or((line, "")) {
        ("push", number) => number.parse().ok().map(Op::Push),
        ("pop", "") => Some(Op::Pop),
        ("add", "") => Some(Op::Add),
        ("store", name) if name.starts_with(char::is_alphabetic) && !name.contains(' ') => {
            Some(Op::Store(name))
        }
        ("emit", text) => text.strip_prefix('"')?.strip_suffix('"').map(Op::Emit),
        _ => None,
    }
}
