import type { LifeTable } from "@hayat/lifetable-core";

/** The first identity of a life table that does not hold to 1e-9, or null. */
export function brokenIdentity({
  age,
  n,
  mx,
  qx,
  ax,
  lx,
  dx,
  Lx,
  Tx,
  ex,
  open,
}: LifeTable): string | null {
  const near = (a: number, b: number, size: number): boolean =>
    Math.abs(a - b) <= 1e-9 * size + 1e-290;
  const last = age.length - 1;
  for (let i = 0; i <= last; i++) {
    const next = lx[i + 1] ?? 0;
    const identities: Record<string, boolean> = {
      finite: [mx, qx, ax, lx, dx, Lx, Tx, ex].every(
        (column) => column[i] >= 0 && column[i] < Infinity,
      ),
      probability: qx[i] <= 1 && (i < last || qx[i] === 1),
      width: i < last ? n[i] === age[i + 1] - age[i] : (n[i] === null) === open,
      ax: ax[i] <= (n[i] ?? Infinity),
      falling: next <= lx[i],
      dx: near(dx[i], lx[i] - next, lx[i]) && near(dx[i], lx[i] * qx[i], dx[i]),
      Lx: near(Lx[i], (n[i] ?? 0) * next + ax[i] * dx[i], Lx[i]),
      mx: near(dx[i], mx[i] * Lx[i], dx[i]),
      Tx: near(Tx[i], Lx[i] + (Tx[i + 1] ?? 0), Tx[i]),
      ex: near(Tx[i], ex[i] * lx[i], Tx[i]),
    };
    const broken = Object.keys(identities).find((name) => !identities[name]);
    if (broken) return `${broken} at age ${age[i]}`;
  }
  return null;
}
