//! From the protocol's flat configuration to the VM's. A key that is left out keeps the VM's own default.

use crate::edition::VMConfig;
use crate::edition::vm::PayloadValidationMode;
use serde::Serialize;
use serde::de::DeserializeOwned;
use vmtck_adapter::telltale::{Config, Validation};
use vmtck_adapter::{Reply, convert};

pub fn decode(given: Config) -> Reply<VMConfig> {
    let mut own = VMConfig::default();
    set(&mut own.num_registers, given.num_registers)?;
    set(&mut own.max_sessions, given.max_sessions)?;
    set(&mut own.max_coroutines, given.max_coroutines)?;
    let buffer = &mut own.buffer_config;
    set(&mut buffer.mode, given.buffer_mode)?;
    set(&mut buffer.initial_capacity, given.buffer_capacity)?;
    set(&mut buffer.policy, given.buffer_policy)?;
    set(&mut own.sched_policy, given.sched_policy)?;
    set(&mut own.monitor_mode, given.monitor_mode)?;
    let validation = given.payload_validation_mode.map(|mode| match mode {
        Validation::Off => PayloadValidationMode::Off,
        Validation::Structural => PayloadValidationMode::Structural,
        Validation::StrictSchema => PayloadValidationMode::StrictSchema,
    });
    set(&mut own.payload_validation_mode, validation)?;
    set(&mut own.max_payload_bytes, given.max_payload_bytes)?;
    set(&mut own.instruction_cost, given.instruction_cost)?;
    set(&mut own.initial_cost_budget, given.initial_cost_budget)?;
    set(&mut own.speculation_enabled, given.speculation_enabled)?;
    set(&mut own.guard_layers, given.guard_layers)?;
    set(&mut own.flow_policy, given.flow_policy)?;
    set(
        &mut own.output_condition_policy,
        given.output_condition_policy,
    )?;
    Ok(own)
}

fn set<T: DeserializeOwned>(setting: &mut T, given: Option<impl Serialize>) -> Reply {
    if let Some(given) = given {
        *setting = convert(&given)?;
    }
    Ok(())
}
