import type { SearchSpace } from "./search-space.js";

/** The cube root of the machine precision balances rounding against truncation. */
const RELATIVE_STEP = 6e-6;

/**
 * Writes the derivative of each output of `f` along each axis, row by row, by second-order
 * differences that stay within the bounds.
 */
export function differentiate(
  space: SearchSpace,
  f: (position: Float64Array, out: Float64Array) => void,
  position: Float64Array,
  out: Float64Array,
  relativeStep: number = RELATIVE_STEP,
): void {
  const outputs = out.length / space.length;
  const moved = position.slice();
  const values = new Float64Array(outputs);
  const column = new Float64Array(outputs);
  const add = (axis: number, offset: number, weight: number): void => {
    moved[axis] = position[axis] + offset;
    f(moved, values);
    for (let i = 0; i < outputs; i++) column[i] += weight * values[i];
    moved[axis] = position[axis];
  };
  /** Returns whether the step was long enough to move the outputs well clear of their rounding. */
  const difference = (axis: number, wanted: number): boolean => {
    const { lower, upper } = space[axis];
    const step = Math.min(wanted, (upper - lower) / 4);
    column.fill(0);
    if (step === 0) return true;
    if (position[axis] - step >= lower && position[axis] + step <= upper) {
      add(axis, step, 0.5 / step);
      add(axis, -step, -0.5 / step);
    } else {
      const inward = position[axis] - step < lower ? step : -step;
      add(axis, 0, -1.5 / inward);
      add(axis, inward, 2 / inward);
      add(axis, 2 * inward, -0.5 / inward);
    }
    return column.some(
      (slope, i) => Math.abs(slope * step) > 1e-4 * relativeStep * Math.abs(values[i]),
    );
  };
  space.forEach(({ transformed }, axis) => {
    const size = transformed ? 1 : Math.abs(position[axis]) || 1e-3;
    let step = relativeStep * size;
    // A parameter that happens to be near 0 says nothing about its natural size.
    while (!difference(axis, step) && step < relativeStep)
      step = Math.min(relativeStep, step * 1000);
    for (let i = 0; i < outputs; i++) out[i * space.length + axis] = column[i];
  });
}

/** Gives a matrix of second differences the symmetry that rounding took from it. */
export function symmetrise(matrix: Float64Array, size: number): void {
  for (let j = 0; j < size; j++) {
    for (let k = 0; k < j; k++) {
      const entry = (matrix[j * size + k] + matrix[k * size + j]) / 2;
      matrix[j * size + k] = entry;
      matrix[k * size + j] = entry;
    }
  }
}
