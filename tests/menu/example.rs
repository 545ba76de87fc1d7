//! The oven's panel that the examples share.

use crate::rig::rig;

#[path = "../../examples/oven/mod.rs"]
mod oven;
#[path = "../../examples/oven/wifi.rs"]
mod wifi;

#[test]
fn a_knob_without_a_back_button_reaches_everything_and_returns() {
    let state = (oven::Oven::new(215), wifi::Wifi::default());
    let mut rig = rig(state, |ui, (oven, wifi)| {
        oven::panel(ui, oven, |ui| wifi::settings(ui, wifi))
    });
    rig.press("+.++.++.").is_on("Stop");
    assert_eq!((rig.state.0.target, rig.state.0.heating), (190, true));

    rig.press("+++.+++++.+.+..--.").shows(&[
        " Sensor offs 0.0°C ^",
        " Network     Küche",
        " Choose network  →",
        ">Password     **** v",
    ]);
    rig.press("+.+.").press("-------.").is_on("Settings →");
    assert_eq!((rig.state.0.target, rig.state.0.heating), (180, false));
}
