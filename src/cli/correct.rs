use super::{Exit, Failure};

#[derive(clap::Args)]
pub struct Args {}

pub fn run(args: Args) -> Result<Exit, Failure> {
    Err(Failure::wrong_call("not built yet"))
}
