//! What is peculiar to the edition 0.9.

use regorus::Value;
use regorus::rvm::program::{Program, RuleInfo};
use regorus::rvm::vm::RegoVM;
use vmtck_adapter::rvm::{GuardMode, Instruction, Metadata, Reply, Rule, unsupported};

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
pub fn respell(instruction: Instruction) -> Instruction {
    match instruction {
        Instruction::Guard { register, mode } => match mode {
            GuardMode::Condition => Instruction::AssertCondition {
                condition: register,
            },
            GuardMode::NotUndefined => Instruction::AssertNotUndefined { register },
            GuardMode::Not => instruction,
        },
        _ => instruction,
    }
}

pub fn set_context(_: &mut RegoVM, _: Value) -> Reply {
    unsupported("a context")
}

pub fn finish_program(_: &mut Program, _: Metadata) -> Reply {
    Ok(())
}

pub fn finish_rule(_: &mut RuleInfo, _: &Rule) {}
