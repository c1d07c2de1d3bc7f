use std::io::{self, Write};
pub(super) fn write(_run: super::Run, _out: &mut dyn Write) -> io::Result<()> {
    Ok(())
}
