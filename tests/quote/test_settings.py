import datetime

import pytest

from selector import InputError
from selector.quote.settings import Settings
from selector.reading.documents import Document
from selector.reading.models import as_data, validate


def read(**keys):
    return validate(Settings, Document(keys))


@pytest.mark.parametrize(
    "written",
    [
        *("2027-03-24", "2027/3/24", "24.03.2027", "24/03/2027", "3/24/2027", "24 March 2027", "24-Mar-2027"),
        *(
            "March 24th, 2027",
            "2027-03-24 00:00:00",
            datetime.date(2027, 3, 24),
            datetime.datetime(2027, 3, 24, 9),
        ),
    ],
)
def test_a_date_is_read_as_people_write_it(written):
    assert read(date=written).date == datetime.date(2027, 3, 24)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"date": "01/02/2027"}, "date: .* 2027-01-02 for 2 January 2027 or 2027-02-01 for 1 February 2027"),
        ({"date": "2027-02-30"}, "date: .* is not a date"),
        ({"date": "soon"}, "date: .* like 2027-03-24"),
        ({"mark_up": "25"}, "mark_up: .* two readings"),
        ({"mark_up": "-5 %"}, "mark_up: .* out of range"),
        ({"costumer": "A"}, "did you mean 'customer'"),
        ({"company": "A\x07"}, "company: holds a control character"),
        ({"format": 2, "logo": "a.png"}, "^format: this release reads format 1[^\n]*$"),
    ],
)
def test_bad_settings_name_the_key_and_the_cure(keys, message):
    with pytest.raises(InputError, match=message):
        read(**keys)


def test_settings_round_trip_through_json():
    settings = read(Company="Müller", markup="12,5%", date="4 Mar 2027", reference=17)
    assert as_data(settings) == {
        "company": "Müller",
        "reference": "17",
        "date": "2027-03-04",
        "mark_up": "12.5 %",
    }
    assert read(**as_data(settings)) == settings
