//! The truth about a set: facts.csv, faults.csv and verdicts.csv.

use std::path::Path;

use crate::Result;
use crate::station::Station;

/// Where a step's label stands.
#[derive(Clone, Copy)]
pub enum Place {
    Page(usize),
    Line(usize),
}

/// For each procedure, for each step.
pub type Places = Vec<Vec<Place>>;

#[derive(Default)]
pub struct Labels {
    facts: Vec<Vec<String>>,
    faults: Vec<Vec<String>>,
    verdicts: Vec<Vec<String>>,
}

impl Labels {
    pub fn add(&mut self, document: &str, station: &Station, places: &Places) {
        for (procedure, places) in station.procedures.iter().zip(places) {
            let page_and_line = |step: usize| match places[step] {
                Place::Page(page) => [page.to_string(), String::new()],
                Place::Line(line) => [String::new(), line.to_string()],
            };
            let record = |step: usize, route: usize, rest: &[String]| {
                let label = [procedure.steps[step].label.clone(), (route + 1).to_string()];
                [
                    &[document.to_owned()][..],
                    &page_and_line(step),
                    &label,
                    rest,
                ]
                .concat()
            };
            for route in 0..procedure.routes() {
                let applies = procedure
                    .facts()
                    .filter(|(_, fact)| !fact.devices.of(route).is_empty());
                let mut first_step = None;
                for (step, fact) in applies {
                    first_step.get_or_insert(step);
                    let devices = fact.devices.of(route).join(" ");
                    let rest = [
                        fact.post.into(),
                        fact.action.to_string(),
                        fact.kind.to_string(),
                        devices,
                    ];
                    self.facts.push(record(step, route, &rest));
                }
                let misprinted = station.procedures.iter().find(|other| {
                    other.movement == procedure.movement
                        && other
                            .misprint
                            .as_ref()
                            .is_some_and(|misprint| misprint.route == route)
                });
                let expected = match misprinted {
                    None => "runs",
                    Some(other) if other.post == procedure.post => "stops",
                    // Either verdict can be defended for the partner of a misprinted sheet.
                    Some(_) => continue,
                };
                self.verdicts
                    .extend(first_step.map(|step| record(step, route, &[expected.into()])));
            }
            if let Some(misprint) = &procedure.misprint {
                let place = |step| {
                    format!(
                        "{}:{}",
                        page_and_line(step).concat(),
                        procedure.steps[step].label
                    )
                };
                let what = format!("printed {} but set {}", misprint.printed, misprint.intended);
                self.faults.push(vec![
                    document.into(),
                    misprint.steps.map(place).join(" "),
                    what,
                ]);
            }
        }
    }

    pub fn write(&self, folder: &Path) -> Result<()> {
        let tables = [
            (
                "facts.csv",
                "document,page,line,step,route,post,action,kind,devices",
                &self.facts,
            ),
            ("faults.csv", "document,places,what", &self.faults),
            (
                "verdicts.csv",
                "document,page,line,step,route,expected",
                &self.verdicts,
            ),
        ];
        for (file, header, records) in tables {
            let mut writer = csv::Writer::from_path(folder.join(file))?;
            writer.write_record(header.split(','))?;
            records
                .iter()
                .try_for_each(|record| writer.write_record(record))?;
            writer.flush()?;
        }
        Ok(())
    }
}
