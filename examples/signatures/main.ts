import { GuardError, param, signatures } from "argward";

const readArguments = signatures(
  { url: "urlstring" },
  { host: "string+", port: param("port", { default: 5432 }), tls: param("boolean", { default: true }) },
);

/** Takes a URL, or a host with an optional port and an optional TLS switch. */
function connect(...given: unknown[]): string {
  const call = readArguments(given);
  if (call.index === 0) return `connecting to ${call.values.url}`;
  const { host, port, tls } = call.values;
  return `connecting to ${host}:${port}${tls ? " with TLS" : ""}`;
}

console.log(connect("postgres://db.example.com/shop"));
console.log(connect("localhost"));
console.log(connect("localhost", false));
console.log(connect("localhost", 6432, false));

try {
  connect("localhost", "6432");
} catch (error) {
  if (!(error instanceof GuardError)) throw error;
  console.log(error.message);
}
