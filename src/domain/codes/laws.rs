//! The codes of broken laws, each worded as a clause. `{device}`, `{post}` and `{step}` are those
//! of the operation; `{other}` and `{there}` are the device and step that it clashes with.
//! `{it_is}` agrees with the device in gender and number.

macro_rules! laws { ($next:ident $($rest:tt)*) => { $next! { $($rest)* Model {
    AlreadyReversed "already-reversed" Error [
        "{step} reverses {device}, which is still over since {there}",
        "{step} legt {device} om, maar dat is bij {there} al gebeurd",
    ];
    NotReversed "not-reversed" Error [
        "{step} puts {device} normal, but {it_is} not over",
        "{step} legt {device} normaal, maar {it_is} niet omgelegd",
    ];
    OtherSideOver "other-side-over" Error [
        "{step} reverses {device} while the same field is over as {other}, since {there}",
        "{step} legt {device} om terwijl hetzelfde veld sinds {there} om ligt als {other}",
    ];
    DegreeOrder "degree-order" Error [
        "{step} moves {device} out of turn: the ° krukje may be over only while the other krukje of its field is",
        "{step} beweegt {device} in de verkeerde volgorde: het °-krukje mag alleen om liggen zolang het andere krukje van dat veld om ligt",
    ];
    KnopOrder "knop-order" Error [
        "{step} turns {device} out of turn: it goes from normal to 45° to 90°, and back the same way",
        "{step} draait {device} in de verkeerde volgorde: de knop gaat van normaal via 45° naar 90°, en langs dezelfde weg terug",
    ];
    KnopNotFreed "knop-not-freed" Error [
        "{step} puts {device} normal before the last axle has freed it",
        "{step} legt {device} normaal voordat de laatste as de knop heeft vrijgemaakt",
    ];
    KnopNotTurned "knop-not-turned" Doubt [
        "{step} pulls out {device}, but that is not the knop that is turned next",
        "{step} trekt {device} uit, maar die knop wordt daarna niet gedraaid",
    ];
    MustBeNormal "must-be-normal" Error [
        "{step} wants {device} normal, but {other} is over since {there}",
        "{step} eist dat {device} normaal ligt, maar {other} ligt om sinds {there}",
    ];
    LockedOut "locked-out" Error [
        "{step} reverses {device}, which the locking row of {there} forbids on this route",
        "{step} legt {device} om, terwijl {there} dat voor deze rijweg verbiedt",
    ];
    HandelHeld "handel-held" Error [
        "{step} puts {device} normal while {other}, over since {there}, still holds it",
        "{step} legt {device} normaal, maar {other} ligt sinds {there} om en verhindert dat",
    ];
    HandelNotHeld "handel-not-held" Error [
        "{step} reverses {device} after {other} has locked the route at {there}",
        "{step} legt {device} om nadat {other} bij {there} de rijweg heeft vastgelegd",
    ];
    WindowNotFree "window-not-free" Error [
        "{step} needs {device} free, but nothing has freed it",
        "bij {step} moet {device} vrij zijn, maar niets heeft het vrijgemaakt",
    ];
    WindowNotBlocked "window-not-blocked" Error [
        "{step} frees {device}, which is free already",
        "bij {step} wordt {device} vrij, maar het is al vrij",
    ];
    KrukjeHeld "krukje-held" Doubt [
        "{step} puts {device} normal while {other}, blocked at {there}, still holds it",
        "{step} legt {device} normaal, maar {other} is bij {there} bediend en verhindert dat",
    ];
    SignalWithoutRoute "signal-without-route" Error [
        "{step} clears {device} while {post} has no route locked",
        "{step} brengt {device} uit de stand stop terwijl {post} geen rijweg heeft vastgelegd",
    ];
    RouteLockedLate "route-locked-late" Error [
        "{step} reverses {device} when {other} is clear already, since {there}",
        "{step} legt {device} pas om als {other} al uit de stand stop is, sinds {there}",
    ];
    RouteUndone "route-undone" Error [
        "{step} gives up {device} while {other}, cleared at {there}, is not back at stop",
        "{step} maakt {device} los terwijl {other}, sinds {there} veilig, nog niet terug is in de stand stop",
    ];
    SignalAtStop "signal-at-stop" Error [
        "at {step} the train passes {device}, which is at stop",
        "bij {step} rijdt de trein voorbij {device}, dat in de stand stop staat",
    ];
    SignalRepeated "signal-repeated" Doubt [
        "at {step} {device} takes the position that it has already",
        "bij {step} komt {device} in dezelfde stand als daarvoor",
    ];
    KeyNotHeld "key-not-held" Error [
        "at {step} {post} does not have {device}",
        "bij {step} beschikt {post} niet over {device}",
    ];
    KeyNotInLock "key-not-in-lock" Error [
        "at {step} {device} is not in that lock",
        "bij {step} zit {device} niet in dat slot",
    ];
    KeyNeeded "key-needed" Error [
        "at {step} {post} unlocks {device} without a key",
        "bij {step} ontsluit {post} {device} zonder sleutel",
    ];
    KeyCaptive "key-captive" Error [
        "{step} gives up {device} while {other}, unlocked at {there}, still holds it",
        "{step} geeft {device} af terwijl {other}, ontsloten bij {there}, nog niet gesloten is",
    ];
    DoneTwice "done-twice" Doubt [
        "{step} brings {device} into the position that it has already",
        "{step} brengt {device} in dezelfde stand als daarvoor",
    ];
    OpenUnderSignal "open-under-signal" Error [
        "around {step} {device} is open while {other} is clear, since {there}",
        "rond {step} is {device} open terwijl {other} veilig staat, sinds {there}",
    ];
    BridgeLocked "bridge-locked" Error [
        "{step} opens {device} before its key has been taken",
        "{step} opent {device} voordat de sleutel is uitgenomen",
    ];
    BridgeOpen "bridge-open" Error [
        "{step} works {device} while the bridge is still open, since {there}",
        "{step} bedient {device} terwijl de brug nog open is, sinds {there}",
    ];
    BellNotRung "bell-not-rung" Doubt [
        "at {step} {post} waits for a bell that has not been rung",
        "bij {step} wacht {post} op een wekkersein dat niet gegeven is",
    ] or RungElsewhere [
        "This step waits for a bell from {ringer}, but for this track the sheet of {ringer} does not ring {post}.",
        "Deze handeling wacht op een wekkersein van {ringer}, maar voor dit spoor staat op het blad van {ringer} niet dat {post} wordt gewekt.",
    ];
    NoEffect "no-effect" Doubt [
        "This does not say which device is meant, and the steps before it leave none that could be. So the route was not checked in full.",
        "Hier staat niet welk toestel bedoeld is, en na de handelingen ervoor komt er geen in aanmerking. De rijweg is dus niet geheel gecontroleerd.",
    ] or UnfitDevice [
        "It is not known what this does to {device}. So the route was not checked in full.",
        "Het is niet bekend wat dit met {device} doet. De rijweg is dus niet geheel gecontroleerd.",
    ];
    ShownTwice "shown-twice" Doubt [
        "at {step} {device} changes to what it shows already",
        "bij {step} zou {device} moeten veranderen, maar de stand is al zo",
    ];
    ShowsOtherwise "shows-otherwise" Doubt [
        "{step} checks {device}, which shows something else at that moment",
        "{step} controleert {device}, maar de stand is op dat moment anders",
    ];
    ButtonNotPressed "button-not-pressed" Doubt [
        "at {step} {post} holds or lets go of a button that no step has pressed",
        "bij {step} moet {post} een knop vasthouden of loslaten die niet is ingedrukt",
    ];
    KeyHoldsSignal "key-holds-signal" Error [
        "the regulation keeps the signal at stop while the key is out, but {step} works {device} after {there} has worked {other}",
        "het voorschrift houdt het sein op stop zolang de sleutel uitgenomen is, maar {step} bedient {device} nadat {there} {other} heeft bediend",
    ];
    SignalsExclude "signals-exclude" Error [
        "{step} clears {device} while {other} is clear since {there}, which the regulation forbids",
        "{step} brengt {device} uit de stand stop terwijl {other} sinds {there} veilig staat, en dat verbiedt het voorschrift",
    ];
    NeedsLamp "needs-lamp" Error [
        "{step} works {device} while the lamp that the regulation asks for is dark",
        "{step} bedient {device} terwijl het voorgeschreven lampje niet brandt",
    ];
    DevicesExclude "devices-exclude" Error [
        "{step} works {device} while {other} is worked since {there}, which the regulation forbids",
        "{step} bedient {device} terwijl {other} sinds {there} bediend is, en dat verbiedt het voorschrift",
    ];
    RuleNotMet "rule-not-met" Error [
        "{step} works {device} while the condition that the regulation's text sets for that does not hold",
        "{step} bedient {device} terwijl niet is voldaan aan de voorwaarde die de tekst van het voorschrift daarvoor stelt",
    ];
    NotAtRest "not-at-rest" Error [
        "after {step} nothing brings {device} back to rest",
        "na {step} komt {device} niet meer terug in de ruststand",
    ];
    LeftChanged "left-changed" Doubt [
        "after {step} nothing brings {device} back to rest",
        "na {step} komt {device} niet meer terug in de ruststand",
    ];
} } } }
