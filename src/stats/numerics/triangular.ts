import { Matrix, QrDecomposition } from "ml-matrix";

const BLOCK_ROWS = 256;

/**
 * The triangular factor R of the QR decomposition of a tall matrix. R holds all that least squares needs,
 * without the loss of digits that the normal equations bring. Rows are folded in a block at a time, so the
 * matrix is never held whole.
 */
export function triangularFactor(
  rows: number,
  columns: number,
  entry: (row: number, column: number) => number,
): Matrix {
  let factor = Matrix.zeros(columns, columns);
  let block = Matrix.zeros(0, 0);
  for (let first = 0; first < rows; first += BLOCK_ROWS) {
    const count = Math.min(BLOCK_ROWS, rows - first);
    if (block.rows !== columns + count) block = Matrix.zeros(columns + count, columns);
    block.setSubMatrix(factor, 0, 0);
    for (let row = 0; row < count; row++) {
      for (let column = 0; column < columns; column++) {
        block.set(columns + row, column, entry(first + row, column));
      }
    }
    factor = new QrDecomposition(block).upperTriangularMatrix;
  }
  return factor;
}

/** Splits the factor of [X | y] into the system R·β = target, and the sum of squares that no β removes. */
export function splitFactor(factor: Matrix): { system: Matrix; target: Matrix; leftOver: number } {
  const last = factor.columns - 1;
  return {
    system: factor.subMatrix(0, last - 1, 0, last - 1),
    target: factor.subMatrix(0, last - 1, last, last),
    leftOver: factor.get(last, last) ** 2,
  };
}

/** The first column that the earlier ones explain to within a share of its length; −1 if there is none. */
export function dependentColumn(system: Matrix, share: number): number {
  return system.diag().findIndex((pivot, column) => {
    return !(Math.abs(pivot) > share * Math.hypot(...system.getColumn(column)));
  });
}
