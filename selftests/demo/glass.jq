# From what "vklcd preview --json" prints, the nodes of the same glass, for the demo's own wiring.

def pairs: map(. // [255, 255] | "<\(.[0]) \(.[1])>") | join(", ");
def property($name): if length > 0 then "\($name) = \(pairs);" else empty end;
def text: "\"" + gsub("(?<special>[\"\\\\])"; "\\\(.special)") + "\"";

(if .commons < 4 then "vinka,commons = <\(.commons)>;" else empty end),
(.lines | to_entries[] |
	"digits\(if .key > 0 then "-\(.key)" else "" end) {",
	(.value.sign | property("sign")),
	(.value.digits | to_entries[] |
		"digit@\(.key) { reg = <\(.key)>;",
		(.value.segments | property("segments")),
		([.value.dot // empty] | property("dot")),
		(.value.colon | property("colon")),
		"};"),
	"};"),
"leds {",
(.icons | to_entries[] |
	"led@\(.key) { label = \("lcd::" + .value.name | text); max-brightness = <\(.value.levels)>;",
	(.value.dots | property("reg")),
	(.value.units | select(length > 0) |
		"vinka,unit = \(map(.text | text) | join(", "));",
		"vinka,line = <\(map(.line | tostring) | join(" "))>;"),
	"};"),
"};"
