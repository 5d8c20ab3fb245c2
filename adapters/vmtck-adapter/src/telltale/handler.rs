//! The effect handler that a case scripts.

use super::Value;
use serde::{Deserialize, Serialize};
use std::mem;
use std::sync::{Mutex, MutexGuard, PoisonError};

/// Answers your VM's calls from a script, and logs them. Wrap it in your VM's own trait for a handler.
#[derive(Debug, Default)]
pub struct Handler {
    script: Mutex<Vec<Scripted>>,
    calls: Mutex<Vec<Call>>,
}

impl Handler {
    pub fn new(script: Vec<Scripted>) -> Self {
        Self {
            script: script.into(),
            calls: Mutex::default(),
        }
    }

    /// The response of the first entry that fits, or else the neutral one. A scripted failure is an error.
    pub fn answer(&self, call: Call) -> Result<Response, String> {
        let response = self.response_to(&call);
        if call.call == Kind::Hint {
            return Ok(response);
        }
        lock(&self.calls).push(call);
        match response.answer {
            Some(Answer::Fail) => Err("the handler failed, as its script says".into()),
            _ => Ok(response),
        }
    }

    /// The calls since it was last asked.
    pub fn take_calls(&self) -> Vec<Call> {
        mem::take(&mut lock(&self.calls))
    }

    fn response_to(&self, call: &Call) -> Response {
        let mut script = lock(&self.script);
        let Some(entry) = script.iter_mut().find(|entry| entry.fits(call)) else {
            return Response::default();
        };
        entry.times = entry.times.map(|left| left - 1);
        entry.response.clone()
    }
}

/// A VM may want a handler that is `Sync`.
fn lock<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

/// One entry of a script: which calls it fits, and how it answers them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scripted {
    call: Kind,
    role: Option<String>,
    label: Option<String>,
    layer: Option<String>,
    /// The uses that it has left, if they are limited.
    times: Option<usize>,
    #[serde(flatten)]
    response: Response,
}

impl Scripted {
    fn fits(&self, call: &Call) -> bool {
        self.call == call.call
            && self.times != Some(0)
            && self.role.as_ref().is_none_or(|role| *role == call.role)
            && (self.label.is_none() || self.label == call.label)
            && (self.layer.is_none() || self.layer == call.layer)
    }
}

/// The default is the neutral response.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Response {
    pub answer: Option<Answer>,
    /// In the place of the neutral value.
    pub value: Option<Value>,
    /// For the registers of the coroutine that calls.
    pub write: Vec<Assignment>,
    /// This and the next are for a hint.
    pub predicate_ref: Option<String>,
    pub witness_ref: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Answer {
    Drop,
    Defer,
    Block,
    Fail,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Assignment {
    pub register: u16,
    pub value: Value,
}

/// One call of the VM. The kit's manual says which fields each kind has.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Call {
    pub call: Kind,
    pub role: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sid: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub partner: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub label: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub layer: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub value: Option<Value>,
}

impl Call {
    pub fn new(call: Kind, role: &str) -> Self {
        Self {
            call,
            role: role.into(),
            sid: None,
            partner: None,
            label: None,
            layer: None,
            value: None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    Send,
    Recv,
    Step,
    Acquire,
    Release,
    Hint,
    /// From the edition 22.
    Command,
}
