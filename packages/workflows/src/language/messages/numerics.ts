import type { Message } from "../templates.js";

export const NUMERICS: readonly Message[] = [
  {
    code: "not-monotone",
    en: "A monotone spline needs two or more points, with x rising and y never falling.",
    id: "Spline monoton memerlukan dua titik atau lebih, dengan x naik dan y tidak pernah turun.",
  },
  {
    code: "integral-not-converged",
    en: "The integral from {from} to {to} does not converge. Check that the function is finite there.",
    id: "Integral dari {from} sampai {to} tidak konvergen. Pastikan fungsinya berhingga di sana.",
  },
];
