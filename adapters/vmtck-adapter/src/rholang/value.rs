//! Values, and the states, processes and entries that hold them.

use crate::spelling;
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// The document's nine values, and the four numbers of the feature `numerics`. Large integers are decimal digits.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Value {
    Name(String),
    Tuple(Vec<Value>),
    Map(Vec<(Value, Value)>),
    Par(Vec<Image>),
    Float(#[serde(with = "spelling::float")] f64),
    BigInt(String),
    /// The numerator and the denominator.
    #[serde(with = "fraction")]
    BigRat(String, String),
    /// The unscaled number and the scale.
    #[serde(rename = "fixed", with = "decimal")]
    FixedPoint(String, u32),
    #[serde(untagged)]
    Int(#[serde(with = "spelling::int")] i64),
    #[serde(untagged)]
    Bool(bool),
    #[serde(untagged)]
    Str(String),
    #[serde(untagged)]
    List(Vec<Value>),
    #[serde(untagged)]
    Nil,
}

/// A process as data.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Image {
    /// Its ref, which its events carry.
    #[serde(rename = "ref")]
    pub name: String,
    /// Each instruction is its opcode, flags, op1 and op2.
    #[serde(with = "words", skip_serializing_if = "Vec::is_empty")]
    pub code: Vec<[u8; 4]>,
    /// The pool of PUSH_STR, which may hold other values too.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub strings: Vec<Value>,
    /// The pool of PUSH_CONST.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub constants: Vec<Value>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub locals: Vec<Value>,
    /// The names of the entries that must be solved before it may run.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub parameters: Vec<String>,
    pub state: State,
}

impl Image {
    /// All that is read of a process in a Par that you answer.
    pub fn of(name: impl Into<String>, state: State) -> Self {
        Self {
            name: name.into(),
            code: Vec::new(),
            strings: Vec::new(),
            constants: Vec::new(),
            locals: Vec::new(),
            parameters: Vec::new(),
            state,
        }
    }
}

impl Default for Image {
    fn default() -> Self {
        Self::of(usual_ref(), State::Ready)
    }
}

pub(super) fn usual_ref() -> String {
    "main".into()
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum State {
    Ready,
    Wait,
    Value(Value),
    /// The kit neither sends nor compares the message.
    Error(#[serde(skip)] String),
}

/// What the RSpace holds under a name.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Entry {
    /// Oldest first.
    Channel(Vec<Value>),
    Process(State),
    Value(Value),
}

mod words {
    use super::*;

    pub fn serialize<S: Serializer>(code: &[[u8; 4]], to: S) -> Result<S::Ok, S::Error> {
        spelling::hex::serialize(code.as_flattened(), to)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Vec<[u8; 4]>, D::Error> {
        let bytes = spelling::hex::deserialize(from)?;
        let word = |word: &[u8]| word.try_into().map_err(Error::custom);
        bytes.chunks(4).map(word).collect()
    }
}

/// `-1/3`
mod fraction {
    use super::*;

    pub fn serialize<S: Serializer>(above: &str, below: &str, to: S) -> Result<S::Ok, S::Error> {
        to.serialize_str(&format!("{above}/{below}"))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<(String, String), D::Error> {
        let text = String::deserialize(from)?;
        let (above, below) = text.split_once('/').unwrap_or((&text, "1"));
        Ok((above.into(), below.into()))
    }
}

/// `-0.30`, whose scale is its count of decimals.
mod decimal {
    use super::*;

    pub fn serialize<S: Serializer>(unscaled: &str, scale: &u32, to: S) -> Result<S::Ok, S::Error> {
        let (sign, digits) = signed(unscaled);
        let scale = *scale as usize;
        let mut digits = "0".repeat((scale + 1).saturating_sub(digits.len())) + digits;
        if scale > 0 {
            digits.insert(digits.len() - scale, '.');
        }
        to.serialize_str(&format!("{sign}{digits}"))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<(String, u32), D::Error> {
        let text = String::deserialize(from)?;
        let (sign, number) = signed(&text);
        let (whole, decimals) = number.split_once('.').unwrap_or((number, ""));
        let unscaled = match format!("{whole}{decimals}").trim_start_matches('0') {
            "" => "0".into(),
            digits => format!("{sign}{digits}"),
        };
        Ok((unscaled, decimals.len() as u32))
    }

    fn signed(number: &str) -> (&str, &str) {
        number.split_at(usize::from(number.starts_with('-')))
    }
}
