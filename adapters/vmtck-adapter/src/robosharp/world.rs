//! A world in the JSON that the runtime's documents propose.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct World {
    pub format: Option<String>,
    pub version: Option<i32>,
    pub name: Option<String>,
    pub world_kind: Option<String>,
    pub width: Option<i32>,
    pub height: Option<i32>,
    /// Rows of `#`, `G` and `.`.
    pub terrain: Vec<String>,
    pub items: Vec<Item>,
    pub actors: Vec<Actor>,
    pub metadata: Metadata,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Item {
    pub kind: ItemKind,
    pub x: i32,
    pub y: i32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ItemKind {
    PowerUp,
    Key,
    MovableBlock,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Actor {
    pub id: i32,
    pub kind: Option<String>,
    pub x: i32,
    pub y: i32,
    pub direction: Direction,
    #[serde(default)]
    pub inventory_count: i32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Direction {
    North,
    East,
    South,
    West,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Metadata {
    pub lesson_id: Option<String>,
    pub primary_actor_id: Option<i32>,
}
