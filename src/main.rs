use std::process::ExitCode;

fn main() -> ExitCode {
    bvs::run(std::env::args_os())
}
