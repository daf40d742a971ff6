import { guarded } from "argward";
import { type Booking, type BookingId, Room } from "./model.js";
// npx argward generate examples/generated/bookings.ts --out examples/generated/specs.gen.ts --returns
import * as specs from "./specs.gen.js";

const RATES = { [Room.Single]: 90, [Room.Double]: 140 };

@guarded({ specs: specs.Bookings })
export class Bookings {
  private readonly all = new Map<BookingId, Booking>();

  async book(request: Omit<Booking, "id">): Promise<{ id: BookingId; price: number }> {
    const booking = { ...request, id: this.nextId() };
    this.all.set(booking.id, booking);
    return { id: booking.id, price: RATES[booking.room] * booking.nights };
  }

  async change(id: BookingId, changes: Partial<Pick<Booking, "room" | "nights">>): Promise<boolean> {
    const old = this.all.get(id);
    if (old)
      this.all.set(id, { ...old, room: changes.room ?? old.room, nights: changes.nights ?? old.nights });
    return old !== undefined;
  }

  async count(room?: Room): Promise<number> {
    return [...this.all.values()].filter((booking) => room === undefined || booking.room === room).length;
  }

  private nextId(): BookingId {
    return crypto.randomUUID();
  }
}
