//! From sheets to a regulation.

use crate::regulation::Regulation;
use crate::sheet::Sheet;

/// Rebuilds the printed layer from the sheets, and interprets it.
pub fn reconstruct(document: &str, sheets: &[Sheet]) -> Regulation {
    todo!()
}

/// Derives the typed layer, the step ids and the grammar's findings anew from the printed layer.
pub fn interpret(regulation: &mut Regulation) {
    todo!()
}
