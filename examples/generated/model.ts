// The types are written once. A @spec tag says what a type cannot.

/** @spec uuid */
export type BookingId = string;

export enum Room {
  Single = "single",
  Double = "double",
}

export interface Guest {
  name: string;
  /** @spec email */
  email: string;
}

export type Payment = { method: "card"; token: string } | { method: "invoice"; company: string };

export interface Booking {
  id: BookingId;
  room: Room;
  guests: Guest[];
  /** @spec isodate */
  arrival: string;
  /** @spec int{1,30} */
  nights: number;
  payment: Payment;
}
