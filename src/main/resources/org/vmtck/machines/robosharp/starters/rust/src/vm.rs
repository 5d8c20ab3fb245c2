//! A tiny RoboSharp runtime: two pushes, Pop, print, a move on open floor, and Return. Replace it with yours.

use vmtck_adapter::robosharp::*;
use vmtck_adapter::serde_json::{self, Value as Json, json};

const MOVE: i64 = 0;
const PRINT: i64 = 8;
const OPS: [&str; 5] = ["PushInt", "PushString", "Pop", "CallBuiltin", "Return"];

#[derive(Default)]
pub struct Run {
    pub state: State,
    file: Json,
    stack: Vec<String>,
}

impl Run {
    /// A real runtime validates the whole file here.
    pub fn start(launch: Launch) -> Reply<Self> {
        let file: Json = serde_json::from_str(&launch.code).or_else(unsupported)?;
        match file["functions"].as_array().map(Vec::len) {
            Some(0) => Err(Fault::new(Class::InvalidFunction, "there is no function"))?,
            Some(1) if is_plain(&file) && launch.layout.is_none() && launch.profile == "full" => {}
            _ => return unsupported("other files, layouts and profiles"),
        }
        let world = launch.world.unwrap_or_default();
        let mut state = State {
            next: Some((0, 0)),
            robot: world.actors.first().map(|actor| Robot {
                x: actor.x,
                y: actor.y,
                direction: actor.direction,
                inventory: actor.inventory_count,
            }),
            terrain: world.terrain,
            items: world.items,
            ..State::default()
        };
        if state.terrain.is_empty() {
            state.terrain = vec![format!("#{}#", ".".repeat(14)); 16];
            (state.terrain[0], state.terrain[15]) = ("#".repeat(16), "#".repeat(16));
            state.robot = Some(Robot {
                x: 1,
                y: 1,
                direction: Direction::East,
                inventory: 0,
            });
        }
        Ok(Self {
            state,
            file,
            stack: Vec::new(),
        })
    }

    pub fn step(&mut self) -> Reply {
        let state = &mut self.state;
        let instruction = &self.file["functions"][0]["instructions"][state.steps];
        let place = (0, state.steps as i32);
        let a = instruction["a"].as_i64().unwrap_or(0);
        match (instruction["op"].as_str().unwrap_or_default(), a) {
            ("PushInt", _) => self.stack.push(a.to_string()),
            ("PushString", _) => match self.file["stringTable"][a as usize].as_str() {
                Some(text) => self.stack.push(text.into()),
                None => return unsupported("bad operands"),
            },
            ("Pop", _) | ("CallBuiltin", PRINT) if self.stack.is_empty() => {
                state.fault = Some(Fault::new(Class::StackUnderflow, "the stack is empty"));
                (state.status, state.fault_at) = (Status::Faulted, Some(place));
                return Ok(());
            }
            ("Pop", _) => _ = self.stack.pop(),
            ("CallBuiltin", PRINT) => {
                state.stdout.extend(self.stack.pop());
                state.stdout_at.push(place);
            }
            ("CallBuiltin", MOVE) if state.terrain == [".."] && state.items.is_empty() => {
                match &mut state.robot {
                    Some(robot) if (robot.x, robot.direction) == (0, Direction::East) => {
                        robot.x = 1
                    }
                    _ => return unsupported("other moves"),
                }
            }
            ("Return", _) => state.status = Status::Completed,
            _ => return unsupported("other instructions"),
        }
        state.steps += 1;
        state.next = Some((0, state.steps as i32));
        Ok(())
    }
}

/// Whether the file holds nothing that would need validating: just strings, and one function of the known instructions.
fn is_plain(file: &Json) -> bool {
    let (strings, code) = (&file["stringTable"], &file["functions"][0]["instructions"]);
    let function = json!({"name": "TopLevel", "parameterCount": 0, "localSlotCount": 0,
        "returnsVoid": true, "instructions": code});
    let plain = json!({"formatVersion": 1, "entryFunctionIndex": 0, "stringTable": strings,
        "numberTable": [], "functions": [function]});
    let is_known = |it: &Json| {
        let [a, b] = ["a", "b"].map(|operand| it[operand].as_i64().unwrap_or(0) as i32);
        OPS.iter()
            .any(|op| *it == json!({"op": op, "a": a, "b": b, "c": 0}))
    };
    *file == plain
        && strings
            .as_array()
            .is_some_and(|all| all.iter().all(Json::is_string))
        && code.as_array().is_some_and(|all| all.iter().all(is_known))
}
