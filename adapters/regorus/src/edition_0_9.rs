//! What is peculiar to the edition 0.9.

use regorus::Value;
use regorus::rvm::program::{Program, RuleInfo};
use regorus::rvm::vm::RegoVM;
use serde::Deserialize;
use serde_json::{Value as Json, json};
use vmtck_adapter::{Refusal, Reply};

pub const NAME: &str = "0.9";
pub const FEATURES: &[&str] = &[
    "fault-classes",
    "inspect",
    "upstream-suites",
    "builtins-strings",
    "builtins-aggregates",
    "builtins-arrays",
    "builtins-sets",
    "builtins-objects",
    "builtins-numbers",
    "builtins-types",
    "builtins-conversions",
];

/// Two modes of the later edition's Guard are instructions here.
pub fn respell(instruction: &Json) -> Option<Json> {
    let guard = instruction.get("Guard")?;
    match guard["mode"].as_str()? {
        "Condition" => Some(json!({"AssertCondition": {"condition": guard["register"]}})),
        "NotUndefined" => Some(json!({"AssertNotUndefined": {"register": guard["register"]}})),
        _ => None,
    }
}

pub fn set_context(_: &mut RegoVM, _: Value) -> Reply {
    Err(Refusal::unsupported("a context"))
}

#[derive(Default, Deserialize)]
pub struct CodeFields {}

impl CodeFields {
    pub fn add_to(self, _: &mut Program) {}
}

#[derive(Deserialize)]
pub struct RuleFields {}

impl RuleFields {
    pub fn add_to(self, _: &mut RuleInfo) {}
}
