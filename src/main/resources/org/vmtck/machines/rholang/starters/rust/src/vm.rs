//! A tiny Rholang VM, of eleven opcodes. Replace it with yours.

use vmtck_adapter::rholang::{Class, Fault, Image, Reply, Value, unsupported};

const NOP: u8 = 0x00;
const HALT: u8 = 0x06;
const PUSH_INT: u8 = 0x10;
const PUSH_STR: u8 = 0x11;
const PUSH_BOOL: u8 = 0x12;
const PUSH_NIL: u8 = 0x15;
const POP: u8 = 0x16;
const LOAD_LOCAL: u8 = 0x21;
const ADD: u8 = 0x30;
const SUB: u8 = 0x31;
const CREATE_LIST: u8 = 0x60;

pub fn execute(process: &Image) -> Reply<Value> {
    let mut stack = Vec::new();
    for &[opcode, _flags, op1, op2] in &process.code {
        let index = usize::from(u16::from_le_bytes([op1, op2]));
        let pushed = match opcode {
            NOP => continue,
            HALT => break,
            POP => {
                pop(&mut stack, 1)?;
                continue;
            }
            PUSH_INT => Value::Int(i16::from_le_bytes([op1, op2]).into()),
            PUSH_STR => match process.strings.get(index) {
                Some(text @ Value::Str(_)) => text.clone(),
                Some(_) => fault(Class::TypeMismatch)?,
                None => fault(Class::InvalidOperand)?,
            },
            PUSH_BOOL => Value::Bool(op1 != 0),
            PUSH_NIL => Value::Nil,
            LOAD_LOCAL => match process.locals.get(index) {
                Some(value) => value.clone(),
                None => fault(Class::InvalidLocal)?,
            },
            ADD | SUB => arithmetic(opcode, &pop(&mut stack, 2)?)?,
            CREATE_LIST => Value::List(pop(&mut stack, index)?),
            other => return unsupported(format!("opcode {other:#04x}")),
        };
        stack.push(pushed);
    }
    Ok(stack.pop().unwrap_or(Value::Nil))
}

fn arithmetic(opcode: u8, operands: &[Value]) -> Reply<Value> {
    match (opcode, operands) {
        (ADD, [Value::Int(a), Value::Int(b)]) => Ok(Value::Int(a.wrapping_add(*b))),
        (ADD, [Value::Str(a), Value::Str(b)]) => Ok(Value::Str(format!("{a}{b}"))),
        (ADD, [Value::List(a), Value::List(b)]) => Ok(Value::List([&a[..], b].concat())),
        (SUB, [Value::Int(a), Value::Int(b)]) => Ok(Value::Int(a.wrapping_sub(*b))),
        _ => fault(Class::TypeMismatch),
    }
}

fn pop(stack: &mut Vec<Value>, count: usize) -> Reply<Vec<Value>> {
    match stack.len().checked_sub(count) {
        Some(rest) => Ok(stack.split_off(rest)),
        None => fault(Class::StackUnderflow),
    }
}

fn fault<T>(class: Class) -> Reply<T> {
    Err(Fault::new(class, "the program is at fault").into())
}
