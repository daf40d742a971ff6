import { defineConfig } from "vitest/config";
import { engineProjects } from "../../vitest.config";

// Only tests that import the source can see a mutant. The matrix of names is left out for speed.
const include = ["test/{engine,errors,guard,properties,spec,values}/*.test.ts"];

export default defineConfig({
  test: { projects: engineProjects.map((project) => ({ ...project, test: { ...project.test, include } })) },
});
