//! Samples of what a schema allows. It knows the few keywords that the kit writes.

use serde_json::{Map, Value as Json, json};
use std::cell::RefCell;
use std::collections::BTreeSet;

pub const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/schemas");

pub struct Schema(Json);

impl Schema {
    pub fn of(edition: &str) -> Self {
        let text = std::fs::read(format!("{FOLDER}/{edition}-protocol.schema.json")).unwrap();
        Self(serde_json::from_slice(&text).unwrap())
    }

    pub fn definition(&self, name: &str) -> &Json {
        &self.0["definitions"][name.trim_start_matches("#/definitions/")]
    }

    pub fn commands(&self) -> impl Iterator<Item = String> {
        let names = self.0["definitions"].as_object().unwrap().keys();
        let commands = names.filter_map(|name| name.strip_prefix("request."));
        commands
            .filter(|name| !["hello", "begin"].contains(name))
            .map(String::from)
    }

    /// The schema of a request or a reply, without some of its keys.
    pub fn part(&self, side: &str, command: &str, without: &[&str]) -> Json {
        let mut part = self.definition(&format!("{side}.{command}")).clone();
        (part["properties"].as_object_mut().unwrap()).retain(|key, _| !without.contains(&&**key));
        part
    }

    /// Every object in them has all its keys.
    pub fn samples(&self, schema: &Json) -> Vec<Json> {
        Sampler {
            schema: self,
            is_bare: false,
            open: RefCell::default(),
        }
        .all(schema, "")
    }

    /// Also each object with just the keys that it must have.
    pub fn bare_samples(&self, schema: &Json) -> Vec<Json> {
        Sampler {
            schema: self,
            is_bare: true,
            open: RefCell::default(),
        }
        .all(schema, "")
    }

    /// A key that the schema does not name is allowed, as it is on the wire.
    pub fn allows(&self, schema: &Json, value: &Json) -> bool {
        if let Some(name) = schema["$ref"].as_str() {
            return self.allows(self.definition(name), value);
        }
        if let Some(options) = schema["anyOf"].as_array() {
            return options.iter().any(|option| self.allows(option, value));
        }
        if let Some(words) = schema["enum"].as_array() {
            return words.contains(value);
        }
        match (schema["type"].as_str().unwrap(), value) {
            ("object", Json::Object(fields)) => {
                let has = |key: &str| key == "id" || fields.contains_key(key);
                required(schema).all(has)
                    && fields.iter().all(|(key, field)| {
                        let of = schema["properties"]
                            .get(key)
                            .or(schema.get("additionalProperties"));
                        of.is_none_or(|of| self.allows(of, field))
                    })
            }
            ("array", Json::Array(items)) => items.iter().enumerate().all(|(at, item)| {
                self.allows(schema["items"].get(at).unwrap_or(&schema["items"]), item)
            }),
            ("string", Json::String(_)) | ("integer", Json::Number(_)) => true,
            ("boolean", Json::Bool(_)) | ("null", Json::Null) => true,
            _ => false,
        }
    }
}

fn required(schema: &Json) -> impl Iterator<Item = &str> {
    schema["required"]
        .as_array()
        .into_iter()
        .flatten()
        .filter_map(Json::as_str)
}

struct Sampler<'a> {
    schema: &'a Schema,
    is_bare: bool,
    /// The definitions that are being sampled. Within itself, one has just its first alternative.
    open: RefCell<BTreeSet<String>>,
}

impl Sampler<'_> {
    fn all(&self, schema: &Json, key: &str) -> Vec<Json> {
        if let Some(name) = schema["$ref"].as_str() {
            let defined = self.schema.definition(name);
            if !self.open.borrow_mut().insert(name.into()) {
                return self.all(&defined["anyOf"][0], key);
            }
            let samples = self.all(defined, key);
            self.open.borrow_mut().remove(name);
            return samples;
        }
        if let Some(options) = schema["anyOf"].as_array() {
            return options
                .iter()
                .flat_map(|option| self.all(option, key))
                .collect();
        }
        if let Some(words) = schema["enum"].as_array() {
            return words.clone();
        }
        match schema["type"].as_str().unwrap() {
            "null" => vec![Json::Null],
            "boolean" => vec![json!(true)],
            "string" => vec![json!(text(schema, key))],
            "integer" => match (schema.get("minimum"), schema.get("maximum")) {
                (Some(least), Some(most)) => vec![least.clone(), most.clone()],
                (Some(least), None) => vec![least.clone(), json!(u64::MAX)],
                _ => vec![json!(i64::MIN), json!(i64::MAX)],
            },
            "array" => self.arrays(schema, key),
            _ => self.objects(schema, key),
        }
    }

    fn arrays(&self, schema: &Json, key: &str) -> Vec<Json> {
        let items = match (&schema["items"], schema["maxItems"] == 2) {
            (Json::Array(places), _) => places.iter().collect(),
            (item, true) => vec![item, item],
            (item, false) => vec![item],
        };
        let columns: Vec<_> = items.into_iter().map(|item| self.all(item, key)).collect();
        rows(&columns).map(Json::Array).collect()
    }

    fn objects(&self, schema: &Json, key: &str) -> Vec<Json> {
        let any_key = match key {
            "coroutines" | "sessions" => "0",
            "registers" => "r0",
            _ => "A",
        };
        let fields: Vec<(&str, &Json)> = match schema["properties"].as_object() {
            Some(named) => named.iter().map(|(key, of)| (key.as_str(), of)).collect(),
            None => vec![(any_key, &schema["additionalProperties"])],
        };
        let columns: Vec<_> = fields.iter().map(|(key, of)| self.all(of, key)).collect();
        let keys = || fields.iter().map(|(key, _)| key.to_string());
        let mut samples: Vec<Map<_, _>> = rows(&columns)
            .map(|row| keys().zip(row).collect())
            .collect();
        if self.is_bare && schema.get("properties").is_some() {
            let mut bare = samples[0].clone();
            bare.retain(|key, _| required(schema).any(|needed| needed == key));
            samples.push(bare);
        }
        samples.into_iter().map(Json::Object).collect()
    }
}

/// As few rows as show every member of every column.
fn rows(columns: &[Vec<Json>]) -> impl Iterator<Item = Vec<Json>> {
    let count = columns.iter().map(Vec::len).max().unwrap_or(1);
    (0..count).map(|row| {
        columns
            .iter()
            .map(|column| column[row % column.len()].clone())
            .collect()
    })
}

/// One that suits any text of its grammar.
fn text(schema: &Json, key: &str) -> &'static str {
    match (key, schema["description"].as_str().unwrap_or_default()) {
        ("int" | "bigint", _) => "-9223372036854775808",
        ("bigrat", _) => "-1/3",
        ("fixed", _) => "-0.030",
        (_, about) if about.contains("float") => "-Infinity",
        _ => "0a1b2cff",
    }
}

/// The sample once for each key within it, without that key.
pub fn less_one_key(sample: &Json) -> Vec<Json> {
    let mut fewer = Vec::new();
    for (key, field) in sample.as_object().into_iter().flatten() {
        fewer.push(sample.clone());
        fewer
            .last_mut()
            .unwrap()
            .as_object_mut()
            .unwrap()
            .remove(key);
        fewer.extend(
            less_one_key(field)
                .into_iter()
                .map(|part| with(sample, key, part)),
        );
    }
    for (at, item) in sample.as_array().into_iter().flatten().enumerate() {
        fewer.extend(
            less_one_key(item)
                .into_iter()
                .map(|part| with(sample, at, part)),
        );
    }
    fewer
}

fn with(whole: &Json, at: impl serde_json::value::Index, part: Json) -> Json {
    let mut whole = whole.clone();
    whole[at] = part;
    whole
}
