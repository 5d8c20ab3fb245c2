//! A program, with the fields of the real VM's.

use super::{Instruction, Value};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Program {
    pub instructions: Vec<Instruction>,
    pub literals: Vec<Value>,
    pub loop_params: Vec<LoopStart>,
    pub builtin_call_params: Vec<BuiltinCall>,
    pub function_call_params: Vec<FunctionCall>,
    pub object_create_params: Vec<ObjectCreate>,
    pub array_create_params: Vec<Elements>,
    pub set_create_params: Vec<Elements>,
    pub virtual_data_document_lookup_params: Vec<Lookup>,
    pub chained_index_params: Vec<ChainedIndex>,
    pub comprehension_begin_params: Vec<ComprehensionBegin>,
    pub builtin_info_table: Vec<Builtin>,
    pub rule_infos: Vec<Rule>,
    /// `None` is an empty object.
    #[serde(deserialize_with = "crate::spelling::present")]
    pub rule_tree: Option<Value>,
    pub entry_points: Vec<EntryPoint>,
    pub sources: Vec<Source>,
    pub main_entry_point: u32,
    pub dispatch_window_size: u8,
    pub rego_v0: bool,
    /// From the edition 0.15.
    pub metadata: Metadata,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LoopStart {
    pub mode: LoopMode,
    pub collection: u8,
    pub key_reg: u8,
    pub value_reg: u8,
    pub result_reg: u8,
    pub body_start: u16,
    pub loop_end: u16,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum LoopMode {
    Any,
    Every,
    ForEach,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BuiltinCall {
    pub dest: u8,
    pub builtin_index: u16,
    pub args: Vec<u8>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FunctionCall {
    pub dest: u8,
    pub func_rule_index: u16,
    pub args: Vec<u8>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ObjectCreate {
    pub dest: u8,
    pub template_literal_idx: u16,
    /// Each is the index of a literal, and a register.
    pub literal_key_fields: Vec<(u16, u16)>,
    pub fields: Vec<(u8, u8)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Elements {
    pub dest: u8,
    pub elements: Vec<u8>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lookup {
    pub dest: u8,
    pub path_components: Vec<Component>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ChainedIndex {
    pub dest: u8,
    pub root: u8,
    pub path_components: Vec<Component>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Component {
    LiteralIdx(u16),
    Register(u8),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ComprehensionBegin {
    pub mode: ComprehensionMode,
    pub collection_reg: u8,
    pub result_reg: u8,
    pub key_reg: u8,
    pub value_reg: u8,
    pub body_start: u16,
    pub comprehension_end: u16,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ComprehensionMode {
    Set,
    Array,
    Object,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Builtin {
    pub name: String,
    pub num_args: u16,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Rule {
    pub name: String,
    pub rule_type: RuleType,
    /// The pc of each body of each definition.
    pub definitions: Vec<Vec<u32>>,
    /// Only a function has it.
    pub num_params: Option<u32>,
    pub default_literal_index: Option<u16>,
    pub result_reg: u8,
    pub num_registers: u8,
    /// One for each definition.
    pub destructuring_blocks: Option<Vec<Option<u32>>>,
    /// From the edition 0.15: a flag for each body of each definition.
    pub else_bodies: Option<Vec<Vec<bool>>>,
    /// From the edition 0.15.
    #[serde(default)]
    pub early_exit_on_first_success: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum RuleType {
    Complete,
    PartialSet,
    PartialObject,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct EntryPoint {
    pub name: String,
    pub pc: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Source {
    pub name: String,
    pub content: String,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Metadata {
    pub compiler_version: String,
    pub compiled_at: String,
    pub source_info: String,
    pub optimization_level: u8,
    pub language: String,
    pub annotations: BTreeMap<String, Value>,
}
