//! The crate `telltale-vm`.

pub use telltale_vm as vm;
pub use vm::effect::{EffectHandler, SendDecision, SendDecisionInput};
pub use vm::loader::CodeImage;
pub use vm::session::SessionState;
pub use vm::vm::{ObsEvent, RunStatus, StepResult, VMError};
pub use vm::{VM, VMConfig};

use vm::effect::AcquireDecision;
use vmtck_adapter::telltale::Instr;
use vmtck_adapter::{Reply, convert};

pub const NAME: &str = "2";
pub const CRATE: &str = "telltale-vm";

pub type Answered<T> = Result<T, String>;
pub type Acquired = Answered<AcquireDecision>;

pub fn instructions(code: &[Instr]) -> Reply<Vec<vm::Instr>> {
    convert(&code)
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
