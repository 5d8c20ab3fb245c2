//! A suite as it is being written.

use crate::Source;
use crate::policy::lacking_builtin;
use crate::wire::{code, spell};
use regorus::Value;
use regorus::rvm::program::Program;
use serde_json::{Map, Value as Json, json};
use std::collections::{HashMap, HashSet};

const EDITION: &str = if cfg!(feature = "edition-0-15") {
    "0.15"
} else {
    "0.9"
};

/// A longer value is written once, with an anchor.
const LONG: usize = 2000;

/// One command of a case, with its arguments and its expectation.
pub struct Step(&'static str, Json);

impl Step {
    pub fn load(program: &Program, mut settings: Json) -> Self {
        settings["code"] = code(program).into();
        Self("load", settings)
    }

    /// The documents follow the program, so that a conflict between the data and a rule is a fault.
    pub fn configure(data: &Value, input: &Value) -> Self {
        Self(
            "configure",
            json!({"data": spell(data), "input": spell(input)}),
        )
    }

    pub fn execute(entry: &str) -> Self {
        Self("execute", json!({"entry": entry}))
    }

    pub fn resume(response: &Value) -> Self {
        Self("resume", json!({"value": spell(response)}))
    }

    pub fn expecting(mut self, expectation: Json) -> Self {
        self.1["expect"] = expectation;
        self
    }
}

pub struct Case {
    pub steps: Vec<Step>,
    pub is_disputed: bool,
}

pub struct Suite {
    is_bare: bool,
    heading: String,
    cases: String,
    names: HashSet<String>,
    anchors: HashMap<String, usize>,
    pub notes: Vec<String>,
    pub omitted: usize,
    pub envelope: Option<Vec<u8>>,
}

impl Suite {
    pub fn new(source: &Source) -> Self {
        let oracle = if source.is("rego") {
            "The source gives no results, so each expectation is the answer of the crate's tree-walking interpreter."
        } else {
            "The expectations are those that the source gives."
        };
        let version = env!("CARGO_PKG_VERSION");
        Self {
            is_bare: source.is("rego"),
            heading: format!(
                "{}# The compiler is that of regorus {version}.\n# {oracle}\n",
                first_line(source)
            ),
            cases: String::new(),
            names: HashSet::new(),
            anchors: HashMap::new(),
            notes: Vec::new(),
            omitted: 0,
            envelope: None,
        }
    }

    pub fn is_from(text: &str, source: &Source) -> bool {
        text.starts_with(&first_line(source))
    }

    pub fn len(&self) -> usize {
        self.names.len()
    }

    pub fn text(&self) -> String {
        let notes = self.notes.iter().map(|it| format!("# {}\n", escaped(it)));
        let notes: String = notes.collect();
        format!(
            "{}{notes}machine: rvm\nedition: '{EDITION}'\ncases:{}",
            self.heading, self.cases
        )
    }

    /// A place is a file, perhaps with a line and the name of a case.
    pub fn omit(&mut self, place: &str, why: &anyhow::Error) {
        self.omitted += 1;
        self.notes
            .push(format!("{place}: left out: {}", one_line(why)));
    }

    /// What cannot be compiled for want of a builtin stays as a case, which the kit skips by that name.
    pub fn add_uncompiled(&mut self, place: &str, name: &str, why: &anyhow::Error) {
        let Some(builtin) = lacking_builtin(why) else {
            return self.omit(place, why);
        };
        let load = Step(
            "load",
            json!({"code": format!(".builtin {builtin}, 0\nHalt")}),
        );
        let steps = vec![load.expecting(json!({"fault": "none"}))];
        self.notes.push(format!(
            "{place}: not compiled: this build of the crate has no {builtin}"
        ));
        self.write(
            &format!("{name} (not compiled: it only asks for {builtin})"),
            &[],
            steps,
        );
    }

    pub fn add(&mut self, place: &str, name: &str, case: Case) {
        let mut tags = Vec::from_iter(self.is_bare.then_some("from-interpreter"));
        if case.is_disputed {
            tags.push("disputed");
            self.notes.push(format!(
                "{place}: disputed: the crate's own VM does not give the expected result"
            ));
        }
        self.write(name, &tags, case.steps);
    }

    fn write(&mut self, name: &str, tags: &[&str], steps: Vec<Step>) {
        let name = name.split_whitespace().collect::<Vec<_>>().join(" ");
        let mut unique = name.clone();
        for repeat in 2.. {
            if self.names.insert(unique.clone()) {
                break;
            }
            unique = format!("{name} ({repeat})");
        }
        self.cases += &format!("\n  - name: {}\n", flow(&json!(unique)));
        if !tags.is_empty() {
            self.cases += &format!("    tags: [{}]\n", tags.join(", "));
        }
        self.cases += "    steps:\n";
        for Step(command, arguments) in steps {
            self.cases += &format!("      - do: {command}\n");
            for (key, value) in arguments.as_object().into_iter().flatten() {
                let text = match value {
                    Json::Object(parts) if key == "code" => block(parts),
                    _ => format!(" {}", flow(value)),
                };
                let text = self.once(text);
                self.cases += &format!("        {key}:{text}\n");
            }
        }
    }

    fn once(&mut self, text: String) -> String {
        let next = self.anchors.len();
        if text.len() <= LONG {
            return text;
        }
        match *self.anchors.entry(text.clone()).or_insert(next) {
            new if new == next => format!(" &long{new}{text}"),
            earlier => format!(" *long{earlier}"),
        }
    }
}

fn first_line(source: &Source) -> String {
    let path = source
        .path
        .canonicalize()
        .unwrap_or_else(|_| source.path.clone());
    format!("# Compiled from {}\n", escaped(&path.display().to_string()))
}

/// The crate's errors quote the source over several lines, of which the place and the message are kept.
fn one_line(error: &anyhow::Error) -> String {
    let mut causes: Vec<_> = error.chain().map(ToString::to_string).collect();
    causes.dedup_by(|cause, outer| outer.contains(cause.as_str()));
    let message = causes.join(": ");
    let quotes = |line: &&str| {
        line.trim_start_matches(|c: char| c == ' ' || c.is_ascii_digit())
            .starts_with('|')
    };
    let lines = message.lines().filter(|line| !quotes(line));
    let words = lines
        .flat_map(str::split_whitespace)
        .filter(|word| *word != "-->");
    words.collect::<Vec<_>>().join(" ")
}

/// A line for each part of a program, and for each instruction.
fn block(parts: &Map<String, Json>) -> String {
    let line = |(key, part): (&String, &Json)| match part {
        Json::Array(rows) if key == "instructions" => {
            let rows = rows
                .iter()
                .map(|row| format!("\n            - {}", flow(row)));
            format!("\n          {key}:{}", rows.collect::<String>())
        }
        _ => format!("\n          {key}: {}", flow(part)),
    };
    parts.iter().map(line).collect()
}

fn flow(value: &Json) -> String {
    let field = |(key, value): (&String, &Json)| {
        let is_a_word = !key.is_empty() && key.chars().all(|c| c.is_ascii_alphabetic() || c == '_');
        let key = if is_a_word {
            key.clone()
        } else {
            flow(&json!(key))
        };
        format!("{key}: {}", flow(value))
    };
    match value {
        Json::Array(items) => format!("[{}]", listed(items.iter().map(flow).collect())),
        Json::Object(fields) => format!("{{{}}}", listed(fields.iter().map(field).collect())),
        scalar => escaped(&scalar.to_string()),
    }
}

/// The kit limits the length of a line, so a long list has one for each item.
fn listed(items: Vec<String>) -> String {
    let is_long = items.iter().map(String::len).sum::<usize>() > LONG;
    items.join(if is_long { ",\n              " } else { ", " })
}

/// YAML refuses some characters that JSON leaves as they are, and takes others for the end of a line.
fn escaped(text: &str) -> String {
    let escape = |c: char| match c {
        '\0'..='\x1f'
        | '\x7f'..='\u{9f}'
        | '\u{2028}'
        | '\u{2029}'
        | '\u{feff}'
        | '\u{fffe}'
        | '\u{ffff}' => {
            format!("\\u{:04x}", u32::from(c))
        }
        _ => c.to_string(),
    };
    text.chars().map(escape).collect()
}
