/** How many of the first items of a sorted list pass `test`. */
export function countLeading<T>(items: ArrayLike<T>, test: (item: T, place: number) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(items[middle]!, middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
