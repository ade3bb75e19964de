"""A clean job and price list, and ways to read changed copies of them."""

import pytest

import selector
from selector.reading.documents import parse_document
from selector.reading.models import validate

JOB = """\
name: Kühlpumpe
machine:
  weight: 11520 lb
  centre_of_gravity: {x: 24 in, y: 18 in}
supports:
  - {name: A, x: 0 in,  y: 0 in,  length: 6 in, width: 6 in}
  - {name: B, x: 60 in, y: 0 in,  length: 6 in, width: 6 in}
  - {name: C, x: 0 in,  y: 36 in, length: 6 in, width: 6 in}
  - {name: D, x: 60 in, y: 36 in, length: 6 in, width: 6 in}
vibration:
  - {frequency: 1800 rpm, isolation: 60 %}
environment: {max_temperature: 40 °C}
"""

PRICES = """\
item,thickness,length,width,price,currency
fabcel-100,5/16 in,18 in,18 in,96.50,EUR
fabreeka,1/2 in,48 in,48 in,1200.00,EUR
natural-rubber-50,12.5 mm,1000 mm,500 mm,80.25,EUR
bond,,12 in,12 in,7.20,EUR
cut,,,,1.50,EUR
"""


def read(content, model=None):
    data = content.encode() if isinstance(content, str) else content
    return validate(model or selector.Job, parse_document(data, "job.yaml"))


def faults(content, model=None):
    with pytest.raises(selector.InputError) as caught:
        read(content, model)
    return caught.value.faults


def changed(text, old, new):
    assert old in text
    return text.replace(old, new)
