//! The regulations' Dutch.

/// Every word of the lexicon, in lower case.
pub fn vocabulary() -> impl Iterator<Item = &'static str> {
    std::iter::empty()
}
