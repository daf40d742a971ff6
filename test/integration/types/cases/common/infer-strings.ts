import type { Infer, Json, Spec } from "argward";
import { same } from "../same.js";

same<Infer<"string">, string>(true);
same<Infer<"INT">, number>(true);
same<Infer<"uuid">, string>(true);
same<Infer<"any">, unknown>(true);
same<Infer<"never">, never>(true);
same<Infer<"json">, Json>(true);
same<Infer<"url">, URL>(true);
same<Infer<"plain">, Record<string, unknown>>(true);
same<Infer<"+int">, number>(true);

same<Infer<"id: uuid">, string>(true);
same<Infer<"age?: int">, number | undefined>(true);
same<Infer<"...tags: string[]">, string[]>(true);
same<Infer<"string?">, string | undefined>(true);
same<Infer<"| string | null">, string | null>(true);
same<Infer<"string+[]">, string[]>(true);
same<Infer<"int[]{1,5}?">, number[] | undefined>(true);
same<Infer<"int?[]">, (number | undefined)[]>(true);
same<Infer<"(string | int)[]">, (string | number)[]>(true);
same<Infer<"readonly string[]">, string[]>(true);
same<Infer<"number{>0,<1}">, number>(true);

same<Infer<"positive integer">, number>(true);
same<Infer<"non-empty string">, string>(true);
same<Infer<"non-empty Array<int>">, number[]>(true);
same<Infer<"empty array">, unknown[]>(true);
same<Infer<"string & !blank">, string>(true);
same<Infer<"plain & { a: int }">, Record<string, unknown> & { a: number }>(true);
same<Infer<"{ a: int } & { b: string }">, { a: number } & { b: string }>(true);
same<Infer<"!string">, unknown>(true);
same<Infer<"!nullish">, NonNullable<unknown>>(true);
same<Infer<"non-null">, NonNullable<unknown> | undefined>(true);

same<Infer<"'asc' | \"Desc\"">, "asc" | "Desc">(true);
same<Infer<"'a | b'">, "a | b">(true);
same<Infer<"'it\\'s\\n'">, "it's\n">(true);
same<Infer<"'\\u0041'">, string>(true);
same<Infer<"-1 | 1.5 | 10n | true">, -1 | 1.5 | 10n | true>(true);
same<Infer<"1e3">, number>(true);

same<Infer<"[]">, []>(true);
same<Infer<"[string]">, [string]>(true);
same<Infer<"[string, int?]">, [string, (number | undefined)?]>(true);
same<Infer<"[int?, string]">, [number | undefined, string]>(true);
same<Infer<"[x: number, y: number,]">, [number, number]>(true);
same<Infer<"[string, ...int[]]">, [string, ...number[]]>(true);
same<Infer<"[string, ...[int, bool]]">, [string, number, boolean]>(true);

same<Infer<"{}">, object>(true);
same<Infer<"{ name: string, age?: int }">, { name: string; age?: number | undefined }>(true);
same<Infer<"{ 'a b': int; readonly readonly: bool; }">, { "a b": number; readonly: boolean }>(true);
same<Infer<"{ a: { b: { c: int[] }[] } }">, { a: { b: { c: number[] }[] } }>(true);
same<Infer<"{ [key: camel]: number }">, { [key: string]: number }>(true);
same<Infer<"{ name: string, [key: string]: int }">, { [key: string]: string | number; name: string }>(true);

same<Infer<"ReadonlyArray<int>">, number[]>(true);
same<Infer<"ArrayLike<int>">, ArrayLike<number>>(true);
same<Infer<"Iterable<int>">, Iterable<number>>(true);
same<Infer<"Set<date>">, Set<Date>>(true);
same<Infer<"map<string, int[]>">, Map<string, number[]>>(true);
same<Infer<"Promise<Date>">, PromiseLike<Date>>(true);
same<Infer<"Record<string, int>">, { [key: string]: number }>(true);
same<Infer<"Record<'a' | 'b', int>">, { a: number; b: number }>(true);
same<Infer<"Record<'a', int?>">, { a?: number | undefined }>(true);
same<Infer<"Record<booleanstring, int>">, { true?: number; false?: number }>(true);

same<Infer<string>, unknown>(true);
same<Infer<Spec>, unknown>(true);
same<Infer<`int{1,${number}}`>, unknown>(true);
same<Infer<"int" | "string">, number | string>(true);
same<Infer<"((((((((((((((((int))))))))))))))))">, unknown>(true);
