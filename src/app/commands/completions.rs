//! `bvs completions`: a completion script for a shell.

use clap::CommandFactory;
use clap_complete::Shell;

use super::{Command, Exit, Failure, print};

const EXAMPLES: &str = "\
Examples:
  bvs completions bash > ~/.local/share/bash-completion/completions/bvs
  bvs completions zsh > ~/.zfunc/_bvs
  bvs completions fish > ~/.config/fish/completions/bvs.fish";

/// Print a script with which a shell completes the commands and options
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The shell that the script is for
    shell: Shell,
}

pub fn run(args: Args) -> Result<Exit, Failure> {
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Command::command(), "bvs", &mut script);
    print(script)?;
    Ok(Exit::Done)
}
