/** @typedef {{x: number, y: number}} Point */
/** @typedef {[Point, Point]} Segment */

/**
 * Counts the places where the routes of two edges cross in one of the product's SVG files. Routes that only touch, or
 * that run along each other, do not cross.
 * @param {string} svg
 */
export function countCrossings(svg) {
  const routes = [...svg.matchAll(/<g data-edge=(?:(?!<\/g>).)*?<path d="([^"]*)"/gs)].map(([, path]) =>
    segmentsOf(path),
  );
  let crossings = 0;
  for (const [index, route] of routes.entries()) {
    const laterSegments = routes.slice(index + 1).flat();
    for (const segment of route) {
      crossings += laterSegments.filter((other) => straddles(segment, other) && straddles(other, segment)).length;
    }
  }
  return crossings;
}

/**
 * Joins the points of a path, so that a rounded corner is taken as the sharp corner at its control point.
 * @param {string} path
 * @returns {Segment[]}
 */
function segmentsOf(path) {
  if (/[^MLQC\d\s.,-]/.test(path)) throw new Error(`An edge's path has a command that is not understood: ${path}`);
  const points = [...path.matchAll(/(-?[\d.]+)[ ,]+(-?[\d.]+)/g)].map(([, x, y]) => ({ x: Number(x), y: Number(y) }));
  // Points in the middle of a straight run are dropped, since a crossing exactly there would count as a touch.
  const corners = [points[0]];
  for (let index = 1; index < points.length; index++) {
    const next = points[index + 1];
    if (!next || side([corners[corners.length - 1], next], points[index]) !== 0) corners.push(points[index]);
  }
  return corners.slice(1).map((end, index) => [corners[index], end]);
}

/**
 * Says whether the ends of a segment lie on opposite sides of the line through another.
 * @param {Segment} segment
 * @param {Segment} line
 */
function straddles([start, end], line) {
  return side(line, start) * side(line, end) < 0;
}

/**
 * @param {Segment} line
 * @param {Point} point
 */
function side([a, b], point) {
  return Math.sign((b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x));
}
