//! How devices and modes are written in the XML and in the tables.

use super::{Device, Mode};

const ID_SEPARATOR: char = ':';

impl Device {
    /// `post:kind:name`, or `kind:name` without a post. Different devices have different ids.
    pub fn id(&self) -> String {
        let part = |text: &str| text.replace('%', "%25").replace(ID_SEPARATOR, "%3A");
        let own = format!("{}{ID_SEPARATOR}{}", self.kind, part(self.name.as_str()));
        match &self.post {
            Some(post) => format!("{}{ID_SEPARATOR}{own}", part(post.as_str())),
            None => own,
        }
    }
}

impl Mode {
    const PLAIN: [Self; 5] = [
        Self::Always,
        Self::IfNeeded,
        Self::OnFailure,
        Self::Later,
        Self::Meanwhile,
    ];

    pub fn name(self) -> String {
        match self {
            Self::Always => "always".into(),
            Self::IfNeeded => "if-needed".into(),
            Self::OnFailure => "on-failure".into(),
            Self::Later => "later".into(),
            Self::Meanwhile => "meanwhile".into(),
            Self::Either(alternative) => format!("either-{alternative}"),
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        match name.strip_prefix("either-") {
            Some(alternative) => alternative.parse().ok().map(Self::Either),
            None => Self::PLAIN.into_iter().find(|mode| mode.name() == name),
        }
    }
}
