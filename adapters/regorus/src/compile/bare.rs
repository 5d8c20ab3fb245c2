//! Policies that come without results. Each rule on each input is a case, and the interpreter says what it gives.

use crate::Source;
use crate::policy::{Policy, disagrees, guarded};
use crate::suite::{Case, Step, Suite};
use crate::wire::spell;
use anyhow::{Context, Result, anyhow, ensure};
use regorus::Value;
use regorus::rvm::program::Program;
use serde_json::json;
use std::sync::Arc;

/// The interpreter has no limit, and real data soon passes the VM's default.
const MAX_INSTRUCTIONS: usize = 1_000_000;

/// The modules that parse, the data and the inputs of one command line.
pub struct Bundle<'a> {
    modules: Vec<Module<'a>>,
    base: Policy,
    inputs: Vec<(String, Value)>,
}

struct Module<'a> {
    source: &'a Source,
    text: &'a str,
    package: String,
}

impl<'a> Module<'a> {
    fn of(source: &'a Source) -> Result<Self> {
        let text = source.text()?;
        let package = Policy::default().add_module(&source.name(), text)?;
        Ok(Self {
            source,
            text,
            package,
        })
    }
}

impl<'a> Bundle<'a> {
    pub fn of(sources: &'a [Source]) -> Result<Self> {
        let module = |source| guarded(|| Module::of(source)).ok();
        let modules = sources.iter().filter(|it| it.is("rego")).filter_map(module);
        let mut bundle = Self {
            modules: modules.collect(),
            base: Policy::default(),
            inputs: Vec::new(),
        };
        for source in sources.iter().filter(|it| it.is("json")) {
            let value = source
                .text()
                .and_then(Value::from_json_str)
                .with_context(|| source.name())?;
            let name = source
                .path
                .file_name()
                .unwrap_or_default()
                .to_string_lossy();
            if format!(".{}", name.to_lowercase()).ends_with(".data.json") {
                bundle
                    .base
                    .add_data(&value)
                    .with_context(|| source.name())?;
            } else {
                bundle.inputs.push((format!(" on {name}"), value));
            }
        }
        if bundle.inputs.is_empty() {
            bundle.inputs.push((String::new(), Value::Null));
        }
        Ok(bundle)
    }

    pub fn compile(&self, source: &Source, suite: &mut Suite) -> Result<()> {
        let mut alone = self.base.clone();
        let module = Module::of(source)?;
        alone.add_module(&source.name(), module.text)?;
        let rules: Vec<_> = alone.rules().iter().map(|path| path.join(".")).collect();

        // Files of one package are its parts, unless they clash, as unrelated policies that share a name do.
        let mut policy = self.with_imports(&alone, &module, true);
        if self
            .modules
            .iter()
            .filter(|it| it.package == module.package)
            .count()
            > 1
        {
            let apart = self.with_imports(&alone, &module, false);
            if self.answers(&apart, &rules) > self.answers(&policy, &rules) {
                policy = apart;
            }
        }
        let mut compiled = Vec::new();
        for rule in rules {
            let place = format!("{}: {rule}", source.name());
            match guarded(|| self.add_cases(&policy, &rule, &place, suite)) {
                Ok(()) => compiled.push(rule),
                Err(error) => suite.add_uncompiled(&place, &rule, &error),
            }
        }
        if !compiled.is_empty() {
            let envelope = policy.compile(&compiled)?.serialize_binary();
            suite.envelope = Some(envelope.map_err(|error| anyhow!("its envelope: {error}"))?);
        }
        Ok(())
    }

    fn answers(&self, policy: &Policy, rules: &[String]) -> usize {
        let asked = rules
            .iter()
            .flat_map(|rule| self.inputs.iter().map(move |(_, input)| (rule, input)));
        asked
            .filter(|(rule, input)| policy.interpret(rule, input, false).is_ok())
            .count()
    }

    /// Adds the modules whose packages a module names, in turn, so that a broken one costs only those that need it.
    fn with_imports(&self, alone: &Policy, own: &Module, with_its_package: bool) -> Policy {
        let mut policy = alone.clone();
        let mut left: Vec<_> = (self.modules.iter())
            .filter(|it| {
                it.source.path != own.source.path && (with_its_package || it.package != own.package)
            })
            .collect();
        let mut text = format!("{} {}", own.package, own.text);
        while let Some(index) = left.iter().position(|it| names(&text, &it.package)) {
            let next = left.remove(index);
            if policy.add_module(&next.source.name(), next.text).is_ok() {
                text += &format!(" {}", next.text);
            }
        }
        policy
    }

    fn add_cases(&self, policy: &Policy, rule: &str, place: &str, suite: &mut Suite) -> Result<()> {
        let program = policy.compile(&[rule.to_owned()])?;
        for (label, input) in &self.inputs {
            match case(policy, &program, rule, input) {
                Ok(case) => suite.add(&format!("{place}{label}"), &format!("{rule}{label}"), case),
                Err(error) => suite.omit(&format!("{place}{label}"), &error),
            }
        }
        Ok(())
    }
}

fn case(policy: &Policy, program: &Arc<Program>, rule: &str, input: &Value) -> Result<Case> {
    let calls = |builtin| (program.builtin_info_table.iter()).any(|it| it.name == builtin);
    ensure!(
        !calls("rand.intn"),
        "rand.intn gives another answer on each run"
    );
    let answer = (policy.interpret(rule, input, false)).context("the interpreter has no answer")?;
    ensure!(
        !(calls("sprintf") && has_a_doubled_sign(&spell(&answer).to_string())),
        "the interpreter's sprintf writes a minus sign twice, which no VM should copy"
    );
    let mut vm = policy.vm(program, input)?;
    vm.set_max_instructions(MAX_INSTRUCTIONS);
    Ok(Case {
        steps: vec![
            Step::load(program, json!({"max_instructions": MAX_INSTRUCTIONS})),
            Step::configure(&policy.data(), input),
            Step::execute(rule).expecting(json!({"result": spell(&answer)})),
        ],
        is_disputed: disagrees(&mut vm, rule, &answer),
    })
}

fn has_a_doubled_sign(text: &str) -> bool {
    (text.split("--").skip(1)).any(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
}

/// Whether a reference in the text leads into the package, or to a document that holds it.
fn names(text: &str, package: &str) -> bool {
    let within = |path: &str, outer: &str| format!("{path}.").starts_with(&format!("{outer}."));
    text.split(|c: char| !(c.is_alphanumeric() || c == '_' || c == '.'))
        .any(|word| word.starts_with("data.") && (within(word, package) || within(package, word)))
}
