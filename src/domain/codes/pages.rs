//! The codes of pages that are doubled, out of order, missing or of another station.

macro_rules! pages { ($next:ident $($rest:tt)*) => { $next! { $($rest)* Reading {
    PageDoubled "page-doubled" Note [
        "The sheet {here} is there twice: it is a copy of the one {there}, and counts once.",
        "Het blad {here} komt twee keer voor: het is een kopie van het blad {there} en telt één keer.",
    ] or PageDoubledDiffers Doubt [
        "The sheet {here} seems to be a copy of the one {there}, and counts once. But the two were read differently: {differences}. See which is right.",
        "Het blad {here} lijkt een kopie van het blad {there} en telt één keer. Maar de twee zijn verschillend gelezen: {differences}. Ga na wat juist is.",
    ] or PageOfTwoEditions Doubt [
        "The sheet {here} is there twice, perhaps in two editions: the one {there} has the same post and title, but other steps or values. Both were kept. Take out the one that does not hold.",
        "Het blad {here} komt twee keer voor, misschien in twee uitgaven: het blad {there} heeft dezelfde post en titel, maar andere handelingen of waarden. Beide zijn bewaard. Haal het blad weg dat niet geldt.",
    ];
    PageOrder "page-order" Note [
        "The pages are out of order. The sheet {here} was read after the one {there}, as its steps and its title or number say.",
        "De pagina’s liggen niet op volgorde. Het blad {here} is gelezen na het blad {there}, zoals de handelingen en de titel of het nummer aangeven.",
    ] or PageOrderByStep Doubt [
        "The pages seem to be out of order. The sheet {here} was read after the one {there}, because its steps go on from there. See whether it belongs there.",
        "De pagina’s lijken niet op volgorde te liggen. Het blad {here} is gelezen na het blad {there}, omdat de handelingen daarop aansluiten. Kijk of het daar hoort.",
    ];
    PageMissing "page-missing" Doubt [
        "The sheet {here} starts at step {step}, and no sheet leads up to it: a page is missing or out of order. Its routes are not judged.",
        "Het blad {here} begint bij handeling {step}, en geen blad sluit daarop aan: er ontbreekt een pagina, of de volgorde klopt niet. De rijwegen zijn niet beoordeeld.",
    ];
    SheetMissing "sheet-missing" Doubt [
        "Sheet {after} follows sheet {before}: a page is missing, or a sheet number is misread.",
        "Blad {after} volgt op blad {before}: er ontbreekt een pagina, of een bladnummer is verkeerd gelezen.",
    ];
    OtherStation "other-station" Doubt [
        "The sheet {here} is of {name}, not of {station}. Its text is kept, and nothing on it was run. Convert the sheets of {name} as a document of their own.",
        "Het blad {here} is van {name}, niet van {station}. De tekst is bewaard en er is niets van uitgevoerd. Zet de bladen van {name} om als een apart document.",
    ] or OtherStationPerhaps [
        "The head of the sheet {here} says {name}, not {station}. It was run with the others. If it is of another station, take it out.",
        "In de kop van het blad {here} staat {name}, niet {station}. Het is samen met de andere bladen uitgevoerd. Haal het weg als het van een ander station is.",
    ];
    PageUnread "page-unread" Doubt [
        "This page could not be read, so whatever stands on it is missing.",
        "Deze pagina kon niet worden gelezen, dus wat erop staat ontbreekt.",
    ];
} } } }
