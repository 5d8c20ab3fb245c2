//! What is peculiar to the edition 0.15.

use crate::value::decode;
use regorus::Value;
use regorus::rvm::program::{Program, RuleInfo};
use regorus::rvm::vm::RegoVM;
use vmtck_adapter::rvm::{GuardMode, Instruction, Metadata, Reply, Rule};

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
pub fn respell(instruction: Instruction) -> Instruction {
    let guard = |register, mode| Instruction::Guard { register, mode };
    match instruction {
        Instruction::AssertCondition { condition } => guard(condition, GuardMode::Condition),
        Instruction::AssertNotUndefined { register } => guard(register, GuardMode::NotUndefined),
        _ => instruction,
    }
}

pub fn set_context(vm: &mut RegoVM, context: Value) -> Reply {
    vm.set_context(context);
    Ok(())
}

pub fn finish_program(program: &mut Program, sent: Metadata) -> Reply {
    let own = &mut program.metadata;
    own.compiler_version = sent.compiler_version;
    own.compiled_at = sent.compiled_at;
    own.source_info = sent.source_info;
    own.optimization_level = sent.optimization_level;
    own.language = sent.language;
    own.annotations = (sent.annotations.into_iter())
        .map(|(name, value)| Ok((name, decode(value)?)))
        .collect::<Reply<_>>()?;
    program.recompute_host_await_presence();
    Ok(())
}

pub fn finish_rule(info: &mut RuleInfo, rule: &Rule) {
    if let Some(flags) = &rule.else_bodies {
        info.else_bodies = flags.clone();
    }
    info.early_exit_on_first_success = rule.early_exit_on_first_success;
}
