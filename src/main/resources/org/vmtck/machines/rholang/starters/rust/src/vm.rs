//! A tiny Rholang VM. Replace this module with yours.

#[derive(Clone)]
pub enum Value {
    Int(i64),
    Bool(bool),
    Str(String),
    List(Vec<Value>),
    Nil,
    /// A value that no opcode here looks into, in its wire form.
    Other(serde_json::Value),
}

pub enum Stop {
    /// An error of the program under test, by its class.
    Fault(&'static str),
    Unsupported(String),
}

pub struct Process {
    pub code: Vec<u8>,
    pub strings: Vec<Value>,
    pub locals: Vec<Value>,
}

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

impl Process {
    pub fn execute(&self) -> Result<Value, Stop> {
        let mut stack = Vec::new();
        for word in self.code.chunks_exact(4) {
            let op16 = u16::from_le_bytes([word[2], word[3]]);
            let index = usize::from(op16);
            let pushed = match word[0] {
                NOP => continue,
                HALT => break,
                POP => {
                    pop(&mut stack, 1)?;
                    continue;
                }
                PUSH_INT => Value::Int(i64::from(op16 as i16)),
                PUSH_STR => match self.strings.get(index) {
                    Some(text @ Value::Str(_)) => text.clone(),
                    Some(_) => return Err(Stop::Fault("TypeMismatch")),
                    None => return Err(Stop::Fault("InvalidOperand")),
                },
                PUSH_BOOL => Value::Bool(word[2] != 0),
                PUSH_NIL => Value::Nil,
                LOAD_LOCAL => match self.locals.get(index) {
                    Some(value) => value.clone(),
                    None => return Err(Stop::Fault("InvalidLocal")),
                },
                ADD => add(&pop(&mut stack, 2)?)?,
                SUB => sub(&pop(&mut stack, 2)?)?,
                CREATE_LIST => Value::List(pop(&mut stack, index)?),
                other => return Err(Stop::Unsupported(format!("opcode {other:#04x}"))),
            };
            stack.push(pushed);
        }
        Ok(stack.pop().unwrap_or(Value::Nil))
    }
}

fn pop(stack: &mut Vec<Value>, count: usize) -> Result<Vec<Value>, Stop> {
    match stack.len().checked_sub(count) {
        Some(rest) => Ok(stack.split_off(rest)),
        None => Err(Stop::Fault("StackUnderflow")),
    }
}

fn add(operands: &[Value]) -> Result<Value, Stop> {
    match operands {
        [Value::Int(a), Value::Int(b)] => Ok(Value::Int(a.wrapping_add(*b))),
        [Value::Str(a), Value::Str(b)] => Ok(Value::Str(format!("{a}{b}"))),
        [Value::List(a), Value::List(b)] => Ok(Value::List([a.clone(), b.clone()].concat())),
        _ => Err(Stop::Fault("TypeMismatch")),
    }
}

fn sub(operands: &[Value]) -> Result<Value, Stop> {
    match operands {
        [Value::Int(a), Value::Int(b)] => Ok(Value::Int(a.wrapping_sub(*b))),
        _ => Err(Stop::Fault("TypeMismatch")),
    }
}
