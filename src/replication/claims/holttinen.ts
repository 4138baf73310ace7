import type { ClaimTest } from "./claim-test";

export const holttinenClaims: readonly ClaimTest[] = [];
