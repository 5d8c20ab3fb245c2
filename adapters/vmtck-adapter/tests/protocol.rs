//! Talks to the example adapter as the kit does.

use serde_json::{Value, json};
use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

/// Waits for each reply before it sends the next request, so an unflushed one would never come.
fn converse(requests: &[Value]) -> (Vec<Value>, String) {
    let mut adapter = Command::new(env!("CARGO"))
        .args(["run", "--quiet", "--locked", "--example", "adder"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut stdin = adapter.stdin.take().unwrap();
    let mut lines = BufReader::new(adapter.stdout.take().unwrap()).lines();
    let mut replies = Vec::new();
    for (id, request) in requests.iter().enumerate() {
        let mut request = request.clone();
        request["id"] = json!(id);
        writeln!(stdin, "{request}").unwrap();
        let mut reply: Value = serde_json::from_str(&lines.next().unwrap().unwrap()).unwrap();
        assert_eq!(reply.as_object_mut().unwrap().remove("id"), Some(json!(id)));
        replies.push(reply);
    }
    drop(stdin);
    assert!(lines.next().is_none());
    let ended = adapter.wait_with_output().unwrap();
    assert!(ended.status.success());
    (replies, String::from_utf8(ended.stderr).unwrap())
}

fn begin() -> Value {
    json!({"do": "begin"})
}

fn add(value: u32) -> Value {
    json!({"do": "add", "value": value})
}

#[test]
fn greets() {
    let (replies, _) = converse(&[json!({"do": "hello", "protocol": 1})]);
    let greeting = json!({"protocol": 1, "machine": "adder", "name": "example", "version": "1",
        "features": ["fault-classes"]});
    assert_eq!(replies, [greeting]);
}

#[test]
fn begin_forgets_the_case_before() {
    let (replies, _) = converse(&[begin(), add(2), add(3), begin(), add(4)]);
    assert_eq!(replies[2], json!({"result": 5}));
    assert_eq!(replies[4], json!({"result": 4}));
}

#[test]
fn what_the_vm_prints_goes_to_stderr() {
    let (_, stderr) = converse(&[begin(), add(2)]);
    assert!(stderr.contains("the sum is 0"));
}

#[test]
fn refusals_are_replies() {
    let (replies, _) = converse(&[begin(), add(200), add(200), add(256), json!({"do": "sing"})]);
    assert_eq!(replies[2]["fault"]["class"], "Overflow");
    assert!(replies[3]["unsupported"].as_str().unwrap().contains("256"));
    assert!(replies[4]["unsupported"].as_str().unwrap().contains("sing"));
}

#[test]
fn a_panic_costs_its_own_case_and_no_other() {
    let divide = json!({"do": "divide", "value": 0});
    let (replies, _) = converse(&[begin(), divide, add(1), begin(), add(1)]);
    let crashed = json!({"crashed": "panic: attempt to divide by zero"});
    assert_eq!(replies[1..3], [crashed.clone(), crashed]);
    assert_eq!(replies[4], json!({"result": 1}));
}

#[test]
fn a_request_may_nest_deeply() {
    let deep = (0..500).fold(json!(1), |inner, _| json!([inner]));
    let (replies, _) = converse(&[begin(), json!({"do": "add", "value": 1, "more": deep})]);
    assert_eq!(replies[1], json!({"result": 1}));
}
