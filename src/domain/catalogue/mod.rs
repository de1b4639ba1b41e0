//! All that is known of each kind of device and each verb: its wording and its traits.
//!
//! The rest of the crate asks for a trait wherever several kinds or verbs behave alike.

/// Declares an enum with one row for each variant, and a method for each trait that a row can list.
macro_rules! catalogue {
    (
        pub enum $name:ident: $row:ident { $($(#[$doc:meta])* $variant:ident => $value:expr,)* }
        enum $traits:ident { $($(#[$about:meta])* $trait:ident => $method:ident,)* }
    ) => {
        named_enum! {
            pub enum $name { $($(#[$doc])* $variant,)* }
        }

        #[derive(PartialEq)]
        enum $traits { $($trait,)* }

        impl $name {
            pub fn row(self) -> &'static $row {
                use $traits::*;
                match self { $(Self::$variant => &const { $value },)* }
            }

            $($(#[$about])* pub fn $method(self) -> bool {
                self.row().traits.contains(&$traits::$trait)
            })*
        }
    };
}

mod kinds;
mod verbs;

pub use kinds::Kind;
pub use verbs::Verb;
