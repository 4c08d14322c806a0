"""What users stored with a released version must open, whole, in every later one."""

from pathlib import Path

import pytest

import flowlaw

STORED = Path(__file__).parent / "stored"


def test_a_spec_of_format_1():
    (law,) = flowlaw.laws(flowlaw.build(STORED / "format_1_every_key.toml")).values()
    a, b, loop = 2 / 4, 3 / 5, 2 * 8 / 4**2
    partition = 10 + (1 + a) ** 2 + b + 6 * a * b + loop
    assert law.equation == "B -> 2 M"
    assert law() == pytest.approx(3 * 2 * 7 * 2 * loop / partition)


def test_an_annotation_of_format_1():
    operon, enzyme = flowlaw.reduce(STORED / "format_1_annotation.xml").source.records
    assert (operon.id, operon.kind, operon.method, operon.closed, operon.total) == (
        "O",
        "promoter",
        "conserving",
        True,
        "O_total",
    )
    assert (operon.reactions, operon.uptake, operon.equilibrium) == (
        ("O_makes_mRNA",),
        ("LacI_uptake",),
        ("bind_LacI",),
    )
    assert (operon.holds, set(operon.inputs), len(operon.replaced)) == (
        {"O_LacI": {"LacI": 1}},
        {"RNAP", "CRP", "LacI"},
        7,
    )
    assert "detailed balance" in operon.caveats[0]
    assert (enzyme.states, enzyme.closed, enzyme.assumption) == (
        ("LacZ", "LacZ_Lactose"),
        False,
        "steady-state",
    )


def test_a_later_format_is_refused_and_not_misread():
    later = (STORED / "format_1_annotation.xml").read_bytes().replace(b'format="1"', b'format="99"')
    with pytest.raises(flowlaw.UnsupportedError, match="format 99"):
        flowlaw.reduce(later)


def test_an_annotation_of_format_2():
    tight, pooled = (
        flowlaw.reduce(STORED / name).source.records[0]
        for name in ("format_2_totals.xml", "format_2_pools.ant")
    )
    assert (tight.form, tight.totals, tight.embedded, tight.reactions) == (
        "totals",
        {"A": "A_total"},
        True,
        ("v2",),
    )
    assert (pooled.form, pooled.closed, pooled.pools["G"]) == ("pools", False, "G_bound")
    assert (pooled.slow, pooled.holds["GA"]["G"]) == (("shut",), 1)
    assert "G_uptake" in pooled.uptake


def test_an_annotation_of_format_3():
    annotation = flowlaw.reduce(STORED / "format_3_map.xml").source.annotation
    (record,), (ids,) = annotation.records, annotation.maps
    assert (record.form, record.totals) == ("totals", {"S": "S_total"})
    assert (ids.to_read("S"), ids.to_set("S"), ids.to_set("ES")) == ("S", "S_total", None)
    assert (ids.to_read("bind"), ids.to_set("E")) == (None, "E_total_amount")
    assert [(each.id, each.counts, each.amount_id) for each in ids.sums] == [
        ("E_total", {"E": 1, "ES": 1}, "E_total_amount"),
        ("S_total", {"S": 1, "ES": 1}, None),
    ]
