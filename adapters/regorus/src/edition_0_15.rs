//! What is peculiar to the edition 0.15.

use crate::value::Sent;
use regorus::Value;
use regorus::rvm::program::{Program, RuleInfo};
use regorus::rvm::vm::RegoVM;
use serde::Deserialize;
use serde_json::{Value as Json, json};
use std::collections::BTreeMap;
use vmtck_adapter::{Reply, done};

pub const NAME: &str = "0.15";
pub const FEATURES: &[&str] = &[
    "fault-classes",
    "inspect",
    "upstream-suites",
    "azure-policy",
    "builtins-strings",
    "builtins-aggregates",
    "builtins-arrays",
    "builtins-sets",
    "builtins-objects",
    "builtins-numbers",
    "builtins-types",
    "builtins-conversions",
];

/// The two assertions of the earlier edition are modes of Guard here.
pub fn respell(instruction: &Json) -> Option<Json> {
    let guard = |name: &str, operand: &str, mode: &str| {
        let register = &instruction.get(name)?[operand];
        Some(json!({"Guard": {"register": register, "mode": mode}}))
    };
    guard("AssertCondition", "condition", "Condition")
        .or_else(|| guard("AssertNotUndefined", "register", "NotUndefined"))
}

pub fn set_context(vm: &mut RegoVM, context: Value) -> Reply {
    vm.set_context(context);
    done()
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct CodeFields {
    metadata: Metadata,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Metadata {
    compiler_version: String,
    compiled_at: String,
    source_info: String,
    optimization_level: u8,
    language: String,
    annotations: BTreeMap<String, Sent>,
}

impl CodeFields {
    pub fn add_to(self, program: &mut Program) {
        let (sent, own) = (self.metadata, &mut program.metadata);
        own.compiler_version = sent.compiler_version;
        own.compiled_at = sent.compiled_at;
        own.source_info = sent.source_info;
        own.optimization_level = sent.optimization_level;
        own.language = sent.language;
        own.annotations = (sent.annotations.into_iter())
            .map(|(name, value)| (name, value.0))
            .collect();
        program.recompute_host_await_presence();
    }
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct RuleFields {
    else_bodies: Option<Vec<Vec<bool>>>,
    early_exit_on_first_success: bool,
}

impl RuleFields {
    pub fn add_to(self, rule: &mut RuleInfo) {
        if let Some(flags) = self.else_bodies {
            rule.else_bodies = flags;
        }
        rule.early_exit_on_first_success = self.early_exit_on_first_success;
    }
}
