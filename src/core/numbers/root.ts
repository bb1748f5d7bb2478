const MOST_STEPS = 200;

/**
 * Where a rising function is 0, between `least` and `most`, or undefined if it is not. The search widens from `start`,
 * by `step` at first, and then closes in by the Illinois form of false position.
 */
export function findRoot(
  rising: (x: number) => number,
  start: number,
  step: number,
  least: number,
  most: number,
): number | undefined {
  let [near, atNear] = [start, rising(start)];
  let [far, atFar] = [near, atNear];
  for (let width = step; atFar * atNear > 0; width *= 4) {
    if (far === (atNear < 0 ? most : least)) return undefined;
    [near, atNear] = [far, atFar];
    far = atNear < 0 ? Math.min(near + width, most) : Math.max(near - width, least);
    atFar = rising(far);
  }
  for (let count = 0; count < MOST_STEPS && atFar !== 0; count++) {
    const next = far - (atFar * (far - near)) / (atFar - atNear);
    if (!(Math.abs(next - far) > 4 * Number.EPSILON * Math.abs(far))) break;
    const atNext = rising(next);
    if (atNext * atFar < 0) [near, atNear] = [far, atFar];
    else atNear /= 2;
    [far, atFar] = [next, atNext];
  }
  return far;
}
