//! A tiny RVM: a few loads, Move, one assertion and Return. Replace it with yours.

use vmtck_adapter::rvm::Instruction::*;
use vmtck_adapter::rvm::{Class, Fault, GuardMode, Program, Reply, Value, unsupported};

pub fn execute(program: &Program, input: &Value) -> Reply<Value> {
    let mut registers = vec![Value::Undefined; program.dispatch_window_size.into()];
    for instruction in &program.instructions {
        let (dest, value) = match *instruction {
            Load { dest, literal_idx } => (dest, get(&program.literals, literal_idx)?),
            LoadTrue { dest } => (dest, Value::Bool(true)),
            LoadFalse { dest } => (dest, Value::Bool(false)),
            LoadNull { dest } => (dest, Value::Null),
            LoadInput { dest } => (dest, input.clone()),
            Move { dest, src } => (dest, get(&registers, src)?),
            AssertNotUndefined { register }
            | Guard {
                register,
                mode: GuardMode::NotUndefined,
            } => match get(&registers, register)? {
                Value::Undefined => Err(Fault::new(Class::AssertionFailed, "it is undefined"))?,
                _ => continue,
            },
            Return { value } => return get(&registers, value),
            _ => break,
        };
        get(&registers, dest)?;
        registers[usize::from(dest)] = value;
    }
    unsupported("other instructions")
}

fn get(table: &[Value], index: impl Into<usize>) -> Reply<Value> {
    let found = table.get(index.into()).cloned();
    found.map_or(unsupported("bad operands"), Ok)
}
