import type { ClaimTest } from "./claim-test";

export const karsnaClaims: readonly ClaimTest[] = [];
