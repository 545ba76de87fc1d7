//! The first inputs: captures from the simulator, as they are and as other tools would spell them.

use crate::wrap;
use hd44780_kit::bus::{Bus, OpenDrain, Parallel4, Parallel8};
use hd44780_kit::sim::{Fault, Line, Panel, Simulator};
use hd44780_kit::{Geometry, Hd44780, Module};
use std::{env, error::Error, fs, path::PathBuf};

fn capture<B: Bus<Error = Fault>>(
    geometry: Geometry,
    wire: fn(&Simulator) -> B,
) -> Result<String, Box<dyn Error>> {
    let sim = Simulator::new(Panel::hd44780(geometry.cols(), geometry.rows()));
    sim.record_trace();
    Hd44780::new(wire(&sim), sim.delay(), Module::new(geometry)).write_str("Hi\n°")?;
    let mut file = Vec::new();
    sim.write_vcd(&mut file)?;
    Ok(String::from_utf8(file)?)
}

/// A start-up and "Hi", as the values of a common PCF8574 backpack's port.
fn port_values() -> Vec<u8> {
    let nibbles = [
        0x30, 0x30, 0x30, 0x20, 0x20, 0x80, 0x00, 0xC0, 0x41, 0x81, 0x61, 0x91,
    ];
    let strobe = |port: u8| [port, port | 0x04, port];
    nibbles.into_iter().flat_map(strobe).collect()
}

/// One write to 0x27, with SDA in bit 0 and SCL in bit 1.
fn i2c_samples(written: &[u8]) -> Vec<u8> {
    let bits = |&byte: &u8| (0..8).rev().map(move |bit| byte >> bit & 1).chain([0]);
    let clocked = [0x4E].iter().chain(written).flat_map(bits);
    let levels = clocked.flat_map(|sda| [sda, sda | 2]);
    [3, 2].into_iter().chain(levels).chain([0, 2, 3]).collect()
}

fn metadata(names: &[&str]) -> Vec<u8> {
    let probes = (1..)
        .zip(names)
        .map(|(n, name)| format!("probe{n}={name}\n"));
    let probes: String = probes.collect();
    format!("[device 1]\ncapturefile=logic-1\nsamplerate=1 kHz\nunitsize=1\n{probes}").into()
}

/// Writes them to the folder that `SEED_FOLDER` names, if it is set.
pub fn write() -> Result<(), Box<dyn Error>> {
    let Some(folder) = env::var_os("SEED_FOLDER").map(PathBuf::from) else {
        return Ok(());
    };
    let four = capture(Geometry::SIZE_16X2, |sim| {
        Parallel4::new(sim.rs(), sim.e(), sim.data4())
    })?;
    let dual = capture(Geometry::SIZE_40X4, |sim| {
        Parallel8::new(sim.rs(), sim.e(), sim.data8()).with_second_enable(sim.e2())
    })?;
    let reads = capture(Geometry::SIZE_16X2, |sim| {
        let lines = [Line::D4, Line::D5, Line::D6, Line::D7];
        let data: (_, _, _, _) = lines
            .map(|line| OpenDrain::new(sim.pin(line).into_open_drain()))
            .into();
        Parallel4::new(sim.rs(), sim.e(), data)
            .with_rw(sim.rw())
            .with_busy_flag()
    })?;
    let analyser = "META samplerate: 24000000\n$comment sigrok 6/8 channels at 200 kHz $end\n";
    let vector = "$timescale 10 us $end $scope module top $end $var reg 8 ! port [7:0] $end\n\
        $var wire 1 r RS $end $var wire 1 e E $end $upscope $end $enddefinitions $end\n\
        #0 $dumpvars bx ! 0r 0e $end #9000 b111000 ! 1e #9001 0e zr #9900 r1.5 q\n";
    let utf16 = four.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let pins = [&b"\0"[..], &port_values()].concat();
    let wires = [&b"\0"[..], &i2c_samples(&port_values())].concat();
    let unnamed = metadata(&["D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7"]);
    let named = metadata(&["RS", "RW", "E", "BL", "D4", "D5", "D6", "D7"]);
    let row = |(n, port): (usize, &u8)| {
        let levels: String = (0..8).map(|bit| format!(";{}", port >> bit & 1)).collect();
        format!("0,{n:03}{levels}\n")
    };
    let rows: String = port_values().iter().enumerate().map(row).collect();
    let sigrok = "; Channels (2/8): SDA, SCL\n; Samplerate: 1 MHz\nlogic,logic\n1,1\n0,1\n0,0\n";
    let table = "name,type,start_time,duration,\"ack\",\"address\",\"read\",\"data\"\n\
        I2C,address,0.1,9e-05,true,0x27,false,\nI2C,data,0.2,9e-05,true,,,0x34\nI2C,stop,0.3,0,,,,\n";
    let words = port_values().into_iter().enumerate();
    let words: String = words.map(|(n, it)| format!("{n}e-3, {it:X}\n")).collect();
    let per_channel =
        "Time [s],SDA-Digital, Time [s],SCL-Digital\n0, 1, 0, 1\n1e-5, 0, 2e-5, 0\n , , 3e-5, 1\n";
    let truncated =
        "; libsigrok 0.5.2\n; Samplerate: 400 kHz\nmicroseconds,SDA,SCL\n2,1,1\n4,0,1\n";
    let bench = vector.replace(
        "$upscope",
        "$scope module u $end $var reg 8 a data [7:0] $end \
        $var reg 4 b db $end $var reg 1 c en $end $var reg 1 d rw $end $upscope $end $upscope",
    ) + "#9950 bUXLH-WZ1 a Hc #9990 Lc\n";
    let backpack = [&[0x27][..], &port_values()].concat();
    let seeds: [(Vec<u8>, _); 23] = [
        (format!("{analyser}{four}").into(), [0; 5]),
        (
            format!("$version Saleae $end\n{}", four.replace("1 ns", "100 ps")).into(),
            [0; 5],
        ),
        (four.into(), [0, 1, 0, 0, 0]),
        (dual.into(), [1, 0, 0, 0, 0]),
        (reads.into(), [0, 2, 0, 0, 0]),
        (vector.into(), [0, 0, 0, 3, 0]),
        (utf16, [0; 5]),
        (
            format!("Time [s];RS;RW;E;BL;D4;D5;D6;D7\n{rows}").into(),
            [0; 5],
        ),
        (sigrok.into(), [0; 5]),
        (table.into(), [0; 5]),
        (
            format!("{table}UART,data,0.4,0,,,,A\nI2C [1],address,0.5,0,true,0x50,true,\n").into(),
            [0; 5],
        ),
        (format!("Time[s], Data[Hex]\n{words}").into(), [0; 5]),
        (per_channel.into(), [0; 5]),
        (truncated.into(), [0; 5]),
        (bench.into(), [0; 5]),
        (
            [
                &b"sigrok version=0.2.0\n"[..],
                &named,
                b"probe12=E2\n",
                &pins,
            ]
            .concat(),
            [0, 0, 0, 0, 1],
        ),
        (wrap::export(&backpack), [0; 5]),
        (wrap::session(&[&named[..], &pins].concat()), [0; 5]),
        ([&named[..], &pins].concat(), [0, 0, 16, 0, 1]),
        ([&unnamed[..], &pins].concat(), [0, 0, 0, 0, 1]),
        ([&unnamed[..], &wires].concat(), [0, 0, 0, 0, 1]),
        (backpack, [0, 0, 0, 0, 2]),
        (
            b"\x3E\0\x39\x56\x6C\x38\x0C\xEE\x40Hi".into(),
            [0, 0, 16, 0, 2],
        ),
    ];
    for (n, (file, settings)) in seeds.iter().enumerate() {
        fs::write(
            folder.join(format!("seed-{n}")),
            [&file[..], settings].concat(),
        )?;
    }
    Ok(())
}
