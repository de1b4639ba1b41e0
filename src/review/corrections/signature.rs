//! Who decided, when and why.

use jiff::Timestamp;

use super::text::tidy;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Signature {
    pub who: String,
    pub when: Timestamp,
    pub reason: String,
}

impl Signature {
    /// Signs now. Without a name, in that of the user who runs the program.
    pub fn now(who: Option<&str>, reason: &str) -> Self {
        let account = ["USER", "LOGNAME", "USERNAME"].map(|name| std::env::var(name).ok());
        let mut names = who
            .into_iter()
            .chain(account.iter().flatten().map(String::as_str));
        let who = names.find_map(|name| Some(tidy(name)).filter(|name| !name.is_empty()));
        Self {
            who: who.unwrap_or_else(|| "unknown".into()),
            when: Timestamp::from_second(Timestamp::now().as_second()).unwrap_or_default(),
            reason: tidy(reason),
        }
    }
}
