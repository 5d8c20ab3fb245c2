//! Modules with their data, in the hands of the crate's compiler and of its interpreter.

use anyhow::{Result, anyhow};
use regorus::languages::rego::compiler::Compiler;
use regorus::rvm::program::Program;
use regorus::rvm::vm::RegoVM;
use regorus::unstable::{Expr, Rule, RuleHead};
use regorus::{Engine, Value};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;

/// The first words of the names of Rego's builtins. A call of any other unknown name is a mistake in the source.
const FAMILIES: &str = "array base64 base64url crypto glob graph graphql hex http io json net numbers object opa \
    print providers rand regex rego semver strings test time units urlquery uuid walk yaml";

#[derive(Clone, Default)]
pub struct Policy {
    engine: Engine,
    /// Functions that compile to a host await, with the counts of their arguments.
    pub awaited: Vec<(String, usize)>,
}

/// The keys that lead from the root document to a rule, starting with `data`.
pub type RulePath = Vec<String>;

impl Policy {
    /// Takes Rego v1, or else v0. Answers the module's package.
    pub fn add_module(&mut self, name: &str, text: &str) -> Result<String> {
        let mut parse = |v0| {
            self.engine.set_rego_v0(v0);
            self.engine.add_policy(name.to_owned(), text.to_owned())
        };
        parse(false).or_else(|error| parse(true).map_err(|_| error))
    }

    pub fn add_data(&mut self, data: &Value) -> Result<()> {
        self.engine.add_data(data.clone())
    }

    pub fn data(&self) -> Value {
        self.engine.get_data()
    }

    /// The rules that are no functions, in the order of the source.
    pub fn rules(&mut self) -> Vec<RulePath> {
        let mut paths = Vec::new();
        for module in self.engine.get_modules() {
            for rule in &module.policy {
                let Some(name) = name_of(rule) else { continue };
                let package = constant_keys(&module.package.refr).0;
                let path = [vec!["data".to_owned()], package, name].concat();
                if !paths.contains(&path) {
                    paths.push(path);
                }
            }
        }
        paths
    }

    pub fn has_rule(&self, path: &str) -> bool {
        (self.engine.clone().compile_with_entrypoint(&path.into())).is_ok()
    }

    pub fn compile(&self, entries: &[String]) -> Result<Arc<Program>> {
        let entries: Vec<_> = entries.iter().map(String::as_str).collect();
        let first = *entries
            .first()
            .ok_or_else(|| anyhow!("there is no rule to evaluate"))?;
        let policy = self.engine.clone().compile_with_entrypoint(&first.into())?;
        #[cfg(feature = "edition-0-15")]
        let program = {
            let awaited: Vec<_> = self
                .awaited
                .iter()
                .map(|(name, count)| (&**name, *count))
                .collect();
            Compiler::compile_from_policy_with_host_await(&policy, &entries, &awaited)
        };
        #[cfg(not(feature = "edition-0-15"))]
        let program = Compiler::compile_from_policy(&policy, &entries);
        Ok(program?)
    }

    /// The crate's VM, ready to execute.
    pub fn vm(&self, program: &Arc<Program>, input: &Value) -> Result<RegoVM> {
        let mut vm = RegoVM::new();
        vm.load_program(Arc::clone(program));
        vm.set_data(self.data())?;
        vm.set_input(input.clone());
        Ok(vm)
    }

    pub fn interpret(&self, rule: &str, input: &Value, strict: bool) -> Result<Value> {
        let mut engine = self.engine.clone();
        engine.set_strict_builtin_errors(strict);
        engine.set_input(input.clone());
        guarded(|| engine.eval_rule(rule.to_owned()))
    }
}

/// None for a function.
fn name_of(rule: &Rule) -> Option<Vec<String>> {
    match rule {
        Rule::Default { refr, args, .. } => args.is_empty().then(|| constant_keys(refr).0),
        Rule::Spec { head, .. } => match head {
            // In Rego v0, `p.a { ... }` adds "a" to the set p.
            RuleHead::Set {
                refr, key: None, ..
            } => Some(constant_keys(refr).0[..1].to_vec()),
            RuleHead::Set { refr, .. } | RuleHead::Compr { refr, .. } => {
                Some(constant_keys(refr).0)
            }
            RuleHead::Func { .. } => None,
        },
    }
}

/// Those of a reference up to its first variable key, and whether that is all of it.
fn constant_keys(reference: &Expr) -> (Vec<String>, bool) {
    let (base, key) = match reference {
        Expr::RefDot { refr, field, .. } => (refr, Some(&field.1)),
        Expr::RefBrack { refr, index, .. } => match &**index {
            Expr::String { value, .. } => (refr, Some(value)),
            _ => (refr, None),
        },
        name => return (vec![name.span().text().to_owned()], true),
    };
    match (constant_keys(base), key) {
        ((keys, true), Some(Value::String(key))) => ([keys, vec![key.to_string()]].concat(), true),
        ((keys, _), _) => (keys, false),
    }
}

/// The builtin of Rego, if any, whose absence from this build of the crate is the error.
pub fn lacking_builtin(error: &anyhow::Error) -> Option<String> {
    let message = error.to_string();
    let markers = ["Unknown function: '", "Missing builtin function: "];
    let (_, rest) = markers
        .iter()
        .find_map(|marker| message.split_once(marker))?;
    let name = rest.split(['\'', '\n']).next()?;
    let family = name.split('.').next()?;
    (FAMILIES.split_whitespace().any(|it| it == family)).then(|| name.to_owned())
}

/// Whether the crate's own VM misses an expected result, as it does where the compiler has a bug.
pub fn disagrees(vm: &mut RegoVM, entry: &str, expected: &Value) -> bool {
    let result = guarded(|| Ok(vm.execute_entry_point_by_name(entry)?));
    !result.is_ok_and(|result| result == *expected)
}

/// Turns a panic of the crate into an error.
pub fn guarded<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|panic| {
        let text = panic.downcast_ref::<String>().map(String::as_str);
        let text = text.or_else(|| panic.downcast_ref::<&str>().copied());
        Err(anyhow!("the crate panicked: {}", text.unwrap_or_default()))
    })
}
