//! The effect handler that a case scripts. It logs its calls, and gives the neutral answer where no entry fits.

use crate::edition::vm::{OutputConditionHint, SessionId, Value};
use crate::edition::{self, Acquired, Answered, EffectHandler, SendDecision, SendDecisionInput};
use serde::{Deserialize, Serialize};
use std::mem;
use std::sync::{Mutex, MutexGuard, PoisonError};

#[derive(Default)]
pub struct ScriptedHandler {
    script: Mutex<Vec<Entry>>,
    calls: Mutex<Vec<Call>>,
}

/// One line of a script: which calls it fits, and how it answers them.
#[derive(Deserialize)]
pub struct Entry {
    call: Kind,
    role: Option<String>,
    label: Option<String>,
    layer: Option<String>,
    /// The uses that it has left, if they are limited.
    times: Option<usize>,
    #[serde(flatten)]
    response: Response,
}

/// The default is the neutral response.
#[derive(Clone, Default, Deserialize)]
#[serde(default)]
struct Response {
    answer: Option<Answer>,
    value: Option<Value>,
    write: Vec<Write>,
    predicate_ref: Option<String>,
    witness_ref: Option<String>,
}

#[derive(Clone, Copy, PartialEq, Deserialize, Serialize)]
#[serde(rename_all = "lowercase")]
enum Kind {
    Send,
    Recv,
    Step,
    Acquire,
    Release,
    Command,
    Hint,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Answer {
    Drop,
    Defer,
    Block,
    Fail,
}

#[derive(Clone, Deserialize)]
struct Write {
    register: usize,
    value: Value,
}

/// One call of the VM, as `calls` lists it.
#[derive(Serialize)]
pub struct Call {
    call: Kind,
    role: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    sid: Option<SessionId>,
    #[serde(skip_serializing_if = "Option::is_none")]
    partner: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    label: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    layer: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    value: Option<Value>,
}

impl Call {
    fn new(call: Kind, role: &str) -> Self {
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

impl Entry {
    fn fits(&self, call: &Call) -> bool {
        self.call == call.call
            && self.times != Some(0)
            && self.role.as_ref().is_none_or(|role| *role == call.role)
            && (self.label.is_none() || self.label == call.label)
            && (self.layer.is_none() || self.layer == call.layer)
    }
}

impl Response {
    fn unless_blocked(self, neutral: Value) -> Option<Value> {
        self.answer.is_none().then(|| self.value.unwrap_or(neutral))
    }

    fn write_to(self, registers: &mut [Value]) {
        for write in self.write {
            if let Some(register) = registers.get_mut(write.register) {
                *register = write.value;
            }
        }
    }
}

impl ScriptedHandler {
    pub fn new(script: Vec<Entry>) -> Self {
        Self {
            script: script.into(),
            calls: Mutex::default(),
        }
    }

    /// The calls since it was last asked.
    pub fn take_calls(&self) -> Vec<Call> {
        mem::take(&mut lock(&self.calls))
    }

    fn answer(&self, call: Call) -> Result<Response, String> {
        let response = self.response_to(&call);
        lock(&self.calls).push(call);
        match response.answer {
            Some(Answer::Fail) => Err("the handler failed, as its script says".into()),
            _ => Ok(response),
        }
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

impl EffectHandler for ScriptedHandler {
    fn send_decision(&self, input: SendDecisionInput<'_>) -> Answered<SendDecision> {
        let response = self.answer(Call {
            sid: Some(input.sid),
            partner: Some(input.partner.into()),
            label: Some(input.label.into()),
            value: input.payload.clone(),
            ..Call::new(Kind::Send, input.role)
        });
        edition::answered(response.and_then(|response| {
            match response.answer {
                Some(Answer::Defer) => Ok(SendDecision::Defer),
                Some(_) => Ok(SendDecision::Drop),
                None => (response.value.or(input.payload))
                    .map(SendDecision::Deliver)
                    .ok_or_else(|| unscripted("a send without a payload")),
            }
        }))
    }

    fn handle_recv(
        &self,
        role: &str,
        partner: &str,
        label: &str,
        registers: &mut Vec<Value>,
        payload: &Value,
    ) -> Answered<()> {
        let response = self.answer(Call {
            partner: Some(partner.into()),
            label: Some(label.into()),
            value: Some(payload.clone()),
            ..Call::new(Kind::Recv, role)
        });
        edition::answered(response.map(|response| response.write_to(registers)))
    }

    fn step(&self, role: &str, registers: &mut Vec<Value>) -> Answered<()> {
        let response = self.answer(Call::new(Kind::Step, role));
        edition::answered(response.map(|response| response.write_to(registers)))
    }

    fn handle_acquire(&self, sid: SessionId, role: &str, layer: &str, _: &[Value]) -> Acquired {
        let response = self.answer(Call {
            sid: Some(sid),
            layer: Some(layer.into()),
            ..Call::new(Kind::Acquire, role)
        });
        edition::acquired(response.map(|response| response.unless_blocked(Value::Unit)))
    }

    fn handle_release(
        &self,
        sid: SessionId,
        role: &str,
        layer: &str,
        evidence: &Value,
        _: &[Value],
    ) -> Answered<()> {
        let response = self.answer(Call {
            sid: Some(sid),
            layer: Some(layer.into()),
            value: Some(evidence.clone()),
            ..Call::new(Kind::Release, role)
        });
        edition::answered(response.map(drop))
    }

    #[cfg(feature = "edition-22")]
    fn handle_nominal_command(&self, request: &edition::Request) -> Answered<edition::Reply> {
        let command = &request.declaration;
        let response = self.answer(Call {
            sid: Some(request.session),
            label: Some(format!("{}.{}", command.interface, command.operation)),
            ..Call::new(Kind::Command, &request.role)
        });
        let result = response.map(|response| response.unless_blocked(Value::Bool(true)));
        edition::replied(request, result)
    }

    fn output_condition_hint(
        &self,
        _: SessionId,
        role: &str,
        _: &[Value],
    ) -> Option<OutputConditionHint> {
        let response = self.response_to(&Call::new(Kind::Hint, role));
        Some(OutputConditionHint {
            predicate_ref: response.predicate_ref?,
            witness_ref: response.witness_ref,
        })
    }

    fn handle_send(&self, _: &str, _: &str, _: &str, _: &[Value]) -> Answered<Value> {
        edition::answered(Err(unscripted("handle_send")))
    }

    fn handle_choose(&self, _: &str, _: &str, _: &[String], _: &[Value]) -> Answered<String> {
        edition::answered(Err(unscripted("handle_choose")))
    }
}

/// The trait allows calls that the VM never makes. Should one come, its case fails and says so.
fn unscripted(call: &str) -> String {
    format!("the protocol's handler has no answer to {call}")
}

/// The VM wants a handler that is `Sync`, but calls it from one thread.
fn lock<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}
