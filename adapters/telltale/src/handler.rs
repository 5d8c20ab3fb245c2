//! The library's scripted handler, as the VM's.

use crate::edition::vm::{OutputConditionHint, SessionId, Value};
use crate::edition::{self, Acquired, Answered, EffectHandler, SendDecision, SendDecisionInput};
use serde::Serialize;
use serde::de::DeserializeOwned;
use vmtck_adapter::convert;
use vmtck_adapter::telltale::{Answer, Call, Handler, Kind, Response};

#[derive(Default)]
pub struct ScriptedHandler(pub Handler);

/// The two types of value have one serde form, but for a witness that no program of the protocol can get.
fn value<T: DeserializeOwned>(value: &impl Serialize) -> T {
    convert(value).expect("a value of the protocol")
}

fn unless_blocked(response: Response, neutral: Value) -> Option<Value> {
    let given = || response.value.as_ref().map_or(neutral, value);
    response.answer.is_none().then(given)
}

fn write(response: Response, registers: &mut [Value]) {
    for write in response.write {
        if let Some(register) = registers.get_mut(usize::from(write.register)) {
            *register = value(&write.value);
        }
    }
}

impl EffectHandler for ScriptedHandler {
    fn send_decision(&self, input: SendDecisionInput<'_>) -> Answered<SendDecision> {
        let response = self.0.answer(Call {
            sid: Some(input.sid),
            partner: Some(input.partner.into()),
            label: Some(input.label.into()),
            value: input.payload.as_ref().map(value),
            ..Call::new(Kind::Send, input.role)
        });
        edition::answered(response.and_then(|response| {
            match response.answer {
                Some(Answer::Defer) => Ok(SendDecision::Defer),
                Some(_) => Ok(SendDecision::Drop),
                None => (response.value.as_ref().map(value).or(input.payload))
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
        let response = self.0.answer(Call {
            partner: Some(partner.into()),
            label: Some(label.into()),
            value: Some(value(payload)),
            ..Call::new(Kind::Recv, role)
        });
        edition::answered(response.map(|response| write(response, registers)))
    }

    fn step(&self, role: &str, registers: &mut Vec<Value>) -> Answered<()> {
        let response = self.0.answer(Call::new(Kind::Step, role));
        edition::answered(response.map(|response| write(response, registers)))
    }

    fn handle_acquire(&self, sid: SessionId, role: &str, layer: &str, _: &[Value]) -> Acquired {
        let response = self.0.answer(Call {
            sid: Some(sid),
            layer: Some(layer.into()),
            ..Call::new(Kind::Acquire, role)
        });
        edition::acquired(response.map(|response| unless_blocked(response, Value::Unit)))
    }

    fn handle_release(
        &self,
        sid: SessionId,
        role: &str,
        layer: &str,
        evidence: &Value,
        _: &[Value],
    ) -> Answered<()> {
        let response = self.0.answer(Call {
            sid: Some(sid),
            layer: Some(layer.into()),
            value: Some(value(evidence)),
            ..Call::new(Kind::Release, role)
        });
        edition::answered(response.map(drop))
    }

    #[cfg(feature = "edition-22")]
    fn handle_nominal_command(&self, request: &edition::Request) -> Answered<edition::Reply> {
        let command = &request.declaration;
        let response = self.0.answer(Call {
            sid: Some(request.session),
            label: Some(format!("{}.{}", command.interface, command.operation)),
            ..Call::new(Kind::Command, &request.role)
        });
        let result = response.map(|response| unless_blocked(response, Value::Bool(true)));
        edition::replied(request, result)
    }

    fn output_condition_hint(
        &self,
        _: SessionId,
        role: &str,
        _: &[Value],
    ) -> Option<OutputConditionHint> {
        let response = self.0.answer(Call::new(Kind::Hint, role)).ok()?;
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
