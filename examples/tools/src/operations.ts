import { type Contract, contractOf } from "argward/schema";

export interface Operation extends Contract {
  call(input: unknown): Promise<unknown>;
}

/** Each guarded method of a service. One that its table leaves unguarded has no contract, and is not served. */
export function operationsOf(service: object): Operation[] {
  const descriptors = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(service));
  return Object.entries(descriptors).flatMap(([key, { value: method }]) => {
    const contract = key !== "constructor" && contractOf<unknown>(method);
    if (!contract) return [];
    return { ...contract, call: async (input) => method.apply(service, contract.toArguments(input)) };
  });
}
