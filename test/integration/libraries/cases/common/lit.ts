import { freshTag, mount, textOf } from "../../support/dom.js";
import { html, LitElement } from "lit";
import { customElement, property } from "lit/decorators.js";
import { compare, ORDERS } from "../../support/harness.js";

for (const { order, stack } of ORDERS) {
  compare(`@property on a guarded setter, ${order}`, ["2", "3"], async ({ args }, refuses) => {
    const tag = freshTag();
    const [outer, inner] = stack(args("int"), property({ type: Number }));
    @customElement(tag)
    class _Counter extends LitElement {
      stored = 0;
      @outer @inner set count(count) {
        this.stored = count;
      }
      get count() {
        return this.stored;
      }
      render() {
        return html`${this.count}`;
      }
    }
    const element = await mount(tag);
    element.count = 2;
    refuses(() => (element.count = 1.5));
    const byProperty = await textOf(element);
    element.setAttribute("count", "3");
    return [byProperty, await textOf(element)];
  });
}

// @customElement registers the class that it is given, so ours is below.
compare("@customElement on a guarded class", [["count"], "3", true], async ({ args }, refuses) => {
  const tag = freshTag();
  @customElement(tag)
  @args("int?")
  class Counter extends LitElement {
    static properties = { count: { type: Number } };
    constructor(count = 0) {
      super();
      this.count = count;
    }
    render() {
      return html`${this.count}`;
    }
  }
  refuses(() => new Counter("1"));
  const element = new Counter(1);
  element.setAttribute("count", "3");
  document.body.append(element);
  return [Counter.observedAttributes, await textOf(element), (await mount(tag)) instanceof Counter];
});

compare(
  "a guarded class and its subclass each keep their @property",
  [["count"], ["count", "unit"], "3kg"],
  async ({ args }, refuses) => {
    const tag = freshTag();
    @customElement(freshTag())
    @args("int?")
    class Counter extends LitElement {
      @property({ type: Number }) set count(count) {
        this.storedCount = count;
      }
      get count() {
        return this.storedCount;
      }
    }
    @customElement(tag)
    class Weight extends Counter {
      @property() set unit(unit) {
        this.storedUnit = unit;
      }
      get unit() {
        return this.storedUnit;
      }
      render() {
        return html`${this.count}${this.unit}`;
      }
    }
    refuses(() => new Weight("1"));
    const element = await mount(tag);
    element.setAttribute("unit", "kg");
    await element.updateComplete;
    element.count = 3;
    return [Counter.observedAttributes, Weight.observedAttributes, await textOf(element)];
  },
);
