//! From the VM's errors to the `fault` and `details` of a reply.

use crate::edition::VMError;
use crate::edition::vm::coroutine::Fault as VmFault;
use vmtck_adapter::convert;
use vmtck_adapter::telltale::{Class, Details, Fault, Refusal};

pub enum Failure {
    /// It is answered beside the state.
    Fault(Fault, Box<Details>),
    Refusal(Refusal),
}

impl Failure {
    pub fn invalid_config(reason: String) -> Self {
        VMError::InvalidConfig { reason }.into()
    }

    pub fn invalid_request(reason: &str) -> Self {
        Self::Fault(Fault::new(Class::InvalidRequest, reason), Box::default())
    }
}

impl From<Refusal> for Failure {
    fn from(refusal: Refusal) -> Self {
        Self::Refusal(refusal)
    }
}

impl From<VMError> for Failure {
    fn from(error: VMError) -> Self {
        match error {
            VMError::Fault { fault, .. } => fault.into(),
            VMError::SessionNotFound(_) => Self::invalid_request(&error.to_string()),
            other => Self::Fault(Fault::new(&other, &other), Box::default()),
        }
    }
}

impl From<VmFault> for Failure {
    fn from(error: VmFault) -> Self {
        let fault = Fault::new(&error, &error);
        let mut details = Box::<Details>::default();
        match error {
            VmFault::TypeViolation {
                expected, actual, ..
            } => {
                details.expected = convert(&expected).ok();
                details.actual = convert(&actual).ok();
            }
            VmFault::ChannelClosed { endpoint } | VmFault::BufferFull { endpoint } => {
                details.endpoint = convert(&endpoint).ok();
            }
            VmFault::UnknownLabel { label: name }
            | VmFault::Acquire { layer: name, .. }
            | VmFault::OutputCondition {
                predicate_ref: name,
            } => details.name = Some(name),
            _ => {}
        }
        Self::Fault(fault, details)
    }
}
