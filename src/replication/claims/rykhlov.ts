import type { ClaimTest } from "./claim-test";

export const rykhlovClaims: readonly ClaimTest[] = [];
