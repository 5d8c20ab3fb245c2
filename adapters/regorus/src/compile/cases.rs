//! Files in the formats of the crate's own tests: those of its compiler, and those of its interpreter.

use crate::Source;
use crate::given::{Given, many, text, unmarked};
use crate::policy::{Policy, disagrees, guarded, lacking_builtin};
use crate::query::{self, Target};
use crate::suite::{Case, Step, Suite};
use crate::wire::spell;
use anyhow::{Context, Result, bail, ensure};
use regorus::Value;
use regorus::rvm::program::Program;
use regorus::rvm::vm::{ExecutionMode, RegoVM, SuspendReason};
use serde_json::{Value as Json, json};
use std::collections::BTreeMap;
use std::sync::Arc;

pub fn compile(source: &Source, suite: &mut Suite) -> Result<()> {
    let file: Value = serde_yaml::from_str(source.text()?)?;
    let cases = file["cases"]
        .as_array()
        .ok()
        .context("it has no list under the key 'cases'")?;
    let is_a_note = |line: &str| line.trim_start_matches([' ', '-']).starts_with("note:");
    let lines: Vec<_> = (1..)
        .zip(source.text()?.lines())
        .filter(|it| is_a_note(it.1))
        .collect();
    for (index, given) in cases.iter().enumerate() {
        let case = Given(given);
        let name = case.name().unwrap_or_else(|| format!("case {}", index + 1));
        let line = (lines.len() == cases.len()).then(|| format!(":{}", lines[index].0));
        let place = format!("{}{}: {name}", source.name(), line.unwrap_or_default());
        match guarded(|| case.for_each_input()) {
            Ok(cases) => cases
                .into_iter()
                .for_each(|case| suite.add(&place, &name, case)),
            Err(error) => suite.add_uncompiled(&place, &name, &error),
        }
    }
    Ok(())
}

impl Given<'_> {
    fn wants_an_error(&self) -> bool {
        self.get("want_error")
            .or(self.get("error"))
            .is_some_and(|it| *it != Value::Null)
    }

    fn for_each_input(&self) -> Result<Vec<Case>> {
        ensure!(!self.is("skip"), "the file says to skip it");
        let checks_arguments = self
            .list("host_await_responses")?
            .iter()
            .any(|it| it["args"] != Value::Undefined);
        ensure!(
            !(checks_arguments && self.wants_an_error() && !self.is_suspendable()?),
            "it wants an error of the crate's own test runner"
        );
        let inputs = many(self.get("input").unwrap_or(&Value::Null));
        let wanted = self.get("want_result").map(many).unwrap_or_default();
        ensure!(
            wanted.is_empty() || wanted.len() == inputs.len(),
            "it wants several results of one query, and an execution has one"
        );
        (inputs.iter().enumerate())
            .map(|(index, input)| self.case(input, wanted.get(index).map(unmarked)))
            .collect()
    }

    fn case(&self, input: &Value, wanted: Option<Value>) -> Result<Case> {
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
        let vm = self.vm(&policy, &program, input);
        if may_fault && vm.is_err() {
            steps.push(configure.expecting(json!({"fault": "any"})));
            return Ok(Case {
                steps,
                is_disputed: false,
            });
        }
        steps.push(configure);
        let is_disputed = match vm {
            Ok(_) if may_fault || self.is_suspendable()? => false,
            Ok(mut vm) => targets.iter().any(|(entry, wanted)| {
                wanted
                    .as_ref()
                    .is_some_and(|it| disagrees(&mut vm, entry, it))
            }),
            Err(_) => true,
        };
        for (entry, expectation) in self.expectations(&policy, input, targets) {
            if self.is_suspendable()? {
                steps.extend(self.dialogue(
                    self.vm(&policy, &program, input)?,
                    &entry,
                    expectation,
                )?);
            } else {
                steps.push(Step::execute(&entry).expecting(expectation));
            }
        }
        Ok(Case { steps, is_disputed })
    }

    /// Answers the host awaits of one execution, in the order in which the crate's VM comes to them.
    fn dialogue(&self, mut vm: RegoVM, entry: &str, expectation: Json) -> Result<Vec<Step>> {
        let mut responses = self.responses("suspendable")?;
        let (mut steps, mut last) = (Vec::new(), Step::execute(entry));
        vm.set_execution_mode(ExecutionMode::Suspendable);
        let mut outcome = vm.execute_entry_point_by_name(entry);
        while let (Ok(_), Some(SuspendReason::HostAwait { identifier, .. })) =
            (&outcome, vm.suspend_reason())
        {
            steps.push(last.expecting(json!({"suspension": {"identifier": spell(identifier)}})));
            let Some(index) = responses.iter().position(|it| it.0 == *identifier) else {
                ensure!(
                    self.wants_an_error(),
                    "no response is given for {identifier}"
                );
                return Ok(steps); // the wanted error is the host's
            };
            let response = responses.remove(index).1;
            last = Step::resume(&response);
            outcome = vm.resume(Some(response));
        }
        steps.push(last.expecting(expectation));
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
        query::targets(query, wanted, policy)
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

    fn vm(&self, policy: &Policy, program: &Arc<Program>, input: &Value) -> Result<RegoVM> {
        let mut vm = policy.vm(program, input)?;
        let mut queues = BTreeMap::<Value, Vec<Value>>::new();
        for (identifier, response) in self.responses("run_to_completion")? {
            queues.entry(identifier).or_default().push(response);
        }
        vm.set_host_await_responses(queues);
        vm.set_strict_builtin_errors(self.is_strict());
        Ok(vm)
    }
}
