//! The codes of running routes and comparing sheets. A wording without a capital is a clause,
//! which the model joins with others.

macro_rules! model { ($next:ident $($rest:tt)*) => { $next! { $($rest)* Model {
    OtherEnd "other-end" Doubt [
        "This does not agree with {there}, and the fault may be here. Compare both with the scan.",
        "Dit klopt niet met {there}, en de fout kan ook hier zitten. Vergelijk beide met de scan.",
    ];
    CallMissing "call-missing" Doubt [
        "The steps that are called here are not in this document, or call this sheet in turn.",
        "De handelingen waarnaar hier verwezen wordt, staan niet in dit document of verwijzen terug naar dit blad.",
    ];
    CallException "call-exception" Doubt [
        "This leaves out what the called sheet does not have: {it}. That sheet may have been renumbered since.",
        "Hier wordt iets uitgezonderd dat niet op het aangehaalde blad staat: {it}. Dat blad is misschien later hernummerd.",
    ];
    CallStops "call-stops" Note [
        "This calls {sheet}, which does not run.",
        "Dit verwijst naar {sheet}, maar dat blad loopt niet.",
    ] or SequelStops [
        "This is run as one with {sheet}, where the run stops.",
        "Dit wordt als één geheel uitgevoerd met {sheet}, en daar loopt het vast.",
    ];
    TooLarge "too-large" Doubt [
        "This route has more paths or orders than the model explores, so it was not checked.",
        "Deze rijweg heeft meer varianten of volgorden dan het model nagaat, en is dus niet gecontroleerd.",
    ];
    NotExecuted "not-executed" Note [
        "This was not understood or not legible, so the route cannot be followed further.",
        "Dit is niet begrepen of niet leesbaar, dus de rijweg is niet verder te volgen.",
    ];
    Deadlock "deadlock" Error [
        "the posts wait for each other: {it}",
        "de posten wachten op elkaar: {it}",
    ];
    HandOverMissing "hand-over-missing" Error [
        "This step hands a venster over with {there}, but that step is blank for this track.",
        "Deze handeling wisselt een venster uit met {there}, maar die handeling is voor dit spoor leeg.",
    ];
    WrongReference "wrong-reference" Doubt [
        "step {printed} of {post} does not answer this step",
        "handeling {printed} van {post} hoort niet bij deze handeling",
    ] or NoSuchStep [
        "the sheet of {post} has no step {printed}",
        "het blad van {post} heeft geen handeling {printed}",
    ];
    PartnerMissing "partner-missing" Doubt [
        "No sheet of {post} for this movement was found. It is missing, or its title or post was misread.",
        "Er is geen blad van {post} voor deze beweging gevonden. Het ontbreekt, of de titel of de post is verkeerd gelezen.",
    ];
    PartnerColumn "partner-column" Doubt [
        "The sheet of {post} has no column for track {track}. Compare the track headers of both sheets.",
        "Het blad van {post} heeft geen kolom voor spoor {track}. Vergelijk de sporen boven de kolommen van beide bladen.",
    ];
    PartnerStops "partner-stops" Note [
        "This step waits for {there}, which is not reached. This sheet's own steps all ran.",
        "Deze handeling wacht op {there}, maar zover komt het niet. De eigen handelingen van dit blad zijn allemaal uitgevoerd.",
    ] or PartnerUnreadable [
        "The sheet of {post} for this movement is scrambled or unreadable, so the posts cannot be run together.",
        "Het blad van {post} voor deze beweging is door elkaar geraakt of onleesbaar, dus de posten zijn niet samen na te gaan.",
    ];
    OwnStepsRan "own-steps-ran" Note [
        "this sheet's own steps all ran",
        "de eigen handelingen van dit blad zijn allemaal uitgevoerd",
    ];
    PartnersProve "partners-prove" Note [
        "For filling in this sheet: by the other posts' sheets, a venster is handed over in {it}.",
        "Voor het invullen van dit blad: volgens de bladen van de andere posten wordt een venster uitgewisseld in {it}.",
    ];
    SistersDiffer "sisters-differ" Doubt [
        "For track {tracks} this sheet has {it}, but {count} other sheets have {usual}, such as {there}. Values may have changed places, here and where they are undone.",
        "Voor spoor {tracks} heeft dit blad {it}, maar {count} andere bladen hebben {usual}, zoals {there}. Misschien zijn er waarden verwisseld, hier en waar ze ongedaan worden gemaakt.",
    ] or SisterDiffers [
        "For track {tracks} this sheet has {it}, but {there} has {usual}. No other sheet tells which is right.",
        "Voor spoor {tracks} heeft dit blad {it}, maar {there} heeft {usual}. Uit de andere bladen blijkt niet wat juist is.",
    ];
    CheckLost "check-lost" Doubt [
        "Every other sheet with {signal} first checks {device}, as {there} does. This sheet does not.",
        "Elk ander blad met {signal} controleert eerst {device}, zoals {there}. Dit blad doet dat niet.",
    ] or EntryLost [
        "This list is that of {there}, but without {device}, which this route does not work either. An entry may be lost.",
        "Deze reeks is gelijk aan die van {there}, maar dan zonder {device}. Toch legt deze rijweg {device} niet om. Misschien is er een nummer weggevallen.",
    ];
    RowOrder "row-order" Doubt [
        "the list does not ascend at {it}",
        "de reeks loopt niet op bij {it}",
    ];
    OneWayLocking "one-way-locking" Doubt [
        "the list forbids {it}, but {there} does not forbid this route in return",
        "de reeks verbiedt {it}, maar {there} verbiedt deze rijweg omgekeerd niet",
    ] or EntryLacking [
        "the list lacks {it}, although {there} forbids this route",
        "in de reeks ontbreekt {it}, terwijl {there} deze rijweg wel verbiedt",
    ];
    UnknownDevice "unknown-device" Doubt [
        "No other step of the station names {device}.",
        "Geen andere handeling van het station noemt {device}.",
    ] or UnknownEntry [
        "nothing else at this post names {it}",
        "verder wordt {it} bij deze post nergens genoemd",
    ];
    FieldHasSides "field-has-sides" Doubt [
        "Other steps throw {device} to the left or the right. An L or R may be missing here.",
        "Andere handelingen leggen {device} naar links of naar rechts om. Hier ontbreekt misschien een L of R.",
    ];
    WindowColour "window-colour" Doubt [
        "Here {device} is {colour}, but in the same position it is {usual} at {there}.",
        "Hier is {device} {colour}, maar in dezelfde stand is het {usual} bij {there}.",
    ] or OneColour [
        "Here {device} is {colour} when free, but {there} gives it that colour when blocked.",
        "Hier is {device} {colour} als het vrij is, maar bij {there} heeft het die kleur als het bediend is.",
    ];
    WindowPartner "window-partner" Doubt [
        "Here {worked} frees {device}, but with the same krukjes over it frees {usual} at {there}.",
        "Hier wordt {device} vrijgemaakt door {worked}, maar bij {there} wordt met dezelfde krukjes om {usual} vrij.",
    ] or FreedByWindow [
        "Here another venster frees {device}, but at {there} the train does.",
        "Hier maakt een ander venster {device} vrij, maar bij {there} doet de trein dat.",
    ] or FreedByTrain [
        "Here the train frees {device}, but at {there} another venster does.",
        "Hier maakt de trein {device} vrij, maar bij {there} doet een ander venster dat.",
    ];
    Decided "decided" Note [
        "A reviewer corrected this.",
        "Dit is bij het nakijken verbeterd.",
    ] or Confirmed [
        "A reviewer confirmed that the sheet says so.",
        "Bij het nakijken is bevestigd dat het zo op het blad staat.",
    ];
} } } }
