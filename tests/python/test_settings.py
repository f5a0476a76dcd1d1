"""Lists of patterns, missing days, serials, centuries, half-swapped columns, and mistakes."""

import pickle
import random
import re
import warnings
from datetime import date, datetime, timedelta, timezone
from decimal import Decimal

import numpy as np
import pandas as pd
import pytest
from kinds import KINDS, make, need, values_of

import daycalc
from daycalc import DateError, Reader, lib

each_kind = pytest.mark.parametrize("kind", KINDS)
DAY = date(2024, 3, 5)
_generator = random.Random(3)
DATES = [date(2020, 1, 1) + timedelta(_generator.randrange(1500)) for _ in range(1000)]


@each_kind
def test_a_list_of_patterns(kind):
    reader = Reader(["%d/%m/%Y", "%m/%d/%Y", "%Y-%m"], partial=True, missing="NA")
    cells = [
        "13/01/2024",
        "01/14/2024",
        "02/02/2024",
        "NA",
        None,
        "2024-03",
        "01/02/2024",
        "31/04/2024",
    ]
    days = [date(2024, 1, 13), date(2024, 1, 14), date(2024, 2, 2), None, None, date(2024, 3, 1)]
    assert values_of(reader.read(make(kind, cells), "coerce")) == [*days, None, None]
    clash, unread = reader.bad_rows(make(kind, cells))
    assert (clash.position, unread.position) == (6, 7) and "different days" in clash.why
    assert "'%d/%m/%Y', character 1: April has 30 days" in unread.why


def test_a_range_settles_which_pattern_reads():
    within = "2024-02-01", "2024-12-31"
    assert daycalc.read("01/02/2024", ["%m/%d/%Y", "%d/%m/%Y"], within=within) == date(2024, 2, 1)


@each_kind
@pytest.mark.parametrize(
    "missing",
    [date.max, "9999-12-31 23:59:59", 99991231, ["NA", np.datetime64("9999-12-31")]],
    ids=str,
)
@pytest.mark.parametrize("within", [None, ("2000-01-01", "2030-01-01")], ids=str)
def test_a_missing_day_is_missing_however_it_is_spelled(kind, missing, within):
    cells = [
        "03/05/2024",
        "01/31/2024",
        "12/31/9999",
        "31 Dec 9999 00:00",
        "99991231",
        "9999-12-31",
    ]
    found = daycalc.read(make(kind, cells), missing=missing, within=within, order="mdy")
    assert values_of(found) == [DAY, date(2024, 1, 31), *[None] * 4]


def test_a_missing_day_among_other_cells():
    settings = {"missing": "1900-01-02", "within": (DAY, DAY), "excel": 1900}
    assert daycalc.read([datetime(1900, 1, 2, 12), 19000102, DAY], **settings) == [None, None, DAY]
    assert daycalc.read(["02/01/1900", "05/03/2024"], "%d/%m/%Y", **settings) == [None, DAY]
    cells = ["01/02/1900", "13/01/2024"]
    assert daycalc.read(cells, missing="1900-01-02")[0] == date(1900, 2, 1)


def test_a_missing_day_as_a_spreadsheet_stores_it():
    assert daycalc.read([45356, 2958465, "2958465"], excel=1900, missing=date.max) == [
        DAY,
        None,
        None,
    ]
    cells = [date(1900, 1, 2), "1900-01-02 00:00:00", date(2024, 5, 3)]
    assert daycalc.read(cells, missing=date(1900, 1, 2), swapped=True) == [None, None, DAY]


def test_a_number_may_be_a_marker():
    cells = [20240305, -9999.9, 99999, "99999", np.inf, 0.0]
    found = daycalc.read(cells, missing=[-9999.9, 99999, np.inf, 0], excel=1900)
    assert found == [DAY, *[None] * 5]


@each_kind
def test_serials_among_text(kind):
    cells = ["45356", "45356.75", " 45356,5", "13/01/2024", None, "2003", "99999", "453560"]
    reader = Reader(excel=1900, within=("2000-01-01", "2030-01-01"))
    assert values_of(reader.read(make(kind, cells), "coerce")) == [
        *[DAY] * 3,
        date(2024, 1, 13),
        *[None] * 4,
    ]
    assert [row.position for row in reader.bad_rows(make(kind, cells))] == [5, 6, 7]
    numbers = make(kind, [43894.0, 43894.5, 20240305.0, None])
    assert values_of(daycalc.read(numbers, excel=1904)) == [DAY, DAY, DAY, None]


@pytest.mark.parametrize("cell", [19725.0, 19725.5, "19725"])
def test_five_digits_are_not_taken_for_a_serial(cell):
    with pytest.raises(DateError, match="excel=1900.*SAS.*from_epoch"):
        daycalc.read([cell, DAY])


def test_arrow_decimals():
    pa = need("pyarrow")
    for kind in pa.decimal128(12, 2), pa.decimal256(60, 30):
        column = pa.array(
            [None, Decimal(20240305), Decimal("20240305.5"), Decimal(-1), None], kind
        )[1:]
        assert daycalc.read(column, errors="coerce").to_pylist() == [DAY, None, None, None]
        assert daycalc.add_months(DAY, column[2:]).to_pylist() == [date(2024, 2, 5), None]


@pytest.mark.parametrize(
    "first, last, text, year, warns",
    [
        (2020, 2999, "5/3/24", 2024, True),
        (2020, 2999, "5/3/19", 2119, True),
        (1900, 2100, "5/3/99", 2099, True),
        (1990, 2099, "5/3/24", 2024, False),
        (1990, 2099, "5/3/95", 2095, True),
        (2020, 2999, "5/3/2024", 2024, False),
        (1900, 2098, "5/3/99", 1999, False),
        (2900, 2999, "5/3/24", 2924, False),
    ],
)
def test_a_wide_range_is_only_a_bound(first, last, text, year, warns):
    within = date(first, 1, 1), date(last, 12, 31)
    for settings in {"order": "dmy"}, {"pattern": ["%d/%m/%y", "%d/%m/%Y"]}:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            assert daycalc.read(text, within=within, **settings) == date(year, 3, 5)
        assert ["first_year" in str(each.message) for each in caught] == [True] * warns


def half_swapped(dates, convert):
    """Give what a spreadsheet that expects the month first makes of dates with the day first."""
    return [f"{d:%d/%m/%Y}" if d.day > 12 else convert(date(d.year, d.day, d.month)) for d in dates]


CONVERTED = {
    "date": lambda day: datetime.combine(day, datetime.min.time()),
    "text": lambda day: f"{day} 00:00:00",
    "serial": lambda day: (day - date(1899, 12, 30)).days,
    "serial_text": lambda day: str((day - date(1899, 12, 30)).days),
}


@pytest.mark.parametrize("form", CONVERTED)
@pytest.mark.parametrize("count", [40, 1000])
def test_a_half_swapped_column(form, count):
    cells = half_swapped(DATES[:count], CONVERTED[form])
    for settings in {}, {"order": "dmy"}, {"pattern": ["%d/%m/%Y", "%F %T"]}:
        with pytest.raises(DateError, match="swapped=True"):
            daycalc.read(cells, errors="coerce", excel=1900, **settings)
        assert daycalc.read(cells, swapped=True, excel=1900, **settings) == DATES[:count]
    kept = daycalc.read(cells, swapped=False, excel=1900)
    assert kept == [d if d.day > 12 else date(d.year, d.day, d.month) for d in DATES[:count]]


@pytest.mark.parametrize("form", CONVERTED)
def test_a_narrow_range_does_not_hide_the_sign(form):
    dates = [date(2024, 9, 1) + timedelta(n) for n in range(61)]
    with pytest.raises(DateError, match="swapped=True"):
        daycalc.read(
            half_swapped(dates, CONVERTED[form]),
            within=(dates[0], dates[-1]),
            errors="coerce",
            excel=1900,
        )


@pytest.mark.parametrize("form", CONVERTED)
@pytest.mark.parametrize("settings", [{"order": "mdy"}, {"pattern": ["%d/%m/%Y %R", "%F %T"]}])
def test_a_mistaken_setting_does_not_hide_the_sign(form, settings):
    cells = half_swapped(DATES, CONVERTED[form])
    with pytest.raises(DateError, match="swapped=True"):
        daycalc.read(cells, errors="coerce", excel=1900, **settings)


@each_kind
@pytest.mark.parametrize("first, count", [(11, 5), (12, 3), (3, 11), (12, 20)])
def test_the_sign_in_a_few_days(kind, first, count):
    dates = [date(2016, 7, first + n) for n in range(count)] * 100
    cells = half_swapped(dates, CONVERTED["text"])
    with pytest.warns(UserWarning, match="swapped=True"):
        daycalc.read(make(kind, cells))
    sound = [f"{day:%d/%m/%Y}" if day.day > 12 else str(day) for day in dates]
    assert len(values_of(daycalc.read(make(kind, sound)))) == len(dates)


def test_the_sign_in_a_month_of_fridays():
    with pytest.warns(UserWarning, match="swapped=True"):
        daycalc.read(half_swapped([date(2011, 5, day) for day in (6, 13, 20, 27)], str))


@each_kind
def test_the_sign_is_that_of_the_whole_column(kind):
    cells = half_swapped(sorted(DATES, key=lambda day: day.day), CONVERTED["text"])
    with pytest.raises(DateError, match="swapped"):
        daycalc.read(make(kind, cells))
    for proof in "2024-03-25", "05/03/2024":  # One such cell shows that the column is sound.
        for place in 0, 777:
            sound = [*cells[:place], proof, *cells[place:]]
            assert len(values_of(daycalc.read(make(kind, sound)))) == 1001


@pytest.mark.parametrize("count", [2, 3, 4, 5])
@pytest.mark.parametrize("padding", [0, 5000])
def test_how_many_different_dates_it_takes(count, padding):
    cells = [date(2024, 12, day + 1) for day in range(count)] * 2 + [date(2024, 2, 2), "5 Mar 2024"]
    cells += [f"{day}/01/2024" for day in range(13, 31)] * (1 + padding // 18)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            outcome = len(daycalc.read(cells)) and ["swapped" in str(w.message) for w in caught]
        except DateError:
            outcome = "raises"
    assert outcome == {2: [], 3: [True], 4: [True], 5: "raises"}[count]


def test_swapping_comes_before_the_range_and_spares_a_missing_day():
    cells = ["2024-05-03", date(2024, 5, 3), date(2024, 3, 25), date.max, "25/03/2024"]
    reader = Reader(swapped=True, within=("2024-03-01", "2024-03-31"), missing=date.max)
    assert reader.read(cells, "coerce") == [DAY, DAY, None, None, date(2024, 3, 25)]
    assert [row[::2] for row in reader.bad_rows(cells)] == [(2, "2024-03-25")]


@pytest.mark.parametrize(
    "pattern, meant",
    [
        ("dd/mm/yyyy", "%d/%m/%Y"),
        ("DD-MON-YY", "%d-%b-%y"),
        ("yyyy-MM-dd HH:mm:ss", "%Y-%m-%d %H:%M:%S"),
        ("mixed", "%Y-%m-%d"),
        ("%d/%M/%Y %H:%m", "%d/%m/%Y %H:%M"),
        ("100%%", "%Y-%m-%d"),
        ("%d/%M/%Y", "%d/%m/%Y"),
        ("%Y-%M", "%Y-%m"),
        ("%H:%M %Y-%M-%d", "%H:%M %Y-%m-%d"),
    ],
)
def test_a_mistaken_pattern_is_refused(pattern, meant):
    for call in lambda: daycalc.write(DAY, pattern), lambda: Reader(pattern, partial=True):
        with pytest.raises(ValueError, match=re.escape(f"did you mean '{meant}'")):
            call()


@pytest.mark.parametrize(
    "cells, settings",
    [
        (["05/03/24"], ["first_year=", "order="]),
        (["01/02/2024", "05/03/24"], ["first_year=", "order="]),
        (["31/12/99"], ["first_year="]),
        (["01/02/2024"], ["order="]),
    ],
)
def test_one_error_names_every_setting_that_is_needed(cells, settings):
    with pytest.raises(DateError) as caught:
        daycalc.read(cells)
    assert [name for name in ("first_year=", "order=") if name in str(caught.value)] == settings
    assert caught.value.status == lib.DAYCALC_E_AMBIGUOUS


@pytest.mark.parametrize("zone", [None, "UTC", "Asia/Kolkata"])
def test_only_a_midnight_is_written_with_a_time(zone):
    times = pd.Series(
        pd.to_datetime(["2024-03-05 00:00", None, "2024-03-05 05:30"])
    ).dt.tz_localize(zone)
    for column in times, times.astype("category"), times.tolist(), times.to_numpy():
        assert values_of(daycalc.write(column[:2], "%F %R")) == ["2024-03-05 00:00", None]
        with pytest.raises(DateError, match="row 2.*has a time"):
            daycalc.write(column, "%H:%M")


@pytest.mark.parametrize("zone, hours", [(None, 0), ("+05:30", 5.5), ("Asia/Tokyo", 9)])
def test_only_a_midnight_of_arrow_is_written_with_a_time(zone, hours):
    pa = need("pyarrow")
    midnight = int(datetime(2024, 3, 5, tzinfo=timezone(timedelta(hours=hours))).timestamp()) * 1000
    column = pa.array([midnight, None, midnight + 1], pa.timestamp("ms", zone))
    assert daycalc.write(column[:2], "%F %T").to_pylist() == ["2024-03-05 00:00:00", None]
    with pytest.raises(DateError, match="row 2"):
        daycalc.write(column, "%F %T")


def test_the_longest_pattern_and_other_names_are_written():
    assert daycalc.write(DAY, "%d" + "é" * 511) == "05" + "é" * 511
    with pytest.raises(DateError, match="pattern"):
        daycalc.write(DAY, "%d" + "x" * 1023)
    names = {
        "month_names": [(f"März{n}", f"M{n}") for n in range(1, 13)],
        "weekday_names": list("abcdefg"),
    }
    assert daycalc.write(DAY, "%A %B %b", **names) == "b März3 M3"


def test_many_rows_of_few_days_are_written():
    dates = [*DATES, None] * 60
    assert daycalc.write(dates) == [day and day.isoformat() for day in dates]


def test_first_is_not_used_for_a_month():
    for function, mday in (daycalc.start_of, 1), (daycalc.end_of, 31):
        with pytest.warns(UserWarning, match="first is not used"):
            assert function(DAY, "month", first=6) == date(2024, 3, mday)


def test_each_object_is_shown_and_pickled_as_its_settings():
    calendar = daycalc.Workdays("years 2024")
    listed = daycalc.Workdays.from_dates([DAY], date(2024, 1, 1), "2024-12-31", "fri")
    texts = {
        Reader(): "Reader()",
        Reader(order=None, within=(DAY, DAY), missing=DAY, excel=1904, swapped=False): (
            "Reader(order=None, within=('2024-03-05', '2024-03-05'), missing=['2024-03-05'], "
            "excel=1904, swapped=False)"
        ),
        calendar.join(listed, "either"): (
            "Workdays(rules='years 2024').join(Workdays.from_dates(holidays=['2024-03-05'], "
            "first='2024-01-01', last='2024-12-31', weekend=['fri']), 'either')"
        ),
        daycalc.Recurrence("FREQ=DAILY", DAY): "Recurrence(text='FREQ=DAILY', start='2024-03-05')",
    }
    for each, text in texts.items():
        assert repr(each) == repr(pickle.loads(pickle.dumps(each))) == text
        assert repr(eval(text, vars(daycalc).copy())) == text
        with pytest.raises(ValueError, match="later release"):
            each.__setstate__(each.__getstate__() | {"version": 2})
