// Wind statistics, figures and files. Each room lists its exports in api/.
export * from "./core";
export * from "./api/io";
export * from "./api/download";
export * from "./api/report";
export * from "./api/analysis";
export * from "./api/network";
export * from "./api/replication";
