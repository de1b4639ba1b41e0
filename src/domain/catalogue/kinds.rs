//! The kinds of device.

pub struct KindRow {
    /// One, and several. Krukje, handel, knop and venster keep their Dutch names.
    pub english: [&'static str; 2],
    /// With its article.
    pub dutch: &'static str,
    traits: &'static [KindTrait],
}

const fn kind(
    english: [&'static str; 2],
    dutch: &'static str,
    traits: &'static [KindTrait],
) -> KindRow {
    KindRow {
        english,
        dutch,
        traits,
    }
}

catalogue! {
    pub enum Kind: KindRow {
        Krukje => kind(["krukje", "krukjes"], "het krukje", &[OfPost, Numbered, Lever, Turned]),
        /// A seinhandel too.
        Handel => kind(["handel", "handels"], "het handel", &[OfPost, Numbered, Lever, Lettered]),
        Knop => kind(["knop", "knoppen"], "de knop", &[OfPost, Numbered, Lever, Turned]),
        Venster => kind(["venster", "vensters"], "het venster", &[OfPost, Numbered, Window]),
        /// A neighbour's window that the sheet names without a number.
        BlockVenster => kind(["block venster", "block vensters"], "het venster", &[OfPost, Window]),
        /// A venstertje, melder, spervenster, koppelstroomvenster or sperwijzer.
        Indicator => kind(["indicator", "indicators"], "het venstertje", &[OfPost, Indicator, Worded, Inscribed]),
        Lamp => kind(["lamp", "lamps"], "het lampje", &[OfPost, Indicator, Worded, Inscribed]),
        Signal => kind(["signal", "signals"], "het sein", &[Lettered]),
        Bell => kind(["bell", "bells"], "de schel", &[OfPost, Indicator, Worded]),
        /// A push button, as against the knop of an electric frame.
        Button => kind(["button", "buttons"], "de drukknop", &[OfPost, Worded, Inscribed]),
        Barrier => kind(["barrier", "barriers"], "de overweg", &[Gate]),
        Points => kind(["points", "points"], "het wissel", &[Lettered, HandWorked]),
        Derailer => kind(["derailer", "derailers"], "het ontspoorblok", &[Lettered, HandWorked]),
        /// A penning too.
        Key => kind(["key", "keys"], "de sleutel", &[]),
        Bridge => kind(["bridge", "bridges"], "de brug", &[Worded, Gate]),
        /// The seinschieter of a bridge lock.
        Bolt => kind(["bolt", "bolts"], "de grendel", &[Worded]),
    }

    enum KindTrait {
        /// Each post has its own; the others belong to the whole station.
        OfPost => belongs_to_post,
        /// It stands in a field of the frame, and its number is the data.
        Numbered => is_numbered,
        /// Its name may be letters, as in "sein K".
        Lettered => is_lettered,
        /// Its name is words and never a bare number, so messages put it in quotes.
        Worded => is_worded,
        /// It bears an inscription, which a sheet may give without quotes.
        Inscribed => is_inscribed,
        /// It is reversed and restored.
        Lever => is_lever,
        /// It turns to either side or by an angle, and locks a route.
        Turned => is_turned,
        /// It is operated and becomes free.
        Window => is_window,
        /// It only shows a state.
        Indicator => is_indicator,
        /// It is unlocked and locked on the spot.
        HandWorked => is_hand_worked,
        /// It is opened and closed.
        Gate => is_gate,
    }
}

impl Kind {
    /// The English and the Dutch noun, without an article.
    pub fn nouns(self) -> [&'static str; 2] {
        let KindRow { english, dutch, .. } = self.row();
        [
            english[0],
            dutch.split_once(' ').map_or(dutch, |(_, noun)| noun),
        ]
    }
}
