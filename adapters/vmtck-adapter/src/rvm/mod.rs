//! The Regorus RVM, in both editions. `docs/rvm.md` in the kit says what each command must do.

mod data;
mod instruction;
mod program;
#[doc(hidden)]
pub mod wire;

pub use crate::{Fault, Greeting, Refusal, Reply, unsupported};
pub use data::*;
pub use instruction::*;
pub use program::*;

use serde::{Deserialize, Serialize};
use std::process::ExitCode;

/// Your VM, as yet without a program. Each case gets a new one, and a method that you leave out answers `unsupported`.
#[allow(unused_variables)]
pub trait Adapter: Default + 'static {
    const GREETING: Greeting;

    /// Does `load` and then `execute`.
    fn run(&mut self, program: Program, settings: Settings, start: Start) -> Reply<Executed> {
        self.load(program, settings)?;
        self.execute(start)
    }

    /// Makes a new VM, gives it the settings, and then the program.
    fn load(&mut self, program: Program, settings: Settings) -> Reply {
        unsupported("load")
    }

    /// Changes the given settings.
    fn configure(&mut self, settings: Settings) -> Reply {
        unsupported("configure")
    }

    /// Executes the program. Its fault goes into the answer, beside the state.
    fn execute(&mut self, start: Start) -> Reply<Executed> {
        unsupported("execute")
    }

    /// Goes on with a suspended execution.
    fn resume(&mut self, value: Option<Value>) -> Reply<Executed> {
        unsupported("resume")
    }

    fn get_state(&mut self) -> Reply<State> {
        unsupported("get_state")
    }

    /// The envelope of the loaded program.
    fn serialize(&mut self) -> Reply<Vec<u8>> {
        unsupported("serialize")
    }

    /// Reads an envelope, or faults. A complete program is loaded into the VM.
    fn deserialize(&mut self, bytes: &[u8]) -> Reply<Loaded> {
        unsupported("deserialize")
    }

    /// Does `deserialize` of what `serialize` gives, once that is damaged.
    fn reload(&mut self, damage: Damage) -> Reply<Loaded> {
        let written = self.serialize()?;
        let mut loaded = self.deserialize(&damage.done_to(written.clone()))?;
        if loaded.outcome == Completeness::Complete {
            loaded.stable = Some(self.serialize()? == written);
        }
        Ok(loaded)
    }

    /// For the feature `upstream-suites`: executes the program on a new VM for each of `runs`. Resume until the run
    /// ends, and answer each host await from `responses`. An error is given by its text.
    fn run_each(
        &mut self,
        program: Program,
        runs: Vec<Settings>,
    ) -> Reply<Vec<Result<Value, String>>> {
        unsupported("run_each")
    }
}

/// Answers the requests on stdin until it ends. Call it first thing in `main`, and return what it gives.
pub fn serve<A: Adapter>() -> ExitCode {
    crate::serve("rvm", A::GREETING, wire::answer::<A>)
}

/// The classes of fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Class {
    InstructionLimitExceeded,
    AssertionFailed,
    InvalidAddition,
    InvalidSubtraction,
    InvalidMultiplication,
    InvalidDivision,
    InvalidModulo,
    ModuloOnFloat,
    ArithmeticError,
    LiteralIndexOutOfBounds,
    RegisterIndexOutOfBounds,
    RuleIndexOutOfBounds,
    RegisterNotObject,
    RegisterNotArray,
    RegisterNotSet,
    ObjectCreateInvalidTemplate,
    InvalidTemplateLiteralIndex,
    InvalidLoopParams,
    InvalidBuiltinCallParamsIndex,
    InvalidFunctionCallParamsIndex,
    InvalidObjectCreateParams,
    InvalidArrayCreateParams,
    InvalidSetCreateParams,
    InvalidVirtualDataDocumentLookupParams,
    InvalidChainedIndexParams,
    InvalidComprehensionBeginParams,
    InvalidIteration,
    HostAwaitResponseMissing,
    InvalidBuiltinInfoIndex,
    BuiltinArgumentMismatch,
    InvalidRuleIndex,
    InvalidRuleTreeEntry,
    RuleDataConflict,
    InvalidEntryPointIndex,
    EntryPointNotFound,
    EntryPointPcOutOfBounds,
    InvalidResumeState,
    MissingResumeValue,
    UnexpectedResumeValue,
    CallRuleStackUnderflow,
    RuleFrameMissingInitialPc,
    UnsupportedSuspendInRunToCompletion,
    MissingBuiltin,
    InvalidEnvelope,
    LimitExceeded,
    /// From the edition 0.15.
    RuleCallDepthExceeded,
    /// From the edition 0.15.
    NumericOverflow,
}
