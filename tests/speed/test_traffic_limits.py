import json

from bench.traffic import figures


def test_the_limits_are_for_the_sum_of_three_campaigns(tmp_path):
    each = {"APDUs": 13_333, "Installs": 267}
    parts = dict.fromkeys(("Ts103481", "Ts31213", "Ts51013", "Security"), each)
    (path := tmp_path / "traffic.json").write_text(json.dumps({"parts": parts}))
    assert [(f.value, f.unit, f.holds) for f in figures(path)] == [
        (39_999, "APDUs", True),
        (801, "installs", False),
    ]
