//! Types synthetic scans of invented stations, with the labels that score their conversion.
//!
//! `station` invents the procedures, `table` and `form` lay them out, `typewriter` strikes them on
//! paper, `scanner` ages and scans the paper, and `container` and `labels` write the set.

mod container;
mod form;
mod labels;
mod markup;
mod noise;
mod recipe;
mod scanner;
mod station;
mod strikes;
mod table;
mod typeface;
mod typewriter;

use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Parser;
use fastrand::Rng;
use rayon::prelude::*;

use labels::Labels;
use recipe::{Recipe, Set, Shape};
use strikes::Strikes;
use typewriter::Typewriter;

type Result<T> = std::result::Result<T, Box<dyn Error + Send + Sync>>;

/// Types synthetic scans of invented stations: a whole set, or one document from the options.
#[derive(Parser)]
struct Args {
    /// A new folder, for scans/, their labels, and the same as transcripts/
    out: PathBuf,
    /// A ready list of documents
    #[arg(long, conflicts_with = "Recipe")]
    set: Option<Set>,
    /// A grid of strikes cut from a real typewriter, to type with; the face gives what it lacks
    #[arg(long, value_name = "FILE", required_if_eq("set", "real-ink"))]
    strikes: Option<PathBuf>,
    /// Equal seeds and names give equal bytes
    #[arg(long, default_value_t = 1)]
    seed: u64,
    #[command(flatten)]
    recipe: Recipe,
}

fn main() -> ExitCode {
    match generate(Args::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(cause) => {
            eprintln!("error: {cause}");
            ExitCode::FAILURE
        }
    }
}

fn generate(args: Args) -> Result<()> {
    let (scans, transcripts) = (args.out.join("scans"), args.out.join("transcripts"));
    if scans.exists() {
        return Err(format!("{} exists: name a new folder", scans.display()).into());
    }
    let recipes = args.set.map_or_else(|| vec![args.recipe], Set::recipes);
    let strikes = args.strikes.as_deref().map(strikes::load).transpose()?;
    let office = |recipe| typewriters(recipe, strikes.clone().unwrap_or_default());
    let offices: Vec<_> = recipes.iter().map(office).collect::<Result<_>>()?;
    fs::create_dir_all(&scans)?;
    fs::create_dir_all(transcripts.join("text"))?;

    let (mut by_page, mut by_line) = (Labels::default(), Labels::default());
    for (recipe, typewriters) in recipes.iter().zip(&offices) {
        let mix = |seed: u64, byte| seed.wrapping_mul(31).wrapping_add(u64::from(byte));
        let rng = &mut Rng::with_seed(recipe.name.bytes().fold(args.seed, mix));
        let station = station::invent(recipe, rng);
        let typescript = form::lay_out(&station, recipe, typewriters, rng);
        let pages = write_scans(&typescript.forms, recipe, typewriters, &scans, rng)?;
        let text = transcripts.join(format!("text/{}.txt", recipe.name));
        fs::write(text, typescript.transcript.join("\n") + "\n")?;
        by_page.add(&recipe.name, &station, &typescript.pages);
        by_line.add(&recipe.name, &station, &typescript.lines);
        println!("{}: {pages} pages", recipe.name);
    }
    by_page.write(&args.out)?;
    by_line.write(&transcripts)
}

/// The office's usual machine, then the one that types its amendments, if there is one.
fn typewriters(recipe: &Recipe, strikes: Strikes) -> Result<Vec<Typewriter>> {
    let mut machines = vec![Typewriter::new(recipe.face, recipe.pitch, strikes)?];
    if recipe.has(Shape::SecondMachine) {
        let other_pitch = if recipe.pitch == 12 { 10 } else { 12 };
        machines.push(Typewriter::new(
            recipe.face.another(),
            other_pitch,
            Strikes::new(),
        )?);
    }
    Ok(machines)
}

/// Returns the number of pages.
fn write_scans(
    forms: &[form::Form],
    recipe: &Recipe,
    typewriters: &[Typewriter],
    folder: &Path,
    rng: &mut Rng,
) -> Result<usize> {
    let seeded: Vec<_> = forms.iter().map(|form| (form, rng.u64(..))).collect();
    let sheets = seeded.par_iter().map(|&(form, seed)| {
        let rng = &mut Rng::with_seed(seed);
        let ink = typewriters[form.machine].type_out(form, recipe, rng);
        let scans = scanner::scan(&ink, recipe, rng).into_iter();
        scans.map(|scan| container::encode(&scan, recipe)).collect()
    });
    let sheets: Vec<Vec<_>> = sheets.collect::<Result<_>>()?;
    let pages: Vec<_> = sheets.into_iter().flatten().collect();
    container::write(&pages, recipe, folder)?;
    Ok(pages.len())
}
