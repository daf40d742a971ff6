// Prints the nanoseconds that a first import takes in a new process.
await import("./workloads.mjs");
const start = performance.now();
await import(process.argv[2]);
console.log((performance.now() - start) * 1e6);
