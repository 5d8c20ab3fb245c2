//! From the protocol's flat configuration to the VM's. A key that is left out keeps the VM's own default.

use crate::edition::vm::buffer::{BackpressurePolicy, BufferConfig, BufferMode};
use crate::edition::vm::{MonitorMode, OutputConditionPolicy, PayloadValidationMode, SchedPolicy};
use crate::edition::{FlowPolicy, VMConfig};
use serde::Deserialize;
use serde_json::Value as Json;

#[derive(Deserialize)]
#[serde(try_from = "Config")]
pub struct Configured(pub VMConfig);

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Config {
    num_registers: Option<u16>,
    max_sessions: Option<usize>,
    max_coroutines: Option<usize>,
    buffer_mode: Option<BufferMode>,
    buffer_capacity: Option<usize>,
    buffer_policy: Option<BackpressurePolicy>,
    sched_policy: Option<SchedPolicy>,
    monitor_mode: Option<MonitorMode>,
    payload_validation_mode: Option<Validation>,
    max_payload_bytes: Option<usize>,
    instruction_cost: Option<usize>,
    initial_cost_budget: Option<usize>,
    speculation_enabled: Option<bool>,
    /// The later crate does not export the type of a layer.
    guard_layers: Option<Json>,
    flow_policy: Option<FlowPolicy>,
    output_condition_policy: Option<OutputConditionPolicy>,
}

/// The wire spells these as the variants are named, and the VM's serde form is in snake case.
#[derive(Deserialize)]
enum Validation {
    Off,
    Structural,
    StrictSchema,
}

impl From<Validation> for PayloadValidationMode {
    fn from(mode: Validation) -> Self {
        match mode {
            Validation::Off => Self::Off,
            Validation::Structural => Self::Structural,
            Validation::StrictSchema => Self::StrictSchema,
        }
    }
}

impl TryFrom<Config> for Configured {
    type Error = serde_json::Error;

    fn try_from(given: Config) -> Result<Self, Self::Error> {
        let usual = VMConfig::default();
        let buffer = usual.buffer_config;
        Ok(Self(VMConfig {
            num_registers: given.num_registers.unwrap_or(usual.num_registers),
            max_sessions: given.max_sessions.unwrap_or(usual.max_sessions),
            max_coroutines: given.max_coroutines.unwrap_or(usual.max_coroutines),
            buffer_config: BufferConfig {
                mode: given.buffer_mode.unwrap_or(buffer.mode),
                initial_capacity: given.buffer_capacity.unwrap_or(buffer.initial_capacity),
                policy: given.buffer_policy.unwrap_or(buffer.policy),
            },
            sched_policy: given.sched_policy.unwrap_or(usual.sched_policy),
            monitor_mode: given.monitor_mode.unwrap_or(usual.monitor_mode),
            payload_validation_mode: given
                .payload_validation_mode
                .map_or(usual.payload_validation_mode, Into::into),
            max_payload_bytes: given.max_payload_bytes.unwrap_or(usual.max_payload_bytes),
            instruction_cost: given.instruction_cost.unwrap_or(usual.instruction_cost),
            initial_cost_budget: given
                .initial_cost_budget
                .unwrap_or(usual.initial_cost_budget),
            speculation_enabled: given
                .speculation_enabled
                .unwrap_or(usual.speculation_enabled),
            guard_layers: given
                .guard_layers
                .map_or(Ok(usual.guard_layers), serde_json::from_value)?,
            flow_policy: given.flow_policy.unwrap_or(usual.flow_policy),
            output_condition_policy: given
                .output_condition_policy
                .unwrap_or(usual.output_condition_policy),
            ..usual
        }))
    }
}
