//! The settings of an oven that has Wi-Fi: a list that is known at run time, and a password.

use hd44780_kit::menu::Ui;

/// A real oven would scan for these.
const NETWORKS: [&str; 3] = ["Küche", "Guests", "Bakery next door"];

#[derive(Default)]
pub struct Wifi {
    network: Option<&'static str>,
    password: heapless::String<63>,
    /// The password while it is being entered.
    draft: heapless::String<63>,
}

pub fn settings(ui: &mut Ui, wifi: &mut Wifi) {
    ui.value("Network", wifi.network.unwrap_or("None"));
    ui.submenu("Choose network", |ui| {
        ui.back("Back");
        if let Some(index) = ui.list(NETWORKS.len(), |index| NETWORKS[index]) {
            wifi.network = Some(NETWORKS[index]);
            ui.leave();
        }
    });
    if wifi.network.is_some() {
        ui.password("Password", &mut wifi.password, &mut wifi.draft);
    }
}
