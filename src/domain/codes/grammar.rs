//! The codes of understanding what the steps say.

macro_rules! grammar { ($next:ident $($rest:tt)*) => { $next! { $($rest)* Grammar {
    Scrambled "scrambled" Doubt [
        "The columns of this sheet are scrambled. Its steps are kept, but its values per track are lost and must be retyped from the sheet.",
        "De kolommen van dit blad zijn door elkaar geraakt. De handelingen zijn bewaard, maar de waarden per spoor zijn verloren gegaan en moeten van het blad worden overgetypt.",
    ];
    TitleMissing "title-missing" Note [
        "This sheet has no title, so the movement that it is for is unknown.",
        "Dit blad heeft geen titel, dus is onbekend voor welke beweging het geldt.",
    ];
    PostInferred "post-inferred" Note [
        "The sheet's head does not say whose it is. Its steps are those of post {post}.",
        "In de kop staat niet van welke post dit blad is. De handelingen zijn die van post {post}.",
    ];
    StepRepeated "step-repeated" Doubt [
        "Two steps bear the number {label}.",
        "Twee handelingen hebben het nummer {label}.",
    ];
    StepMissing "step-missing" Doubt [
        "Step {label} follows step {before}: a step or a sheet is missing, or a number is misread.",
        "Handeling {label} volgt op handeling {before}: er ontbreekt een handeling of een blad, of een nummer is verkeerd gelezen.",
    ];
    TextMissing "text-missing" Doubt [
        "The text of this step is missing.",
        "De tekst van deze handeling ontbreekt.",
    ];
    NotUnderstood "not-understood" Doubt [
        "\"{words}\" was not understood. It may touch apparatus, so the route cannot be judged.",
        "\"{words}\" is niet begrepen. Het kan over toestellen gaan, dus de rijweg is niet te beoordelen.",
    ] or KeptAsText [
        "\"{words}\" was not understood. It is kept as text.",
        "\"{words}\" is niet begrepen. Het is als tekst bewaard.",
    ];
    ValueMissing "value-missing" Doubt [
        "The step does not say {which} is meant: its value is missing.",
        "Er staat niet {which} bedoeld is: de waarde ontbreekt.",
    ];
    IllegibleValue "illegible-value" Doubt [
        "\"{words}\" is not the name of a {what}.",
        "\"{words}\" kan niet de naam van een {what} zijn.",
    ];
    LimitUnmatched "limit-unmatched" Doubt [
        "This is said to hold only for tracks that the sheet does not have, so it is never done.",
        "Dit geldt alleen voor sporen die het blad niet heeft, dus het wordt nooit gedaan.",
    ];
    TitleDisagrees "title-disagrees" Doubt [
        "The title names track {titled}, but the columns are headed {headed}. One of them is misread or mistyped.",
        "De titel noemt spoor {titled}, maar boven de kolommen staat {headed}. Een van beide is verkeerd gelezen of getypt.",
    ];
    FootnoteMissing "footnote-missing" Doubt [
        "The mark {mark} has no footnote on this sheet. The footnote may limit the step.",
        "Bij het teken {mark} staat geen voetnoot op dit blad. De voetnoot kan de handeling beperken.",
    ];
    MarkMissing "mark-missing" Doubt [
        "No step bears the mark of footnote {mark}, so it is unknown what the footnote is about.",
        "Bij geen enkele handeling staat het teken van voetnoot {mark}, dus is onbekend waar de voetnoot over gaat.",
    ];
    ValuesInText "values-in-text" Doubt [
        "Several numbers stand here without commas. They may be the values of different tracks.",
        "Hier staan meerdere nummers zonder komma ertussen. Het kunnen de waarden van verschillende sporen zijn.",
    ];
    ActorUnknown "actor-unknown" Doubt [
        "It is not clear who does this step.",
        "Het is niet duidelijk wie deze handeling verricht.",
    ] or PostUnknown [
        "Neither the step nor the head of the sheet says at which post this apparatus stands.",
        "De handeling en de kop van het blad zeggen niet op welke post dit toestel staat.",
    ];
    IllegiblePartner "illegible-partner" Doubt [
        "This entry of \"Medewerking met\" names no post and step.",
        "Hier staat onder \"Medewerking met\" geen post met een handeling.",
    ];
} } } }
