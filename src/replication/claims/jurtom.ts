import type { ClaimTest } from "./claim-test";

export const jurtomClaims: readonly ClaimTest[] = [];
