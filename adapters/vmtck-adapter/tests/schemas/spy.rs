//! Notes the fields and variants that a type declares, as it is read.

use serde::de::value::{MapAccessDeserializer, MapDeserializer, SeqDeserializer};
use serde::de::{DeserializeOwned, Deserializer, IntoDeserializer, Visitor};
use serde::forward_to_deserialize_any;
use serde_json::{Error, Map, Result, Value as Json};
use std::cell::RefCell;
use std::collections::BTreeMap;

/// For each declared name, whether some sample had it.
#[derive(Default)]
pub struct Names(RefCell<BTreeMap<String, bool>>);

impl Names {
    pub fn read<T: DeserializeOwned>(&self, sample: &Json) -> Result<T> {
        T::deserialize(Spy(sample.clone(), self))
    }

    pub fn never_met(self) -> Vec<String> {
        let names = self.0.into_inner().into_iter();
        names
            .filter(|(_, met)| !met)
            .map(|(name, _)| name)
            .collect()
    }

    fn note(&self, owner: &str, declared: &[&str], sample: &Json) {
        for name in declared {
            let met = sample == name || sample.get(name).is_some();
            *self
                .0
                .borrow_mut()
                .entry(format!("{owner}.{name}"))
                .or_default() |= met;
        }
    }
}

struct Spy<'a>(Json, &'a Names);

fn entries(
    fields: Map<String, Json>,
    names: &Names,
) -> MapDeserializer<'_, impl Iterator<Item = (Spy<'_>, Spy<'_>)>, Error> {
    MapDeserializer::new(fields.into_iter().map(move |(key, value)| {
        let key = key.parse::<u64>().map_or(Json::String(key), Json::from);
        (Spy(key, names), Spy(value, names))
    }))
}

type Declared = &'static [&'static str];

impl<'a> Deserializer<'a> for Spy<'a> {
    type Error = Error;

    fn deserialize_any<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value> {
        let Self(sample, names) = self;
        match sample {
            Json::Array(items) => {
                SeqDeserializer::new(items.into_iter().map(|item| Spy(item, names)))
                    .deserialize_any(visitor)
            }
            Json::Object(fields) => visitor.visit_map(entries(fields, names)),
            scalar => scalar.deserialize_any(visitor),
        }
    }

    fn deserialize_option<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value> {
        match self.0 {
            Json::Null => visitor.visit_none(),
            _ => visitor.visit_some(self),
        }
    }

    fn deserialize_newtype_struct<V: Visitor<'a>>(self, _: &str, visitor: V) -> Result<V::Value> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_struct<V: Visitor<'a>>(
        self,
        name: &str,
        fields: Declared,
        visitor: V,
    ) -> Result<V::Value> {
        self.1.note(name, fields, &self.0);
        self.deserialize_any(visitor)
    }

    fn deserialize_enum<V: Visitor<'a>>(
        self,
        name: &'static str,
        variants: Declared,
        visitor: V,
    ) -> Result<V::Value> {
        self.1.note(name, variants, &self.0);
        match self.0 {
            Json::Object(tagged) => {
                visitor.visit_enum(MapAccessDeserializer::new(entries(tagged, self.1)))
            }
            word => word.deserialize_enum(name, variants, visitor),
        }
    }

    forward_to_deserialize_any! {
        <V: Visitor<'a>>
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf unit unit_struct seq tuple
        tuple_struct map identifier ignored_any
    }
}

impl<'a> IntoDeserializer<'a, Error> for Spy<'a> {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}
