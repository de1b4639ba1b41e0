//! The codes of reading pages, rebuilding tables and applying corrections.

macro_rules! reading { ($next:ident $($rest:tt)*) => { $next! { $($rest)* Reading {
    ReadingAmbiguous "reading-ambiguous" Doubt [
        "This was read as \"{words}\", but may be \"{other}\". Nothing else in the station tells which.",
        "Dit is gelezen als \"{words}\", maar het kan ook \"{other}\" zijn. Niets anders in het station geeft uitsluitsel.",
    ];
    ReadingFaint "reading-faint" Doubt [
        "This cell is hard to read, and no other step confirms its numbers.",
        "Dit vak is slecht leesbaar, en geen andere handeling bevestigt de nummers.",
    ];
    ReadingChosen "reading-chosen" Note [
        "The image allows both \"{was}\" and \"{words}\". Only \"{words}\" agrees with the rest of the station.",
        "Het beeld laat zowel \"{was}\" als \"{words}\" toe. Alleen \"{words}\" klopt met de rest van het station.",
    ];
    LostTabs "lost-tabs" Doubt [
        "The tabs of this row have become spaces, so it is not certain which value belongs to which track. Check the row, or use a transcript that has its tabs.",
        "De tabs in deze regel zijn spaties geworden. Daardoor is niet zeker welke waarde bij welk spoor hoort. Controleer de regel, of gebruik een transcriptie met tabs.",
    ];
    SpreadsheetValue "spreadsheet-value" Doubt [
        "The spreadsheet holds this value as a number or a date, so it may differ from what was typed: 7,10 becomes 7,1 and 6-8 becomes a day in August. Check it, or format the cells as text and type it again.",
        "De spreadsheet bewaart deze waarde als getal of datum. Ze kan dus afwijken van wat is getypt: 7,10 wordt 7,1 en 6-8 wordt een dag in augustus. Controleer haar, of maak de cellen op als tekst en typ haar opnieuw.",
    ];
    NoTable "no-table" Doubt [
        "This page looks like a table, but no steps were found on it. Its text is kept.",
        "Deze bladzijde lijkt een tabel, maar er zijn geen handelingen op gevonden. De tekst is bewaard.",
    ] or NoTableExpected Note [
        "This page has no table of steps. Any text on it is kept.",
        "Deze bladzijde heeft geen tabel met handelingen. Eventuele tekst is bewaard.",
    ];
    SpanUncertain "span-uncertain" Doubt [
        "Nothing tells for which tracks the values in this row hold: an empty cell may be part of a value beside it, or stand for a dash.",
        "Uit niets blijkt voor welke sporen de waarden in deze regel gelden: een leeg vak kan bij de waarde ernaast horen, of voor een streepje staan.",
    ];
    SpanInferred "span-inferred" Note [
        "Which tracks the values in this row cover was inferred from {evidence}.",
        "Voor welke sporen de waarden in deze regel gelden is afgeleid uit {evidence}.",
    ];
    StrayValue "stray-value" Doubt [
        "\"{text}\" stands beside this step, whose text has no place for it.",
        "\"{text}\" staat naast deze handeling, maar de tekst heeft er geen plaats voor.",
    ];
    UnplacedText "unplaced-text" Note [
        "This text belongs to a table, but its place there is not clear. It is kept apart.",
        "Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. Hij is apart bewaard.",
    ] or UnplacedValues Doubt [
        "This row has numbers or apparatus, but its place in a table is not clear. It is kept apart, and was not run.",
        "Deze regel noemt nummers of toestellen, maar de plaats in een tabel is niet duidelijk. Hij is apart bewaard en niet uitgevoerd.",
    ];
    LayoutUnknown "layout-unknown" Doubt [
        "The layout of this table is not understood: it does not have one step in each row, or its tabs were lost. Its text is kept, and nothing in it was run. Retype it with a row for each step and a column for each track.",
        "De indeling van deze tabel is niet begrepen: er staat niet één handeling op elke regel, of de tabs zijn verloren. De tekst is bewaard en er is niets van uitgevoerd. Typ hem over met een regel per handeling en een kolom per spoor.",
    ];
    Ditto "ditto" Note [
        "A ditto mark or a blank was read as \"{words}\".",
        "Een herhalingsteken of een leeg vak is gelezen als \"{words}\".",
    ] or DittoUnclear Doubt [
        "It is not clear what the ditto mark in this cell repeats. Write the cell out in full.",
        "Het is niet duidelijk wat het herhalingsteken in dit vak herhaalt. Schrijf het vak voluit.",
    ];
    WordGuessed "word-guessed" Doubt [
        "Read {words}, which is a guess. It decides what the step does: compare it with the sheet.",
        "Gelezen is {words}, en dat is een gok. Het bepaalt wat de handeling doet: vergelijk het met het blad.",
    ];
    WordRepaired "word-repaired" Note [
        "Read the worn {words}.",
        "Gelezen is het versleten {words}.",
    ];
    AbbreviationRead "abbreviation-read" Note [
        "Read the abbreviation {words}.",
        "Gelezen is de afkorting {words}.",
    ];
    NameRepaired "name-repaired" Note [
        "Read \"{worn}\" as \"{name}\", as the rest of the document has it.",
        "\"{worn}\" is gelezen als \"{name}\", zoals de rest van het document het heeft.",
    ];
    CorrectionMisfit "correction-misfit" Doubt [
        "Decision {number} by {who} ({place}: {change}, \"{before}\" → \"{after}\") no longer fits: {cause}. It stays in corrections.csv and is not applied.",
        "Beslissing {number} van {who} ({place}: {change}, \"{before}\" → \"{after}\") past niet meer: {cause}. Ze blijft in corrections.csv staan en wordt niet toegepast.",
    ];
} } } }
