import { createCompilerHost, NgtscProgram } from "@angular/compiler-cli";
import typescript from "typescript";

// Prints one file as Angular's ahead-of-time compiler emits it.
const [path] = process.argv.slice(2);
const { options } = typescript.convertCompilerOptionsFromJson(
  {
    target: "es2022",
    module: "esnext",
    moduleResolution: "bundler",
    lib: ["es2022"],
    types: [],
    experimentalDecorators: true,
  },
  ".",
);
const host = createCompilerHost({ options });
host.writeFile = (name, code) => {
  if (name.endsWith("angular-services.js")) process.stdout.write(code);
};
new NgtscProgram([path], { ...options, compilationMode: "full" }, host).emit();
