//! Turns Rego into vmtck suites, through the compiler of the crate `regorus`. See docs/policies.md.

mod bare;
mod cases;
mod given;
mod policy;
mod query;
mod suite;
mod wire;

use anyhow::{Context, Result, bail, ensure};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use suite::Suite;

const USAGE: &str = "usage: adapters/regorus/compile VERSION DIR FILE...
A FILE is a policy (.rego), the data (data.json or NAME.data.json), an input (any other .json),
or cases in the format of the crate's own tests (.yaml).";

/// The crate recurses on the depth of a policy.
const STACK: usize = 512 << 20;

/// A file as it was named on the command line.
pub struct Source {
    pub path: PathBuf,
    bytes: Vec<u8>,
}

impl Source {
    fn read(path: PathBuf) -> Result<Self> {
        let bytes = fs::read(&path).with_context(|| path.display().to_string())?;
        let source = Self { path, bytes };
        let is_known = ["rego", "json", "yaml", "yml"]
            .iter()
            .any(|it| source.is(it));
        ensure!(
            is_known,
            "{}: is no .rego, .json or .yaml file\n{USAGE}",
            source.name()
        );
        Ok(source)
    }

    pub fn text(&self) -> Result<&str> {
        let text = str::from_utf8(&self.bytes)
            .ok()
            .context("it is not UTF-8; save it as that")?;
        Ok(text.trim_start_matches('\u{feff}'))
    }

    pub fn is(&self, extension: &str) -> bool {
        self.path
            .extension()
            .is_some_and(|it| it.eq_ignore_ascii_case(extension))
    }

    pub fn name(&self) -> String {
        self.path.display().to_string()
    }
}

fn compile(arguments: Vec<PathBuf>) -> Result<ExitCode> {
    let [folder, files @ ..] = arguments.as_slice() else {
        bail!(USAGE);
    };
    let sources = (files.iter().cloned().map(Source::read)).collect::<Result<Vec<_>>>()?;
    let policies: Vec<_> = sources.iter().filter(|it| !it.is("json")).collect();
    ensure!(!policies.is_empty(), USAGE);
    let bundle = bare::Bundle::of(&sources)?;
    let (mut written, mut lost) = (0, 0);
    fs::create_dir_all(folder).with_context(|| folder.display().to_string())?;
    for source in policies {
        let mut suite = Suite::new(source);
        let outcome = policy::guarded(|| match source.is("rego") {
            true => bundle.compile(source, &mut suite),
            false => cases::compile(source, &mut suite),
        });
        if let Err(error) = outcome {
            suite.omit(&source.name(), &error);
        }
        suite.notes.iter().for_each(|it| eprintln!("{it}"));
        save(&suite, &place(folder, source))?;
        written += suite.len();
        lost += suite.omitted;
    }
    println!(
        "{written} cases written into {}, {lost} left out",
        folder.display()
    );
    Ok(ExitCode::from(u8::from(written == 0)))
}

/// The suite is named after its source, and takes the place of no file but an earlier suite of that source.
fn place(folder: &Path, source: &Source) -> PathBuf {
    let stem = source
        .path
        .file_stem()
        .unwrap_or_default()
        .to_string_lossy();
    let parent = source.path.parent().and_then(Path::file_name);
    let names = [stem.to_string()]
        .into_iter()
        .chain(parent.map(|parent| format!("{}-{stem}", parent.display())))
        .chain((2..).map(|number| format!("{stem}-{number}")));
    let is_ours =
        |path: &Path| fs::read_to_string(path).is_ok_and(|text| Suite::is_from(&text, source));
    (names.map(|name| folder.join(format!("{name}.yaml"))))
        .find(|path| !path.exists() || is_ours(path))
        .expect("the names are endless")
}

/// The kit refuses a suite without cases, and a stale one would mislead.
fn save(suite: &Suite, path: &Path) -> Result<()> {
    let text = (suite.len() > 0).then(|| suite.text().into_bytes());
    let envelope = path.with_extension("rvmb");
    let is_stale = path.exists();
    for (file, bytes) in [
        (path, text.as_deref()),
        (&envelope, suite.envelope.as_deref()),
    ] {
        match bytes {
            Some(bytes) => fs::write(file, bytes),
            None if is_stale && file.exists() => fs::remove_file(file),
            None => Ok(()),
        }
        .with_context(|| file.display().to_string())?;
    }
    Ok(())
}

fn main() -> ExitCode {
    std::panic::set_hook(Box::new(|_| {})); // a panic of the crate is reported with its case
    let arguments = std::env::args_os().skip(1).map(PathBuf::from).collect();
    let worker = std::thread::Builder::new().stack_size(STACK);
    let outcome = (worker.spawn(|| policy::guarded(|| compile(arguments))))
        .map_err(anyhow::Error::from)
        .and_then(|worker| worker.join().expect("panics are caught"));
    outcome.unwrap_or_else(|error| {
        eprintln!("adapters/regorus/compile: {error:#}");
        ExitCode::from(2)
    })
}
