//! Several people's decisions on one document: taking them home, and merging them.

mod disagreement;
mod forms;
mod merge;
mod returned;
mod subject;

pub use disagreement::Disagreement;
pub(super) use disagreement::{Sorted, sort_out};
pub use forms::Forms;
pub use returned::{LARGEST_RETURN, Returned};
