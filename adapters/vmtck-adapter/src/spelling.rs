//! The spellings that several machines share, for serde's `with`.

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// For an optional field in which `null` is a value, and not the lack of one.
pub fn present<'de, T: Deserialize<'de>, D: Deserializer<'de>>(
    from: D,
) -> Result<Option<T>, D::Error> {
    T::deserialize(from).map(Some)
}

/// `{"int": "42"}`, since not every reader of JSON keeps 64 bits.
pub mod int {
    use super::*;

    #[derive(Serialize, Deserialize)]
    #[serde(untagged)]
    enum Spelled {
        Tagged { int: String },
        Plain(i64),
    }

    pub fn serialize<S: Serializer>(int: &i64, to: S) -> Result<S::Ok, S::Error> {
        let int = int.to_string();
        Spelled::Tagged { int }.serialize(to)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<i64, D::Error> {
        match Spelled::deserialize(from)? {
            Spelled::Tagged { int } => int.parse().map_err(Error::custom),
            Spelled::Plain(int) => Ok(int),
        }
    }
}

/// As text, since JSON has no NaN and no infinities.
pub mod float {
    use super::*;

    pub fn serialize<S: Serializer>(float: &f64, to: S) -> Result<S::Ok, S::Error> {
        to.serialize_str(&format!("{float:?}").replace("inf", "Infinity"))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<f64, D::Error> {
        String::deserialize(from)?.parse().map_err(Error::custom)
    }
}

pub mod hex {
    use super::*;

    pub fn serialize<S: Serializer>(bytes: &[u8], to: S) -> Result<S::Ok, S::Error> {
        let digits: String = bytes.iter().map(|byte| format!("{byte:02x}")).collect();
        to.serialize_str(&digits)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Vec<u8>, D::Error> {
        let digits = String::deserialize(from)?;
        let byte = |at| u8::from_str_radix(digits.get(at..at + 2)?, 16).ok();
        let bytes: Option<_> = (0..digits.len()).step_by(2).map(byte).collect();
        bytes.ok_or_else(|| Error::custom("expected bytes in hex"))
    }
}
