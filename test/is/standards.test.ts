import { isIP } from "node:net";
import fc from "fast-check";
import semver from "semver";
import { describe, expect, test } from "vitest";
import { is } from "argward";
import * as predicates from "argward/is";
import { builtins } from "../../src/spec/names/builtins";
import { settings } from "../properties/settings";

// The formats that have a specification of their own, against its examples and against other readers of it.

const LABEL = "a".repeat(63);
const nameOfLength = (length) => `${LABEL}.${LABEL}.${LABEL}.${"b".repeat(length - 192)}`;

/** For each name, strings that it accepts and near misses. */
const EXAMPLES = {
  ipv4: [
    ["0.0.0.0", "255.255.255.255", "192.0.2.199"],
    [
      "256.0.0.0",
      "192.0.2",
      "192.0.2.1.",
      "192.0.2.01",
      "0x7f.0.0.1",
      "192.0.2.1:80",
      "192.0.2.0/24",
      "١.0.0.0",
      "::1",
    ],
  ],
  ipv6: [
    [
      "::",
      "::1",
      "2001:DB8:0:0:8:800:200C:417A",
      "1:2:3:4:5:6:7::",
      "::FFFF:192.0.2.1",
      "0:0:0:0:0:0:192.0.2.1",
    ],
    [
      ":::",
      "1::2::3",
      "1:2:3:4:5:6:7",
      "1:2:3:4::5:6:7:8",
      "1:2:3:4:5:6::192.0.2.1",
      "12345::",
      "[::1]",
      "fe80::1%eth0",
    ],
  ],
  hostname: [
    [
      "localhost",
      "3com.example",
      "EXAMPLE.com",
      "xn--bcher-kva.example",
      "1.example",
      LABEL,
      nameOfLength(253),
    ],
    [
      "",
      ".",
      "a.",
      ".a",
      "a..b",
      "-a",
      "a-",
      "a_b",
      "bücher.example",
      "a:80",
      "192.0.2.1",
      `${LABEL}a`,
      nameOfLength(254),
    ],
  ],
  internetemail: [
    [
      "a@b.c",
      "o'hara+tag@mail.example.org",
      "用户@例子.广告",
      "संपर्क@उदाहरण.भारत",
      "zoe\u0308@b.c",
      `a@${nameOfLength(252)}`,
    ],
    [
      "a@localhost",
      "a@b.",
      "@b.c",
      ".a@b.c",
      "a.@b.c",
      "a..b@b.c",
      "a b@b.c",
      "a@b@b.c",
      "a@-b.c",
      "a@192.0.2.1",
      '"a"@b.c',
      "a\u202e@b.c",
      "a\u00a0@b.c",
      `a@${LABEL}a.c`,
      `a@${nameOfLength(253)}`,
    ],
  ],
  httpurl: [
    [
      "http://localhost",
      "HTTPS://EXAMPLE.COM:8443/a?b#c",
      "https://user:word@example.com",
      "http://[::1]/",
      "https://bücher.example/ä",
    ],
    [
      "example.com",
      "//example.com",
      "ftp://example.com",
      "javascript:alert(1)",
      "https://",
      "https:example.com",
      "https:///example.com",
      "https://a.example\\@b.example",
      "https://example.com/a b",
      "https://example.com:65536",
    ],
  ],
  base64: [
    ["", "Zg==", "Zm8=", "Zm9v", "Zm9vYmFy", "+/+/"],
    ["Zg", "Zg=", "Z===", "====", "Zg==Zg==", "Zm9v\r\nYmFy\r\n", "-_-_"],
  ],
  base64url: [
    ["", "Zg", "Zg==", "Zm8", "Zm8=", "-_-_"],
    ["Z", "Zg=", "Zm8==", "Zm9v=", "=", "==", "Z===", "+/+/"],
  ],
  ulid: [
    ["01ARZ3NDEKTSV4RRFFQ69G5FAV", "01arz3ndektsv4rrffq69g5fav", `7${"Z".repeat(25)}`],
    [
      `8${"0".repeat(25)}`,
      "0".repeat(25),
      "0".repeat(27),
      ...[..."ILOUilou\u017f\u212a"].map((letter) => letter.padStart(26, "0")),
    ],
  ],
  semver: [
    [
      "0.0.0",
      "1.0.0-0.3.7",
      "1.0.0-x-y-z.--",
      "1.0.0-0a",
      "1.0.0-alpha+001",
      "1.0.0+21AF26D3----117B344092BD",
      `${"9".repeat(300)}.0.0`,
    ],
    [
      "1.0",
      "1.0.0.0",
      "01.0.0",
      "v1.0.0",
      " 1.0.0",
      "^1.0.0",
      "1.0.0-",
      "1.0.0-01",
      "1.0.0-a..b",
      "1.0.0-a.+b",
      "1.0.0+",
      "1.0.0+a+b",
    ],
  ],
};

describe.each(Object.entries(EXAMPLES))("%s", (name, [good, bad]) => {
  test("accepts its examples", () => expect(good.filter((text) => !is(text, name))).toEqual([]));

  test("refuses near misses, and an example with a line break after it", () => {
    expect([...bad, ...good.map((text) => `${text}\n`)].filter((text) => is(text, name))).toEqual([]);
  });
});

test("a leaf's pattern gives the same verdicts under the u flag alone", () => {
  const texts = Object.values(EXAMPLES).flat(2);
  const stated = [...builtins].filter(([, leaf]) => leaf.pattern);
  expect(stated.map(([name]) => name)).toEqual(expect.arrayContaining(["ulid", "ipv4", "hex"]));
  for (const [name, leaf] of stated) {
    const pattern = new RegExp(leaf.pattern.source, "u");
    expect(
      texts.filter((text) => pattern.test(text) !== leaf.test(text)),
      name,
    ).toEqual([]);
  }
});

/** Strings from `valid`, after up to three edits that each put one of `pieces` in the place of up to two characters. */
function mutated(valid, pieces) {
  const edit = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom("", ...pieces));
  const apply = (text, [place, removed, piece]) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + piece + text.slice(at + removed);
  };
  return fc.tuple(valid, fc.array(edit, { maxLength: 3 })).map(([text, edits]) => edits.reduce(apply, text));
}

/** Fails where the two differ, and if the inputs were nearly all good or all bad. */
function expectAgreement(inputs, ours, theirs) {
  const texts = fc.sample(inputs, { seed: settings.seed, numRuns: settings.numRuns * 10 });
  expect(texts.filter((text) => ours(text) !== theirs(text))).toEqual([]);
  const share = texts.filter(ours).length / texts.length;
  expect(share).toBeGreaterThan(0.05);
  expect(share).toBeLessThan(0.95);
}

const joined = (pieces, mark, limits) =>
  fc.array(fc.constantFrom(...pieces), limits).map((parts) => parts.join(mark));

describe("but for a zone, node:net agrees with", () => {
  const groups = joined(["0", "a", "fF0", "1234", "", "192.0.2.1"], ":", { minLength: 2, maxLength: 10 });
  const inputs = mutated(fc.oneof(fc.ipV4(), fc.ipV6(), groups), [
    ...":.0256fgG% \n",
    "::",
    ":1",
    "1:",
    ".1",
  ]);

  test.each([
    ["ip", [4, 6]],
    ["ipv4", [4]],
    ["ipv6", [6]],
  ])("%s", (name, versions) => {
    expectAgreement(
      inputs,
      (text) => is(text, name),
      (text) => versions.includes(isIP(text)) && !text.includes("%"),
    );
  });

  test("each count of groups on either side of ::", () => {
    const run = (count) => Array(count).fill("1");
    for (let before = 0; before < 10; before++) {
      for (let after = 0; after < 10; after++) {
        for (const end of [[], ["192.0.2.1"]]) {
          const text = `${run(before).join(":")}::${[...run(after), ...end].join(":")}`;
          expect(predicates.isIpv6(text), text).toBe(isIP(text) === 6);
        }
      }
    }
  });
});

test("the semver package agrees, but for a v or white space that it drops", () => {
  const core = joined(["0", "1", "10", "204"], ".", { minLength: 3, maxLength: 3 });
  const identifiers = joined(["0", "7", "007", "0a", "rc", "-", "A-1"], ".", { minLength: 1, maxLength: 4 });
  const after = (mark) =>
    fc.oneof(
      fc.constant(""),
      identifiers.map((text) => mark + text),
    );
  const versions = fc.tuple(core, after("-"), after("+")).map((parts) => parts.join(""));
  expectAgreement(
    mutated(versions, [..."..0-+av=_ \né"]),
    predicates.isSemver,
    (text) => semver.valid(text) !== null && !/^v|\s/.test(text),
  );
});

test.each(["base64", "base64url"])("%s accepts what Buffer writes", (name) => {
  const isAccepted = (bytes) => is(Buffer.from(bytes).toString(name), name);
  fc.assert(fc.property(fc.uint8Array(), isAccepted), settings);
  expect(isAccepted(Buffer.alloc(2 ** 23, 251))).toBe(true);
});
