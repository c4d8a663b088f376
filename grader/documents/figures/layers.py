"""A plane wall of layers, upright or lying."""

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from grader.documents.figures import parts
from grader.documents.figures.fills import FILLS
from grader.documents.figures.lettering import Label
from grader.documents.figures.options import Options
from grader.documents.figures.space import Point
from grader.documents.figures.surface import ABOVE, BELOW, LEFT, RIGHT, Canvas, Side

_SIDES = ("fluid", "plain", "insulated", "flux", "endless")
_USUAL_FILLS = ("solid", "glass", "metal")


class _Wall(NamedTuple):
    """A wall's own axes: u runs through the layers and v along them."""

    lying: bool
    stops: Sequence[float]
    span: float

    def at(self, u: float, v: float) -> Point:
        return (v, u) if self.lying else (u, v)

    def outward(self, sign: int) -> Side:
        return (0, sign) if self.lying else (sign, 0)

    def patch(self, u0: float, u1: float, v0: float, v1: float) -> list[Point]:
        return [self.at(u0, v0), self.at(u1, v0), self.at(u1, v1), self.at(u0, v1)]


def layers(c: Canvas, o: Options) -> None:
    lying = o.choice("shape", ("upright", "lying")) == "lying"
    items = o.each("layers", ("name", "size", "fill", "weight", "strips", "contact"), 1, 8)
    names = ("above", "below") if lying else ("left", "right")
    sides = [o.choice(f"{name}_side", _SIDES, "fluid" if name in o else "plain") for name in names]
    sizes = [item.label("size") for item in items]
    weights = [item.number("weight", 1, 0.1, 10) for item in items]
    if lying:
        total = min(14.0 + 13 * len(items), 80)
    else:
        fitting = max((s.width + 7) * sum(weights) / w for s, w in zip(sizes, weights, strict=True))
        total = max(20.0 + 16 * len(items), min(8 * round(fitting / 8 + 0.5), 24 + 22 * len(items), 130))
    if "endless" in sides:
        total += 24
    stops = [0.0, *accumulate(max(4.0, total * weight / sum(weights)) for weight in weights)]
    wall = _Wall(lying, stops, 110 if lying else 66)

    pointers: list[parts.Pointer] = []
    strip_sizes = [_layer(c, wall, item, i, sides, pointers) for i, item in enumerate(items)]
    faces = o.labels("faces", len(items) + 1)
    near = wall.span - 8 if lying else 8
    pointers += [(face, wall.at(u, near)) for face, u in zip(faces, stops, strict=True)]
    for i, item in enumerate(items[1:], 1):
        if contact := item.label("contact"):
            teeth = range(int(wall.span // 3) + 1)
            c.line([wall.at(stops[i] + (1.3 if j % 2 else -1.3), j * 3) for j in teeth])
            pointers.append((contact, wall.at(stops[i], near + (-10 if lying else 10))))
    parts.row(c, pointers, wall.span + 3 if lying else -3, RIGHT if lying else ABOVE)
    parts.chain(c, sizes, stops, 0 if lying else wall.span, LEFT if lying else BELOW)

    chains = [(labels, cuts) for labels, cuts in strip_sizes if any(labels)]
    if height := o.label("height"):
        chains.append(([height], [0, wall.span]))
    if len(chains) > 2:
        raise o.error(
            "layers", "there is room for two sets of sizes along the wall. Put others in the names."
        )
    arrow = o.label("heat")
    forward = o.choice("heat_direction", names[::-1]) == names[1]
    # The arrow goes where heat leaves, unless that side is closed.
    arrow_end = int(forward) if sides[int(forward)] in ("fluid", "plain") else int(not forward)
    if len(chains) == 1:
        # A lone set of sizes takes the emptier side. A label crowds a side more than the arrow does.
        crowding = [2 if name in o else 0 for name in names]
        if arrow:
            crowding[arrow_end] += 1
        chains.insert(int(crowding[0] < crowding[1]), ([], []))
    for end, name in enumerate(names):
        sign, label = (1 if end else -1), o.label(name)
        u, v = _side(c, wall, sides[end], stops[-end], sign), wall.span / 2
        labels, cuts = chains[end] if chains else ([], [])
        room = 12 + max(size.height if lying else size.width for size in labels) if labels else 0
        if labels:
            parts.chain(c, labels, cuts, u, wall.outward(sign))
        if arrow and end == arrow_end:
            v = _heat(c, wall, arrow, forward, u, sign, label if label or labels else None)
        if sides[end] == "fluid":
            parts.fluid(c, label, wall.at(u + sign * (room + 4), v), wall.outward(sign))
        else:
            c.label(label, wall.at(u + sign * (room + 2), v), wall.outward(sign))


def _layer(
    c: Canvas, wall: _Wall, item: Options, i: int, sides: list[str], pointers: list[parts.Pointer]
) -> tuple[list[Label], list[float]]:
    """Draws one layer, and gives the sizes of its strips with the places where they meet."""
    u0, u1 = wall.stops[i : i + 2]
    strips = item.each("strips", ("name", "size", "fill", "weight"), 0, 6)
    weights = [strip.number("weight", 1, 0.1, 10) for strip in strips] or [1]
    cuts = [wall.span * part / sum(weights) for part in (0, *accumulate(weights))]
    open_start, open_end = i == 0 and sides[0] == "endless", u1 == wall.stops[-1] and sides[1] == "endless"
    names: list[parts.Pointer] = []
    fits = True
    for j, piece in enumerate(strips or [item]):
        v0, v1 = cuts[j : j + 2]
        patch = wall.patch(u0, u1, v0, v1)
        fill = piece.fill(_USUAL_FILLS[(i + j % 2) % 3])
        c.polygon(patch, fill, outline=not (open_start or open_end))
        if open_start or open_end:
            for edge, missing in enumerate((False, open_end, False, open_start)):
                c.line((patch[edge], patch[(edge + 1) % 4]), "dashed" if missing else "line")
        name = piece.label("name")
        names.append((name, wall.at((u0 + u1) / 2, (v0 + v1) / 2)))
        fits &= not name or (_holds(wall, name, u1 - u0, v1 - v0) and not FILLS[fill].busy)
    # A leader to one strip would cross the names within the others, so they go all in or all out.
    for j, (name, middle) in enumerate(names):
        if fits:
            c.put(name, middle)
        else:
            v = (cuts[j] + cuts[j + 1]) / 2 if strips else wall.span - 16 if wall.lying else 16
            pointers.append((name, wall.at(u0 + (u1 - u0) * (j + 1) / (len(names) + 1), v)))
    return [strip.label("size") for strip in strips], cuts


def _holds(wall: _Wall, name: Label, through: float, along: float) -> bool:
    width, height = wall.at(through, along)
    return name.width + 5 < width and name.height + 3 < height


def _side(c: Canvas, wall: _Wall, style: str, u: float, sign: int) -> float:
    """Draws what lies against a face, and gives the u at which it ends."""
    if style == "insulated":
        c.polygon(wall.patch(u, u + sign * 7, 0, wall.span), "insulation")
        return u + sign * 7
    if style == "flux":
        parts.flux(c, wall.at(u, 0), wall.at(u, wall.span), wall.outward(sign), 8 if wall.lying else 6)
        return u + sign * 11
    return u


def _heat(
    c: Canvas, wall: _Wall, arrow: Label, forward: bool, u: float, sign: int, beside: Label | None
) -> float:
    """Draws the heat arrow, off centre if something is `beside` it, and gives the v left for that."""
    middle = wall.span / 2
    v = middle if beside is None else wall.span - (14 if wall.lying else 5)
    ends = (wall.at(u + sign * 2, v), wall.at(u + sign * 22, v))
    c.arrow(ends if forward == (sign > 0) else ends[::-1], "thick")
    c.label(arrow, ends[1], wall.outward(sign))
    if not beside:
        return middle
    if wall.lying:
        return min(middle, v - max(arrow.width / 2, 4) - 20 - beside.width / 2)
    return min(middle, v - arrow.height / 2 - 13 - beside.height / 2)
