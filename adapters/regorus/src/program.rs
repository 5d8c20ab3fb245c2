//! From the `code` of a request to the crate's `Program`. Most parts are sent as the crate's serde forms.

use crate::edition;
use crate::value::{self, Sent};
use regorus::Value;
use regorus::rvm::instructions::{
    ArrayCreateParams, BuiltinCallParams, ChainedIndexParams, ComprehensionBeginParams,
    FunctionCallParams, Instruction, InstructionData, LiteralOrRegister, LoopStartParams,
    ObjectCreateParams, SetCreateParams, VirtualDataDocumentLookupParams,
};
use regorus::rvm::program::{BuiltinInfo, FunctionInfo, Program, RuleInfo, RuleType, SourceFile};
use serde::Deserialize;
use serde_json::Value as Json;

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Code {
    instructions: Vec<Respelled>,
    literals: Vec<Sent>,
    loop_params: Vec<LoopStartParams>,
    builtin_call_params: Vec<Call>,
    function_call_params: Vec<Call>,
    object_create_params: Vec<ObjectCreateParams>,
    array_create_params: Vec<ArrayCreateParams>,
    set_create_params: Vec<SetCreateParams>,
    virtual_data_document_lookup_params: Vec<Lookup>,
    chained_index_params: Vec<Chain>,
    comprehension_begin_params: Vec<ComprehensionBeginParams>,
    builtin_info_table: Vec<BuiltinInfo>,
    rule_infos: Vec<Rule>,
    #[serde(deserialize_with = "value::present")]
    rule_tree: Option<Value>,
    entry_points: Vec<EntryPoint>,
    sources: Vec<SourceFile>,
    main_entry_point: u32,
    dispatch_window_size: u8,
    rego_v0: bool,
    #[serde(flatten)]
    more: edition::CodeFields,
}

impl From<Code> for Program {
    fn from(code: Code) -> Self {
        let mut program = Program::new();
        program.instructions = code.instructions.into_iter().map(|each| each.0).collect();
        program.literals = value::values(code.literals);
        program.instruction_data = InstructionData {
            loop_params: code.loop_params,
            builtin_call_params: all(code.builtin_call_params),
            function_call_params: all(code.function_call_params),
            object_create_params: code.object_create_params,
            array_create_params: code.array_create_params,
            set_create_params: code.set_create_params,
            virtual_data_document_lookup_params: all(code.virtual_data_document_lookup_params),
            chained_index_params: all(code.chained_index_params),
            comprehension_begin_params: code.comprehension_begin_params,
        };
        program.builtin_info_table = code.builtin_info_table;
        program.rule_infos = all(code.rule_infos);
        program.rule_tree = code.rule_tree.unwrap_or_else(Value::new_object);
        program.entry_points = (code.entry_points.into_iter())
            .map(|entry| (entry.name, entry.pc))
            .collect();
        program.sources = code.sources;
        program.main_entry_point = code.main_entry_point;
        program.dispatch_window_size = code.dispatch_window_size;
        let windows = program.rule_infos.iter().map(|rule| rule.num_registers);
        program.max_rule_window_size = windows.max().unwrap_or(0);
        program.rego_v0 = code.rego_v0;
        code.more.add_to(&mut program);
        program
    }
}

fn all<T, U: From<T>>(rows: Vec<T>) -> Vec<U> {
    rows.into_iter().map(U::from).collect()
}

/// An instruction of either edition, if this one has its like.
#[derive(Deserialize)]
#[serde(try_from = "Json")]
struct Respelled(Instruction);

impl TryFrom<Json> for Respelled {
    type Error = serde_json::Error;

    fn try_from(wire: Json) -> Result<Self, Self::Error> {
        Instruction::deserialize(edition::respell(&wire).unwrap_or(wire)).map(Self)
    }
}

#[derive(Deserialize)]
struct EntryPoint {
    name: String,
    pc: usize,
}

#[derive(Deserialize)]
struct Call {
    dest: u8,
    #[serde(alias = "builtin_index", alias = "func_rule_index")]
    index: u16,
    args: Vec<u8>,
}

impl Call {
    /// The count of arguments, and their eight slots. The protocol sends no more than that.
    fn slots(&self) -> (u8, [u8; 8]) {
        let slots = std::array::from_fn(|slot| self.args.get(slot).copied().unwrap_or(0));
        (self.args.len() as u8, slots)
    }
}

impl From<Call> for BuiltinCallParams {
    fn from(call: Call) -> Self {
        let (num_args, args) = call.slots();
        Self {
            dest: call.dest,
            builtin_index: call.index,
            num_args,
            args,
        }
    }
}

impl From<Call> for FunctionCallParams {
    fn from(call: Call) -> Self {
        let (num_args, args) = call.slots();
        Self {
            dest: call.dest,
            func_rule_index: call.index,
            num_args,
            args,
        }
    }
}

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum Component {
    LiteralIdx(u16),
    Register(u8),
}

impl From<Component> for LiteralOrRegister {
    fn from(component: Component) -> Self {
        match component {
            Component::LiteralIdx(index) => Self::Literal(index),
            Component::Register(register) => Self::Register(register),
        }
    }
}

#[derive(Deserialize)]
struct Lookup {
    dest: u8,
    path_components: Vec<Component>,
}

impl From<Lookup> for VirtualDataDocumentLookupParams {
    fn from(lookup: Lookup) -> Self {
        Self {
            dest: lookup.dest,
            path_components: all(lookup.path_components),
        }
    }
}

#[derive(Deserialize)]
struct Chain {
    dest: u8,
    root: u8,
    path_components: Vec<Component>,
}

impl From<Chain> for ChainedIndexParams {
    fn from(chain: Chain) -> Self {
        Self {
            dest: chain.dest,
            root: chain.root,
            path_components: all(chain.path_components),
        }
    }
}

#[derive(Deserialize)]
struct Rule {
    name: String,
    rule_type: RuleType,
    definitions: Vec<Vec<u32>>,
    num_params: Option<u32>,
    default_literal_index: Option<u16>,
    result_reg: u8,
    num_registers: u8,
    destructuring_blocks: Option<Vec<Option<u32>>>,
    #[serde(flatten)]
    more: edition::RuleFields,
}

impl From<Rule> for RuleInfo {
    fn from(rule: Rule) -> Self {
        let mut info = RuleInfo::new(
            rule.name,
            rule.rule_type,
            rule.definitions.into(),
            rule.result_reg,
            rule.num_registers,
        );
        info.function_info = rule.num_params.map(|num_params| FunctionInfo {
            param_names: Vec::new(),
            num_params,
        });
        info.default_literal_index = rule.default_literal_index;
        if let Some(blocks) = rule.destructuring_blocks {
            info.destructuring_blocks = blocks;
        }
        rule.more.add_to(&mut info);
        info
    }
}
