//! The crate `telltale-machine`, under the names of `telltale-vm`.

pub use crate::program::instructions;
pub use telltale_machine as vm;
pub use vm::model::effects::{EffectHandler, SendDecision, SendDecisionInput};
pub use vm::model::state::SessionState;
pub use vm::nominal_command::{NominalCommandReply as Reply, NominalCommandRequest as Request};
pub use vm::runtime::loader::CodeImage;
pub use vm::{ObsEvent, RunStatus, StepResult};
pub use vm::{
    ProtocolMachine as VM, ProtocolMachineConfig as VMConfig, ProtocolMachineError as VMError,
};

use vm::nominal_command::NominalCommandValue;
use vm::{EffectFailure, EffectResult, Value};

pub const NAME: &str = "22";
pub const CRATE: &str = "telltale-machine";

pub type Answered<T> = EffectResult<T>;
pub type Acquired = Answered<Value>;

/// This is the way that the crate documents for a host. Commands and operations need the owner that it issues.
pub fn load(vm: &mut VM, image: &CodeImage) -> Result<(), VMError> {
    vm.load_choreography_owned(image, "vmtck").map(drop)
}

pub fn answered<T>(answer: Result<T, String>) -> Answered<T> {
    unless_blocked(answer.map(Some))
}

pub fn acquired(evidence: Result<Option<Value>, String>) -> Acquired {
    unless_blocked(evidence)
}

/// A Bool is the command's success, and a Str its error. The VM's type holds no other value.
pub fn replied(request: &Request, value: Result<Option<Value>, String>) -> Answered<Reply> {
    let reply = |value| {
        let result = match value {
            Value::Bool(success) => Ok(NominalCommandValue::Bool(success)),
            Value::Str(error) => Err(error),
            _ => return Err("a command answers a Bool or a Str".into()),
        };
        let invocation = request.invocation;
        Ok(Reply { invocation, result })
    };
    unless_blocked(value.and_then(|value| value.map(reply).transpose()))
}

fn unless_blocked<T>(answer: Result<Option<T>, String>) -> Answered<T> {
    match answer {
        Ok(Some(value)) => EffectResult::Success(value),
        Ok(None) => EffectResult::Blocked,
        Err(message) => EffectResult::Failure(EffectFailure::unavailable(message)),
    }
}
