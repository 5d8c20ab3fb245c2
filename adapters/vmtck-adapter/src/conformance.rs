//! The kit's cases as the tests of a crate. The kit plays and judges them, and this reads its `junit.xml`.

use libtest_mimic::{Arguments, Completion, Failed, Trial};
use serde::Deserialize;
use std::collections::BTreeMap;
use std::error::Error;
use std::ffi::OsString;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode, Stdio};
use std::{env, fs};

/// With more tests than this, each is a dot unless a format is asked for.
const MOST_LINES: usize = 200;

type Attempt<T> = Result<T, Box<dyn Error>>;

/// The `main` of a test with `harness = false`.
///
/// ```ignore
/// fn main() -> std::process::ExitCode {
///     vmtck_adapter::Conformance::of(env!("CARGO_BIN_EXE_adapter")).known_failures("known.txt").run()
/// }
/// ```
///
/// The kit is the launcher or the jar that the variable `VMTCK` names, or else `vmtck` on the `PATH`.
pub struct Conformance {
    adapter: PathBuf,
    /// What `vmtck list` takes too.
    choice: Vec<OsString>,
    flags: Vec<OsString>,
}

impl Conformance {
    /// `adapter` is your program that calls `serve`. Its greeting names the machine and the edition.
    pub fn of(adapter: impl Into<PathBuf>) -> Self {
        Self {
            adapter: adapter.into(),
            choice: Vec::new(),
            flags: Vec::new(),
        }
    }

    /// Only the cases of these rules, families or globs.
    pub fn rules(mut self, rules: &[&str]) -> Self {
        (self.choice).extend(rules.iter().map(|rule| format!("--rule={rule}").into()));
        self
    }

    /// Your own files and folders, in the place of the built-in cases.
    pub fn suites(mut self, paths: &[&str]) -> Self {
        self.choice.extend(paths.iter().map(Into::into));
        self
    }

    /// What the list excuses is ignored. With `UPDATE_KNOWN_FAILURES=1` in the environment, it is rewritten first.
    pub fn known_failures(self, list: &str) -> Self {
        self.flags(&["--known-failures", list])
    }

    /// Other flags of `vmtck run` that choose no cases, such as `--strict`, `--jobs` and `--timeout`.
    pub fn flags(mut self, flags: &[&str]) -> Self {
        self.flags.extend(flags.iter().map(Into::into));
        self
    }

    /// Runs the tests that the command line chooses, and then prints the kit's verdict with its causes.
    pub fn run(self) -> ExitCode {
        self.test(&Arguments::from_args()).unwrap_or_else(|error| {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        })
    }

    fn test(mut self, arguments: &Arguments) -> Attempt<ExitCode> {
        self.choice.extend(greet(&self.adapter)?);
        let listed = ask(kit().args(["list", "cases"]).args(&self.choice))?;
        let listed = listed.replace('\t', "\\t"); // as junit.xml spells it
        let is_chosen = |id: &&&str| !arguments.is_filtered_out(&trial(id, None));
        let ids: Vec<&str> = listed.lines().collect();
        let chosen = ids.iter().filter(is_chosen).count();
        let (mut outcomes, verdict) = if arguments.list || chosen == 0 {
            Default::default()
        } else {
            self.play(&filters(arguments, &ids))?
        };
        let mut trials: Vec<_> = ids
            .iter()
            .map(|id| trial(id, outcomes.remove(*id)))
            .collect();
        // What is left is about the whole run, such as a stale line of the list.
        trials.extend((outcomes.into_iter()).map(|(name, outcome)| trial(&name, Some(outcome))));
        let in_order = Arguments {
            test_threads: Some(1),
            quiet: arguments.quiet || (chosen > MOST_LINES && arguments.format.is_none()),
            ..arguments.clone()
        };
        let conclusion = libtest_mimic::run(&in_order, trials);
        print!("{verdict}");
        Ok(conclusion.exit_code())
    }

    fn play(&self, filters: &[String]) -> Attempt<(BTreeMap<String, Outcome>, String)> {
        let mut out = self.adapter.clone().into_os_string();
        out.push("-report");
        let run = |more: &[&str]| {
            let mut command = kit();
            command.arg("run").args(&self.choice).args(filters);
            command.args(&self.flags).args(more).arg("--out").arg(&out);
            ask(command.arg("--").arg(&self.adapter))
        };
        if env::var_os("UPDATE_KNOWN_FAILURES").is_some_and(|value| value == "1") {
            run(&["--update-known-failures"])?;
        }
        // A kit that dies before it writes must not leave an earlier run to be read.
        let junit = Path::new(&out).join("junit.xml");
        if junit.exists() {
            fs::remove_file(&junit)?;
        }
        let verdict = run(&[])?;
        let xml = fs::read_to_string(&junit)
            .map_err(|error| format!("{}: {error}\n{verdict}", junit.display()))?;
        Ok((outcomes(&xml)?, verdict))
    }
}

/// Has the kit play no more than it must. The harness then filters exactly.
fn filters(arguments: &Arguments, ids: &[&str]) -> Vec<String> {
    let flag = |flag, text: &String| match arguments.exact {
        true => format!("--{flag}={text}"),
        false => format!("--{flag}=*{text}*"),
    };
    // The kit refuses a filter that matches nothing, and takes these two characters for wild.
    let can_skip = |text: &&String| match arguments.exact {
        true => ids.contains(&text.as_str()),
        false => !text.contains(['*', '?']) && ids.iter().any(|id| id.contains(*text)),
    };
    let chosen = arguments.filter.iter().map(|text| flag("id", text));
    let skipped = arguments.skip.iter().filter(can_skip);
    chosen
        .chain(skipped.map(|text| flag("skip", text)))
        .collect()
}

type Outcome = Result<Completion, Failed>;

fn trial(name: &str, outcome: Option<Outcome>) -> Trial {
    Trial::ignorable_test(name, || {
        outcome.unwrap_or(Err("the kit did not play it".into()))
    })
}

fn outcomes(junit: &str) -> Attempt<BTreeMap<String, Outcome>> {
    let document = roxmltree::Document::parse(junit)?;
    let cases = document
        .descendants()
        .filter(|node| node.has_tag_name("testcase"));
    let read = |case: roxmltree::Node| {
        let of = |node: roxmltree::Node, name| node.attribute(name).unwrap_or_default().to_owned();
        let outcome = match case.first_element_child() {
            None => Ok(Completion::Completed),
            Some(note) if note.has_tag_name("skipped") => {
                Ok(Completion::ignored_with(of(note, "message")))
            }
            Some(note) if note.attribute("type") == Some("stale") => {
                Err(of(note, "message").into())
            }
            Some(note) => Err(note.text().map_or(of(note, "message"), String::from).into()),
        };
        (of(case, "file") + "::" + &of(case, "name"), outcome)
    };
    Ok(cases.map(read).collect())
}

/// The flags for the machine and the edition that the adapter names.
fn greet(adapter: &Path) -> Attempt<Vec<OsString>> {
    #[derive(Deserialize)]
    struct Hello {
        machine: String,
        edition: Option<String>,
    }
    let mute = |error: &dyn Error| format!("{} did not greet: {error}", adapter.display());
    let mut command = Command::new(adapter);
    let piped = command.stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = piped.spawn().map_err(|error| mute(&error))?;
    if let Some(mut stdin) = child.stdin.take() {
        let request = b"{\"id\":1,\"do\":\"hello\",\"protocol\":1}\n";
        stdin.write_all(request).map_err(|error| mute(&error))?;
    }
    let reply = child.wait_with_output()?.stdout;
    let hello: Hello = serde_json::from_slice(&reply).map_err(|error| mute(&error))?;
    let edition = hello.edition.map(|name| format!("--edition={name}").into());
    let machine = format!("--machine={}", hello.machine).into();
    Ok([machine].into_iter().chain(edition).collect())
}

fn kit() -> Command {
    let path = PathBuf::from(env::var_os("VMTCK").unwrap_or("vmtck".into()));
    if path.extension().is_none_or(|extension| extension != "jar") {
        return Command::new(path);
    }
    let mut java = Command::new("java");
    java.arg("-jar").arg(path);
    java
}

/// What the kit prints. Its exit status 1 is a verdict, and a higher one an error that it has told on stderr.
fn ask(kit: &mut Command) -> Attempt<String> {
    let program = kit.get_program().to_string_lossy().into_owned();
    let ended = kit.stderr(Stdio::inherit()).output().map_err(|error| {
        format!("cannot start the kit as {program}: {error}; set VMTCK to its launcher or its jar")
    })?;
    match ended.status.code() {
        Some(0) => Ok(()),
        Some(1) if !ended.stdout.is_empty() => Ok(()),
        _ => Err(format!("the kit stopped with {}", ended.status)),
    }?;
    Ok(String::from_utf8(ended.stdout)?)
}
