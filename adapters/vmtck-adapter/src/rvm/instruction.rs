//! The instructions of both editions.

use serde::{Deserialize, Serialize};

/// A `u8` is a register. A `params_index` names a row of the instruction's table in the program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[rustfmt::skip]
pub enum Instruction {
    Load { dest: u8, literal_idx: u16 },
    LoadTrue { dest: u8 },
    LoadFalse { dest: u8 },
    LoadNull { dest: u8 },
    LoadBool { dest: u8, value: bool },
    LoadData { dest: u8 },
    LoadInput { dest: u8 },
    Move { dest: u8, src: u8 },
    Add { dest: u8, left: u8, right: u8 },
    Sub { dest: u8, left: u8, right: u8 },
    Mul { dest: u8, left: u8, right: u8 },
    Div { dest: u8, left: u8, right: u8 },
    Mod { dest: u8, left: u8, right: u8 },
    Eq { dest: u8, left: u8, right: u8 },
    Ne { dest: u8, left: u8, right: u8 },
    Lt { dest: u8, left: u8, right: u8 },
    Le { dest: u8, left: u8, right: u8 },
    Gt { dest: u8, left: u8, right: u8 },
    Ge { dest: u8, left: u8, right: u8 },
    And { dest: u8, left: u8, right: u8 },
    Or { dest: u8, left: u8, right: u8 },
    Not { dest: u8, operand: u8 },
    BuiltinCall { params_index: u16 },
    HostAwait { dest: u8, arg: u8, id: u8 },
    FunctionCall { params_index: u16 },
    Return { value: u8 },
    ObjectSet { obj: u8, key: u8, value: u8 },
    ObjectCreate { params_index: u16 },
    Index { dest: u8, container: u8, key: u8 },
    IndexLiteral { dest: u8, container: u8, literal_idx: u16 },
    ChainedIndex { params_index: u16 },
    ArrayNew { dest: u8 },
    ArrayPush { arr: u8, value: u8 },
    ArrayCreate { params_index: u16 },
    SetNew { dest: u8 },
    SetAdd { set: u8, value: u8 },
    SetCreate { params_index: u16 },
    Contains { dest: u8, collection: u8, value: u8 },
    Count { dest: u8, collection: u8 },
    LoopStart { params_index: u16 },
    LoopNext { body_start: u16, loop_end: u16 },
    CallRule { dest: u8, rule_index: u16 },
    RuleInit { result_reg: u8, rule_index: u16 },
    VirtualDataDocumentLookup { params_index: u16 },
    DestructuringSuccess {},
    RuleReturn {},
    Halt {},
    ComprehensionBegin { params_index: u16 },
    ComprehensionYield { value_reg: u8, key_reg: Option<u8> },
    ComprehensionEnd {},

    // Only in the edition 0.9.
    AssertCondition { condition: u8 },
    AssertNotUndefined { register: u8 },

    // From the edition 0.15.
    LoadContext { dest: u8 },
    LoadMetadata { dest: u8 },
    ArrayPushDefined { arr: u8, value: u8 },
    AssertEq { left: u8, right: u8 },
    Guard { register: u8, mode: GuardMode },
    ReturnUndefinedIfNotTrue { condition: u8 },
    CoalesceUndefinedToNull { register: u8 },
    PolicyCondition { dest: u8, left: u8, right: u8, op: PolicyOp },
    LogicalBlockStart { mode: BlockMode, result: u8, end_pc: u16 },
    AllOfNext { check: u8, result: u8, end_pc: u16 },
    AnyOfNext { check: u8, result: u8, end_pc: u16 },
    LogicalBlockEnd { mode: BlockMode, result: u8 },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum GuardMode {
    Not,
    Condition,
    NotUndefined,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum BlockMode {
    AllOf,
    AnyOf,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum PolicyOp {
    Equals,
    NotEquals,
    Greater,
    GreaterOrEquals,
    Less,
    LessOrEquals,
    In,
    NotIn,
    Contains,
    NotContains,
    ContainsKey,
    NotContainsKey,
    Like,
    NotLike,
    Match,
    NotMatch,
    MatchInsensitively,
    NotMatchInsensitively,
    Exists,
    ValueConditionGuard,
    Not,
}
