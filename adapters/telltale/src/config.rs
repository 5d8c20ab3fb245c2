//! From the protocol's flat configuration to the VM's. A key that is left out keeps the VM's own default.

use serde::Deserialize;
use telltale_vm::buffer::{BackpressurePolicy, BufferConfig, BufferMode};
use telltale_vm::vm::{FlowPolicy, GuardLayerConfig};
use telltale_vm::{
    MonitorMode, OutputConditionPolicy, PayloadValidationMode, SchedPolicy, VMConfig,
};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Config {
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
    guard_layers: Option<Vec<GuardLayerConfig>>,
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

impl From<Config> for VMConfig {
    fn from(given: Config) -> Self {
        let usual = Self::default();
        let buffer = usual.buffer_config;
        Self {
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
            guard_layers: given.guard_layers.unwrap_or(usual.guard_layers),
            flow_policy: given.flow_policy.unwrap_or(usual.flow_policy),
            output_condition_policy: given
                .output_condition_policy
                .unwrap_or(usual.output_condition_policy),
            ..usual
        }
    }
}
