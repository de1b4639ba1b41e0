//! `bvs review`.

use std::io;
use std::path::PathBuf;

use super::{Exit, Failure, open_folder, print};
use crate::app::reviewing::OpenFolder;
use crate::review::server::Server;

/// Tried first, so that the browser still knows the reviewer's name and language next time.
const USUAL_PORT: u16 = 8417;

const EXAMPLES: &str = "\
Examples:
  bvs review out                          Then open the address that it prints
  bvs review out --port 9000 --who Anna   On a port of your choice, with a name filled in";

/// Correct an output folder in a browser
///
/// Serves the folder's pages to this computer only. Every decision is saved at once in the
/// document's corrections.csv. Stop with Ctrl+C.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// An output folder of `bvs convert`
    out: PathBuf,
    /// The port on 127.0.0.1; 0 for any [default: 8417, or any if that is taken]
    #[arg(long, value_name = "N")]
    port: Option<u16>,
    /// The reviewer's name, which can be changed on the page [default: the page asks]
    #[arg(long, value_name = "NAME")]
    who: Option<String>,
}

pub fn run(args: Args) -> Result<Exit, Failure> {
    let folder = open_folder(&args.out)?;
    let port = args.port.unwrap_or(USUAL_PORT);
    let listener = match Server::listen(port) {
        Err(error) if error.kind() == io::ErrorKind::AddrInUse && args.port.is_none() => {
            Server::listen(0)
        }
        other => other,
    };
    let who = args.who.unwrap_or_default();
    let server = listener
        .and_then(|listener| {
            Server::new(listener, &args.out, Box::new(OpenFolder::new(folder, who)))
        })
        .map_err(|error| {
            Failure::wrong_call(format!(
                "cannot serve on port {port}: {error}. Choose another with --port"
            ))
        })?;
    print(format!(
        "Open {} in your browser. Stop with Ctrl+C.\n",
        server.url()
    ))?;
    server.serve();
    Ok(Exit::Done)
}
