import { gives, test } from "../harness.js";
import { Library } from "./library.js";

// This module loads first, so `Author` does not exist yet when the decorators of `Library` run.
export class Author {}

test("infer passes a class that a circular import has left undefined", () => {
  gives(() => new Library().add(new Author()), undefined);
});
