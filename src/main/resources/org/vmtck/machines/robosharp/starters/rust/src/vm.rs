//! A tiny RoboSharp runtime: two pushes, Pop, print, a move on open floor, and Return. Replace it with yours.

use vmtck_adapter::robosharp::*;
use vmtck_adapter::serde_json::{self, Value as Json};

const MOVE: i64 = 0;
const PRINT: i64 = 8;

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
            Some(1) if launch.layout.is_none() && launch.profile == "full" => {}
            _ => return unsupported("more functions, layouts and profiles"),
        }
        let world = launch.world.unwrap_or_default();
        let state = State {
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
        Ok(())
    }
}
