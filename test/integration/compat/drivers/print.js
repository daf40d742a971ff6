import process from "node:process";

const suite = await import(process.argv[2]);
const line = `${JSON.stringify(await suite.runAll())}\n`;
process.stdout.write(line);
