//! The keys and the values of one case of the crate's own tests.

use anyhow::{Context, Result, bail};
use regorus::Value;
use std::collections::{BTreeMap, BTreeSet};

pub struct Given<'a>(pub &'a Value);

impl Given<'_> {
    pub fn get(&self, key: &str) -> Option<&Value> {
        Some(&self.0[key]).filter(|value| **value != Value::Undefined)
    }

    pub fn is(&self, key: &str) -> bool {
        self.0[key] == Value::Bool(true)
    }

    pub fn list(&self, key: &str) -> Result<Vec<Value>> {
        match &self.0[key] {
            Value::Undefined | Value::Null => Ok(Vec::new()),
            Value::Array(items) => Ok(items.iter().cloned().collect()),
            _ => bail!("'{key}' must be a list"),
        }
    }

    pub fn texts(&self, key: &str) -> Result<Vec<String>> {
        self.list(key)?.iter().map(|item| text(item, key)).collect()
    }

    pub fn name(&self) -> Option<String> {
        let note = self.get("note")?;
        Some(text(note, "note").unwrap_or_else(|_| note.to_string()))
            .filter(|it| !it.trim().is_empty())
    }
}

pub fn text(value: &Value, key: &str) -> Result<String> {
    let text = value
        .as_string()
        .ok()
        .with_context(|| format!("'{key}' must hold text"))?;
    Ok(text.to_string())
}

/// `many!` marks several inputs, and a result for each.
pub fn many(value: &Value) -> Vec<Value> {
    match &value["many!"] {
        Value::Array(each) => each.iter().cloned().collect(),
        _ => vec![value.clone()],
    }
}

/// Reads the markers for what YAML cannot spell.
pub fn unmarked(value: &Value) -> Value {
    let pair = |(key, value)| (unmarked(key), unmarked(value));
    match (value, &value["set!"], &value["object!"]) {
        (Value::String(text), ..) if text.as_ref() == "#undefined" => Value::Undefined,
        (Value::Array(items), ..) => items.iter().map(unmarked).collect::<Vec<_>>().into(),
        (Value::Object(fields), Value::Array(members), _) if fields.len() == 1 => {
            members.iter().map(unmarked).collect::<BTreeSet<_>>().into()
        }
        (Value::Object(fields), _, Value::Array(pairs)) if fields.len() == 1 => {
            let pairs = pairs.iter().map(|it| pair((&it["key"], &it["value"])));
            pairs.collect::<BTreeMap<_, _>>().into()
        }
        (Value::Object(fields), ..) => fields.iter().map(pair).collect::<BTreeMap<_, _>>().into(),
        _ => value.clone(),
    }
}
