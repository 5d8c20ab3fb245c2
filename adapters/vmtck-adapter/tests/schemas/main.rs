//! Holds the library's types to the published schemas of the protocol, in both directions.
//!
//! Samples are made from each schema, with every key, every alternative and the bounds of every number. Each must be
//! read, and written again unchanged. Meanwhile a spy notes each field and variant that the types declare, and some
//! sample must have it.

mod samples;
mod spy;

use samples::Schema;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value as Json, json};
use spy::Names;
use vmtck_adapter::{covm, rholang, robosharp, rvm, telltale};

/// Reads a sample into some type, and writes it again.
type Echo = fn(&Json, &Names) -> Result<Json, serde_json::Error>;

fn echo<T: Serialize + DeserializeOwned>(sample: &Json, names: &Names) -> serde_json::Result<Json> {
    serde_json::to_value(names.read::<T>(sample)?)
}

const NOTHING: Echo = |_, _| Ok(json!({}));

#[test]
fn rholang() {
    use rholang::{Batch, Class, Executed, wire::*};
    let replies = |command: &str| -> Echo {
        match command {
            "run" | "execute" => echo::<Executed>,
            "execute_ready" => echo::<Batch>,
            "is_ready" | "is_solved" => echo::<Answer>,
            "drain" => echo::<Drained>,
            "ask" | "peek" | "get_process_state" | "get_value" | "get_entry" => echo::<Found>,
            _ => NOTHING,
        }
    };
    check(&["rholang"], echo::<Command>, echo::<Class>, replies);
}

#[test]
fn rvm() {
    use rvm::{Class, Executed, Loaded, wire::*};
    let replies = |command: &str| -> Echo {
        match command {
            "run" | "execute" | "resume" => echo::<Executed>,
            "get_state" => echo::<Status>,
            "serialize" => echo::<Envelope>,
            "deserialize" | "reload" => echo::<Loaded>,
            "run_each" => echo::<Outcomes>,
            _ => NOTHING,
        }
    };
    check(
        &["rvm", "rvm-0.15"],
        echo::<Command>,
        echo::<Class>,
        replies,
    );
}

#[test]
fn robosharp() {
    use robosharp::{Class, Snapshot, State, wire::*};
    let replies = |command: &str| -> Echo {
        match command {
            "snapshot" => echo::<Snapshot>,
            "rewrite" => echo::<Executable>,
            _ => echo::<State>,
        }
    };
    check(&["robosharp"], echo::<Command>, echo::<Class>, replies);
}

#[test]
fn covm() {
    use covm::{Class, State, wire::*};
    let replies = |command: &str| -> Echo {
        match command {
            "run" => echo::<State>,
            "power" => echo::<Power>,
            _ => NOTHING,
        }
    };
    check(&["covm"], echo::<Command>, echo::<Class>, replies);
}

#[test]
fn telltale() {
    use telltale::{Class, State, wire::*};
    let replies = |command: &str| -> Echo {
        match command {
            "compile" => echo::<Compiled>,
            _ => echo::<State>,
        }
    };
    check(
        &["telltale", "telltale-22"],
        echo::<Command>,
        echo::<Class>,
        replies,
    );
}

#[test]
fn every_schema_is_checked() {
    let files = std::fs::read_dir(samples::FOLDER).unwrap();
    let names = files.map(|file| file.unwrap().file_name().into_string().unwrap());
    for name in
        names.filter_map(|name| Some(name.strip_suffix("-protocol.schema.json")?.to_owned()))
    {
        assert!(
            include_str!("main.rs").contains(&format!("{name:?}")),
            "{name}"
        );
    }
}

fn check(editions: &[&str], request: Echo, class: Echo, replies: fn(&str) -> Echo) {
    let names = Names::default();
    for schema in editions.iter().map(|edition| Schema::of(edition)) {
        for sample in schema.samples(&schema.definition("fault")["properties"]["class"]) {
            echoes(class, &sample, &names);
        }
        for command in schema.commands() {
            let arguments = schema.part("request", &command, &["id", "do"]);
            for sample in schema.samples(&arguments) {
                echoes(request, &json!({&command: sample}), &names);
            }
            for sample in schema.bare_samples(&arguments) {
                echoes(request, &json!({&command: sample}), &names);
            }

            // The library answers the first four for any command, and the kit works out the rest from a Telltale reply.
            let apart = [
                "id",
                "fault",
                "unsupported",
                "crashed",
                "statuses",
                "emitted",
            ];
            let mut fields = schema.part("reply", &command, &apart);
            if fields["properties"].get("trace").is_some() {
                fields["properties"]
                    .as_object_mut()
                    .unwrap()
                    .remove("events");
            }
            for sample in schema.samples(&fields) {
                let written = echoes(replies(&command), &sample, &names);
                assert!(schema.allows(&fields, &written), "{command}: {written}");
                // A field that may be `None` must then be left out, unless it may be null.
                for fewer in samples::less_one_key(&sample) {
                    if let Ok(written) = replies(&command)(&fewer, &names) {
                        assert!(schema.allows(&fields, &written), "{command}: {written}");
                    }
                }
            }
        }
    }
    let mut unknown = names.never_met();
    unknown.retain(|name| !name.ends_with(".fault"));
    assert_eq!(unknown, [""; 0], "no schema has these");
}

fn echoes(echo: Echo, sample: &Json, names: &Names) -> Json {
    let written = echo(sample, names).unwrap_or_else(|error| panic!("{error}: {sample}"));
    assert!(holds(&written, sample), "{sample} became {written}");
    written
}

/// Whether all of the sample is there. A default may have been added to it.
fn holds(written: &Json, sample: &Json) -> bool {
    match (written, sample) {
        (Json::Object(written), Json::Object(sample)) => sample.iter().all(|(key, part)| {
            let is_void = part.is_null() && key != "result" || *part == json!([]);
            written.get(key).map_or(is_void, |kept| holds(kept, part))
        }),
        (Json::Array(written), Json::Array(sample)) => {
            written.len() == sample.len() && written.iter().zip(sample).all(|(a, b)| holds(a, b))
        }
        (Json::Object(_), Json::Number(int)) => *written == json!({"int": int.to_string()}),
        _ => written == sample,
    }
}
