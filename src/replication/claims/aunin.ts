import type { ClaimTest } from "./claim-test";

export const auninClaims: readonly ClaimTest[] = [];
