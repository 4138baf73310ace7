// The part of the library that needs no file system, and so runs in a browser too.
export * from "./api/basics";
export * from "./api/summaries";
export * from "./api/laws";
export * from "./api/fitting";
export * from "./api/regression";
export * from "./api/components";
export * from "./api/record";
export * from "./api/roses";
export * from "./api/cycles";
export * from "./api/heights";
export * from "./api/energy";
export * from "./api/simulation";
export * from "./api/figures";
export * from "./api/formats";
