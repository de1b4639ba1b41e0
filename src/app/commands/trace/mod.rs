//! `bvs run`: lists the procedures, or follows a route step by step.

mod story;

use std::path::PathBuf;

use super::check::current;
use super::check::diagnostic::one_line;
use super::{Exit, Failure, complain, print};
use crate::domain::regulation::{Procedure, Regulation, RouteNo};
use crate::model::{self, RouteRef};

const EXAMPLES: &str = "\
Examples:
  bvs run out/station                           List the procedures and their routes
  bvs run out/station --procedure 3 --route 2   Follow the second column of the third sheet
  bvs run out/station --procedure brug          Follow the procedure with this in its id or title";

/// List the procedures, or follow a route with the apparatus after each step
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// A regulation XML file, or a folder that holds one or more
    path: PathBuf,
    /// A procedure's id, its number in the list, or a part of its id or title
    #[arg(long, short, value_name = "P")]
    procedure: Option<String>,
    /// A track column, counted from 1 at the left, or its name [default: all]
    #[arg(long, short, value_name = "R", requires = "procedure")]
    route: Option<String>,
}

pub fn run(args: Args) -> Result<Exit, Failure> {
    let mut exit = Exit::Done;
    // The procedures that fit best so far, each with its regulation.
    let mut best: Vec<(Fit, Regulation, Vec<usize>)> = Vec::new();
    let mut has_read_one = false;
    for outcome in current(&args.path) {
        let (path, regulation) = match outcome {
            Ok(found) => found,
            Err(cause) => {
                complain(cause);
                exit = Exit::Unreadable;
                continue;
            }
        };
        has_read_one = true;
        match &args.procedure {
            None => print(format!("{}\n{}\n", path.display(), list(&regulation)))?,
            Some(wanted) => {
                best.extend(
                    matches(&regulation, wanted).map(|(fit, found)| (fit, regulation, found)),
                );
                let top = best.iter().map(|(fit, ..)| *fit).max();
                best.retain(|(fit, ..)| Some(*fit) == top);
            }
        }
    }
    let Some(wanted) = args.procedure.filter(|_| has_read_one) else {
        return Ok(exit);
    };
    let candidates: Vec<(&Regulation, &Procedure)> = (best.iter())
        .flat_map(|(_, regulation, found)| {
            found
                .iter()
                .map(move |&i| (regulation, &regulation.procedures[i]))
        })
        .collect();
    let [(regulation, procedure)] = candidates[..] else {
        return Err(no_single_procedure(&args.path, &wanted, &candidates));
    };
    let routes = routes(procedure, args.route.as_deref())?;
    for (route, traces) in routes.iter().zip(model::traces(regulation, &routes)) {
        print(story::tell(regulation, procedure, route.route, &traces))?;
    }
    Ok(exit)
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    Part,
    Number,
    Id,
}

/// The procedures that fit best, by their index.
fn matches(regulation: &Regulation, wanted: &str) -> Option<(Fit, Vec<usize>)> {
    let lower = wanted.to_lowercase();
    let fit = |index: usize, procedure: &Procedure| match wanted.parse::<usize>() {
        _ if procedure.id.as_str() == wanted => Some(Fit::Id),
        Ok(number) => (number == index + 1).then_some(Fit::Number),
        Err(_) => {
            let names = [procedure.id.to_string(), title(procedure)];
            (names
                .iter()
                .any(|name| name.to_lowercase().contains(&lower)))
            .then_some(Fit::Part)
        }
    };
    let fits = || (regulation.procedures.iter().enumerate()).map(|(i, p)| (i, fit(i, p)));
    let best = fits().filter_map(|(_, fit)| fit).max()?;
    let found = fits().filter(|(_, fit)| *fit == Some(best));
    Some((best, found.map(|(index, _)| index).collect()))
}

fn no_single_procedure(
    path: &std::path::Path,
    wanted: &str,
    found: &[(&Regulation, &Procedure)],
) -> Failure {
    let path = path.display();
    let names = found
        .iter()
        .map(|(r, p)| format!("\n  {}", one_line(&format!("{}: {}", r.document, p.id))));
    Failure::wrong_call(match found {
        [] => format!("{path} has no procedure \"{wanted}\"; without --procedure they are listed"),
        _ => format!(
            "\"{wanted}\" fits several procedures; give one document's folder and one id:{}",
            names.collect::<String>()
        ),
    })
}

fn routes(procedure: &Procedure, wanted: Option<&str>) -> Result<Vec<RouteRef>, Failure> {
    let all = || procedure.route_numbers();
    let numbers: Vec<RouteNo> = match wanted {
        None => all().collect(),
        Some(wanted) => match all().find(|number| number.to_string() == wanted) {
            Some(number) => vec![number],
            None => all()
                .filter(|&n| route_name(procedure, n).eq_ignore_ascii_case(wanted))
                .collect(),
        },
    };
    if numbers.is_empty() {
        let (wanted, count) = (wanted.unwrap_or_default(), all().count());
        let cause = format!(
            "{} has no route \"{wanted}\"; its routes are 1 to {count}",
            procedure.id
        );
        return Err(Failure::wrong_call(one_line(&cause)));
    }
    let route = |route| RouteRef {
        procedure: procedure.id.clone(),
        route,
    };
    Ok(numbers.into_iter().map(route).collect())
}

fn title(procedure: &Procedure) -> String {
    let title = procedure
        .title
        .as_ref()
        .map_or("(no title)", |title| title.meant());
    let post = procedure.own_post().map(|post| format!("Post {post}: "));
    one_line(&(post.unwrap_or_default() + title))
}

fn route_name(procedure: &Procedure, number: RouteNo) -> String {
    let route = procedure.routes.iter().find(|route| route.number == number);
    route.map(|route| one_line(&route.name)).unwrap_or_default()
}

fn list(regulation: &Regulation) -> String {
    let runs = model::assess(regulation).runs;
    let mut text = String::new();
    for (index, procedure) in regulation.procedures.iter().enumerate() {
        let id = one_line(procedure.id.as_str());
        text += &format!("{:>3}  {id}\n     {}\n", index + 1, title(procedure));
        for run in runs
            .iter()
            .filter(|run| run.route.procedure == procedure.id)
        {
            let (number, verdict) = (run.route.route.0, run.verdict.to_string());
            let line = format!(
                "       route {number:<2} {verdict:<10}  {}",
                route_name(procedure, run.route.route)
            );
            text += &format!("{}\n", line.trim_end());
        }
    }
    if text.is_empty() {
        text += "     no procedures\n";
    }
    text
}
