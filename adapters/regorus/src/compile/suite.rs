//! A suite as it is being written.

use crate::Source;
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
const LONGEST_REPEATED: usize = 2000;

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

pub struct Suite {
    heading: String,
    cases: String,
    names: HashSet<String>,
    anchors: HashMap<String, usize>,
    omissions: Vec<String>,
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
            heading: format!(
                "{}# The compiler is that of regorus {version}.\n# {oracle}\n",
                first_line(source)
            ),
            cases: String::new(),
            names: HashSet::new(),
            anchors: HashMap::new(),
            omissions: Vec::new(),
            envelope: None,
        }
    }

    pub fn is_from(text: &str, source: &Source) -> bool {
        text.starts_with(&first_line(source))
    }

    pub fn len(&self) -> usize {
        self.names.len()
    }

    pub fn omissions(&self) -> &[String] {
        &self.omissions
    }

    pub fn text(&self) -> String {
        let notes = self
            .omissions
            .iter()
            .map(|it| format!("# {}\n", escaped(it)));
        let notes: String = notes.collect();
        format!(
            "{}{notes}machine: rvm\nedition: '{EDITION}'\ncases:{}",
            self.heading, self.cases
        )
    }

    /// `what` is a file, perhaps with a line and the name of a case.
    pub fn omit(&mut self, what: &str, why: &anyhow::Error) {
        self.omissions
            .push(format!("{what}: left out: {}", one_line(why)));
    }

    /// A policy that cannot be compiled for want of a builtin is left as a case that the kit skips by that name.
    pub fn add_lacking(&mut self, name: &str, builtin: &str) {
        let code = format!(".builtin {builtin}, 0\nHalt");
        let load = Step("load", json!({"code": code})).expecting(json!({"fault": "none"}));
        self.add(
            &format!("{name} (not compiled: it only asks for {builtin})"),
            &[],
            vec![load],
        );
    }

    pub fn add(&mut self, name: &str, tags: &[&str], steps: Vec<Step>) {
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
        if text.len() <= LONGEST_REPEATED {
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
    let message = format!("{error:#}");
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
        Json::Array(items) => format!(
            "[{}]",
            items.iter().map(flow).collect::<Vec<_>>().join(", ")
        ),
        Json::Object(fields) => format!(
            "{{{}}}",
            fields.iter().map(field).collect::<Vec<_>>().join(", ")
        ),
        scalar => escaped(&scalar.to_string()),
    }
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
