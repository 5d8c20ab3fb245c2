//! The three instructions that the crate `telltale-machine` holds as actions of `Invoke`.
//!
//! The protocol leaves out the fields that have one supported setting or are mere names, and gives an operation's
//! children by their places alone. Both are filled in here.

use std::num::NonZeroU64;
use telltale_machine::instr::{InvokeAction, PC};
use telltale_machine::nominal_command::{NominalCommandCall, NominalCommandDeclaration};
use telltale_machine::operation_lifecycle::{
    DeclaredOperationChild, OperationAction, OperationDeclaration, OperationResolution,
};
use telltale_machine::{
    AgreementEvidenceKind, AgreementLevel, AgreementProfile, AgreementRule, Instr,
    OperationVisibility,
};
use vmtck_adapter::telltale::{self as sent, CommandCall, Declaration, Resolution, Transition};
use vmtck_adapter::{Reply, convert};

/// For the agreement profile, the progress contract and its window.
const ANY_NAME: &str = "vmtck";

pub fn instructions(code: &[sent::Instr]) -> Reply<Vec<Instr>> {
    let translate = |written: &sent::Instr| {
        let action = match written {
            sent::Instr::DeclareCommand(command) => {
                InvokeAction::DeclareCommand(declaration(command))
            }
            sent::Instr::NominalCommand(given) => {
                InvokeAction::NominalCommand(Box::new(call(given)))
            }
            sent::Instr::OperationLifecycle(transition) => {
                InvokeAction::OperationLifecycle(Box::new(action(transition.clone(), code)))
            }
            plain => return convert(plain),
        };
        Ok(Instr::Invoke { action })
    };
    code.iter().map(translate).collect()
}

fn declaration(command: &Declaration) -> NominalCommandDeclaration {
    NominalCommandDeclaration {
        interface: command.interface_name.clone(),
        operation: command.operation_name.clone(),
        may_block: command.may_block,
        readiness_predicate: None,
    }
}

fn call(call: &CommandCall) -> NominalCommandCall {
    NominalCommandCall {
        declaration: declaration(&call.declaration),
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

fn action(transition: Transition, code: &[sent::Instr]) -> OperationAction {
    match transition {
        Transition::Begin {
            operation,
            role,
            budget_ticks,
            required_children,
        } => OperationAction::Begin {
            declaration: OperationDeclaration {
                name: operation,
                role,
                agreement_profile: no_agreement(),
                progress_contract: ANY_NAME.into(),
                progress_window: ANY_NAME.into(),
                budget_ticks,
                requires_proof: true,
                required_children: required_children
                    .iter()
                    .map(|pc| child(*pc, code))
                    .collect(),
            },
        },
        Transition::Await { operation } => OperationAction::Await { operation },
        Transition::Resolve {
            operation,
            outcome,
            payload,
        } => OperationAction::Resolve {
            operation,
            outcome: match outcome {
                Resolution::Success => OperationResolution::Success(payload),
                Resolution::Failure => OperationResolution::Failure(payload),
                Resolution::Timeout => OperationResolution::Timeout(payload),
                Resolution::Cancelled => OperationResolution::Cancelled,
            },
        },
        Transition::Invalidate { operation } => OperationAction::Invalidate { operation },
    }
}

/// A place that holds no command gets a call of nothing, for the VM to refuse.
fn child(pc: PC, code: &[sent::Instr]) -> DeclaredOperationChild {
    let call = match code.get(pc) {
        Some(sent::Instr::NominalCommand(given)) => call(given),
        _ => call(&CommandCall {
            declaration: Declaration::default(),
            enclosing_operation: String::new(),
            role: String::new(),
            budget_ticks: NonZeroU64::MIN,
            result: 0,
            on_ok: 0,
            on_err: 0,
        }),
    };
    DeclaredOperationChild { pc, call }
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
