"""Holds a tree's JSON to the manual's schema, and to what a schema cannot say.

check_tree_json.py SCHEMA FILE [EARLIER_FILE]

It prints the file's age, and its counts of living segments, dead segments and leaves.
"""
import json
import math
import sys

import jsonschema

schema, tree, *earlier = (json.load(open(path, encoding="utf-8")) for path in sys.argv[1:])
for part in (schema, schema["$defs"]["segment"], schema["$defs"]["leaf"]):
    part["additionalProperties"] = False  # so that nothing is written that the manual does not name
jsonschema.validate(tree, schema)

segments = {}
for segment in tree["segments"]:
    assert segment["id"] not in segments, segment
    assert segment["born"] <= tree["step"], segment
    if segment["parent"] is not None:
        parent = segments[segment["parent"]]
        assert segment["start"] == parent["end"] and segment["born"] >= parent["born"], segment
        assert parent["alive"] or not segment["alive"], segment
    segments[segment["id"]] = segment

for leaf in tree["leaves"]:
    bearer = segments[leaf["segment"]]
    reach = math.dist(bearer["start"], bearer["end"]) + 4 * bearer["radius"] + leaf["size"]
    assert math.dist(leaf["position"], bearer["end"]) < 2 * reach, leaf
    assert abs(math.hypot(*leaf["direction"]) - 1) < 1e-3 and abs(math.hypot(*leaf["normal"]) - 1) < 1e-3, leaf
    assert abs(sum(a * b for a, b in zip(leaf["direction"], leaf["normal"]))) < 1e-3, leaf

for before in earlier:
    then = {segment["id"]: segment for segment in before["segments"]}
    old = [segment for segment in tree["segments"] if segment["born"] <= before["step"]]
    assert len(old) > 20
    for segment in old:
        assert (then[segment["id"]]["parent"], then[segment["id"]]["born"]) == (segment["parent"], segment["born"]), segment

living = sum(segment["alive"] for segment in tree["segments"])
print(tree["age"], living, len(segments) - living, len(tree["leaves"]))
