//! Seeded regulations whose references hold, and in which everything else is noise.

use strum::IntoEnumIterator;

use crate::domain::origin::*;
use crate::domain::regulation::*;

const PIECES: [&str; 24] = [
    "", " ", "  ", "71R", "78°", "é", "😀", "\t", "\n", "\r", "\r\n", "\0", "\x1b", "\u{85}",
    "\u{ffff}", "<a>", "&amp;", "\"'", "]]>", "_", "_x0041", "_x005F_", ":", "%3A",
];

pub struct Noise(pub fastrand::Rng);

impl Noise {
    fn text(&mut self) -> String {
        let pieces = self.many(|n| PIECES[n.0.usize(..PIECES.len())]);
        pieces.concat()
    }

    fn variant<T: IntoEnumIterator>(&mut self) -> T {
        self.0.choice(T::iter()).unwrap()
    }

    fn many<T>(&mut self, mut make: impl FnMut(&mut Self) -> T) -> Vec<T> {
        (0..self.0.usize(..4)).map(|_| make(self)).collect()
    }

    fn maybe<T>(&mut self, make: impl FnOnce(&mut Self) -> T) -> Option<T> {
        self.0.bool().then(|| make(self))
    }

    fn number(&mut self) -> u16 {
        self.0.u16(..)
    }

    fn route(&mut self) -> RouteNo {
        RouteNo(self.0.u16(1..=3))
    }

    fn party(&mut self) -> Party {
        Party(self.text())
    }

    fn track(&mut self) -> Track {
        Track(self.text())
    }

    fn confidence(&mut self) -> Confidence {
        Confidence::from_probability(self.0.f32())
    }

    fn origin(&mut self) -> Origin {
        let [a, x, y, width, height] = [(); 5].map(|()| self.0.u32(..));
        let rect = Rect {
            x,
            y,
            width,
            height,
        };
        match self.0.bool() {
            true => Origin::Scan {
                page: PageNo(a),
                rect,
            },
            false => Origin::Transcript {
                line: LineNo(a),
                cell: x,
            },
        }
    }

    fn reading(&mut self) -> Reading {
        let text = self.text();
        Reading {
            raw: self.maybe(Self::text).unwrap_or_else(|| text.clone()),
            text,
            status: self.variant(),
            intended: self.maybe(Self::text),
            origins: self.many(Self::origin),
            confidence: self.maybe(Self::confidence),
            alternatives: self.many(|n| Alternative {
                text: n.text(),
                confidence: n.confidence(),
            }),
            glyphs: self.many(|n| Glyphs {
                text: n.text(),
                shapes: n.many(|n| ShapeNo(n.confidence().0.into())),
            }),
        }
    }

    fn device(&mut self) -> Device {
        Device {
            post: self.maybe(Self::party),
            kind: self.variant(),
            name: DeviceName(self.text()),
        }
    }

    fn source(&mut self) -> Source {
        let (line, route) = (self.0.usize(..), self.route());
        let parts = [
            Part::Title,
            Part::Post,
            Part::Label,
            Part::Actor,
            Part::Text { line },
            Part::Value { line, route },
            Part::Partner { index: line },
        ];
        Source {
            part: self.0.choice(parts).unwrap(),
            span: Span {
                start: self.0.usize(..),
                end: self.0.usize(..),
            },
        }
    }

    fn cell(&mut self) -> CellRef {
        CellRef {
            procedure: ProcedureId(self.text()),
            step: self.maybe(|n| StepId(n.text())),
            part: self.source().part,
        }
    }

    fn line(&mut self) -> Line {
        Line {
            text: self.reading(),
            values: self.many(|n| Value {
                first: n.route(),
                last: n.route(),
                placement: n.variant(),
                reading: n.reading(),
            }),
        }
    }

    fn action(&mut self) -> Action {
        let modes = [
            Mode::Always,
            Mode::IfNeeded,
            Mode::OnFailure,
            Mode::Later,
            Mode::Meanwhile,
            Mode::Conditional,
            Mode::Either(self.0.u8(..)),
        ];
        Action {
            routes: self.many(Self::route),
            only_tracks: self.many(Self::track),
            clause: self.number(),
            verb: self.variant(),
            actor: self.maybe(Self::party),
            device: self.maybe(Self::device),
            printed: self.maybe(|n| DeviceName(n.text())),
            state: self.maybe(Self::variant),
            party: self.maybe(Self::party),
            place: self.maybe(|n| Place {
                kind: n.variant(),
                name: n.text(),
            }),
            condition: self.maybe(Self::text),
            content: self.maybe(Self::text),
            noun: self.maybe(Self::text),
            works_signal: self.0.bool(),
            lost: self.0.bool().then_some(Kind::Krukje),
            mode: self.0.choice(modes).unwrap(),
            status: self.variant(),
            source: self.source(),
        }
    }

    fn id(&mut self) -> String {
        format!("{}{}", self.text(), self.0.u64(..))
    }

    fn step(&mut self, procedure: &ProcedureId) -> Step {
        let target = |n: &mut Self| Target {
            procedure: procedure.clone(),
            routes: n.many(Self::route),
            exceptions: n.many(|n| Exception {
                step: StepLabel(n.text()),
                lines: n.many(Self::number),
            }),
        };
        Step {
            id: StepId(self.id()),
            label: self.reading(),
            actor: self.maybe(Self::reading),
            lines: self.many(Self::line),
            partners: self.many(Self::reading),
            branch: self.maybe(|_| BranchNo(1)),
            withdrawn: self.0.bool(),
            actions: self.many(Self::action),
            references: self.many(|n| Reference {
                post: n.party(),
                step: n.maybe(|n| StepLabel(n.text())),
                source: n.source(),
            }),
            calls: self.many(|n| Call {
                targets: n.many(target),
                source: n.source(),
            }),
        }
    }

    fn procedure(&mut self) -> Procedure {
        let id = ProcedureId(self.id());
        Procedure {
            style: self.variant(),
            title: self.maybe(Self::reading),
            post: self.maybe(Self::reading),
            sheets: self.many(|n| SheetMark {
                number: n.maybe(Self::text),
                year: n.maybe(Self::number),
                amendment: n.maybe(Self::number),
                readings: n.many(Self::reading),
            }),
            columns: 3,
            header: self.many(Self::line),
            branches: vec![Branch {
                number: BranchNo(1),
                heading: self.maybe(Self::reading),
                follows: self.maybe(|n| BranchNo(n.number())),
            }],
            steps: self.many(|n| n.step(&id)),
            footnotes: self.many(|n| Footnote {
                mark: n.text(),
                reading: n.reading(),
            }),
            attestations: self.many(|n| Attestation {
                status: n.variant(),
                who: n.text(),
                when: n.text(),
                cells: n.text(),
                remark: n.text(),
            }),
            sequel: self.maybe(|_| id.clone()),
            scrambled: self.0.bool(),
            movement: self.maybe(|n| Movement {
                kind: n.variant(),
                place: n.text(),
                via: n.many(Self::track),
                tracks: n.many(Self::track),
            }),
            routes: Vec::from([1, 2, 3].map(|number| Route {
                number: RouteNo(number),
                name: self.text(),
                tracks: self.many(Self::track),
                via: self.maybe(Self::track),
            })),
            id,
        }
    }

    fn finding(&mut self) -> Finding {
        Finding {
            code: Code::new(&self.text()),
            severity: self.variant(),
            stage: self.variant(),
            message: Message {
                en: self.text(),
                nl: self.text(),
            },
            cell: self.maybe(Self::cell),
            origin: self.maybe(Self::origin),
            routes: self.many(Self::route),
            related: self.maybe(Self::cell),
            reading: self.text(),
            span: self.maybe(|n| n.source().span),
            suggestion: self.maybe(Self::text),
        }
    }

    pub fn regulation(&mut self) -> Regulation {
        use std::collections::BTreeSet;
        let procedures = self.many(Self::procedure);
        let actions = procedures
            .iter()
            .flat_map(|p| &p.steps)
            .flat_map(|s| &s.actions);
        let inventory: BTreeSet<_> = actions.filter_map(|a| a.device.clone()).collect();
        let posts: BTreeSet<_> = inventory.iter().filter_map(|d| d.post.clone()).collect();
        Regulation {
            document: self.text(),
            station: self.maybe(Self::text),
            provenance: Provenance {
                sources: self.many(|n| SourceFile {
                    name: n.text(),
                    sha256: n.text(),
                }),
                bvs_version: self.text(),
                tesseract_version: self.maybe(Self::text),
                facts_only: self.0.bool(),
            },
            pages: self.many(|n| Page {
                number: PageNo(n.0.u32(..)),
                kind: n.variant(),
                width: n.0.u32(..),
                height: n.0.u32(..),
                to_source: [
                    n.0.f32(),
                    -0.0,
                    f32::MAX,
                    f32::MIN_POSITIVE,
                    f32::NEG_INFINITY,
                    1.0,
                ],
                second_sheet: n.0.bool().then(|| crate::domain::origin::SecondSheet {
                    top: n.0.u32(..),
                    to_source: Page::UNMOVED,
                }),
            }),
            posts: posts.into_iter().collect(),
            inventory: inventory.into_iter().collect(),
            procedures,
            passages: self.many(|n| Passage {
                role: n.variant(),
                section: n.maybe(Self::text),
                term: n.maybe(Self::text),
                withdrawn: n.0.bool(),
                fields: n.many(|n| Field {
                    name: n.variant(),
                    value: n.text(),
                }),
                readings: n.many(Self::reading),
            }),
            rules: self.many(|n| Rule {
                kind: n.variant(),
                subject: n.device(),
                object: n.device(),
                unless_free: n.maybe(Self::device),
                origin: n.maybe(Self::origin),
            }),
            findings: self.many(Self::finding),
            vocabulary: self.many(|n| Term {
                word: n.text(),
                is: n.variant(),
                meaning: n.text(),
                from_document: n.0.bool(),
            }),
            decisions: self.many(|n| Decision {
                kind: n.variant(),
                finding: n.maybe(|n| FindingId(n.text())),
                cell: n.maybe(Self::cell),
                before: n.text(),
                after: n.text(),
                who: n.text(),
                when: n.text(),
                reason: n.text(),
            }),
        }
    }
}
