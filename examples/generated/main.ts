// Calls come as JSON, as from a queue or an RPC layer, so the compiler has never seen their arguments.
import { GuardError } from "argward";
import { Bookings } from "./bookings.js";

const bookings = new Bookings();

async function call(method: "book" | "change" | "count", ...args: unknown[]) {
  try {
    const result = await Reflect.apply(bookings[method], bookings, JSON.parse(JSON.stringify(args)));
    console.log(`ok       ${method}: ${JSON.stringify(result)}`);
    return result;
  } catch (error) {
    if (!(error instanceof GuardError)) throw error;
    console.log(`refused  ${error.message}`);
  }
}

const request = {
  room: "double",
  guests: [{ name: "Ada", email: "ada@example.com" }],
  arrival: "2030-05-17",
  nights: 3,
  payment: { method: "card", token: "tok_1" },
};

const { id } = await call("book", request);
await call("book", { ...request, guests: [{ name: "Alan", email: "alan" }] });
await call("book", { ...request, payment: { method: "invoice" } });
await call("change", id, { room: "single" });
await call("change", id, { nights: "4" });
await call("count", "single");
await call("count", "suite");
