//! The `droidlint` command.

fn main() -> std::process::ExitCode {
    droidlint::run()
}
