//! From the crate's values and programs to their spelling in a suite.

use regorus::Value;
use regorus::rvm::program::Program;
use serde_json::{Map, Value as Json, json};

/// A mapping with just one of these keys means something else in a suite.
const TAGS: &str = "int bigint float set object undefined index any_order one_of none_of matches";

/// YAML has no longer keys in this style.
const LONGEST_KEY: usize = 100;

pub fn spell(value: &Value) -> Json {
    match value {
        Value::Null => Json::Null,
        Value::Bool(flag) => json!(flag),
        Value::String(text) => json!(text.as_ref()),
        Value::Number(number) => {
            let digits = number.format_decimal();
            let is_an_integer = digits.ends_with(|c: char| c.is_ascii_digit())
                && !number.format_decimal_with_width(1).contains(['.', 'f']);
            match (is_an_integer, number.as_i64(), number.as_f64()) {
                (true, Some(small), _) => json!(small),
                (true, None, _) => json!({"bigint": digits}),
                (false, _, Some(finite)) => json!(finite),
                (false, _, None) => json!({"float": digits.replace("inf", "Infinity")}),
            }
        }
        Value::Array(items) => items.iter().map(spell).collect(),
        Value::Set(members) => json!({"set": members.iter().map(spell).collect::<Json>()}),
        Value::Object(entries) => {
            let fields = entries.iter().map(|(key, value)| {
                let key = key
                    .as_string()
                    .ok()
                    .filter(|key| key.len() <= LONGEST_KEY)?;
                let is_a_tag = entries.len() == 1 && TAGS.split(' ').any(|tag| tag == key.as_ref());
                (!is_a_tag).then(|| key.to_string()).zip(Some(value))
            });
            match fields.collect::<Option<Vec<_>>>() {
                Some(fields) => fields
                    .into_iter()
                    .map(|(key, value)| (key, spell(value)))
                    .collect(),
                None => {
                    let pairs = entries.iter().map(|(k, v)| json!([spell(k), spell(v)]));
                    json!({"object": pairs.collect::<Json>()})
                }
            }
        }
        Value::Undefined => json!({"undefined": true}),
    }
}

/// Most parts are the crate's serde forms. Those that bear on no result are left out.
pub fn code(program: &Program) -> Map<String, Json> {
    let entry_points =
        (program.entry_points.iter()).map(|(name, pc)| json!({"name": name, "pc": pc}));
    let mut code = fields(json!({
        "instructions": program.instructions.iter().map(|it| instruction(json!(it))).collect::<Json>(),
        "literals": program.literals.iter().map(spell).collect::<Json>(),
        "builtin_info_table": program.builtin_info_table,
        "rule_infos": program.rule_infos.iter().map(|it| rule(json!(it))).collect::<Json>(),
        "rule_tree": spell(&program.rule_tree),
        "entry_points": entry_points.collect::<Json>(),
        "main_entry_point": program.main_entry_point,
        "dispatch_window_size": program.dispatch_window_size,
    }));
    for (table, mut rows) in fields(json!(program.instruction_data)) {
        rows.as_array_mut().into_iter().flatten().for_each(row);
        code.insert(table, rows);
    }
    code.retain(|_, part| *part != json!([]));
    code
}

fn fields(object: Json) -> Map<String, Json> {
    let mut fields = serde_json::from_value::<Map<_, _>>(object).unwrap_or_default();
    fields.retain(|_, value| !value.is_null());
    fields
}

fn instruction(given: Json) -> Json {
    (fields(given).into_iter())
        .map(|(name, operands)| (name, fields(operands)))
        .collect()
}

fn rule(mut given: Json) -> Json {
    given["num_params"] = given["function_info"].take()["num_params"].clone();
    fields(given).into()
}

fn row(given: &mut Json) {
    let count = given.as_object_mut().and_then(|row| row.remove("num_args"));
    if let Some(count) = count.and_then(|count| count.as_u64()) {
        let slots = given["args"].as_array().into_iter().flatten();
        given["args"] = slots.take(count as usize).cloned().collect();
    }
    let path = given
        .get_mut("path_components")
        .and_then(Json::as_array_mut);
    for component in path.into_iter().flatten() {
        *component = match component.get("Literal") {
            Some(index) => json!({"literal_idx": index}),
            None => json!({"register": component["Register"]}),
        };
    }
}
