//! The things that are done, happen or must hold.

pub struct VerbRow {
    /// Its English sentence. [`crate::domain::wording`] fills the holes.
    pub sentence: &'static str,
    traits: &'static [VerbTrait],
    /// What a step should do, in English and Dutch: it follows "if step 3" and "als handeling 3".
    pub remedy: [&'static str; 2],
}

const fn verb(sentence: &'static str, traits: &'static [VerbTrait]) -> VerbRow {
    VerbRow {
        sentence,
        traits,
        remedy: ["works {it}", "{it} bedient"],
    }
}

impl VerbRow {
    const fn remedy(mut self, english: &'static str, dutch: &'static str) -> Self {
        self.remedy = [english, dutch];
        self
    }
}

catalogue! {
    pub enum Verb: VerbRow {
        /// Legt om; each 45° or 90° throw of a knop too.
        Reverse => verb("{who} reverses {it}{ to :angle}{ :way}", &[Handling])
            .remedy("reverses {it}", "{it} omlegt"),
        /// Legt normaal; with an angle, a knop goes back by that much.
        /// Without a device: all that the actor still has reversed.
        Restore => verb("{who} restores {it}{ by :angle}{ :way}", &[Handling])
            .remedy("puts {it} normal", "{it} normaal legt"),
        /// Bedient a venster.
        Operate => verb("{who} operates {it}{ :colour}", &[]),
        /// A venster becomes free.
        Release => verb("{subject} {becomes/become} free{ :colour}", &[Effect]).remedy("frees {it}", "{it} vrijmaakt"),
        RequireNormal => verb("{subject} must be normal", &[Check]),
        RequireFree => verb("{subject} must be free{ :colour}", &[Check]),
        /// A lamp, indicator or bell takes a state.
        Show => verb("{subject} {change}", &[Effect])
            .remedy("changes {it}", "{it} doet veranderen"),
        /// Someone makes sure that a device is in a state.
        RequireState => verb("{who} checks {it}{ :colour}", &[Check]),
        /// A signal leaves "stop".
        Clear => verb("{subject} {clears/clear}", &[Effect])
            .remedy("clears {it}", "{it} uit de stand stop brengt"),
        /// A signal returns to "stop".
        Replace => verb("{subject} {returns/return} to stop", &[Effect])
            .remedy("returns {it} to stop", "{it} in de stand stop brengt"),
        Press => verb("{who} presses {things|the button}", &[Handling]),
        /// A pressed button is kept down during the step's next action.
        Hold => verb("{who} holds down {things|the button}", &[]),
        LetGo => verb("{who} lets go of {things|the button}", &[]),
        /// A knop or a bolt is pulled out.
        Pull => verb("{who} pulls out {it}", &[]).remedy("takes {it} out", "{it} uitneemt"),
        /// A barrier or a bridge.
        Open => verb("{who} opens {it}", &[Handling]).remedy("opens {it}", "{it} opent"),
        Close => verb("{who} closes {it}", &[Handling]).remedy("closes {it}", "{it} sluit"),
        /// Hand points or a derailer.
        Unlock => verb("{who} unlocks {it}", &[])
            .remedy("unlocks {it}", "{it} ontsluit"),
        Lock => verb("{who} locks {it}", &[])
            .remedy("locks {it}", "{it} sluit"),
        /// A key leaves the lock in `place`.
        Take => verb("{who} takes {things|the key} out of {place|its lock}", &[Handling]).remedy("takes {it} out", "{it} uitneemt"),
        /// A key or a bolt goes into the lock in `place`.
        Insert => verb("{who} puts {things|the key} into {place|its lock}", &[Handling])
            .remedy("puts {it} in its lock", "{it} in het slot brengt"),
        /// A key goes to `party`. Without a device: every key that the actor holds.
        HandOver => verb("{who} hands over {things|the keys}{ to :party}", &[Handling]),
        /// The actor has the key on him. Without a device: the keys last named.
        Carry => verb("{who} carries {things|the keys}", &[]),
        /// The key is on one ring with the key in `place`.
        Fasten => verb("{subject} {is/are} fastened{ to :place}", &[]),
        /// The key must be in the lock in `place`.
        RequireKey => verb("{things|the key} must be in {place|its lock}", &[Check]),
        /// Wekt `party`.
        Ring => verb("{who} rings{ :party}", &[]),
        /// Ontvangt wekkersein van `party`.
        Receive => verb("{who} receives a bell signal{ from :party}", &[]),
        /// Asks `party` for permission or a block release.
        Ask => verb("{who} asks{ :party} for permission", &[]),
        /// Announces a train to `party`.
        Announce => verb("{who} announces the train{ to :party}", &[]),
        Report => verb("{who} reports{ to :party}", &[]),
        Consult => verb("{who} consults{ :party}", &[]),
        /// Gives the order to depart.
        Order => verb("{who} gives{ :party} the order to depart", &[]),
        /// Makes sure that the post `party` is manned.
        Staff => verb("{who} makes sure that the post{ :party} is manned", &[]),
        /// A neighbour or a driver works the block apparatus.
        WorkBlock => verb("{who} works the block apparatus{ for :party}", &[Handling]),
        /// A post is switched out or in.
        SwitchOut => verb("{who} switches the post out", &[]),
        SwitchIn => verb("{who} switches the post in", &[]),
        /// The train is on the approach.
        Approach => verb("the train approaches", &[ByTrain]),
        FirstAxle => verb("the first axle reaches the track contact{ near :place}", &[ByTrain, Passage]),
        LastAxle => verb("the last axle clears the track contact{ near :place}", &[ByTrain, Passage]),
        /// The train passes `place`.
        Pass => verb("the train passes {place|things|by}", &[ByTrain, Passage]),
        Depart => verb("{who} departs{ for :place}", &[]),
        Halt => verb("the train stops{ at :place}", &[]),
        Shunt => verb("{who} shunts", &[]),
        /// Someone goes somewhere.
        Walk => verb("{who} walks{ to :place}", &[]),
        /// Acts as another regulation, named in `place`, prescribes.
        Follow => verb("{who} follows {place|another regulation}", &[]),
        /// Performs the step's calls.
        Perform => verb("the steps of another sheet are carried out", &[]),
        /// Not understood, and it names no apparatus: the route can still run.
        Remark => verb("a remark that touches no apparatus", &[]),
        /// Not understood, and it may touch apparatus: the route is incomplete.
        NotUnderstood => verb("something here was not understood", &[]),
    }

    enum VerbTrait {
        /// It changes nothing: it says how a device must stand.
        Check => is_check,
        /// It happens to the apparatus, as against someone doing it.
        Effect => is_effect,
        /// Someone works apparatus of their own accord, so the step is more than an answer.
        Handling => is_handling,
        /// The train does it.
        ByTrain => is_by_train,
        /// The train reaches or leaves a spot.
        Passage => is_passage,
    }
}

impl Verb {
    pub fn is_typed(self) -> bool {
        !matches!(self, Self::Remark | Self::NotUnderstood)
    }
}
