//! From the library's `Program` to the crate's. Most of their parts have the same serde forms.

use crate::{edition, value};
use regorus::Value;
use regorus::rvm::instructions::{
    BuiltinCallParams, ChainedIndexParams, FunctionCallParams, InstructionData, LiteralOrRegister,
    VirtualDataDocumentLookupParams,
};
use regorus::rvm::program::{FunctionInfo, Program, RuleInfo};
use vmtck_adapter::rvm::{self, Component};
use vmtck_adapter::{Reply, convert};

pub fn decode(code: rvm::Program) -> Reply<Program> {
    let mut program = Program::new();
    program.instructions = convert(&all(code.instructions, edition::respell))?;
    program.literals = value::decode_all(code.literals)?;
    program.instruction_data = InstructionData {
        loop_params: convert(&code.loop_params)?,
        builtin_call_params: all(code.builtin_call_params, |call| BuiltinCallParams {
            dest: call.dest,
            builtin_index: call.builtin_index,
            num_args: call.args.len() as u8,
            args: slots(&call.args),
        }),
        function_call_params: all(code.function_call_params, |call| FunctionCallParams {
            dest: call.dest,
            func_rule_index: call.func_rule_index,
            num_args: call.args.len() as u8,
            args: slots(&call.args),
        }),
        object_create_params: convert(&code.object_create_params)?,
        array_create_params: convert(&code.array_create_params)?,
        set_create_params: convert(&code.set_create_params)?,
        virtual_data_document_lookup_params: all(code.virtual_data_document_lookup_params, |row| {
            VirtualDataDocumentLookupParams {
                dest: row.dest,
                path_components: all(row.path_components, component),
            }
        }),
        chained_index_params: all(code.chained_index_params, |row| ChainedIndexParams {
            dest: row.dest,
            root: row.root,
            path_components: all(row.path_components, component),
        }),
        comprehension_begin_params: convert(&code.comprehension_begin_params)?,
    };
    program.builtin_info_table = convert(&code.builtin_info_table)?;
    program.rule_infos = code.rule_infos.iter().map(rule).collect::<Reply<_>>()?;
    program.rule_tree = code
        .rule_tree
        .map_or(Ok(Value::new_object()), value::decode)?;
    program.entry_points = (code.entry_points.into_iter())
        .map(|entry| (entry.name, entry.pc))
        .collect();
    program.sources = convert(&code.sources)?;
    program.main_entry_point = code.main_entry_point;
    program.dispatch_window_size = code.dispatch_window_size;
    let windows = program.rule_infos.iter().map(|rule| rule.num_registers);
    program.max_rule_window_size = windows.max().unwrap_or(0);
    program.rego_v0 = code.rego_v0;
    edition::finish_program(&mut program, code.metadata)?;
    Ok(program)
}

fn all<T, U>(rows: Vec<T>, change: impl FnMut(T) -> U) -> Vec<U> {
    rows.into_iter().map(change).collect()
}

/// The protocol sends no more than eight arguments.
fn slots(args: &[u8]) -> [u8; 8] {
    std::array::from_fn(|slot| args.get(slot).copied().unwrap_or(0))
}

fn component(component: Component) -> LiteralOrRegister {
    match component {
        Component::LiteralIdx(index) => LiteralOrRegister::Literal(index),
        Component::Register(register) => LiteralOrRegister::Register(register),
    }
}

fn rule(rule: &rvm::Rule) -> Reply<RuleInfo> {
    let mut info = RuleInfo::new(
        rule.name.clone(),
        convert(&rule.rule_type)?,
        rule.definitions.clone().into(),
        rule.result_reg,
        rule.num_registers,
    );
    info.function_info = rule.num_params.map(|num_params| FunctionInfo {
        param_names: Vec::new(),
        num_params,
    });
    info.default_literal_index = rule.default_literal_index;
    if let Some(blocks) = &rule.destructuring_blocks {
        info.destructuring_blocks = blocks.clone();
    }
    edition::finish_rule(&mut info, rule);
    Ok(info)
}
