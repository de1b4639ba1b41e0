//! A procedure as it is typed, together with what each of its lines means.

pub type Post = &'static str;

pub struct Procedure {
    /// The sheets of one movement have the same number, and run together.
    pub movement: usize,
    pub title: String,
    /// Only on a sheet for one post.
    pub post: Option<Post>,
    pub header: Vec<Tier>,
    pub steps: Vec<Step>,
    pub footnote: Option<String>,
    pub misprint: Option<Misprint>,
}

/// One row of a track header.
pub struct Tier {
    pub caption: &'static str,
    pub names: Vec<String>,
}

#[derive(Default)]
pub struct Step {
    /// Stands above the step, at the start of a branch.
    pub heading: Option<&'static str>,
    pub label: String,
    /// Only on a joint sheet.
    pub actor: &'static str,
    pub lines: Vec<Line>,
    /// Under "Medewerking met".
    pub partner: String,
}

/// A phrase, in which `{}` stands for the fact's devices.
pub struct Line {
    pub phrase: String,
    pub fact: Option<Fact>,
}

pub struct Fact {
    pub post: Post,
    pub action: Action,
    pub kind: Kind,
    pub devices: Devices,
    /// A route that shares the cell on its left, and has one more device: that of the footnote.
    pub footnote: Option<usize>,
    /// Typed in the place of the devices.
    pub shorthand: Option<String>,
}

#[derive(Clone, Copy, PartialEq, strum::Display)]
#[strum(serialize_all = "kebab-case")]
pub enum Action {
    Reverse,
    Restore,
    Operate,
    Release,
    RequireNormal,
}

#[derive(Clone, Copy, PartialEq, strum::Display)]
#[strum(serialize_all = "kebab-case")]
pub enum Kind {
    Krukje,
    Handel,
    Venster,
}

/// Devices are written as in the labels: `7R`, `8°`, `8b`.
#[derive(Clone)]
pub enum Devices {
    Always(Vec<String>),
    PerRoute(Vec<Vec<String>>),
}

pub struct Misprint {
    pub route: usize,
    /// Where it stands, and the step that it contradicts.
    pub steps: [usize; 2],
    pub printed: String,
    pub intended: String,
}

impl Procedure {
    pub fn new(movement: usize, title: String, header: Vec<Tier>) -> Self {
        Self {
            movement,
            title,
            post: None,
            header,
            steps: Vec::new(),
            footnote: None,
            misprint: None,
        }
    }

    pub fn routes(&self) -> usize {
        self.header.first().map_or(1, |tier| tier.names.len())
    }

    /// Each fact, with the index of its step.
    pub fn facts(&self) -> impl Iterator<Item = (usize, &Fact)> {
        self.steps.iter().enumerate().flat_map(|(index, step)| {
            step.lines
                .iter()
                .filter_map(move |line| Some((index, line.fact.as_ref()?)))
        })
    }

    /// Adds a step with the next number, and returns its index.
    pub fn add(&mut self, actor: &'static str, lines: impl Into<Vec<Line>>) -> usize {
        let numbered = self
            .steps
            .iter()
            .filter(|step| step.label.parse::<u32>().is_ok());
        let label = (numbered.count() + 1).to_string();
        self.steps.push(Step {
            label,
            actor,
            lines: lines.into(),
            ..Step::default()
        });
        self.steps.len() - 1
    }
}

impl Line {
    pub fn says(phrase: impl Into<String>) -> Self {
        Self {
            phrase: phrase.into(),
            fact: None,
        }
    }

    pub fn states(
        phrase: impl Into<String>,
        post: Post,
        action: Action,
        kind: Kind,
        devices: &Devices,
    ) -> Self {
        let devices = devices.clone();
        let fact = Fact {
            post,
            action,
            kind,
            devices,
            footnote: None,
            shorthand: None,
        };
        Self {
            phrase: phrase.into(),
            fact: Some(fact),
        }
    }

    /// The sentence, and the fact whose devices stand in the track columns.
    pub fn typed(&self) -> (String, Option<&Fact>) {
        match &self.fact {
            Some(
                fact @ Fact {
                    devices: Devices::Always(devices),
                    ..
                },
            ) => {
                let devices = fact.shorthand.clone().unwrap_or_else(|| enumerate(devices));
                (self.phrase.replace("{}", &devices.replace('°', "^o")), None)
            }
            fact => (self.phrase.replace(" {}", ""), fact.as_ref()),
        }
    }
}

impl Devices {
    pub fn one(device: impl ToString) -> Self {
        Self::Always(vec![device.to_string()])
    }

    pub fn one_each<T: ToString>(devices: impl IntoIterator<Item = T>) -> Self {
        Self::PerRoute(
            devices
                .into_iter()
                .map(|device| vec![device.to_string()])
                .collect(),
        )
    }

    pub fn of(&self, route: usize) -> &[String] {
        match self {
            Self::Always(devices) => devices,
            Self::PerRoute(all) => &all[route],
        }
    }

    /// In the order in which they go back.
    pub fn backwards(&self) -> Self {
        let reversed = |devices: &Vec<String>| devices.iter().rev().cloned().collect();
        match self {
            Self::Always(devices) => Self::Always(reversed(devices)),
            Self::PerRoute(all) => Self::PerRoute(all.iter().map(reversed).collect()),
        }
    }
}

/// `1, 2 en 3`
pub fn enumerate(items: &[String]) -> String {
    match items {
        [first @ .., last] if !first.is_empty() => format!("{} en {last}", first.join(", ")),
        _ => items.concat(),
    }
}
