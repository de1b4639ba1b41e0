//! The static site. It needs no server, and no script but for the search and the player.

mod conflicts;
mod devices;
mod findings;
mod home;
mod page;
mod player;
mod prose;
mod search;
mod sheet;
mod station;

use super::{BagWriter, DatasetDocument, Metadata, PublishError, Published};
use search::SearchIndex;
use station::{StationPages, Tab};

const ASSETS: [(&str, &str); 6] = [
    ("site.css", include_str!("assets/site.css")),
    ("player.css", include_str!("assets/player.css")),
    ("frame.js", include_str!("assets/frame.js")),
    ("player.js", include_str!("assets/player.js")),
    ("search.js", include_str!("assets/search.js")),
    ("matrix.js", include_str!("assets/matrix.js")),
];

pub struct Website<'a> {
    metadata: &'a Metadata,
    index: SearchIndex,
    featured: Option<home::Featured>,
}

impl<'a> Website<'a> {
    pub fn new(metadata: &'a Metadata) -> Self {
        Self {
            metadata,
            index: SearchIndex::default(),
            featured: None,
        }
    }

    /// Writes the pages of one station.
    pub fn add(
        &mut self,
        bag: &mut BagWriter,
        document: &DatasetDocument,
    ) -> Result<(), PublishError> {
        let station = StationPages::new(self.metadata, document);
        for tab in station.tabs() {
            let content = match tab {
                Tab::Sheets => sheet::overview(&station),
                Tab::Devices => devices::list(&station),
                Tab::Conflicts => conflicts::matrix(&station),
                Tab::Findings => findings::list(&station),
                Tab::Text => prose::text(&station),
            };
            bag.put(&station.path(tab.file()), station.tab_page(tab, content))?;
        }
        for (procedure, traces) in player::traces_by_procedure(&document.regulation) {
            let sheet = sheet::page(&station, procedure);
            bag.put(&station.path(&station.sheet_file(&procedure.id)), sheet)?;
            let player = player::page(&station, procedure, &traces);
            bag.put(&station.path(&station.player_file(&procedure.id)), player)?;
        }
        self.index.add(&station);
        self.featured = self.featured.take().max(home::Featured::of(&station));
        Ok(())
    }

    pub fn finish(self, bag: &mut BagWriter, published: &[Published]) -> Result<(), PublishError> {
        for (name, content) in ASSETS {
            bag.put(&format!("site/{name}"), content)?;
        }
        bag.put("site/search-index.js", self.index.script())?;
        let home = home::page(self.metadata, published, self.featured.as_ref());
        bag.put("index.html", home)
    }
}
