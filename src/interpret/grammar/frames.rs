//! What each combination of a verb, its cues and its objects means, in any word order.

use std::collections::HashMap;
use std::sync::LazyLock;

use crate::domain::regulation::Kind::{
    self, Barrier, Bell, Bolt, Bridge, Button, Handel, Indicator, Key, Knop, Lamp, Points, Signal,
    Venster,
};
use crate::domain::regulation::{State, Verb};

pub struct VerbFrame {
    /// The finite verbs that it takes; an empty one means that it needs none.
    pub verbs: &'static str,
    /// The cues, as a pattern whose words may come in any order.
    pub cues: &'static str,
    pub objects: Objects,
    pub needs: Need,
    /// `None` for a clause that only introduces or conditions the next.
    pub verb: Option<Verb>,
    pub state: Option<State>,
}

/// The kinds of device that a frame takes.
#[derive(Clone, Copy)]
pub enum Objects {
    Of(&'static [Kind]),
    /// Every kind that has a trait.
    All(fn(Kind) -> bool),
}

use Objects::{All, Of};

impl Objects {
    pub fn is_empty(self) -> bool {
        matches!(self, Of([]))
    }

    pub fn include(self, kind: Kind) -> bool {
        match self {
            Of(kinds) => kinds.contains(&kind),
            All(has_trait) => has_trait(kind),
        }
    }
}

/// What else must be in the clause.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Need {
    Nothing,
    Colour,
    Lock,
    Landmark,
    Train,
    /// A party that is not the subject; it may stand in the track columns.
    Addressee,
    /// The party is what the clause is about.
    Post,
    Call,
    /// Words that mean nothing for the apparatus.
    Aside,
    /// The lever or window with which it is done.
    Instrument,
    /// "Naar links" or "naar rechts".
    Side,
    /// It is a telegram without a verb, so every word must be known.
    Terse,
    /// Its verb does not come first, and nobody acts: it describes.
    Description,
    /// It follows "waardoor" or its like, or another clause names the apparatus that does it.
    Consequence,
    /// It stands after "overtuigt zich": by itself it would be too like an order.
    Check,
}

const fn frame(verbs: &'static str, cues: &'static str, objects: Objects, verb: Verb) -> VerbFrame {
    VerbFrame {
        verbs,
        cues,
        objects,
        needs: Need::Nothing,
        verb: Some(verb),
        state: None,
    }
}

const fn shows(
    verbs: &'static str,
    cues: &'static str,
    objects: Objects,
    state: State,
) -> VerbFrame {
    VerbFrame {
        state: Some(state),
        ..frame(verbs, cues, objects, Verb::Show)
    }
}

const fn condition(verbs: &'static str, cues: &'static str) -> VerbFrame {
    VerbFrame {
        verb: None,
        ..frame(verbs, cues, NONE, Verb::Remark)
    }
}

impl VerbFrame {
    const fn with(self, needs: Need) -> Self {
        Self { needs, ..self }
    }

    const fn stating(self, state: State) -> Self {
        Self {
            state: Some(state),
            ..self
        }
    }

    /// Whether someone does this, as against it happening to the apparatus.
    pub fn is_act(&self) -> bool {
        !self.verb.is_some_and(Verb::is_effect)
    }
}

const LEVERS: Objects = All(Kind::is_lever);
const WINDOWS: Objects = All(Kind::is_window);
const HAND_WORKED: Objects = All(Kind::is_hand_worked);
const GATES: Objects = All(Kind::is_gate);
const SIGNALS: Objects = Of(&[Signal]);
const POINTS: Objects = Of(&[Points]);
const LEVER_WORKED: Objects = Of(&[Signal, Points]);
const LAMPS: Objects = Of(&[Lamp]);
const KEYS: Objects = Of(&[Key]);
/// The cue of the one frame that does two things.
pub const OPEN_AND_CLOSE: &str = "openen-sluiten";
const NONE: Objects = Of(&[]);

/// The first frame that fits is taken.
#[rustfmt::skip]
pub const FRAMES: &[VerbFrame] = &[
    frame("legt|brengt|haalt|trekt", "om|over|uit-stop", LEVERS, Verb::Reverse),
    frame("legt|brengt|haalt", "normaal terug?", LEVERS, Verb::Restore),
    frame("legt|brengt|haalt|neemt", "terug", LEVERS, Verb::Restore),
    frame("herstelt", "normaal?", LEVERS, Verb::Restore),
    frame("verlegt|overlegt", "", LEVERS, Verb::Reverse),
    frame("legt|brengt|haalt", "door?", LEVERS, Verb::Reverse).with(Need::Side),
    frame("trekt", "", Of(&[Handel]), Verb::Reverse),
    frame("legt|brengt|geeft|haalt|", "uit-stop", SIGNALS, Verb::Reverse).with(Need::Instrument),
    frame("legt|brengt|", "normaal terug?", LEVER_WORKED, Verb::Restore).with(Need::Instrument),
    frame("legt|brengt|neemt|", "terug", LEVER_WORKED, Verb::Restore).with(Need::Instrument),
    frame("herstelt|ontsluit", "", LEVER_WORKED, Verb::Restore).with(Need::Instrument),
    frame("legt|sluit|", "om?", POINTS, Verb::Reverse).with(Need::Instrument),
    frame("legt|sluit", "rijweg vast|in?", NONE, Verb::Reverse).with(Need::Instrument),
    frame("legt|sluit", "rijweg vast?", NONE, Verb::Operate).with(Need::Instrument),
    frame("maakt|geeft|ontsluit", "rijweg vrij?", NONE, Verb::Restore).with(Need::Instrument),
    frame("maakt|geeft|ontblokt", "vrij?", WINDOWS, Verb::Operate).with(Need::Instrument),
    frame("geeft", "toestemming|bericht|opdracht terug?", NONE, Verb::Operate).with(Need::Instrument),
    frame("bedient|sluit", "terug?", WINDOWS, Verb::Operate),
    frame("drukt", "in|neer?", WINDOWS, Verb::Operate),
    frame("ontblokt", "", NONE, Verb::Operate).with(Need::Instrument),
    frame("wordt|maakt|komt|geeft|ontvangt", "vrij|los", WINDOWS, Verb::Release),
    frame("ontblokt", "wordt?", WINDOWS, Verb::Release),
    frame("ontvangt|", "toestemming", WINDOWS, Verb::Release),
    frame("mag|moet", "niet omgelegd|om|uit-stop is|wordt?", LEVERS, Verb::RequireNormal),
    frame("is", "niet omgelegd|om", LEVERS, Verb::RequireNormal),
    frame("blijft|laat", "normaal is?", LEVERS, Verb::RequireNormal),
    frame("moet", "teruggelegd is", LEVERS, Verb::RequireNormal),
    frame("is", "normaal|teruggelegd", LEVERS, Verb::RequireNormal).with(Need::Check),
    frame("is", "normaal", LEVERS, Verb::RequireNormal).with(Need::Description),
    frame("moet", "normaal is|bevindt? blijft|laat?", LEVERS, Verb::RequireNormal),
    frame("is", "vrij|los", WINDOWS, Verb::RequireFree),
    frame("moet", "vrij|los is?", WINDOWS, Verb::RequireFree),
    frame("mag|is", "niet geblokt is?", WINDOWS, Verb::RequireFree),
    frame("", "", LEVERS, Verb::Reverse).with(Need::Side),
    frame("", "om|over", LEVERS, Verb::Reverse).with(Need::Terse),
    frame("", "terug normaal?", LEVERS, Verb::Restore).with(Need::Terse),
    frame("", "normaal", LEVERS, Verb::Restore).with(Need::Terse),

    frame("wordt|maakt|is|komt", "", Of(&[Indicator, Venster]), Verb::Show).with(Need::Colour),
    frame("moet", "is", Of(&[Indicator, Venster]), Verb::RequireState).with(Need::Colour),
    shows("is", "", Of(&[Indicator]), State::Shown),
    shows("komt", "op", Of(&[Indicator]), State::Shown),
    shows("komt", "weg", Of(&[Indicator]), State::Hidden),
    shows("gaat|blijft", "branden|aan", LAMPS, State::Lit),
    shows("brandt", "op|aan?", LAMPS, State::Lit),
    shows("gaat", "doven|uit", LAMPS, State::Dark),
    shows("dooft", "uit?", LAMPS, State::Dark),
    shows("is|wordt|blijft", "gedoofd|uit", LAMPS, State::Dark),
    frame("moet", "branden", LAMPS, Verb::RequireState).stating(State::Lit),
    frame("moet", "gedoofd|uit is", LAMPS, Verb::RequireState).stating(State::Dark),
    shows("gaat|blijft", "luiden|over", Of(&[Bell]), State::Ringing),
    shows("luidt", "", Of(&[Bell]), State::Ringing),
    shows("zwijgt|stopt", "", Of(&[Bell]), State::Silent),
    frame("komt|gaat|wordt|legt|brengt", "uit-stop", SIGNALS, Verb::Clear),
    frame("komt|gaat|wordt|legt|brengt", "normaal terug?", SIGNALS, Verb::Replace),
    frame("is", "normaal|uit-stop", SIGNALS, Verb::Remark).with(Need::Check),
    frame("is", "uit-stop", SIGNALS, Verb::Clear).with(Need::Description),
    frame("is", "normaal", SIGNALS, Verb::Replace).with(Need::Description),

    frame("drukt", "in|op|neer?", Of(&[Button, Knop]), Verb::Press),
    frame("bedient", "", Of(&[Button]), Verb::Press),
    frame("laat", "los", Of(&[Button, Knop]), Verb::LetGo),
    frame("trekt", "uit?", Of(&[Knop, Bolt]), Verb::Pull),
    frame("opent", "", GATES, Verb::Open),
    frame("haalt", "op", GATES, Verb::Open),
    frame("kan|handelt", "openen", GATES, Verb::Open),
    frame("handelt", OPEN_AND_CLOSE, GATES, Verb::Open),
    frame("sluit", "af?", GATES, Verb::Close),
    frame("laat", "neer", GATES, Verb::Close),
    frame("legt|gaat", "gesloten", GATES, Verb::Close),
    frame("legt|gaat|haalt", "open", GATES, Verb::Open),
    frame("", "gesloten|neer", Of(&[Barrier]), Verb::Close).with(Need::Terse),
    frame("", "open", Of(&[Barrier]), Verb::Open).with(Need::Terse),
    frame("handelt", "sluiten", GATES, Verb::Close),
    frame("is", "gesloten", Of(&[Bridge]), Verb::Close),
    frame("is", "gesloten", Of(&[Barrier]), Verb::RequireState).stating(State::Closed),
    frame("moet", "gesloten is", GATES, Verb::RequireState).stating(State::Closed),
    frame("ontsluit", "", HAND_WORKED, Verb::Unlock),
    frame("sluit", "normaal? af?", HAND_WORKED, Verb::Lock),
    frame("legt|brengt", "normaal terug?", HAND_WORKED, Verb::Lock),

    frame("neemt", "uit?", KEYS, Verb::Take),
    frame("haalt|trekt", "uit?", KEYS, Verb::Take).with(Need::Lock),
    frame("brengt|legt", "terug|in?", Of(&[Key, Bolt]), Verb::Insert).with(Need::Lock),
    frame("overhandigt|geeft", "terug|af|over|uit|in|aan?", KEYS, Verb::HandOver).with(Need::Addressee),
    frame("is", "aanwezig", KEYS, Verb::RequireKey),
    frame("moet", "aanwezig is", KEYS, Verb::RequireKey),
    frame("bevindt", "", KEYS, Verb::RequireKey).with(Need::Lock),

    frame("wekt", "op", NONE, Verb::Consult).with(Need::Addressee),
    frame("wekt", "terug? wekkersein?", NONE, Verb::Ring).with(Need::Addressee),
    frame("geeft|meldt", "wekkersein", NONE, Verb::Ring).with(Need::Addressee),
    frame("ontvangt|wacht", "wekkersein|bericht|toestemming", NONE, Verb::Receive).with(Need::Addressee),
    frame("vraagt", "toestemming? bericht? wekkersein? aan?", NONE, Verb::Ask).with(Need::Addressee),
    frame("kondigt", "aan wekkersein?", NONE, Verb::Announce).with(Need::Addressee),
    frame("meldt", "mede|af|terug|aan|op? toestemming|bericht|opdracht?", NONE, Verb::Report).with(Need::Addressee),
    frame("geeft|legt|brengt|laat", "toestemming|bericht door|af|op?", NONE, Verb::Report).with(Need::Addressee),
    frame("geeft", "door", NONE, Verb::Report).with(Need::Addressee),
    frame("treedt", "overleg", NONE, Verb::Consult).with(Need::Addressee),
    frame("overlegt", "af?", NONE, Verb::Consult).with(Need::Addressee),
    frame("geeft", "opdracht", NONE, Verb::Order).with(Need::Addressee),
    frame("ontblokt", "", NONE, Verb::WorkBlock).with(Need::Addressee),
    frame("verricht", "blokhandeling", NONE, Verb::WorkBlock),
    frame("is", "bewaakt", NONE, Verb::Staff).with(Need::Post),
    frame("wordt", "uitgeschakeld", NONE, Verb::SwitchOut).with(Need::Post),
    frame("wordt", "ingeschakeld", NONE, Verb::SwitchIn).with(Need::Post),
    frame("verricht", "", NONE, Verb::Perform).with(Need::Call),
    frame("handelt", "", NONE, Verb::Follow).with(Need::Landmark),

    frame("|komt|rijdt|passeert|is", "eerste-as gereden?", NONE, Verb::FirstAxle),
    frame("|komt|rijdt|passeert|is", "laatste-as gereden?", NONE, Verb::LastAxle),
    frame("bevindt", "", NONE, Verb::Approach).with(Need::Train),
    frame("is", "gereden|binnen|voorbij", NONE, Verb::Pass).with(Need::Train),
    frame("|passeert", "", NONE, Verb::Pass).with(Need::Landmark),
    frame("passeert|arriveert", "", NONE, Verb::Pass).with(Need::Train),
    frame("passeert|rijdt", "voorbij|over?", Of(&[Signal, Points, Barrier, Bridge]), Verb::Pass).with(Need::Train),
    frame("rijdt|komt", "binnen|door|voorbij|aan|in|over", NONE, Verb::Pass).with(Need::Train),
    frame("", "aankomst", NONE, Verb::Pass),
    frame("", "vertrek", NONE, Verb::Depart),
    frame("vertrekt", "", NONE, Verb::Depart),
    frame("rijdt", "uit|weg|af", NONE, Verb::Depart),
    frame("stopt", "", NONE, Verb::Halt),
    frame("laat|moet|brengt|komt", "stoppen", NONE, Verb::Halt),
    frame("rijdt", "", NONE, Verb::Pass).with(Need::Landmark),
    frame("rijdt", "op?", NONE, Verb::Shunt),
    frame("rangeert", "", NONE, Verb::Shunt),
    frame("brengt", "over?", NONE, Verb::Shunt).with(Need::Train),
    frame("voert", "rangeren uit", NONE, Verb::Shunt),
    frame("kan|wordt|verricht|", "rangeren uitgevoerd|verricht?", NONE, Verb::Shunt),
    frame("begeeft", "", NONE, Verb::Walk),

    frame("legt|is|wordt|komt|maakt|geeft", "rijweg vast|vrij|in", NONE, Verb::Remark).with(Need::Consequence),
    frame("sluit|ontsluit", "rijweg", NONE, Verb::Remark).with(Need::Consequence),
    frame("is", "vast|vrij", POINTS, Verb::Remark),
    frame("is", "rijweg vast|vrij", NONE, Verb::Remark),
    frame("", "", NONE, Verb::Remark).with(Need::Aside),

    condition("overtuigt|zorgt|wacht", "na?"),
    frame("is", "gereed", NONE, Verb::Remark).with(Need::Train),
];

/// Verbs that may be left out where two clauses share them.
const AUXILIARIES: [&str; 2] = ["is", "gaat"];

/// The frames that take this verb, or that can do without one.
pub fn frames_of(verb: Option<&str>) -> &'static [&'static VerbFrame] {
    static BY_VERB: LazyLock<HashMap<&str, Vec<&VerbFrame>>> = LazyLock::new(|| {
        let mut by_verb: HashMap<_, Vec<_>> = HashMap::new();
        for frame in FRAMES {
            let may_lack = frame
                .verbs
                .split('|')
                .any(|verb| AUXILIARIES.contains(&verb));
            for verb in frame.verbs.split('|').chain(may_lack.then_some("")) {
                by_verb.entry(verb).or_default().push(frame);
            }
        }
        by_verb
    });
    BY_VERB
        .get(verb.unwrap_or_default())
        .map_or(&[], Vec::as_slice)
}
