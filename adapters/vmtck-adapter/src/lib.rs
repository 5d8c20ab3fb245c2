//! The vmtck adapter protocol, version 1. Implement [`Adapter`] with calls into your VM, and hand it to [`serve`].
//!
//! The library answers the greeting, matches ids, flushes every reply and reports a panic as a crash of that case.
//! Whatever your VM prints goes to stderr. `examples/adder.rs` is a whole adapter.

mod session;

use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use std::fmt::Display;
use std::fs::File;
use std::io::{self, BufWriter};
use std::os::fd::AsFd;
use std::process::ExitCode;
use std::{panic, thread};

/// The usual stack of a main thread, but the same on every computer, so that a VM overflows it on all or on none.
const STACK: usize = 8 << 20;

/// One implementation of a machine. Each case gets a new one, from [`Default`].
pub trait Adapter: Default {
    /// What it says of itself.
    const GREETING: Greeting;

    /// The edition of the machine that it implements. Without one, a run needs `--edition` for any but the first.
    const EDITION: Option<&'static str> = None;

    /// The fields of the reply to one command, whose arguments are the fields of `request`.
    fn answer(&mut self, command: &str, request: &Value) -> Reply;
}

/// The answer to `hello`.
pub struct Greeting {
    /// As `vmtck --machine` names it.
    pub machine: &'static str,
    pub name: &'static str,
    pub version: &'static str,
    /// The optional features that are served. Cases that need another are skipped.
    pub features: &'static [&'static str],
}

/// A JSON object, or the reason why there is none.
pub type Reply = Result<Value, Refusal>;

/// Why a command was not carried out.
#[derive(Debug)]
pub enum Refusal {
    /// The VM refuses, as its document wants.
    Fault(Fault),
    /// The VM cannot do this, or cannot be asked to.
    Unsupported(String),
}

impl Refusal {
    pub fn unsupported(why: impl Display) -> Self {
        Self::Unsupported(why.to_string())
    }
}

/// An error of the VM. Its class is compared if the feature `fault-classes` is declared, and its message never is.
#[derive(Debug, serde::Serialize)]
pub struct Fault {
    pub class: String,
    pub message: String,
}

impl Fault {
    pub fn new(class: impl Into<String>, message: impl Display) -> Self {
        Self {
            class: class.into(),
            message: message.to_string(),
        }
    }

    /// For an error enum whose variants are named as the machine's fault classes.
    pub fn of_variant(error: &(impl std::fmt::Debug + Display)) -> Self {
        let debug = format!("{error:?}");
        let variant: String = debug.chars().take_while(|c| c.is_alphanumeric()).collect();
        Self::new(variant, error)
    }
}

impl From<Fault> for Refusal {
    fn from(fault: Fault) -> Self {
        Self::Fault(fault)
    }
}

/// Reads a request, or a part of one, into a type. What that type cannot hold is unsupported.
pub fn decode<T: DeserializeOwned>(wire: &Value) -> Result<T, Refusal> {
    T::deserialize(wire).map_err(Refusal::unsupported)
}

/// The reply to a command that has nothing to tell.
pub fn done() -> Reply {
    Ok(json!({}))
}

/// Answers the requests on stdin until it ends. Call it first thing in `main`, and return what it gives.
pub fn serve<A: Adapter>() -> ExitCode {
    let served = take_stdout().and_then(|replies| {
        let session = || session::run::<A>(io::stdin().lock(), BufWriter::new(replies));
        let thread = thread::Builder::new().stack_size(STACK).spawn(session)?;
        thread
            .join()
            .unwrap_or_else(|panic| panic::resume_unwind(panic))
    });
    match served {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{}: {error}", A::GREETING.name);
            ExitCode::FAILURE
        }
    }
}

/// Keeps the real stdout for replies, and sends all else that is printed to stderr.
fn take_stdout() -> io::Result<File> {
    let replies = io::stdout().as_fd().try_clone_to_owned()?;
    rustix::stdio::dup2_stdout(io::stderr())?;
    Ok(replies.into())
}
