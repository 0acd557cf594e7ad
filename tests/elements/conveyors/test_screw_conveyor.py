from math import log, pi

import pytest

from elements.loads.rotor_designs import driven
from support import mentions, near, result_of, status, warnings

G = 9.80665
POUND, FOOT, HORSEPOWER = 0.45359237, 0.3048, 745.7
SCREW = {"type": "screw_conveyor", "diameter": "9 in", "pipe_diameter": "2.375 in", "pitch": "9 in", "length": "20 ft"}
MEAL = SCREW | {"bulk_density": "40 lb/ft3", "material_factor": 0.5, "fill": "30 %", "bearing_factor": "bronze"}


def test_the_power_is_that_of_the_method_in_its_own_units():
    result = driven(MEAL | {"length": "40 ft"}, "60 rpm")
    pounds = result.values["part.mass_rate"].value / POUND
    running = (40 * 60 * 31 * 1.7 + pounds * 40 * 0.5) / 1e6
    near(result, "part.power", running * (2.024 - 0.6115 * log(running)) * HORSEPOWER, rel=3e-3)


def test_a_slope_lowers_the_output_and_adds_the_lift():
    level, sloping = driven(MEAL, "60 rpm"), driven(MEAL | {"lift": f"{20 * 0.173648} ft"}, "60 rpm")
    rate = 0.8 * level.values["part.mass_rate"].value
    near(sloping, "part.mass_rate", rate)
    near(sloping, "part.lift_power", rate / 3600 * G * 20 * 0.173648 * FOOT)


def test_with_no_friction_the_thrust_does_all_the_work_and_reaches_a_bearing():
    result = driven(MEAL | {"service_factor": 1.5}, "60 rpm", mounted=True)
    thrust = 2 * pi * result.values["part.torque"].value / (9 * 0.0254)
    near(result, "part.thrust", thrust)
    near(result, "shaft.thrust", 1.5 * thrust)


@pytest.mark.parametrize(("stock", "limit"), [("wheat", 155), ("paddy", 100), ("cement", 55), ("dry sand", 55)])
def test_the_stock_sets_the_highest_speed(stock, limit):
    slow, fast = (driven(SCREW | {"stock": stock}, f"{limit + step} rpm") for step in (0, 1))
    assert (status(slow, "part.speed"), status(fast, "part.speed")) == ("pass", "fail")


@pytest.mark.parametrize(("rate", "verdict"), [("4 t/h", "pass"), ("6 t/h", "fail")])
def test_a_stated_output_gives_the_fill(rate, verdict):
    # 5.5 ft³ an hour for each rpm at 30 %, which is 5.1 t/h of paddy.
    assert status(driven(SCREW | {"stock": "paddy", "mass_rate": rate}, "60 rpm"), "part.fill") == verdict


def test_a_material_that_may_be_abrasive_is_asked_about():
    assert any("abrasive" in each for each in warnings(driven(MEAL, "90 rpm")))
    assert driven(MEAL | {"abrasive": False}, "90 rpm").complete


def test_beyond_the_table_the_speed_does_not_pass():
    assert status(driven(MEAL | {"diameter": "24 in"}, "20 rpm"), "part.speed") == "skipped"


def on_a_vertical_shaft(**fields):
    screw = {"type": "screw_conveyor", "from": "motor", "diameter": "200 mm", "length": "2 m", "mass_rate": "1 kg/s"}
    shaft = {"type": "shaft", "axis": "vertical", "material": "S45C", "diameter": "50 mm", "length": "2200 mm"}
    shaft |= {"supports": {"a": "0 mm", "b": "2200 mm"}, "loads": {"screw": {"element": "screw", "at": "1 m"}}}
    motor = {"type": "motor", "power": "1.5 kW", "speed": "60 rpm"}
    screw |= {"bulk_density": "750 kg/m3", "material_factor": 0.5}
    return result_of({"motor": motor, "screw": screw | fields, "shaft": shaft})


def test_on_a_vertical_shaft_it_lifts_by_its_length():
    near(on_a_vertical_shaft(), "screw.lift_power", 2 * 9.80665)


@pytest.mark.parametrize(("lift", "verdict"), [("2 m", "pass"), ("0.5 m", "fail")])
def test_a_stated_lift_agrees_with_a_vertical_shaft(lift, verdict):
    assert status(on_a_vertical_shaft(lift=lift), "screw.lift") == verdict


def on_a_slope(**fields):
    shaft = {"type": "shaft", "material": "S45C", "diameter": "40 mm", "length": "2 m", "incline": "15 deg"}
    shaft["supports"] = {"a": "0 m", "b": "2 m"}
    shaft["loads"] = {"drive": {"element": "motor", "at": "0 m"}, "flight": {"element": "screw", "at": "1 m"}}
    screw = {"type": "screw_conveyor", "from": "motor", "stock": "gabah", "diameter": "150 mm", "length": "2 m"}
    return {"motor": {"type": "motor", "power": "1 kW", "speed": "60 rpm"}, "screw": screw | fields, "s": shaft}


def test_it_lifts_by_as_much_as_its_shaft_rises():
    near(result_of(on_a_slope()), "screw.lift", 517.64)
    assert mentions("its shaft rises", on_a_slope(lift="0.5 m"), on_a_slope(lift="0.1 m")) == [False, True]


@pytest.mark.parametrize(("rate", "doubted"), [("4.3 t/h", True), ("3.5 t/h", False)])
def test_an_unstated_pipe_is_tried_at_half_the_diameter(rate, doubted):
    # At 30 % it carries 5.1 t/h round a pipe of 2.375 in, so 4.9 round one of 3 in and 4.1 round one of 4.5 in.
    screw = {name: value for name, value in SCREW.items() if name != "pipe_diameter"}
    result = driven(screw | {"stock": "paddy", "mass_rate": rate}, "60 rpm")
    assert status(result, "part.fill") == "pass"
    assert any("pipe_diameter" in each and "part.fill" in each for each in warnings(result)) is doubted


def on_a_pipe(pipe, seats, **stated):
    segments = [
        {"diameter": f"{size} mm", "length": f"{length} mm"} for size, length in ((30, 200), (pipe, 1000), (30, 100))
    ]
    shaft = {"type": "shaft", "material": "S45C", "segments": segments, "supports": {"a": "100 mm", "b": "1280 mm"}}
    shaft["loads"] = {"hub": {"element": "motor", "at": "0 mm"}}
    shaft["loads"] |= {f"seat{index}": {"element": "part"} | seat for index, seat in enumerate(seats)}
    screw = {"type": "screw_conveyor", "diameter": "100 mm", "pitch": "100 mm", "length": "1 m", "stock": "paddy"}
    return driven(screw | {"bulk_density": "600 kg/m3", "mass_rate": "300 kg/h"} | stated, "60 rpm", shaft=shaft)


ALONG = [{"at": "200 mm", "to": "1200 mm"}]


@pytest.mark.parametrize("seats", [ALONG, [{"at": "700 mm"}], [{"at": "200 mm"}, {"at": "1200 mm"}]])
@pytest.mark.parametrize(("pipe", "verdict"), [(48, "pass"), (76, "fail")])
def test_the_shaft_inside_the_flight_is_its_pipe(seats, pipe, verdict):
    result = on_a_pipe(pipe, seats)
    near(result, "part.fill", 300 / (600 * pi / 4 * (0.1**2 - (pipe / 1e3) ** 2) * 0.1 * 3600))
    assert status(result, "part.fill") == verdict


@pytest.mark.parametrize(("stated", "complete"), [("30 mm", False), ("48 mm", True)])
def test_a_stated_pipe_is_not_thinner_than_its_shaft(stated, complete):
    assert on_a_pipe(48, ALONG, pipe_diameter=stated).complete == complete
