//! The entry points that answer a query.

use crate::given::text;
use crate::policy::{Policy, RulePath};
use anyhow::{Context, Result};
use regorus::Value;

/// An entry point, with the value that the case wants of it, if it wants one.
pub type Target = (String, Option<Value>);

/// A package stands for its rules, each with its part of what is wanted.
pub fn targets(query: String, wanted: Option<Value>, policy: &mut Policy) -> Result<Vec<Target>> {
    if policy.has_rule(&query) {
        return Ok(vec![(query, wanted)]);
    }
    let package: RulePath = query.split('.').map(str::to_owned).collect();
    let mut rules = policy.rules();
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

/// Only a rule can be compiled, so any other query becomes one. One that binds variables gives an object of them.
fn rule_for(query: &str, wanted: Option<&Value>, policy: &mut Policy) -> Result<String> {
    let result = if query.contains(":=") || query.contains(" = ") {
        let wanted = wanted.and_then(|it| it.as_object().ok());
        let names: Vec<String> = match wanted {
            Some(bindings) => {
                (bindings.keys().map(|name| text(name, "want_result"))).collect::<Result<_>>()?
            }
            None => (query
                .split([';', '\n'])
                .filter_map(|it| it.split_once(":=")))
            .map(|(name, _)| name.trim().to_owned())
            .collect(),
        };
        let fields: Vec<_> = names
            .iter()
            .map(|name| format!("\"{name}\": {name}"))
            .collect();
        format!("{{{}}} if {{\n{query}\n}}", fields.join(", "))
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
