//! The forms of verbs.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Inflection {
    /// "Legt".
    Singular,
    /// "Leggen", which is the plural too.
    Infinitive,
    /// "Leg".
    Imperative,
    /// "Gelegd".
    Participle,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct VerbForm {
    /// The verb as the frames know it.
    pub verb: &'static str,
    /// The particle that is joined to it, as in "omleggen".
    pub particle: Option<&'static str>,
    pub inflection: Inflection,
}

impl VerbForm {
    pub fn may_be_finite(self) -> bool {
        self.particle.is_none() && self.inflection != Inflection::Participle
    }

    /// Whether it is common enough for a worn word to be taken for it.
    pub fn is_usual(self) -> bool {
        match self.inflection {
            Inflection::Singular => self.particle.is_none(),
            Inflection::Infinitive => matches!(self.verb, "legt") || self.particle.is_none(),
            Inflection::Imperative | Inflection::Participle => false,
        }
    }
}

/// Every form of a verb, from its principal parts and its particles: "leggen legt gelegd om|terug".
pub fn verb_forms(
    parts: &'static str,
    verb: &'static str,
    cue_of: fn(&'static str) -> &'static str,
) -> Vec<(String, VerbForm)> {
    let parts: Vec<&str> = parts.split(' ').collect();
    let [infinitive, singular, participle, ref particles @ ..] = parts[..] else {
        return Vec::new();
    };
    // "Zet" and "sluit" have a t of their own.
    let stem = singular
        .strip_suffix('t')
        .filter(|_| !infinitive.ends_with("ten"));
    let form = |word: &str, particle: Option<&'static str>, inflection| {
        let form = VerbForm {
            verb,
            particle: particle.map(cue_of),
            inflection,
        };
        (format!("{}{word}", particle.unwrap_or_default()), form)
    };
    let particles = particles.iter().flat_map(|list| list.split('|')).map(Some);
    let mut forms = Vec::new();
    for particle in std::iter::once(None).chain(particles) {
        forms.push(form(singular, particle, Inflection::Singular));
        forms.push(form(infinitive, particle, Inflection::Infinitive));
        forms.push(form(participle, particle, Inflection::Participle));
    }
    forms.extend(stem.map(|stem| form(stem, None, Inflection::Imperative)));
    forms
}
