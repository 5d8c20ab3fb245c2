//! The arguments of the commands.

use crate::config::Configured;
use crate::edition::vm::compiler::compile;
use crate::edition::vm::{Edge, Value};
use crate::edition::{self, CodeImage, Program};
use crate::handler::Entry;
use serde::Deserialize;
use std::collections::BTreeMap;
use telltale_types::{GlobalType, LocalTypeR};

/// What `set_up`, `step` and `run` apply first, in this order.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct SetUp {
    pub config: Option<Configured>,
    pub image: Option<Image>,
    pub write: Vec<Write>,
    pub inject: Vec<Inject>,
    pub pause: Vec<String>,
    pub resume: Vec<String>,
    pub handler: Option<Vec<Entry>>,
}

#[derive(Deserialize)]
pub struct Run {
    #[serde(flatten)]
    pub set_up: SetUp,
    pub rounds: usize,
}

#[derive(Deserialize)]
pub struct Compile {
    #[serde(rename = "type")]
    pub local_type: LocalTypeR,
}

#[derive(Deserialize)]
pub struct Write {
    pub coroutine: usize,
    pub register: usize,
    pub value: Value,
}

#[derive(Deserialize)]
pub struct Inject {
    #[serde(flatten)]
    pub edge: Edge,
    pub value: Value,
}

/// Both maps are by role. A program that is null is compiled from the role's type.
#[derive(Deserialize)]
pub struct Image {
    local_types: BTreeMap<String, LocalTypeR>,
    programs: BTreeMap<String, Option<Program>>,
}

impl From<Image> for CodeImage {
    fn from(image: Image) -> Self {
        let programs = image.programs.into_iter().map(|(role, written)| {
            let program = written
                .map(edition::instructions)
                .or_else(|| image.local_types.get(&role).map(compile));
            // A role without a type stays in the image, for the VM to refuse.
            (role, program.unwrap_or_default())
        });
        Self {
            programs: programs.collect(),
            // The protocol has no global type, and the VM only checks that this one is well formed.
            global_type: GlobalType::End,
            local_types: image.local_types,
        }
    }
}
