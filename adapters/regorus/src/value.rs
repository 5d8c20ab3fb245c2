//! Rego's values, to and from the library's.

use regorus::Value;
use std::collections::{BTreeMap, BTreeSet};
use vmtck_adapter::rvm::{self, Reply, unsupported};

pub fn decode(value: rvm::Value) -> Reply<Value> {
    let integer = |digits: &str| Value::from_numeric_string(digits).or_else(unsupported);
    Ok(match value {
        rvm::Value::Null => Value::Null,
        rvm::Value::Bool(flag) => Value::from(flag),
        rvm::Value::String(text) => Value::from(text),
        rvm::Value::Int(int) => integer(&int.to_string())?,
        rvm::Value::BigInt(digits) => integer(&digits)?,
        rvm::Value::Float(float) => Value::from(float),
        rvm::Value::Array(items) => Value::from(decode_all::<Vec<_>>(items)?),
        rvm::Value::Set(members) => Value::from(decode_all::<BTreeSet<_>>(members)?),
        rvm::Value::Object(pairs) => {
            let entries = pairs.into_iter().map(|(k, v)| Ok((decode(k)?, decode(v)?)));
            Value::from(entries.collect::<Reply<BTreeMap<_, _>>>()?)
        }
        rvm::Value::Undefined => Value::Undefined,
    })
}

pub fn decode_all<C: FromIterator<Value>>(values: Vec<rvm::Value>) -> Reply<C> {
    values.into_iter().map(decode).collect()
}

pub fn encode(value: &Value) -> rvm::Value {
    match value {
        Value::Null => rvm::Value::Null,
        Value::Bool(flag) => rvm::Value::Bool(*flag),
        Value::String(text) => rvm::Value::String(text.to_string()),
        Value::Number(number) => match (number.as_big(), number.as_i64()) {
            (Some(_), Some(small)) => rvm::Value::Int(small),
            (Some(big), None) => rvm::Value::BigInt(big.to_string()),
            // `as_f64` has no answer for an infinity.
            (None, _) => rvm::Value::Float(number.format_decimal().parse().expect("a float")),
        },
        Value::Array(items) => rvm::Value::Array(items.iter().map(encode).collect()),
        Value::Set(members) => rvm::Value::Set(members.iter().map(encode).collect()),
        Value::Object(entries) => rvm::Value::Object(
            entries
                .iter()
                .map(|(k, v)| (encode(k), encode(v)))
                .collect(),
        ),
        Value::Undefined => rvm::Value::Undefined,
    }
}
