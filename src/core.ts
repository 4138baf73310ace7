// The part of the library that needs no file system, and so runs in a browser too.
export * from "./api/basics";
export * from "./api/directions";
export * from "./api/fitting";
export * from "./api/frequency";
export * from "./api/production";
export * from "./api/reading";
export * from "./api/regression";
export * from "./api/shear";
export * from "./api/turbulence";
