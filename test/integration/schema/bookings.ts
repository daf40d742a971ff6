// A class that is guarded from generated specs, as a project has it.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { guardAll } from "argward";
import { tsc7, WORK } from "../support/project";
import { generated } from "./generated";

const source = `
  export interface Room {
    name: string;
    /** @spec int{1,} */
    beds: number;
    adjoining: Room[];
  }
  export interface Booking { id: bigint; room: Room; from: Date; extras: Set<string>; nights: number }
  interface Desk {
    /**
     * Books a room.
     * @param from - The day of arrival.
     */
    book(room: Room, from: Date, extras: Set<"cot" | "dog">, nights?: number): Promise<Booking>;
  }
  export class Bookings implements Desk {
    readonly #all: Booking[] = [];
    async book(room: Room, from: Date, extras: Set<"cot" | "dog">, nights = 1, signal?: AbortSignal): Promise<Booking> {
      const booking = { id: BigInt(this.#all.length), room, from, extras, nights: nights + extras.size };
      this.#all.push(booking);
      return booking;
    }
    /** Finds bookings. */
    find({ after, limit = 10, hasDog = false }: { after: Date; limit?: number; hasDog?: boolean }): { found: Booking[] } {
      const found = this.#all.filter(({ from, extras }) => from.getTime() > after.getTime() && (!hasDog || extras.has("dog")));
      return { found: found.slice(0, limit) };
    }
    rate(room: Room, notes: string[] | null, day: Date | null, by: "card" | "cash"): void {}
    price(prices: Map<string, number>): void {}
    tag(pair: [string, number]): void {}
    keep(value: unknown): void {}
  }
  export type Search = Parameters<Bookings["find"]>[0];`;

export async function loadBookings(name) {
  const specs = await generated(name, { "source.ts": source }, "--docs", "--returns");
  await tsc7([], join(WORK, name));
  const { Bookings } = await import(pathToFileURL(join(WORK, name, "source.js")).href);
  return { specs, Bookings: guardAll(Bookings, specs.Bookings) };
}

export const FROM = "2030-01-31T15:00:00.000Z";
export const roomWith = (beds) => ({ name: "A", beds: 2, adjoining: [{ name: "B", beds, adjoining: [] }] });
export const REQUEST = { room: roomWith(1), from: FROM, extras: ["dog"] };
export const BOOKED = { id: "0", ...REQUEST, nights: 2 };
