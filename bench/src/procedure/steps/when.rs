//! `Given` and `When` steps.

use super::Does::{Act, Await, Rest};
use super::{Args, Definition, Group, define};
use crate::engine::{Halt, Stage};
use crate::plant::{Place, Wheel};
use pzs_locales::Text;
use pzs_model::signal::Value::Bit;
use pzs_model::site::Command;

/// How far below its low level a low battery is, so that no tolerance of the detector hides it.
const CLEARLY_LOW: f64 = 0.95;

pub static GROUPS: [Group; 7] = [
    Group { title: ["The start", "Výchozí stav"], steps: &REST },
    Group { title: ["Trains", "Vlaky"], steps: &TRAINS },
    Group { title: ["Sidings", "Vlečky"], steps: &SIDINGS },
    Group { title: ["Waiting", "Čekání"], steps: &WAITS },
    Group { title: ["Wheel sensors", "Snímače kol"], steps: &SENSORS },
    Group { title: ["Commands and keys", "Povely a klíče"], steps: &COMMANDS },
    Group { title: ["Faults and supply", "Poruchy a napájení"], steps: &FAULTS },
];

fn nothing(_: &mut Stage, _: &Args) -> Result<(), Halt> {
    Ok(())
}

fn lamp_out(stage: &mut Stage, args: &Args, out: bool) -> Result<(), Halt> {
    let head = stage.ports().heads[args.item];
    let lamp = head.reds.get(args.part).copied().or(head.white);
    stage.set(lamp.map(|lamp| lamp.fault), Text::translated("white light", "bílé světlo"), Bit(out))
}

fn boom_broken(stage: &mut Stage, args: &Args, broken: bool) -> Result<(), Halt> {
    stage.set(
        stage.ports().barriers[args.item].broken,
        Text::translated("boom proving", "kontrolu celistvosti břeven"),
        Bit(broken),
    )
}

fn door(stage: &mut Stage, open: bool) -> Result<(), Halt> {
    stage.set(stage.ports().door, Text::translated("door contact", "dveřní kontakt"), Bit(open))
}

fn blind_request(stage: &mut Stage, on: bool) -> Result<(), Halt> {
    let ports = stage.ports();
    // A signal that always sounds needs no request.
    if ports.blind_signal.is_some() && ports.blind_request.is_none() {
        return Ok(());
    }
    stage.set(
        ports.blind_request,
        Text::translated("signal for the blind", "signál pro nevidomé"),
        Bit(on),
    )
}

fn run_to_points(stage: &mut Stage, args: &Args, past: bool) -> Result<(), Halt> {
    let leads = stage.setting().site.sidings[args.item].leads;
    let (way, stop) = if past {
        (leads.opposite(), Place::PastPoints(args.item))
    } else {
        (leads, Place::BeforePoints(args.item))
    };
    stage.run_in(args.consist, way, args.speed, Some(stop))
}

pub static REST: [Definition; 2] = [
    define("the crossing is at rest", "přejezd je v základním stavu", Rest(1)),
    define("both crossings are at rest", "oba přejezdy jsou v základním stavu", Rest(2)),
];

#[rustfmt::skip]
static TRAINS: [Definition; 6] = [
    define("{train} runs {direction} at {speed}", "{train} jede {direction} {speed}",
        Act(|s, a| s.run_in(a.consist, a.way, a.speed, None))),
    define("{train} runs {direction} at {speed} and stops {place}", "{train} jede {direction} {speed} a zastaví {place}",
        Act(|s, a| s.run_in(a.consist, a.way, a.speed, a.stop))),
    define("{which} runs on at {speed}", "{which} pokračuje {speed}",
        Act(|s, a| s.run_on(a.which, false, a.speed, None))),
    define("{which} runs on at {speed} and stops {place}", "{which} pokračuje {speed} a zastaví {place}",
        Act(|s, a| s.run_on(a.which, false, a.speed, a.stop))),
    define("{which} reverses at {speed}", "{which} se vrací {speed}",
        Act(|s, a| s.run_on(a.which, true, a.speed, None))),
    define("{which} reverses at {speed} and stops {place}", "{which} se vrací {speed} a zastaví {place}",
        Act(|s, a| s.run_on(a.which, true, a.speed, a.stop))),
];

#[rustfmt::skip]
static SIDINGS: [Definition; 8] = [
    define("{train} runs towards siding {siding} and stops before its points", "{train} jede k vlečce {siding} a zastaví před její výhybkou",
        Act(|s, a| run_to_points(s, a, false))),
    define("{train} comes from the other side and stops past the points of siding {siding}", "{train} přijede z opačné strany a zastaví za výhybkou vlečky {siding}",
        Act(|s, a| run_to_points(s, a, true))),
    define("{train} stands in siding {siding}", "{train} stojí na vlečce {siding}",
        Act(|s, a| s.stable(a.consist, Place::InSiding(a.item)))),
    define("{train} stands in siding {siding} beyond the road", "{train} stojí na vlečce {siding} za přejezdem",
        Act(|s, a| s.stable(a.consist, Place::AcrossRoad(a.item)))),
    define("{which} enters siding {siding}", "{which} zajede na vlečku {siding}",
        Act(|s, a| s.enter_siding(a.which, a.item))),
    define("{which} leaves the siding and stops on the line", "{which} vyjede z vlečky a zastaví na trati",
        Act(|s, a| s.leave_siding(a.which))),
    define("{which} crosses the road on the siding", "{which} přejede přejezd po vlečce",
        Act(|s, a| s.cross_on_siding(a.which, false))),
    define("{which} moves onto the road on the siding and stops", "{which} vjede po vlečce na přejezd a zastaví",
        Act(|s, a| s.cross_on_siding(a.which, true))),
];

#[rustfmt::skip]
static WAITS: [Definition; 10] = [
    define("{time} pass", "uplyne {time}", Act(|s, a| s.wait_until(s.now() + a.time))),
    define("{which} has stopped", "{which} zastavil", Act(|s, a| s.wait_for_train(a.which, false))),
    define("{which} has left", "{which} odjel", Act(|s, a| s.wait_for_train(a.which, true))),
    define("the train has cleared the road", "vlak uvolnil přejezd", Await(|j, _| j.train_has_cleared(), nothing)),
    define("the warning has started", "výstraha začala", Await(|j, _| j.warning_has_started(), nothing)),
    define("the booms have started down", "břevna se začala sklápět", Await(|j, _| j.booms_have_started_down(), nothing)),
    define("the booms have come down", "břevna se sklopila", Await(|j, _| j.booms_have_come_down(), nothing)),
    define("the booms have started to rise", "břevna se začala zvedat", Await(|j, _| j.booms_have_started_up(), nothing)),
    define("the annulment time has almost run out", "mezní doba anulace téměř uplynula", Await(|j, _| j.annulment_almost_over(), nothing)),
    define("the annulment time runs out", "mezní doba anulace uplyne", Act(|s, _| {
        s.annulment_runs_out();
        Ok(())
    })),
];

#[rustfmt::skip]
static SENSORS: [Definition; 7] = [
    define("a wheel rocks on counting point {point}", "kolo se zhoupne na počítacím bodu {point}",
        Act(|s, a| s.wheel(a.item, Wheel::Rocks))),
    define("a wheel stands on counting point {point}", "kolo stojí na počítacím bodu {point}",
        Act(|s, a| s.wheel(a.item, Wheel::RollsOn))),
    define("the wheel rolls back off counting point {point}", "kolo sjede zpět z počítacího bodu {point}",
        Act(|s, a| s.wheel(a.item, Wheel::RollsOff))),
    define("counting point {point} counts an extra axle {direction}", "počítací bod {point} započítá nápravu navíc {direction}",
        Act(|s, a| s.wheel(a.item, Wheel::Passes(a.way)))),
    define("counting point {point} misses the next axle", "počítací bod {point} nezapočítá příští nápravu",
        Act(|s, a| s.miss_next_axle(a.item))),
    define("system {system} of counting point {point} fails", "systém {system} počítacího bodu {point} selže",
        Act(|s, a| s.kill_system(a.item, a.part, true))),
    define("system {system} of counting point {point} is mended", "systém {system} počítacího bodu {point} je opraven",
        Act(|s, a| s.kill_system(a.item, a.part, false))),
];

#[rustfmt::skip]
static COMMANDS: [Definition; 12] = [
    define("local closing is pressed", "obsluha stiskne místní uzavření", Act(|s, _| s.press(Command::LocalClose))),
    define("local opening is pressed", "obsluha stiskne místní otevření", Act(|s, _| s.press(Command::LocalOpen))),
    define("the axle counters are reset", "obsluha resetuje počítače náprav", Act(|s, _| s.press(Command::Reset))),
    define("{switch} is switched on", "obsluha zavede {switch}", Act(|s, a| s.switch(a.command, true))),
    define("{switch} is switched off", "obsluha zruší {switch}", Act(|s, a| s.switch(a.command, false))),
    define("the key is put into lock {lock}", "obsluha vloží klíč do zámku {lock}", Act(|s, a| s.key(a.lock, true))),
    define("the key is taken out of lock {lock}", "obsluha vyjme klíč ze zámku {lock}",
        Await(|j, a| j.lock_has_released(a.lock), |s, a| s.key(a.lock, false))),
    define("the key contact of lock {lock} opens by itself", "kontakt klíče v zámku {lock} se sám rozepne", Act(|s, a| s.key(a.lock, false))),
    define("the signal for the blind is requested", "nevidomý si vyžádá signál", Act(|s, _| blind_request(s, true))),
    define("the request for the signal for the blind ends", "požadavek nevidomého skončí", Act(|s, _| blind_request(s, false))),
    define("the door is opened", "dveře se otevřou", Act(|s, _| door(s, true))),
    define("the door is closed", "dveře se zavřou", Act(|s, _| door(s, false))),
];

#[rustfmt::skip]
static FAULTS: [Definition; 13] = [
    define("{lamp} of head {head} fails", "{lamp} výstražníku {head} selže", Act(|s, a| lamp_out(s, a, true))),
    define("{lamp} of head {head} is mended", "{lamp} výstražníku {head} je opraveno", Act(|s, a| lamp_out(s, a, false))),
    define("boom {boom} jams", "břevno {boom} se zasekne", Act(|s, a| s.jam(a.item, true))),
    define("boom {boom} is freed", "břevno {boom} je uvolněno", Act(|s, a| s.jam(a.item, false))),
    define("boom {boom} breaks", "břevno {boom} se zlomí", Act(|s, a| boom_broken(s, a, true))),
    define("boom {boom} is mended", "břevno {boom} je opraveno", Act(|s, a| boom_broken(s, a, false))),
    define("the mains is lost", "síť vypadne", Act(|s, _| s.mains(false))),
    define("the mains returns", "síť se obnoví", Act(|s, _| s.mains(true))),
    define("the battery falls below its low level", "napětí baterie klesne pod dolní mez", Act(|s, _| s.battery(|supply| supply.low_volts * CLEARLY_LOW))),
    define("the battery is at {volts}", "baterie má napětí {volts}", Act(|s, a| s.battery(|_| a.volts))),
    define("the battery recovers", "napětí baterie se obnoví", Act(|s, _| s.battery(|supply| supply.nominal_volts))),
    define("all supply is lost", "veškeré napájení vypadne", Act(|s, _| s.lose_all_supply())),
    define("the supply returns", "napájení se obnoví", Act(|s, _| s.restore_supply())),
];
