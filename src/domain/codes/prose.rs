//! The codes of reading prose.

macro_rules! prose { ($next:ident $($rest:tt)*) => { $next! { $($rest)* Grammar {
    RuleNotUnderstood "rule-not-understood" Doubt [
        "This sentence forbids or requires something that could not be made a rule, so no route was checked against it: \"{words}\".",
        "Deze zin verbiedt of eist iets, maar er was geen regel van te maken. De rijwegen zijn er dus niet aan getoetst: \"{words}\".",
    ];
    RuleUnbound "rule-unbound" Doubt [
        "This rule names {devices}, which nothing else in the document does. A name may be misread or a sheet missing; this part of the rule was not checked.",
        "Alleen deze regel noemt {devices}; de rest van het document niet. Misschien is een naam verkeerd gelezen of ontbreekt een blad; dit deel van de regel is niet getoetst.",
    ];
    NotModelled "not-modelled" Note [
        "This is about trains, people or a mishap, which the model does not follow: \"{words}\".",
        "Dit gaat over treinen, mensen of een storing, en daar houdt het model geen rekening mee: \"{words}\".",
    ] or RuleOnTrust [
        "No step shows the state of {devices}, so this rule is taken to be met.",
        "Geen handeling vermeldt de stand van {devices}, dus is aangenomen dat aan deze regel is voldaan.",
    ] or RuleIsAStep [
        "The step before the one that is named waits for this bell, so running the sheet checks this rule.",
        "De voorafgaande handeling wacht op dit wekkersein, dus deze regel wordt bij het uitvoeren van het blad vanzelf getoetst.",
    ] or AsideLeftOut [
        "This step also says why it is done, that the line must be clear, or what becomes possible. That part is kept as text.",
        "In deze handeling staat ook waarom iets gebeurt, dat de baan vrij moet zijn of wat er mogelijk wordt. Dat deel is als tekst bewaard.",
    ];
} } } }
