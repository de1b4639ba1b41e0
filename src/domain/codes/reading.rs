//! The codes of reading pages, rebuilding tables and applying corrections.

macro_rules! reading { ($next:ident $($rest:tt)*) => { $next! { $($rest)* Reading {
    ReadingAmbiguous "reading-ambiguous" Doubt [
        "This was read as \"{words}\", but may be \"{other}\". Nothing else in the station tells which.",
        "Dit is gelezen als \"{words}\", maar het kan ook \"{other}\" zijn. De rest van het document geeft geen uitsluitsel.",
    ];
    ReadingFaint "reading-faint" Doubt [
        "This cell is hard to read, and no other step confirms its numbers.",
        "Deze cel is slecht leesbaar, en geen andere handeling bevestigt de nummers.",
    ];
    ReadingChosen "reading-chosen" Note [
        "The image allows both \"{was}\" and \"{words}\". Only \"{words}\" agrees with the rest of the station.",
        "Op de scan kan zowel \"{was}\" als \"{words}\" staan. Alleen \"{words}\" klopt met de rest van het station.",
    ];
    ScanNegative "scan-mended" Note [
        "This page is a negative. It was read as black on white.",
        "Deze bladzijde is een negatief. Ze is gelezen als zwart op wit.",
    ] or ScanMirrored Note [
        "This page is mirrored. It was turned over before it was read.",
        "Deze bladzijde staat in spiegelbeeld. Ze is voor het lezen omgekeerd.",
    ] or ScanOfTwoSheets Note [
        "This image holds two sheets. The second is shown under the first.",
        "Op deze afbeelding staan twee bladen. Het tweede wordt onder het eerste getoond.",
    ] or ScanOfBack Note [
        "This is the blank back of a sheet. The front shows through, and was not read here.",
        "Dit is de lege achterkant van een blad. De voorkant schijnt door en is hier niet gelezen.",
    ] or ScanStreaked Note [
        "A streak across the whole scan was taken out.",
        "Een streep over de hele scan is weggehaald.",
    ] or ScanHighlighted Note [
        "This text is highlighted or stained. The colour was taken out.",
        "Deze tekst is gemarkeerd of gevlekt. De kleur is weggehaald.",
    ] or ScanFaded Note [
        "This text is much paler than the rest. It was darkened before it was read.",
        "Deze tekst is veel bleker dan de rest. Hij is voor het lezen donkerder gemaakt.",
    ];
    Stamp "stamp" Doubt [
        "There is a stamp or other large lettering here, which was not read. See whether it withdraws or changes the sheet, or hides any text.",
        "Hier staat een stempel of een ander groot opschrift, dat niet is gelezen. Kijk of het blad daardoor vervalt of verandert, en of er tekst onder staat.",
    ];
    Pen "pen" Doubt [
        "Something is written or drawn amid the text here, and was not read. See whether it changes the sheet.",
        "Hier is tussen de tekst iets geschreven of getekend, dat niet is gelezen. Kijk of het blad daardoor verandert.",
    ] or PenAside Note [
        "Something is written or drawn beside the text here, and was not read.",
        "Hier is naast de tekst iets geschreven of getekend, dat niet is gelezen.",
    ];
    InkUnread "ink-unread" Doubt [
        "There are marks the size of letters here that were not read. See whether they are text.",
        "Hier staan tekens zo groot als letters, die niet zijn gelezen. Kijk of het tekst is.",
    ] or InkBlot Doubt [
        "A dark patch lies amid the text here. See whether it hides any.",
        "Hier ligt een donkere vlek tussen de tekst. Kijk of er tekst onder staat.",
    ];
    CutOffLeft "cut-off" Doubt [
        "The left edge of this sheet is cut off, so steps, tracks or numbers may be missing, and other findings on it may follow from that. Scan the whole sheet again.",
        "De linkerrand van dit blad is afgesneden. Er kunnen handelingen, sporen of nummers ontbreken, en andere bevindingen op dit blad kunnen daarvan het gevolg zijn. Scan het hele blad opnieuw.",
    ] or CutOffRight Doubt [
        "The right edge of this sheet is cut off, so steps, tracks or numbers may be missing, and other findings on it may follow from that. Scan the whole sheet again.",
        "De rechterrand van dit blad is afgesneden. Er kunnen handelingen, sporen of nummers ontbreken, en andere bevindingen op dit blad kunnen daarvan het gevolg zijn. Scan het hele blad opnieuw.",
    ] or CutOffTop Doubt [
        "The top edge of this sheet is cut off, so steps, tracks or numbers may be missing, and other findings on it may follow from that. Scan the whole sheet again.",
        "De bovenrand van dit blad is afgesneden. Er kunnen handelingen, sporen of nummers ontbreken, en andere bevindingen op dit blad kunnen daarvan het gevolg zijn. Scan het hele blad opnieuw.",
    ] or CutOffBottom Doubt [
        "The bottom edge of this sheet is cut off, so steps, tracks or numbers may be missing, and other findings on it may follow from that. Scan the whole sheet again.",
        "De onderrand van dit blad is afgesneden. Er kunnen handelingen, sporen of nummers ontbreken, en andere bevindingen op dit blad kunnen daarvan het gevolg zijn. Scan het hele blad opnieuw.",
    ];
    ScanCoarse "scan-coarse" Doubt [
        "The resolution of this scan is too low to read it reliably. Scan the page again at 300 dpi.",
        "De resolutie van deze scan is te laag om hem betrouwbaar te lezen. Scan de bladzijde opnieuw met 300 dpi.",
    ];
    PageIllegible "page-illegible" Doubt [
        "This page has ink, but hardly a word of it could be read. If it is no photograph, it may be too dark, too pale, handwritten or in another language.",
        "Op deze bladzijde staat inkt, maar er is nauwelijks een woord van te lezen. Als het geen foto is, is ze misschien te donker, te licht, met de hand geschreven of in een andere taal.",
    ];
    LostTabs "lost-tabs" Doubt [
        "The tabs of this row have become spaces, so it is not certain which value belongs to which track. Check the row, or use a transcript that has its tabs.",
        "De tabs in deze regel zijn spaties geworden. Daardoor is niet zeker welke waarde bij welk spoor hoort. Controleer de regel, of gebruik een transcriptie met tabs.",
    ];
    SpreadsheetValue "spreadsheet-value" Doubt [
        "The spreadsheet holds this value as a number or a date, so it may differ from what was typed: 7,10 becomes 7,1 and 6-8 becomes a day in August. Check it, or format the cells as text and type it again.",
        "De spreadsheet bewaart deze waarde als getal of datum. Er kan dus iets anders staan dan is getypt: 7,10 wordt 7,1 en 6-8 wordt een dag in augustus. Controleer de waarde, of maak de cellen op als tekst en typ de waarde opnieuw.",
    ];
    NoTable "no-table" Doubt [
        "This page looks like a table, but no steps were found on it. Its text is kept.",
        "Op deze pagina lijkt een tabel te staan, maar er zijn geen handelingen gevonden. De tekst is bewaard.",
    ] or NoTableExpected Note [
        "This page has no table of steps. Any text on it is kept.",
        "Op deze pagina staat geen tabel met handelingen. Eventuele tekst is bewaard.",
    ];
    SpanUncertain "span-uncertain" Doubt [
        "Nothing tells for which tracks the values in this row hold: an empty cell may be part of a value beside it, or stand for a dash.",
        "Uit niets blijkt voor welke sporen de waarden in deze regel gelden: een lege cel kan bij de waarde ernaast horen, of voor een streepje staan.",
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
        "Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.",
    ] or UnplacedValues Doubt [
        "This row has numbers or apparatus, but its place in a table is not clear. It is kept apart, and was not run.",
        "Deze regel noemt nummers of toestellen, maar de plaats in een tabel is niet duidelijk. De regel is apart bewaard en niet uitgevoerd.",
    ];
    LayoutUnknown "layout-unknown" Doubt [
        "The layout of this table is not understood: it does not have one step in each row, or its tabs were lost. Its text is kept, and nothing in it was run. Retype it with a row for each step and a column for each track.",
        "De indeling van deze tabel is niet begrepen: er staat niet één handeling op elke regel, of de tabs zijn weggevallen. De tekst is bewaard en er is niets van uitgevoerd. Typ de tabel over met een regel per handeling en een kolom per spoor.",
    ];
    Ditto "ditto" Note [
        "A ditto mark or a blank was read as \"{words}\".",
        "Een herhalingsteken of een lege cel is gelezen als \"{words}\".",
    ] or DittoUnclear Doubt [
        "It is not clear what the ditto mark in this cell repeats. Write the cell out in full.",
        "Het is niet duidelijk wat het herhalingsteken in deze cel herhaalt. Schrijf de tekst voluit.",
    ];
    WordGuessed "word-guessed" Doubt [
        "Read {words}, which is a guess. It decides what the step does: compare it with the sheet.",
        "Hier is gegokt bij het lezen van {words}. Daarvan hangt af wat de handeling doet, dus vergelijk het met het blad.",
    ];
    WordRepaired "word-repaired" Note [
        "Read the worn {words}.",
        "Slecht leesbaar en hersteld: {words}.",
    ];
    AbbreviationRead "abbreviation-read" Note [
        "Read the abbreviation {words}.",
        "Afkorting voluit gelezen: {words}.",
    ];
    NameRepaired "name-repaired" Note [
        "Read \"{worn}\" as \"{name}\", as the rest of the document has it.",
        "\"{worn}\" is gelezen als \"{name}\", zoals het elders in het document staat.",
    ];
    Disagreement "disagreement" Doubt [
        "The proofreaders disagree ({place}). {answers}. No answer is applied until someone decides.",
        "De proeflezers zijn het niet eens ({place}). {answers}. Geen van de antwoorden geldt totdat iemand beslist.",
    ];
    CorrectionMisfit "correction-misfit" Doubt [
        "Decision {number} by {who} ({place}: {change}, \"{before}\" → \"{after}\") no longer fits: {cause}. It stays in corrections.csv and is not applied.",
        "Beslissing {number} van {who} ({place}: {change}, \"{before}\" → \"{after}\") past niet meer: {cause}. De beslissing blijft in corrections.csv staan, maar wordt niet toegepast.",
    ];
} } } }
