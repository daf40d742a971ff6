// specs.gen.ts was made from this file, with --compile, --returns, --exact and --constraints. Both stay as they are: users have such modules
// in their repositories, and each later release has to compile and run them. If one fails, mend the package.
import { check, guard, guardAll, guarded } from "argward/compiled";
import * as specs from "./specs.gen.js";

/** @spec uuid */
export type Id = string;

export enum Right {
  Read = 1 << 0,
  Lend = 1 << 1,
}

export type Page =
  `p${1 | 2 | 3 | 4}${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`;

export interface Book {
  /** As on its spine. */
  title: string;
  /** @spec int{1,} */
  pages: number;
  weight: number;
  shelf: `${string}-${number}`;
  added: Date;
  cover?: Uint8Array;
  sequel: Book | null;
}

export type Loan = { state: "out"; due: Date } | { state: "back" };

export interface Catalogue {
  byId: Map<Id, Book>;
  byTitle: Record<string, Book>;
  byYear: { [year: number]: Book };
  favourites: Set<Book>;
  newest: [Book, ...Book[]];
  counts: { total: number; [genre: string]: number };
  search: { (text: string): Book[]; limit: number };
}

/** With these, the module uses all that its format has. */
export interface Rare {
  /** @spec json */
  notes?: unknown;
  /** @spec codepoints{1,3} */
  initials?: string;
  /** @spec Numeral<int{1,5}> */
  stars?: string;
  /** @spec set+ */
  filled?: Set<unknown>;
  /** @spec Set<int>{1,2} */
  few?: Set<number>;
  /** @spec (string | array){1,2} */
  short?: string | unknown[];
  /** @spec date */
  valid?: Date;
  /** @spec int & even & !zero */
  pairs?: number;
  /** @multipleOf 5 */
  fine?: number;
  letter?: "a" | "b" | "c" | "d" | "e" | "f" | "g" | "h" | "i" | "j" | "k" | "l" | "m";
  gaps?: (number | undefined)[];
  like?: ArrayLike<number>;
  either?: { a: number } | { b: string }[];
  query?: { size?: number };
  closed?: { only: number };
}

@guarded({ specs: specs.Library })
export class Library {
  constructor(readonly name: string) {}

  /** Puts books on their shelves. */
  async add(rights: Right, ...books: Book[]): Promise<number> {
    return rights & Right.Lend ? books.length : 0;
  }

  find(id: Id): Loan | undefined;
  find(book: Book, page?: Page): Loan | undefined;
  find(_which: Id | Book): Loan | undefined {
    return this.read();
  }

  set opens(/** @spec int{0,23} */ _hour: number) {}

  static of(_books: Iterable<Book>, { name }: { name: string }): Library {
    return new Library(name);
  }

  private read(): Loan {
    return { state: "back" };
  }
}

export function weigh(book: Pick<Book, "weight">, count = 1): number {
  return book.weight * count;
}

export const desk = { stamp: (loan: Loan): string => loan.state };

export const checked = {
  weigh: guard(weigh, specs.weigh),
  desk: guardAll(desk, specs.desk),
  Library: guard(Library, specs.Library_constructor),
};

/** A compiled spec keeps its type for the compiler. */
export const asLoan = (value: unknown): Loan => check(value, specs.Loan);
