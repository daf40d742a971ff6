// The modules beside this file were generated from it. README.md in test/released has the commands.

/** @spec uuid */
export type Id = string;

export enum Size {
  Small = "s",
  Large = "l",
}

export interface Line {
  /** As on the shelf. */
  sku: `sku-${string}`;
  /** @spec int{1,99} */
  qty: number;
  size?: Size;
}

export interface Category {
  name: string;
  children: Category[];
}

export type Payment = { by: "card"; expires: Date } | { by: "voucher"; codes: Set<string> };

export class Shop {
  constructor(readonly name: string) {}

  /** Places an order. */
  async place(customer: Id, lines: Line[], payment?: Payment): Promise<number> {
    return payment ? this.read("null") : lines.length;
  }

  find(id: number): string;
  find(name: string, exact: boolean): string;
  find(_key: number | string): string {
    return this.name;
  }

  set prices(_prices: Record<string, number>) {}

  static open(_categories: Map<string, Category>): void {}

  onPaid = (_cents: number): void => {};

  private read(json: string): number {
    return JSON.parse(json);
  }
}

export function parse(json: string): Line {
  return JSON.parse(json);
}

export const mail = { send: (_to: string, ..._copies: string[]): void => {} };
