//! Files in the formats of the crate's own tests: those of its compiler, and those of its interpreter.

use crate::Source;
use crate::policy::{Policy, RulePath, guarded, lacking_builtin};
use crate::suite::{Step, Suite};
use crate::wire::spell;
use anyhow::{Context, Result, bail, ensure};
use regorus::Value;
use regorus::rvm::program::Program;
use regorus::rvm::vm::{ExecutionMode, RegoVM, SuspendReason};
use serde_json::{Value as Json, json};
use std::sync::Arc;

/// An entry point, with the value that the case wants of it, if it wants one.
type Target = (String, Option<Value>);

pub fn compile(source: &Source, suite: &mut Suite) {
    let cases = match read(&source.text) {
        Ok(cases) => cases,
        Err(error) => return suite.omit(&source.name(), &error),
    };
    let is_a_note = |line: &str| line.trim_start_matches([' ', '-']).starts_with("note:");
    let lines: Vec<_> = (1..)
        .zip(source.text.lines())
        .filter(|it| is_a_note(it.1))
        .collect();
    for (index, given) in cases.iter().enumerate() {
        let case = Case(given);
        let name = case.name().unwrap_or_else(|| format!("case {}", index + 1));
        if let Err(error) = guarded(|| case.add_to(suite, &name)) {
            let line = (lines.len() == cases.len()).then(|| format!(":{}", lines[index].0));
            match lacking_builtin(&error) {
                Some(builtin) => suite.add_lacking(&name, &builtin),
                None => suite.omit(
                    &format!("{}{}: {name}", source.name(), line.unwrap_or_default()),
                    &error,
                ),
            }
        }
    }
}

fn read(text: &str) -> Result<Vec<Value>> {
    let file: Value = serde_yaml::from_str(text)?;
    let cases = file["cases"]
        .as_array()
        .ok()
        .context("it has no list under the key 'cases'")?;
    Ok(cases.iter().cloned().collect())
}

struct Case<'a>(&'a Value);

impl Case<'_> {
    fn get(&self, key: &str) -> Option<&Value> {
        Some(&self.0[key]).filter(|value| **value != Value::Undefined)
    }

    fn is(&self, key: &str) -> bool {
        self.0[key] == Value::Bool(true)
    }

    fn list(&self, key: &str) -> Result<Vec<Value>> {
        match &self.0[key] {
            Value::Undefined | Value::Null => Ok(Vec::new()),
            Value::Array(items) => Ok(items.iter().cloned().collect()),
            _ => bail!("'{key}' must be a list"),
        }
    }

    fn texts(&self, key: &str) -> Result<Vec<String>> {
        self.list(key)?.iter().map(|item| text(item, key)).collect()
    }

    fn name(&self) -> Option<String> {
        let note = self.get("note")?;
        Some(text(note, "note").unwrap_or_else(|_| note.to_string()))
            .filter(|it| !it.trim().is_empty())
    }

    fn wants_an_error(&self) -> bool {
        self.get("want_error")
            .or(self.get("error"))
            .is_some_and(|it| *it != Value::Null)
    }

    fn add_to(&self, suite: &mut Suite, name: &str) -> Result<()> {
        ensure!(!self.is("skip"), "the file says to skip it");
        let inputs = many(self.get("input").unwrap_or(&Value::Null));
        let wanted = self.get("want_result").map(many).unwrap_or_default();
        ensure!(
            wanted.is_empty() || wanted.len() == inputs.len(),
            "it wants several results of one query, and an execution has one"
        );
        for (index, input) in inputs.iter().enumerate() {
            let steps = self.steps(input, wanted.get(index).map(unmarked))?;
            suite.add(name, &[], steps);
        }
        Ok(())
    }

    fn steps(&self, input: &Value, wanted: Option<Value>) -> Result<Vec<Step>> {
        let refused = |error: anyhow::Error| match self.wants_an_error() {
            true => error.context("it wants an error, which comes before there is a program"),
            false => error,
        };
        let mut policy = self.policy().map_err(refused)?;
        let wanted = wanted.or(self.is("no_result").then_some(Value::Undefined));
        let targets = self.targets(&mut policy, wanted)?;
        let entries: Vec<_> = targets.iter().map(|target| target.0.clone()).collect();
        let program = policy
            .compile(&entries)
            .map_err(|error| match lacking_builtin(&error) {
                Some(_) => error,
                None => refused(error),
            })?;

        let mut steps = vec![Step::load(&program, self.settings()?)];
        let configure = Step::configure(&policy.data(), input);
        let may_fault = self.wants_an_error() || self.is("allow_interpreter_success");
        if may_fault && self.vm(&program, &policy, input).is_err() {
            steps.push(configure.expecting(json!({"fault": "any"})));
            return Ok(steps);
        }
        steps.push(configure);
        for (entry, expectation) in self.expectations(&policy, input, targets) {
            let mut last = Step::execute(&entry);
            let mut expectation = expectation;
            if self.is_suspendable()? {
                let mut vm = self.vm(&program, &policy, input)?;
                let mut responses = self.responses("suspendable")?;
                let mut outcome = vm.execute_entry_point_by_name(&entry);
                while let (Ok(_), Some(SuspendReason::HostAwait { identifier, .. })) =
                    (&outcome, vm.suspend_reason())
                {
                    let awaits = json!({"suspension": {"identifier": spell(identifier)}});
                    let Some(index) = responses.iter().position(|it| it.0 == *identifier) else {
                        ensure!(
                            self.wants_an_error(),
                            "no response is given for {identifier}"
                        );
                        expectation = awaits; // the error is the host's
                        break;
                    };
                    let response = responses.remove(index).1;
                    steps.push(
                        std::mem::replace(&mut last, Step::resume(&response)).expecting(awaits),
                    );
                    outcome = vm.resume(Some(response));
                }
            }
            steps.push(last.expecting(expectation));
        }
        Ok(steps)
    }

    fn policy(&self) -> Result<Policy> {
        let mut policy = Policy::default();
        for (index, module) in self.texts("modules")?.iter().enumerate() {
            policy.add_module(&format!("module {}", index + 1), module)?;
        }
        if let Some(data) = self.get("data").filter(|it| **it != Value::Null) {
            policy.add_data(data)?;
        }
        for builtin in self.list("host_await_builtins")? {
            let count = usize::try_from(builtin["arg_count"].as_u64()?)?;
            policy
                .awaited
                .push((text(&builtin["name"], "name")?, count));
        }
        Ok(policy)
    }

    fn targets(&self, policy: &mut Policy, wanted: Option<Value>) -> Result<Vec<Target>> {
        let entries = self.texts("entry_points")?;
        if self.get("want_results").is_some() {
            let results = self.list("want_results")?;
            ensure!(
                results.len() == entries.len(),
                "'want_results' must have a value for each of 'entry_points'"
            );
            let results = results.iter().map(|it| many(it).first().map(unmarked));
            return Ok(entries.into_iter().zip(results).collect());
        }
        ensure!(
            wanted.is_some() != self.wants_an_error(),
            "a case must want either a result or an error"
        );
        let query = text(&self.0["query"], "query")?.trim().to_owned();
        if entries.contains(&query) {
            let target =
                |entry: &String| (entry.clone(), wanted.clone().filter(|_| *entry == query));
            return Ok(entries.iter().map(target).collect());
        }
        if policy.has_rule(&query) {
            return Ok(vec![(query, wanted)]);
        }
        let package: RulePath = query.split('.').map(str::to_owned).collect();
        let mut rules = policy.rules(0);
        rules.retain(|rule| rule.starts_with(&package));
        if rules.is_empty() {
            return Ok(vec![(rule_for(&query, wanted.as_ref(), policy)?, wanted)]);
        }
        if let Some(wanted) = &wanted {
            check_given(&package, wanted, &rules, &policy.data())?;
        }
        let part = |rule: &RulePath| {
            wanted
                .as_ref()
                .map(|it| at(it, &rule[package.len()..]).clone())
        };
        Ok(rules
            .iter()
            .map(|rule| (rule.join("."), part(rule)))
            .collect())
    }

    fn expectations(
        &self,
        policy: &Policy,
        input: &Value,
        targets: Vec<Target>,
    ) -> Vec<(String, Json)> {
        let or_a_fault =
            |result: Json| json!({"fault": {"one_of": ["any", "none"]}, "result": result});
        let undefined = spell(&Value::Undefined);
        let errs = |entry: &str| policy.interpret(entry, input, true).is_err();
        let some_errs = self.get("error").is_some() && targets.iter().any(|target| errs(&target.0));
        let expect = |(entry, wanted): Target| {
            let expectation = match wanted {
                Some(value) if self.is("allow_interpreter_success") => or_a_fault(spell(&value)),
                Some(value) => json!({"result": spell(&value)}),
                None if self.get("want_error").is_some()
                    && self.0["query"] == Value::from(&*entry) =>
                {
                    json!({"fault": "any"})
                }
                None if self.get("want_error").is_some() || (some_errs && !errs(&entry)) => {
                    json!({"fault": "maybe"})
                }
                None if self.get("error").is_none() => json!({"fault": "none"}),
                // A rule drops a fault in its body, and may then take its default.
                None => or_a_fault(match policy.interpret(&entry, input, false) {
                    Ok(lenient) if some_errs && lenient != Value::Undefined => {
                        json!({"one_of": [undefined, spell(&lenient)]})
                    }
                    _ => undefined.clone(),
                }),
            };
            (entry, expectation)
        };
        targets.into_iter().map(expect).collect()
    }

    fn is_suspendable(&self) -> Result<bool> {
        match self
            .get("execution_mode")
            .map(|mode| text(mode, "execution_mode"))
            .transpose()?
            .as_deref()
        {
            None | Some("run-to-completion") => Ok(false),
            Some("suspendable") => Ok(true),
            Some(_) => bail!("'execution_mode' must be run-to-completion or suspendable"),
        }
    }

    fn is_strict(&self) -> bool {
        self.is("strict_builtin_errors")
            || (self.get("error").is_some() && self.0["strict"] != Value::Bool(false))
    }

    fn settings(&self) -> Result<Json> {
        let mut settings = json!({});
        let responses = self.responses("run_to_completion")?;
        if self.is_suspendable()? {
            settings["mode"] = json!("suspendable");
        } else if !responses.is_empty() {
            settings["responses"] = (responses.iter())
                .map(|(id, value)| json!([spell(id), spell(value)]))
                .collect();
        }
        if self.is_strict() {
            settings["strict"] = json!(true);
        }
        Ok(settings)
    }

    fn responses(&self, mode: &str) -> Result<Vec<(Value, Value)>> {
        let own = format!("host_await_responses_{mode}");
        let given = self.list(if self.get(&own).is_some() {
            &own
        } else {
            "host_await_responses"
        })?;
        Ok(given
            .iter()
            .map(|it| (unmarked(&it["id"]), unmarked(&it["value"])))
            .collect())
    }

    /// The crate's VM tells only where a wanted error comes, and in which order the host is asked.
    fn vm(&self, program: &Arc<Program>, policy: &Policy, input: &Value) -> Result<RegoVM> {
        let mut vm = RegoVM::new();
        vm.load_program(Arc::clone(program));
        vm.set_data(policy.data())?;
        vm.set_input(input.clone());
        vm.set_strict_builtin_errors(self.is_strict());
        vm.set_execution_mode(ExecutionMode::Suspendable);
        Ok(vm)
    }
}

/// Only a rule can be compiled, so any other query becomes one. One that binds variables gives an object of them.
fn rule_for(query: &str, wanted: Option<&Value>, policy: &mut Policy) -> Result<String> {
    let result = if query.contains(":=") || query.contains(" = ") {
        let bindings = wanted.and_then(|it| it.as_object().ok());
        let names = bindings
            .iter()
            .flat_map(|it| it.iter())
            .map(|(name, _)| text(name, "want_result"));
        let fields = names.map(|name| name.map(|name| format!("\"{name}\": {name}")));
        format!(
            "{{{}}} if {{\n{query}\n}}",
            fields.collect::<Result<Vec<_>>>()?.join(", ")
        )
    } else {
        query.to_owned()
    };
    let module = format!("package vmtck_query\nvmtck_result := {result}\n");
    Ok(format!(
        "{}.vmtck_result",
        policy.add_module("query", &module)?
    ))
}

/// A package is judged rule by rule, which would overlook a wanted part that neither a rule nor the data gives.
fn check_given(path: &[String], wanted: &Value, rules: &[RulePath], data: &Value) -> Result<()> {
    if rules.iter().any(|rule| rule == path) || at(data, &path[1..]) == wanted {
        return Ok(());
    }
    let parts = (wanted.as_object().ok())
        .with_context(|| format!("it wants {}, which no rule gives", path.join(".")))?;
    parts.iter().try_for_each(|(key, part)| {
        let key = text(key, "want_result").unwrap_or_else(|_| key.to_string());
        check_given(&[path, &[key]].concat(), part, rules, data)
    })
}

fn at<'a>(document: &'a Value, keys: &[String]) -> &'a Value {
    keys.iter()
        .fold(document, |value, key| &value[key.as_str()])
}

fn text(value: &Value, key: &str) -> Result<String> {
    let text = value
        .as_string()
        .ok()
        .with_context(|| format!("'{key}' must hold text"))?;
    Ok(text.to_string())
}

/// `many!` marks several inputs, and a result for each.
fn many(value: &Value) -> Vec<Value> {
    match &value["many!"] {
        Value::Array(each) => each.iter().cloned().collect(),
        _ => vec![value.clone()],
    }
}

/// Reads the markers for what YAML cannot spell.
fn unmarked(value: &Value) -> Value {
    use std::collections::{BTreeMap, BTreeSet};
    let pair = |(key, value)| (unmarked(key), unmarked(value));
    match (value, &value["set!"], &value["object!"]) {
        (Value::String(text), ..) if text.as_ref() == "#undefined" => Value::Undefined,
        (Value::Array(items), ..) => items.iter().map(unmarked).collect::<Vec<_>>().into(),
        (Value::Object(fields), Value::Array(members), _) if fields.len() == 1 => {
            members.iter().map(unmarked).collect::<BTreeSet<_>>().into()
        }
        (Value::Object(fields), _, Value::Array(pairs)) if fields.len() == 1 => {
            let pairs = pairs.iter().map(|it| pair((&it["key"], &it["value"])));
            pairs.collect::<BTreeMap<_, _>>().into()
        }
        (Value::Object(fields), ..) => fields.iter().map(pair).collect::<BTreeMap<_, _>>().into(),
        _ => value.clone(),
    }
}
