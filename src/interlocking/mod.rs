//! The apparatus, its laws, and the runner. No input or output.

mod outcome;

pub use outcome::*;

use crate::regulation::Regulation;

/// Runs every route and checks the station as a whole.
pub fn assess(regulation: &Regulation) -> Assessment {
    Assessment::default()
}

/// Every path of each of these routes.
pub fn traces(regulation: &Regulation, routes: &[RouteRef]) -> Vec<Vec<Trace>> {
    todo!()
}
