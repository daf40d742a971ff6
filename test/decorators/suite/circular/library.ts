import "reflect-metadata";
import { guarded } from "argward";
import { Author } from "./author.js";

export class Library {
  @guarded({ infer: true })
  add(_author: Author) {}
}
