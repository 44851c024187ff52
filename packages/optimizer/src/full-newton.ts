import { type Descent, dampedNewton, hasConverged, type Stopping } from "./damped-newton.js";
import { differentiate, symmetrise } from "./differences.js";
import type { Objective } from "./objective.js";
import type { SearchSpace } from "./search-space.js";

const MOST_STEPS = 300;

/** The same objective with its true curvature, from differences of its gradient. */
function withTrueCurvature(objective: Objective, space: SearchSpace): Objective {
  const size = space.length;
  const unused = new Float64Array(size * size);
  const writeGradient = (position: Float64Array, out: Float64Array): void => {
    objective.value(position);
    objective.expand(position, out, unused);
  };
  return {
    ...objective,
    expand(position, gradient, curvature) {
      differentiate(space, writeGradient, position, curvature);
      symmetrise(curvature, size);
      writeGradient(position, gradient);
    },
  };
}

/**
 * JᵀJ leaves out the residuals' own curvature, so a model that fits badly creeps to its optimum.
 * This goes on by Newton's method, and puts the end to the usual test. If that fails, the descent stands.
 */
export function finishByNewton(
  objective: Objective,
  space: SearchSpace,
  descent: Descent,
  { tolerance }: Stopping,
): Descent {
  const stopping = { tolerance, maxIterations: MOST_STEPS };
  const newton = dampedNewton(
    withTrueCurvature(objective, space),
    space,
    descent.position,
    stopping,
  );
  const end = hasConverged(newton)
    ? newton
    : dampedNewton(objective, space, newton.position, stopping);
  const iterations = descent.iterations + newton.iterations + (end === newton ? 0 : end.iterations);
  return end.value <= descent.value ? { ...end, iterations } : descent;
}
