//! Going through the addresses until a display passes the self-test.

use super::confirm::Port;
use super::host::Host;
use super::probe::{self, Chip};
use super::{DetectError, Detected, Detector};
use crate::bus::{backpack_addresses, is_absent, Polarity};
use crate::{Error, Timing};

type Outcome<H> = Result<Detected, DetectError<<H as Host>::Error>>;

impl Detector {
    pub(super) async fn search<H: Host>(self, host: &mut H) -> Outcome<H> {
        let others = match self.address {
            None => Some(backpack_addresses()),
            Some(0x20..=0x27 | 0x38..=0x3F) => None,
            Some(address) => return Err(DetectError::InvalidAddress(address)),
        };

        let mut closest = DetectError::NoDevice;
        for address in self.address.into_iter().chain(others.into_iter().flatten()) {
            let miss = match host.read(address).await {
                Err(error) if is_absent(&error) => continue,
                Err(error) => DetectError::Bus(error),
                Ok(_) => match self.examine(host, address).await {
                    outcome @ (Ok(_) | Err(DetectError::Bus(_))) => return outcome,
                    Err(miss) => miss,
                },
            };
            closest = closest.or_closer(miss);
        }
        Err(closest)
    }

    async fn examine<H: Host>(self, host: &mut H, address: u8) -> Outcome<H> {
        // An expander answers at once, while its display may still be in reset.
        host.wait_ms(Timing::SLOW.power_up_ms).await;
        let chip = probe::identify(host, address).await;
        let (layout, has_npn) = match chip.map_err(DetectError::Bus)? {
            Chip::Other => return Err(DetectError::OtherChip { address }),
            Chip::Silent => return Err(DetectError::UnknownMap { address }),
            Chip::Backpack { layout, has_npn } => (layout, has_npn),
        };
        let polarity = self.polarity.unwrap_or(match has_npn {
            true => Polarity::ActiveHigh,
            false => Polarity::ActiveLow,
        });
        let (map, map_name) = layout.map(polarity);

        let failed = |error| match error {
            Error::Bus(source) | Error::NoDevice { source, .. } => DetectError::Bus(source),
            fault => DetectError::SelfTest {
                address,
                map,
                fault,
            },
        };
        host.self_test(address, map).await.map_err(failed)?;

        let mut port = Port {
            host,
            address,
            layout,
            at_rest: layout.at_rest(polarity),
        };
        if !port.can_select_data().await.map_err(DetectError::Bus)? {
            return Err(failed(Error::WrongAnswer));
        }
        Ok(Detected {
            address,
            map,
            map_name,
            is_polarity_guessed: layout.backlight != 0 && !has_npn && self.polarity.is_none(),
            takes_one_byte: port.takes_one_byte().await.map_err(DetectError::Bus)?,
        })
    }
}
