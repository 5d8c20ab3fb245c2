//! The crate `telltale-vm`.

pub use telltale_vm as vm;
pub use vm::effect::{EffectHandler, SendDecision, SendDecisionInput};
pub use vm::loader::CodeImage;
pub use vm::session::{SessionState, SessionStatus};
pub use vm::vm::{FlowPolicy, ObsEvent, RunStatus, StepResult, VMError};
pub use vm::{VM, VMConfig};

use vm::effect::AcquireDecision;

pub const NAME: &str = "2";
pub const CRATE: &str = "telltale-vm";

pub type Program = Vec<vm::Instr>;
pub type Answered<T> = Result<T, String>;
pub type Acquired = Answered<AcquireDecision>;

pub fn instructions(program: Program) -> Vec<vm::Instr> {
    program
}

pub fn load(vm: &mut VM, image: &CodeImage) -> Result<(), VMError> {
    vm.load_choreography(image).map(drop)
}

pub fn answered<T>(answer: Result<T, String>) -> Answered<T> {
    answer
}

pub fn acquired(evidence: Result<Option<vm::Value>, String>) -> Acquired {
    Ok(evidence?.map_or(AcquireDecision::Block, AcquireDecision::Grant))
}
