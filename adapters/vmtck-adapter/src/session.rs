//! The loop of requests and replies.

use crate::{Greeting, Reply, unsupported};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value as Json, json};
use std::any::Any;
use std::io::{self, BufRead, BufWriter, Write};
use std::panic::{self, AssertUnwindSafe};
use std::process::ExitCode;
use std::{mem, thread};

/// The usual stack of a main thread, but the same on every computer, so that a VM overflows it on all or on none.
const STACK: usize = 8 << 20;

/// Answers the requests on stdin until it ends. A machine that has a module here has a simpler `serve` in it.
///
/// Each case gets a new `Vm`. `Command` is an enum with a variant for each command, which holds its arguments, and
/// `answer` gives the fields of the reply. `examples/adder.rs` in the kit is a whole adapter of this kind.
pub fn serve<Vm: Default + 'static, Command: DeserializeOwned + 'static>(
    machine: &str,
    greeting: Greeting,
    answer: fn(&mut Vm, Command) -> Reply<Json>,
) -> ExitCode {
    let mut hello = json!(greeting);
    hello["protocol"] = json!(1);
    hello["machine"] = json!(machine);
    let served = take_stdout().and_then(|replies| {
        let session = move || run(&hello, answer, BufWriter::new(replies));
        let thread = thread::Builder::new().stack_size(STACK).spawn(session)?;
        thread
            .join()
            .unwrap_or_else(|panic| panic::resume_unwind(panic))
    });
    match served {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{}: {error}", greeting.name);
            ExitCode::FAILURE
        }
    }
}

fn run<Vm: Default, Command: DeserializeOwned>(
    hello: &Json,
    answer: fn(&mut Vm, Command) -> Reply<Json>,
    mut replies: impl Write,
) -> io::Result<()> {
    // The case's VM, or the panic that left it in no known state.
    let mut case: Result<Option<Vm>, String> = Ok(None);
    for line in io::stdin().lock().lines() {
        let mut request = parse(&line?)?;
        let (id, name) = (request.remove("id"), request.remove("do"));
        let name = name.as_ref().and_then(Json::as_str).unwrap_or_default();
        let answered = match (name, &mut case) {
            ("hello", _) => Ok(Ok(hello.clone())),
            ("begin", _) => guarded(|| {
                drop(mem::replace(&mut case, Ok(None)));
                case = Ok(Some(Vm::default()));
                Ok(json!({}))
            }),
            (_, Ok(vm)) => guarded(|| answer(vm.get_or_insert_default(), command(name, request)?)),
            (_, Err(earlier)) => Err(earlier.clone()),
        };
        let mut reply = match answered {
            Ok(Ok(fields)) => fields,
            Ok(Err(refusal)) => json!(refusal),
            Err(panic) => {
                // Dropping what a panic has left may panic too.
                let _ = guarded(|| case = Err(panic.clone()));
                json!({"crashed": panic})
            }
        };
        // This also makes an object of the null that stands for `()`.
        reply["id"] = id.into();
        writeln!(replies, "{reply}")?;
        replies.flush()?;
    }
    Ok(())
}

fn command<Command: DeserializeOwned>(name: &str, arguments: Map<String, Json>) -> Reply<Command> {
    let tagged = Map::from_iter([(name.to_owned(), Json::Object(arguments))]);
    Command::deserialize(Json::Object(tagged)).or_else(unsupported)
}

/// Values nest deeper than serde_json allows by default.
fn parse(line: &str) -> io::Result<Map<String, Json>> {
    let mut reader = serde_json::Deserializer::from_str(line);
    reader.disable_recursion_limit();
    Map::deserialize(&mut reader)
        .map_err(|error| io::Error::other(format!("a request is no JSON object: {error}")))
}

fn guarded<T>(work: impl FnOnce() -> T) -> Result<T, String> {
    panic::catch_unwind(AssertUnwindSafe(work)).map_err(|payload| describe(payload.as_ref()))
}

fn describe(panic: &(dyn Any + Send)) -> String {
    let formatted = panic.downcast_ref::<String>().map(String::as_str);
    let message = formatted.or_else(|| panic.downcast_ref::<&str>().copied());
    format!("panic: {}", message.unwrap_or("no message"))
}

/// Keeps the real stdout for replies, and sends all else that is printed to stderr.
#[cfg(unix)]
fn take_stdout() -> io::Result<std::fs::File> {
    use std::os::fd::AsFd;
    let replies = io::stdout().as_fd().try_clone_to_owned()?;
    rustix::stdio::dup2_stdout(io::stderr())?;
    Ok(replies.into())
}

#[cfg(not(unix))]
fn take_stdout() -> io::Result<io::Stdout> {
    Ok(io::stdout())
}
