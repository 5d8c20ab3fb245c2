//! The vmtck adapter protocol, version 1, for a VM written in Rust.
//!
//! Each machine has a module, behind the feature of its name. Implement that module's `Adapter` with calls into your
//! VM, and hand it to the module's `serve`. The library answers the greeting, reads and spells the values, matches
//! ids, flushes every reply and reports a panic as a crash of that case. Whatever your VM prints goes to stderr.
//!
//! The feature `cargo-test` adds `Conformance`, which makes the kit's cases the tests of your crate.

#[cfg(feature = "covm")]
pub mod covm;
#[cfg(feature = "rholang")]
pub mod rholang;
#[cfg(feature = "robosharp")]
pub mod robosharp;
#[cfg(feature = "rvm")]
pub mod rvm;
#[cfg(feature = "telltale")]
pub mod telltale;

#[cfg(feature = "cargo-test")]
mod conformance;
mod session;
#[allow(dead_code, reason = "each machine needs only some of them")]
mod spelling;
mod translate;

#[cfg(feature = "cargo-test")]
pub use conformance::Conformance;
pub use serde_json;
pub use session::serve;
pub use translate::Translate;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use std::fmt::{Debug, Display};

/// The answer to `hello`.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Greeting {
    name: &'static str,
    version: &'static str,
    features: &'static [&'static str],
    #[serde(skip_serializing_if = "Option::is_none")]
    edition: Option<&'static str>,
}

impl Greeting {
    /// The name and the version of your VM, for the verdict.
    pub const fn new(name: &'static str, version: &'static str) -> Self {
        Self {
            name,
            version,
            features: &[],
            edition: None,
        }
    }

    /// The optional features that you serve. Cases that need another are skipped.
    pub const fn features(self, features: &'static [&'static str]) -> Self {
        Self { features, ..self }
    }

    /// The edition of the machine that you implement. Without one, a run needs `--edition` for any but the first.
    pub const fn edition(self, edition: &'static str) -> Self {
        Self {
            edition: Some(edition),
            ..self
        }
    }
}

/// What a command answers, or the reason why it does not.
pub type Reply<T = ()> = Result<T, Refusal>;

/// Why a command was not carried out.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Refusal {
    /// The VM refuses, as its document wants.
    Fault(Fault),
    /// The VM cannot do this, or cannot be asked to.
    Unsupported(String),
}

/// The reply for whatever your VM lacks.
pub fn unsupported<T>(what: impl Display) -> Reply<T> {
    Err(Refusal::Unsupported(what.to_string()))
}

/// An error of the VM. Its class is compared if the feature `fault-classes` is declared, and its message never is.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fault {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub class: Option<String>,
    pub message: String,
}

impl Fault {
    /// `class` is one of the machine's `Class`, or any error whose variant has the name of one.
    pub fn new(class: impl Debug, message: impl Display) -> Self {
        let class = format!("{class:?}");
        let mut words = class.split(|c: char| !c.is_alphanumeric());
        Self {
            class: words.find(|word| !word.is_empty()).map(String::from),
            message: message.to_string(),
        }
    }

    /// For a VM without the feature `fault-classes`.
    pub fn plain(message: impl Display) -> Self {
        Self {
            class: None,
            message: message.to_string(),
        }
    }
}

impl From<Fault> for Refusal {
    fn from(fault: Fault) -> Self {
        Self::Fault(fault)
    }
}

/// Turns one type into another with the same serde form. What the other cannot hold is unsupported.
pub fn convert<T: DeserializeOwned>(value: &impl Serialize) -> Reply<T> {
    serde_json::to_value(value)
        .and_then(T::deserialize)
        .or_else(unsupported)
}
