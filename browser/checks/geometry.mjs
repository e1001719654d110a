// Plane geometry. A point is [x, y], a box { x, y, width, height }, a route a list of points,
// an outline the corners of a convex polygon.

/** Touching, or reaching in by less than this many px, is not overlapping. */
const SLACK = 1.5;
const FIT_WIDTH = 1400;

const minus = (a, b) => [a[0] - b[0], a[1] - b[1]];
const dot = (a, b) => a[0] * b[0] + a[1] * b[1];
const cross = (a, b) => a[0] * b[1] - a[1] * b[0];
const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const between = (a, b, t) => [a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t];
const segments = (route) =>
  route
    .slice(1)
    .map((point, i) => [route[i], point])
    .filter(([a, b]) => distance(a, b) > 1e-6);

export function* pairs(items) {
  for (let i = 0; i < items.length; i++) for (let j = i + 1; j < items.length; j++) yield [items[i], items[j]];
}

/** Returns the factor that fits a diagram of this width on a laptop screen; never above 1. */
export const fitScale = (width) => Math.min(1, FIT_WIDTH / width);

export function outline({ x, y, width, height }, shape = "rectangle") {
  if (shape !== "ellipse" && shape !== "diamond")
    return [
      [x, y],
      [x + width, y],
      [x + width, y + height],
      [x, y + height],
    ];
  const corners = shape === "ellipse" ? 32 : 4;
  return Array.from({ length: corners }, (_, i) => {
    const angle = (2 * Math.PI * i) / corners;
    return [x + (width / 2) * (1 + Math.cos(angle)), y + (height / 2) * (1 + Math.sin(angle))];
  });
}

/** For each side of an outline, a function that tells how far inside that side a point lies. */
function depthGauges(corners) {
  const sides = segments([...corners, corners[0]]);
  const turn = Math.sign(sides.reduce((area, [a, b]) => area + cross(a, b), 0));
  return sides.map(
    ([a, b]) =>
      (point) =>
        (turn * cross(minus(b, a), minus(point, a))) / distance(a, b),
  );
}

export function contains(corners, points) {
  return depthGauges(corners).every((depth) => points.every((point) => depth(point) >= -SLACK));
}

/** Compares bounding boxes only, which quickly rules out the many pairs that are far apart. */
function apart(a, b) {
  const before = (first, second, axis) => first.every((p) => second.every((q) => p[axis] < q[axis]));
  return [0, 1].some((axis) => before(a, b, axis) || before(b, a, axis));
}

export function overlap(a, b) {
  if (apart(a, b)) return false;
  const clearOf = (corners, points) =>
    depthGauges(corners).some((depth) => points.every((point) => depth(point) <= SLACK));
  return !clearOf(a, b) && !clearOf(b, a);
}

/** Returns whether two outlines overlap without one lying inside the other. Equal outlines count as straddling. */
export const straddle = (a, b) => overlap(a, b) && contains(a, b) === contains(b, a);

export function passesThrough(route, corners) {
  if (apart(route, corners)) return false;
  const gauges = depthGauges(corners);
  return segments(route).some(([a, b]) => {
    let [enter, leave] = [0, 1];
    for (const depth of gauges) {
      const [from, to] = [depth(a) - SLACK, depth(b) - SLACK];
      if (from <= 0 && to <= 0) return false;
      if (from < 0) enter = Math.max(enter, from / (from - to));
      if (to < 0) leave = Math.min(leave, from / (from - to));
    }
    return enter < leave;
  });
}

/** Counts the places where one route goes over another. Shared ends and shared stretches do not count. */
export function countCrossings(routes) {
  let count = 0;
  for (const pair of pairs(routes)) {
    if (apart(...pair)) continue;
    const [first, second] = pair.map(segments);
    const places = [];
    let travelled = 0;
    for (const [a, b] of first) {
      for (const [c, d] of second) {
        const t = meetingFraction(a, b, c, d);
        if (t === null) continue;
        const [place, at] = [between(a, b, t), travelled + t * distance(a, b)];
        const comesAndGoes = [at - 10, at + 10].every((length) => distanceTo(pointAt(first, length), second) > 1);
        const atAnEnd = [second[0][0], second.at(-1)[1]].some((end) => distance(end, place) < 2);
        if (comesAndGoes && !atAnEnd && places.every((seen) => distance(seen, place) > 3)) places.push(place);
      }
      travelled += distance(a, b);
    }
    count += places.length;
  }
  return count;
}

/** Returns how far along the segment a-b (0 to 1) it meets the segment c-d, or null if they do not meet. */
function meetingFraction(a, b, c, d) {
  const area = cross(minus(b, a), minus(d, c));
  if (Math.abs(area) < 1e-9) return null;
  const fractions = [cross(minus(c, a), minus(d, c)) / area, cross(minus(c, a), minus(b, a)) / area];
  return fractions.every((t) => t >= -1e-6 && t <= 1 + 1e-6) ? fractions[0] : null;
}

function pointAt(parts, length) {
  let left = Math.max(0, length);
  for (const [a, b] of parts) {
    if (left <= distance(a, b)) return between(a, b, left / distance(a, b));
    left -= distance(a, b);
  }
  return parts.at(-1)[1];
}

function distanceTo(point, parts) {
  return Math.min(
    ...parts.map(([a, b]) => {
      const t = dot(minus(point, a), minus(b, a)) / distance(a, b) ** 2;
      return distance(point, between(a, b, Math.min(1, Math.max(0, t))));
    }),
  );
}
