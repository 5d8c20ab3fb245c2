//! The three instructions that the crate `telltale-machine` holds as actions of `Invoke`.
//!
//! The protocol leaves out the fields that have one supported setting or are mere names, and gives an operation's
//! children by their places alone. Both are filled in here.

use serde::Deserialize;
use std::num::NonZeroU64;
use telltale_machine::instr::{InvokeAction, PC, Reg};
use telltale_machine::nominal_command::{NominalCommandCall, NominalCommandDeclaration};
use telltale_machine::operation_lifecycle::{
    DeclaredOperationChild, OperationAction, OperationDeclaration, OperationResolution,
};
use telltale_machine::{
    AgreementEvidenceKind, AgreementLevel, AgreementProfile, AgreementRule, Instr,
    OperationVisibility,
};

/// For the agreement profile, the progress contract and its window.
const ANY_NAME: &str = "vmtck";

#[derive(Deserialize)]
pub struct Program(Vec<Written>);

#[derive(Deserialize)]
enum Written {
    DeclareCommand(Command),
    NominalCommand(Call),
    OperationLifecycle(Transition),
    #[serde(untagged)]
    Plain(Instr),
}

#[derive(Default, Deserialize)]
struct Command {
    interface_name: String,
    operation_name: String,
    may_block: bool,
}

#[derive(Deserialize)]
struct Call {
    declaration: Command,
    enclosing_operation: String,
    role: String,
    budget_ticks: NonZeroU64,
    result: Reg,
    on_ok: PC,
    on_err: PC,
}

#[derive(Deserialize)]
enum Transition {
    Begin {
        operation: String,
        role: String,
        budget_ticks: NonZeroU64,
        required_children: Vec<PC>,
    },
    Await {
        operation: String,
    },
    Resolve {
        operation: String,
        outcome: Outcome,
        payload: Option<Reg>,
    },
    Invalidate {
        operation: String,
    },
}

#[derive(Deserialize)]
enum Outcome {
    Success,
    Failure,
    Timeout,
    Cancelled,
}

impl From<Program> for Vec<Instr> {
    fn from(Program(code): Program) -> Self {
        let translate = |written: &Written| {
            let action = match written {
                Written::Plain(instr) => return instr.clone(),
                Written::DeclareCommand(command) => InvokeAction::DeclareCommand(command.into()),
                Written::NominalCommand(call) => {
                    InvokeAction::NominalCommand(Box::new(call.into()))
                }
                Written::OperationLifecycle(transition) => {
                    InvokeAction::OperationLifecycle(Box::new(transition.within(&code)))
                }
            };
            Instr::Invoke { action }
        };
        code.iter().map(translate).collect()
    }
}

impl From<&Command> for NominalCommandDeclaration {
    fn from(command: &Command) -> Self {
        Self {
            interface: command.interface_name.clone(),
            operation: command.operation_name.clone(),
            may_block: command.may_block,
            readiness_predicate: None,
        }
    }
}

impl From<&Call> for NominalCommandCall {
    fn from(call: &Call) -> Self {
        Self {
            declaration: (&call.declaration).into(),
            enclosing_operation: call.enclosing_operation.clone(),
            agreement_profile: no_agreement(),
            role: call.role.clone(),
            progress_contract: ANY_NAME.into(),
            progress_window: ANY_NAME.into(),
            budget_ticks: call.budget_ticks,
            result: call.result,
            on_ok: call.on_ok,
            on_err: call.on_err,
        }
    }
}

impl Transition {
    fn within(&self, code: &[Written]) -> OperationAction {
        match self {
            Self::Begin {
                operation,
                role,
                budget_ticks,
                required_children,
            } => OperationAction::Begin {
                declaration: OperationDeclaration {
                    name: operation.clone(),
                    role: role.clone(),
                    agreement_profile: no_agreement(),
                    progress_contract: ANY_NAME.into(),
                    progress_window: ANY_NAME.into(),
                    budget_ticks: *budget_ticks,
                    requires_proof: true,
                    required_children: required_children
                        .iter()
                        .map(|pc| child(*pc, code))
                        .collect(),
                },
            },
            Self::Await { operation } => OperationAction::Await {
                operation: operation.clone(),
            },
            Self::Resolve {
                operation,
                outcome,
                payload,
            } => OperationAction::Resolve {
                operation: operation.clone(),
                outcome: match outcome {
                    Outcome::Success => OperationResolution::Success(*payload),
                    Outcome::Failure => OperationResolution::Failure(*payload),
                    Outcome::Timeout => OperationResolution::Timeout(*payload),
                    Outcome::Cancelled => OperationResolution::Cancelled,
                },
            },
            Self::Invalidate { operation } => OperationAction::Invalidate {
                operation: operation.clone(),
            },
        }
    }
}

/// A place that holds no command gets a call of nothing, for the VM to refuse.
fn child(pc: PC, code: &[Written]) -> DeclaredOperationChild {
    let call = match code.get(pc) {
        Some(Written::NominalCommand(call)) => call.into(),
        _ => (&Call::of_nothing()).into(),
    };
    DeclaredOperationChild { pc, call }
}

impl Call {
    fn of_nothing() -> Self {
        Self {
            declaration: Command::default(),
            enclosing_operation: String::new(),
            role: String::new(),
            budget_ticks: NonZeroU64::MIN,
            result: 0,
            on_ok: 0,
            on_err: 0,
        }
    }
}

/// The one profile that the crate can run.
fn no_agreement() -> AgreementProfile {
    AgreementProfile {
        profile_name: ANY_NAME.into(),
        visibility: OperationVisibility::Immediate,
        rule: AgreementRule::NoAgreement,
        usable_at: AgreementLevel::None,
        finalized_at: AgreementLevel::None,
        required_evidence_kind: AgreementEvidenceKind::Witness,
    }
}
