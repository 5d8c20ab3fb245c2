//! Between the library's types and those of a VM.

use crate::{Fault, Reply};
use std::collections::VecDeque;
use std::fmt::{Debug, Display};

/// As `Into`, between a type of the library and one of your VM.
///
/// `Vm` is your adapter's type. Rust lets you implement a trait for the types of two other crates only if it names
/// one of yours. Lists, queues, options, pairs and results translate as their members do. The error of a result
/// becomes a [`Fault`], whose class is the name of its variant.
pub trait Translate<To, Vm> {
    fn translate(self) -> To;
}

/// Implements [`Translate`] in both directions for enums whose variants have the same names on both sides.
///
/// Each line has the library's enum, yours, and all of your variants as patterns. For `Int(x)` it writes the arm
/// `Value::Int(x) => vm::Value::Int(x.translate())`, and the arm back. A variant of yours may name its fields.
///
/// ```
/// use vmtck_adapter::rholang::*;
///
/// mod vm {
///     pub enum Value { Int(i64), Map(Vec<(Value, Value)>), Nil }
///     pub enum State { Ready, Value { result: Value }, Error(String) }
///     pub enum Entry { Channel(std::collections::VecDeque<Value>), Process { state: State } }
/// }
/// struct MyVm;
///
/// same_variants! {
///     for MyVm;
///     Value = vm::Value: Int(x), Map(x), Nil;
///     State = vm::State: Ready, Value { result }, Error(x);
///     Entry = vm::Entry: Channel(x), Process { state };
/// }
///
/// let map = Value::Map(vec![(Value::Int(1), Value::Nil)]);
/// let sent = vec![Entry::Channel(vec![map.clone(), Value::Nil]), Entry::Process(State::Value(map))];
/// let yours: Vec<vm::Entry> = sent.clone().translate();
/// let back: Vec<Entry> = yours.translate();
/// assert_eq!(back, sent);
/// ```
///
/// A variant of the library that you leave out panics. Those of a feature that you do not declare are never sent.
#[macro_export]
macro_rules! same_variants {
    (for $vm:ty; $(
        $kit:ty = $yours:ty: $($variant:ident $(($($part:ident),+))? $({$($field:ident),+})?),+;
    )+) => {$(
        const _: () = {
            use $crate::Translate;
            type Kit = $kit;
            type Yours = $yours;

            impl Translate<Yours, $vm> for Kit {
                fn translate(self) -> Yours {
                    match self {
                        $(Kit::$variant $(($($part),+))? $(($($field),+))? => Yours::$variant
                            $(($(Translate::<_, $vm>::translate($part)),+))?
                            $({$($field: Translate::<_, $vm>::translate($field)),+})?,)+
                        #[allow(unreachable_patterns)]
                        other => panic!("{} has no variant for {other:?}", stringify!($yours)),
                    }
                }
            }

            impl Translate<Kit, $vm> for Yours {
                fn translate(self) -> Kit {
                    match self {
                        $(Yours::$variant $(($($part),+))? $({$($field),+})? => Kit::$variant
                            $(($(Translate::<_, $vm>::translate($part)),+))?
                            $(($(Translate::<_, $vm>::translate($field)),+))?,)+
                    }
                }
            }
        };
    )+};
}

macro_rules! unchanged {
    ($($plain:ty),+) => {$(
        impl<Vm> Translate<$plain, Vm> for $plain {
            fn translate(self) -> Self {
                self
            }
        }
    )+};
}

unchanged!(bool, u32, i64, f64, String);

impl<A: Translate<B, Vm>, B, Vm> Translate<Vec<B>, Vm> for Vec<A> {
    fn translate(self) -> Vec<B> {
        self.into_iter().map(A::translate).collect()
    }
}

impl<A: Translate<B, Vm>, B, Vm> Translate<VecDeque<B>, Vm> for Vec<A> {
    fn translate(self) -> VecDeque<B> {
        self.into_iter().map(A::translate).collect()
    }
}

impl<A: Translate<B, Vm>, B, Vm> Translate<Vec<B>, Vm> for VecDeque<A> {
    fn translate(self) -> Vec<B> {
        self.into_iter().map(A::translate).collect()
    }
}

impl<A: Translate<B, Vm>, B, Vm> Translate<Option<B>, Vm> for Option<A> {
    fn translate(self) -> Option<B> {
        self.map(A::translate)
    }
}

impl<A: Translate<B, Vm>, B, C: Translate<D, Vm>, D, Vm> Translate<(B, D), Vm> for (A, C) {
    fn translate(self) -> (B, D) {
        (self.0.translate(), self.1.translate())
    }
}

impl<A: Translate<B, Vm>, B, E: Debug + Display, Vm> Translate<Result<B, Fault>, Vm>
    for Result<A, E>
{
    fn translate(self) -> Result<B, Fault> {
        self.map(A::translate)
            .map_err(|error| Fault::new(&error, &error))
    }
}

/// This holds no type of a VM from which Rust could infer `Vm`, so it names none.
impl<E: Debug + Display> Translate<Reply, ()> for Result<(), E> {
    fn translate(self) -> Reply {
        self.map_err(|error| Fault::new(&error, &error).into())
    }
}
