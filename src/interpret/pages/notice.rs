//! A finding about a leaf, before the procedures that it points at exist.

use super::leaf::Leaf;
use crate::domain::codes::Wording;
use crate::domain::message::Holes;
use crate::domain::origin::Origin;
use crate::domain::regulation::{CellRef, Finding, Part, Procedure};

pub struct Notice {
    pub finding: Finding,
    /// The label of the step at which it stands.
    pub step: Option<Origin>,
    /// The label of the step at its other end.
    pub related: Option<Origin>,
}

impl Notice {
    /// At the top of a leaf, which fills the hole `here`.
    pub fn about(leaf: &Leaf, wording: Wording, holes: &Holes) -> Self {
        let here = leaf.place();
        let holes = [holes, &[("here", &here)]].concat();
        Self {
            finding: Finding {
                origin: leaf.origin,
                reading: leaf.title.clone().unwrap_or_default(),
                ..Finding::of(wording, &holes)
            },
            step: None,
            related: None,
        }
    }

    pub fn placed(self, procedures: &[Procedure]) -> Finding {
        let label_at = |origin: Origin| -> Option<(CellRef, String)> {
            procedures.iter().find_map(|procedure| {
                let mut steps = procedure.steps.iter();
                let step = steps.find(|step| step.label.origin() == Some(origin))?;
                let cell = procedure.cell(Some(step), Part::Label);
                Some((cell, step.label.meant().to_owned()))
            })
        };
        let Some((cell, reading)) = self.step.and_then(label_at) else {
            return self.finding;
        };
        Finding {
            origin: None,
            reading,
            related: self.related.and_then(label_at).map(|(cell, _)| cell),
            ..self.finding.at(cell)
        }
    }
}
