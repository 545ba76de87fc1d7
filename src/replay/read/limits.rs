//! What a file may not exceed, and what to do about one that cannot be read.

/// A century: leaves the simulator's clock room to add to any time.
pub const MAX_TIME_NS: u64 = 100 * 365 * 86_400 * 1_000_000_000;
/// The most that a sigrok session or a CSV file may have.
#[cfg(feature = "replay")]
pub const MAX_CHANNELS: usize = 256;
pub const EXPORT_ADVICE: &str = "export the digital channels as CSV or VCD \
    (in Saleae Logic 2: File, Export Raw Data, CSV)";

#[cfg(feature = "replay")]
pub fn check_channel_count(count: usize) -> Result<(), std::string::String> {
    if count > MAX_CHANNELS {
        return Err(std::format!(
            "the capture has {count} channels, over the limit of {MAX_CHANNELS}"
        ));
    }
    Ok(())
}
