import { auninClaims } from "./aunin";
import { holttinenClaims } from "./holttinen";
import { jurtomClaims } from "./jurtom";
import { karsnaClaims } from "./karsna";
import { rykhlovClaims } from "./rykhlov";
import type { ClaimTest } from "./claim-test";

/** The tests of each paper's claims, by the paper's id. */
export const CLAIM_TESTS: Record<string, readonly ClaimTest[]> = {
  "karsna-1940": karsnaClaims,
  "holttinen-1996": holttinenClaims,
  "rykhlov-2011": rykhlovClaims,
  "jurtom-2017": jurtomClaims,
  "aunin-2020": auninClaims,
};
