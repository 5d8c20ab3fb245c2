//! From the VM's errors to the `fault` and `details` of a reply.

use crate::edition::VMError;
use crate::edition::vm::coroutine::Fault as VmFault;
use crate::edition::vm::instr::Endpoint;
use serde::Serialize;
use telltale_types::ValType;
use vmtck_adapter::Fault;

#[derive(Serialize)]
pub struct Failure {
    fault: Fault,
    details: Box<Details>,
}

/// The fields that some classes of fault have.
#[derive(Serialize)]
#[serde(untagged)]
enum Details {
    Types { expected: ValType, actual: ValType },
    Endpoint { endpoint: Endpoint },
    Name { name: String },
    None {},
}

impl Failure {
    pub fn invalid_config(reason: String) -> Self {
        VMError::InvalidConfig { reason }.into()
    }

    pub fn invalid_request(reason: &str) -> Self {
        Self::new(Fault::new("InvalidRequest", reason), Details::None {})
    }

    fn new(fault: Fault, details: Details) -> Self {
        let details = Box::new(details);
        Self { fault, details }
    }
}

impl From<VMError> for Failure {
    fn from(error: VMError) -> Self {
        match error {
            VMError::Fault { fault, .. } => fault.into(),
            VMError::SessionNotFound(_) => Self::invalid_request(&error.to_string()),
            other => Self::new(Fault::of_variant(&other), Details::None {}),
        }
    }
}

impl From<VmFault> for Failure {
    fn from(error: VmFault) -> Self {
        let fault = Fault::of_variant(&error);
        let details = match error {
            VmFault::TypeViolation {
                expected, actual, ..
            } => Details::Types { expected, actual },
            VmFault::ChannelClosed { endpoint } | VmFault::BufferFull { endpoint } => {
                Details::Endpoint { endpoint }
            }
            VmFault::UnknownLabel { label: name }
            | VmFault::Acquire { layer: name, .. }
            | VmFault::OutputCondition {
                predicate_ref: name,
            } => Details::Name { name },
            _ => Details::None {},
        };
        Self::new(fault, details)
    }
}
