/**
 * A `T` that has passed the check `Name`. The mark exists only for the compiler. A test narrower than `T` gives
 * one, so that its failure does not rule `T` out.
 */
export type Branded<T, Name extends string> = T & { readonly "~argward": { readonly [K in Name]: true } };

/** A string that has passed `uuid`, or one of its versions. */
export type Uuid = Branded<string, "uuid">;
/** A string that has passed `email`. */
export type Email = Branded<string, "email">;
/** A string that has passed `ean13`. */
export type Ean13 = Branded<string, "ean13">;
/** A string that has passed `isodate`. */
export type IsoDate = Branded<string, "isodate">;
/** A string that has passed `isodatetime`. */
export type IsoDateTime = Branded<string, "isodatetime">;
/** A string that has passed `urlstring`. */
export type UrlString = Branded<string, "urlstring">;
/** A string that has passed `httpmethod`. */
export type HttpMethod = Branded<string, "httpmethod">;
