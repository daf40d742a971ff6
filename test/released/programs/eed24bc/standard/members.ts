import { deepEqual, equal } from "node:assert/strict";
import { test } from "node:test";
import { args, guarded, returns } from "argward";
import { refuses, repeat } from "../../support.js";

@guarded({ exact: true })
export class Widget {
  size = 1;

  @args("int")
  @returns("positive")
  resize = (...sizes: number[]) => (this.size = sizes[0]);

  @args("int")
  static make = (_size: number) => new Widget();

  @args("int")
  #grow(by: number) {
    return this.size + by;
  }

  grow(by: number) {
    return this.#grow(by);
  }
}

test("fields and private methods", () => {
  repeat(() => {
    const widget = Widget.make(1);
    deepEqual([widget.resize(2), widget.grow(1)], [2, 3]);
    equal(refuses(() => widget.resize(0.5)).target, "Widget.resize");
    refuses(() => widget.resize(0), "return");
    refuses(() => widget.resize(1, 2), "arity");
    refuses(() => widget.grow(0.5));
    refuses(() => Widget.make(0.5));
  });
});

test("another library's wrapper keeps its place", () => {
  const seen: string[] = [];
  const logged = (place: string) => (method: (id: number) => void, _context: unknown) => (id: number) => {
    seen.push(place);
    method(id);
  };
  class Users {
    @logged("above")
    @args("int")
    @logged("below")
    find(_id: number) {}
  }
  refuses(() => new Users().find(0.5));
  new Users().find(1);
  deepEqual(seen, ["above", "above", "below"]);
});
