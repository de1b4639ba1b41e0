//! How devices, modes and cells are written in the XML and in the tables.

use super::{Device, DeviceName, Mode, Part, Party, RouteNo};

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

    pub fn from_id(id: &str) -> Option<Self> {
        let part = |text: &str| text.replace("%3A", ":").replace("%25", "%");
        let mut parts = id.rsplitn(3, ID_SEPARATOR);
        Some(Self {
            name: DeviceName(part(parts.next()?)),
            kind: parts.next()?.parse().ok()?,
            post: parts.next().map(|post| Party(part(post))),
        })
    }
}

impl Mode {
    const PLAIN: [Self; 6] = [
        Self::Always,
        Self::IfNeeded,
        Self::OnFailure,
        Self::Later,
        Self::Meanwhile,
        Self::Conditional,
    ];

    pub fn name(self) -> String {
        match self {
            Self::Always => "always".into(),
            Self::IfNeeded => "if-needed".into(),
            Self::OnFailure => "on-failure".into(),
            Self::Later => "later".into(),
            Self::Meanwhile => "meanwhile".into(),
            Self::Conditional => "conditional".into(),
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

impl std::fmt::Display for Part {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Title => f.write_str("title"),
            Self::Post => f.write_str("post"),
            Self::Label => f.write_str("label"),
            Self::Actor => f.write_str("actor"),
            Self::Text { line } => write!(f, "text:{line}"),
            Self::Value { line, route } => write!(f, "value:{line}:{route}"),
            Self::Partner { index } => write!(f, "partner:{index}"),
        }
    }
}

impl Part {
    pub fn named(name: &str) -> Option<Self> {
        Some(match name.split(':').collect::<Vec<_>>()[..] {
            ["title"] => Self::Title,
            ["post"] => Self::Post,
            ["label"] => Self::Label,
            ["actor"] => Self::Actor,
            ["text", line] => Self::Text {
                line: line.parse().ok()?,
            },
            ["value", line, route] => Self::Value {
                line: line.parse().ok()?,
                route: RouteNo(route.parse().ok()?),
            },
            ["partner", index] => Self::Partner {
                index: index.parse().ok()?,
            },
            _ => return None,
        })
    }
}
