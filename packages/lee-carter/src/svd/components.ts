import { hayatError } from "@hayat/diagnostics";
import { dot, sum } from "@hayat/numerics";
import { SingularValueDecomposition } from "ml-matrix";
import type { Rows } from "../model.js";

export interface Component {
  readonly beta: readonly number[];
  readonly kappa: readonly number[];
}

const MOST_POWER_STEPS = 300;

export function sumOfSquares(rows: Rows): number {
  return sum(rows.map((row) => dot(row, row)));
}

export function columnMeans(rows: Rows): number[] {
  return rows[0].map((_, x) => rows.reduce((total, row) => total + row[x], 0) / rows.length);
}

export function centred(rows: Rows, means: readonly number[]): number[][] {
  return rows.map((row) => row.map((value, x) => value - means[x]));
}

export function without(rows: Rows, { beta, kappa }: Component): number[][] {
  return rows.map((row, t) => row.map((value, x) => value - beta[x] * kappa[t]));
}

/** Power iteration is many times faster than the whole decomposition, unless two components are nearly equal. */
function leadingDirection(rows: Rows): number[] {
  const size = rows[0].length;
  if (sumOfSquares(rows) < 1e-24) return rows[0].map(() => 1 / Math.sqrt(size));
  let direction = rows[0].map((_, x) => 1 + Math.sin(x) / 2);
  for (let step = 0; step < MOST_POWER_STEPS; step++) {
    const next = direction.map(() => 0);
    for (const row of rows) {
      const weight = dot(row, direction);
      for (let x = 0; x < size; x++) next[x] += weight * row[x];
    }
    const [length, previous] = [Math.sqrt(dot(next, next)), direction];
    direction = next.map((value) => value / length);
    if (direction.every((value, x) => Math.abs(value - previous[x]) < 1e-13)) return direction;
  }
  return new SingularValueDecomposition(rows as number[][], {
    autoTranspose: true,
  }).rightSingularVectors.getColumn(0);
}

function rescaled({ beta, kappa }: Component, scale: number): Component {
  return { beta: beta.map((value) => value / scale), kappa: kappa.map((value) => value * scale) };
}

/** The first singular triple, with Σβ² = 1 and Σβ ≤ 0, so that κ rises as mortality falls. */
export function leadingComponent(rows: Rows): Component {
  const beta = leadingDirection(rows);
  return rescaled({ beta, kappa: rows.map((row) => dot(row, beta)) }, sum(beta) > 0 ? -1 : 1);
}

export function summingToOne(component: Component): Component {
  const total = sum(component.beta);
  if (Math.abs(total) > 1e-8) return rescaled(component, total);
  throw hayatError(
    "beta-sums-to-zero",
    "The ages move in opposite directions, so beta cannot sum to 1. Set `constraint` to squares.",
  );
}
