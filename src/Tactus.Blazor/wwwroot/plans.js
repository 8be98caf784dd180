// The arithmetic of a plan, as Playback/PlanJson.cs sends it: where things show once some pointers have moved on.

/**
 * @typedef {object} Follower A point that is pulled. Boxes are left, top, right and bottom.
 * @property {number[]} space What turns a step in the root's space into one in its own.
 * @property {number[]} at
 * @property {number[]} pulled
 * @property {number[]} limits
 * @property {number[]} [stretch] The band's coefficient, and its reach on each axis.
 * @property {number[]} [zoom] The focus; the scale's logarithm as pulled, its limits and its band; and the share of a turn.
 * @property {[number, number[], number[]][]} moves Each figure's key, and what a step along x and along y adds to its pose.
 */

/**
 * @typedef {object} Plan
 * @property {number[][]} pointers For each: its id, when it went down, and where .NET last saw it.
 * @property {number[]} keep
 * @property {Follower[]} followers
 * @property {[number, number[]][]} legs Each follower's turn, and how far it can be pulled in that.
 */

/** @param {number} value @param {number} least @param {number} most */
export const clamp = (value, least, most) => Math.max(least, Math.min(most, value));

/** @param {number[]} matrix @param {number[]} step */
const turned = ([a, b, c, d], [x, y]) => [a * x + c * y, b * x + d * y];

/** @param {number[]} matrix */
const inverseOf = ([a, b, c, d]) => [d, -b, -c, a].map(each => each / (a * d - b * c || 1));

/** @param {number[]} one @param {number[]} other */
const minus = (one, other) => one.map((each, index) => each - other[index]);

/** @param {number[][]} points */
const centroidOf = points => [0, 1].map(axis => points.reduce((sum, point) => sum + point[axis], 0) / points.length);

/** @param {number} value @param {number} least @param {number} most @param {number} give @param {number} reach */
export function stretched(value, least, most, give, reach) {
  const limit = clamp(value, least, most);
  const pull = (value - limit) * give;
  return pull ? limit + pull * reach / (Math.abs(pull) + reach) : limit;
}

/** How far some points have spread, as a logarithm, and turned, in radians. @param {number[][]} from @param {number[][]} to */
function spinOf(from, to) {
  const [before, after] = [from, to].map(points => points.map(point => minus(point, centroidOf(points))));
  const [was, is] = [before, after].map(arms => arms.reduce((sum, arm) => sum + Math.hypot(...arm), 0));
  const turn = before.reduce((sum, [x, y], index) =>
    sum + Math.atan2(x * after[index][1] - y * after[index][0], x * after[index][0] + y * after[index][1]), 0);
  return was > 1 && is > 1 ? [Math.log(is / was), turn / from.length] : [0, 0];
}

/** A view's pose, scaled and turned about its focus. @param {number[]} pose @param {number[]} zoom @param {number[]} moved
 * @param {number[]} spin */
function zoomed([x, y, scale, degrees], [focusX, focusY, pulled, least, most, give, share], moved, [spread, turn]) {
  const [factor, angle] = [Math.exp(stretched(pulled + spread, least, most, give, 1)) / scale, turn * share];
  const [focus, cos, sin] = [[focusX + moved[0], focusY + moved[1]], factor * Math.cos(angle), factor * Math.sin(angle)];
  const arm = turned([cos, sin, -sin, cos], minus([x, y], focus));
  return [focus[0] + arm[0], focus[1] + arm[1], scale * factor, degrees + angle * 180 / Math.PI];
}

/**
 * The poses that a plan leads to, by the figures' keys.
 * @param {Plan} plan @param {number[][]} from Where its pointers were. @param {number[][]} to Where they are.
 * @param {(key: number) => number[] | undefined} poseOf The pose that went with the plan.
 */
export function play({ keep, followers, legs }, from, to, poseOf) {
  const pulled = followers.map(follower => follower.pulled);
  let left = turned(keep, minus(centroidOf(to), centroidOf(from)));
  for (const [index, range] of legs) {
    const [{ space }, at] = [followers[index], pulled[index]];
    const share = turned(space, left).map((step, axis) =>
      clamp(clamp(at[axis] + step, range[axis], range[axis + 2]) - at[axis], Math.min(0, step), Math.max(0, step)));
    pulled[index] = at.map((each, axis) => each + share[axis]);
    left = minus(left, turned(inverseOf(space), share));
  }

  /** @type {Map<number, number[]>} */
  const poses = new Map();
  followers.forEach(({ at, limits, stretch = [0, 0, 0], zoom, moves }, index) => {
    const shown = pulled[index].map((each, axis) => stretched(each, limits[axis], limits[axis + 2], stretch[0], stretch[axis + 1]));
    const moved = minus(shown, at);
    for (const [key, alongX, alongY] of moves) {
      const pose = poseOf(key)?.map((each, which) => each + moved[0] * (alongX[which] ?? 0) + moved[1] * (alongY[which] ?? 0));
      if (pose?.length) poses.set(key, zoom ? zoomed(pose, zoom, moved, spinOf(from, to)) : pose);
    }
  });
  return poses;
}
