import {
  type CurveModel,
  exponentialLogitCurve,
  fitCurve,
  gammaCurve,
  logLogisticCurve,
  modelCurve,
  weibullCurve,
} from "@hayat/continuous-fit";
import { meanSquaredError, rSquared } from "@hayat/lifetable-core";
import { type Fields, recognise } from "../case.js";
import { expectAtMost, expectClose, expectNamedClose, expectTrue } from "../expect.js";

function parametersOf(testCase: Fields, model: CurveModel): Readonly<Record<string, number>> {
  const [input, tolerance] = [testCase.at("input"), testCase.at("tolerance")];
  if (input.has("parameters")) return input.record("parameters");
  const onLogits = testCase.text("peer.options.loss").includes("ln((1-l)/l)");
  const fit = fitCurve(
    { age: input.numbers("age"), lx: input.numbers("lx") },
    { curve: model, scale: onLogits ? "logit" : "survivors" },
  );
  expectTrue(fit.converged, `the fit did not converge: ${fit.convergence.reason}`);
  const objective = onLogits ? "objective" : "sse";
  expectAtMost(
    objective,
    fit.objective,
    testCase.number(`expected.${objective}`),
    tolerance.text(objective),
  );
  expectNamedClose("parameters", fit.parameters, testCase.record("expected.parameters"), {
    relative: tolerance.number("parametersRelative"),
  });
  return fit.parameters;
}

export function runCurveCase(testCase: Fields): void {
  const [input, expected, tolerance] = [
    testCase.at("input"),
    testCase.at("expected"),
    testCase.at("tolerance"),
  ];
  const model = recognise<CurveModel>(testCase.text("peer.options.curve"), [
    [/a1\*exp\(-\(x\/a2\)\^a3\)/, weibullCurve],
    [/a1\/\(1 \+ exp\(-a2\)/, logLogisticCurve],
    [/exp\(2\*y\(x\)\)/, exponentialLogitCurve],
    [/a1\*Q\(/, gammaCurve],
  ]);
  const curve = modelCurve(model, parametersOf(testCase, model));
  const years = tolerance.number("e0Absolute");
  expectClose("e0", curve.lifeExpectancy(0), expected.number("e0"), { absolute: years });
  expectClose("area", curve.personYears(0), expected.number("area"), {
    absolute: tolerance.numberOr("areaAbsolute", years),
  });
  if (!input.has("lx")) return;
  const age = input.numbers("age");
  const l = input.numbers("lx").map((survivors, _, all) => survivors / all[0]);
  const fitted = age.map(curve.survival);
  const absolute = tolerance.number("r2Absolute");
  expectClose("r2", rSquared(l, fitted), expected.number("r2"), { absolute });
  expectClose(
    "r2WithAge115",
    rSquared([...l, 0], [...fitted, curve.survival(115)]),
    expected.number("r2WithAge115"),
    { absolute },
  );
  if (tolerance.has("sseRelative"))
    expectClose("sse", meanSquaredError(l, fitted) * l.length, expected.number("sse"), {
      relative: tolerance.number("sseRelative"),
    });
}
