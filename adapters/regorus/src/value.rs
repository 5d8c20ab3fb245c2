//! Rego's values, to and from their spelling on the wire.

use regorus::Value;
use serde::de::Error;
use serde::{Deserialize, Deserializer};
use serde_json::{Value as Json, json};
use std::collections::{BTreeMap, BTreeSet};

/// A value in a request.
#[derive(Deserialize)]
#[serde(try_from = "Json")]
pub struct Sent(pub Value);

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum Tagged {
    Int(String),
    Bigint(String),
    Float(String),
    Set(Vec<Sent>),
    Object(Vec<(Sent, Sent)>),
    Undefined(serde::de::IgnoredAny),
}

impl TryFrom<Json> for Sent {
    type Error = serde_json::Error;

    fn try_from(wire: Json) -> Result<Self, Self::Error> {
        Ok(Self(match wire {
            Json::Null => Value::Null,
            Json::Bool(flag) => Value::from(flag),
            Json::String(text) => Value::from(text),
            Json::Array(_) => Value::from(values::<Vec<_>>(Vec::deserialize(wire)?)),
            tagged => match Tagged::deserialize(tagged)? {
                Tagged::Int(digits) | Tagged::Bigint(digits) => {
                    Value::from_numeric_string(&digits).map_err(Error::custom)?
                }
                Tagged::Float(text) => Value::from(text.parse::<f64>().map_err(Error::custom)?),
                Tagged::Set(members) => Value::from(values::<BTreeSet<_>>(members)),
                Tagged::Object(pairs) => {
                    let entries = pairs.into_iter().map(|(key, value)| (key.0, value.0));
                    Value::from(entries.collect::<BTreeMap<_, _>>())
                }
                Tagged::Undefined(_) => Value::Undefined,
            },
        }))
    }
}

pub fn values<C: FromIterator<Value>>(sent: Vec<Sent>) -> C {
    sent.into_iter().map(|each| each.0).collect()
}

/// For an optional field in which `null` is a value, and not the lack of one.
pub fn present<'de, D: Deserializer<'de>>(field: D) -> Result<Option<Value>, D::Error> {
    Sent::deserialize(field).map(|sent| Some(sent.0))
}

pub fn encode(value: &Value) -> Json {
    match value {
        Value::Null => Json::Null,
        Value::Bool(flag) => json!(flag),
        Value::String(text) => json!(text.as_ref()),
        Value::Number(number) => match (number.as_big(), number.as_i64()) {
            (Some(_), Some(small)) => json!({"int": small.to_string()}),
            (Some(big), None) => json!({"bigint": big.to_string()}),
            (None, _) => json!({"float": number.format_decimal().replace("inf", "Infinity")}),
        },
        Value::Array(items) => items.iter().map(encode).collect(),
        Value::Set(members) => json!({"set": members.iter().map(encode).collect::<Json>()}),
        Value::Object(entries) => {
            let pairs = entries.iter().map(|(k, v)| json!([encode(k), encode(v)]));
            json!({"object": pairs.collect::<Json>()})
        }
        Value::Undefined => json!({"undefined": true}),
    }
}
